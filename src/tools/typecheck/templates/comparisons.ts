/** `eq` and its kin, by the rules of `functions/compare.ts`. */
import type { Span } from '../../../core/source.ts';
import { didYouMean } from '../../../core/suggest.ts';
import { TypeFault } from '../faults.ts';
import { BOOLEAN, eitherOf, inWords, isNothing, isUnknown, unionOf } from '../model/types.ts';
import type { Type, Variant } from '../model/types.ts';
import type { Operand, Spot } from './context.ts';
import { narrowing } from './narrowing.ts';
import { typed, type Typed } from './scope.ts';

/** Whether `subject` equals any of `others`. With `asText`, a number may equal a string. */
export function equality(
  subject: Operand,
  others: readonly Operand[],
  spot: Spot,
  asText = false,
): Typed {
  for (const operand of [subject, ...others]) spot.tests(operand);
  for (const other of others) {
    if (!asText) checkComparable(subject, other, spot);
    checkLiteral(subject, other, spot);
    checkLiteral(other, subject, spot);
  }
  const sides: [Operand, Type][] = [[subject, unionOf(others.map(({ type }) => type))]];
  if (others.length === 1) sides.push([others[0]!, subject.type]);
  const textOf = (variant: Variant) => (isNothing(variant) && asText ? '' : variant.literal);
  const isSame = (a: Variant, b: Variant) =>
    (isNothing(a) && isNothing(b)) ||
    (textOf(a) !== undefined && String(textOf(a)) === String(textOf(b)));
  const isOpen = (variant: Variant) => textOf(variant) === undefined && !isNothing(variant);
  const mayBeSame = (a: Variant, b: Variant) => {
    if (isSame(a, b) || isUnknown(a) || isUnknown(b)) return true;
    return (asText || !(isNothing(a) || isNothing(b))) && (isOpen(a) || isOpen(b));
  };

  const ifTrue = sides.map(([{ origin }, rivals]) =>
    narrowing(origin, (type) =>
      type.filter((each) => rivals.some((rival) => mayBeSame(each, rival))),
    ),
  );
  // Only a value that is known for sure rules anything out.
  const pairs = others.flatMap((other) => [[subject, other] as const, [other, subject] as const]);
  const ifFalse = pairs
    .filter(([, { type }]) => type.length === 1)
    .map(([{ origin }, { type: sure }]) =>
      narrowing(origin, (type) => type.filter((each) => !isSame(each, sure[0]!))),
    );
  return { ...typed(BOOLEAN), ifTrue, ifFalse };
}

export function checkOrdered(a: Operand, b: Operand, call: Span, spot: Spot): void {
  const unordered = (operand: Operand) =>
    operand.type.find((each) => !isUnknown(each) && !['number', 'string'].includes(groupOf(each)));
  const operand = [a, b].find(unordered);
  if (!operand) return checkComparable(a, b, spot, call);
  const variant = unordered(operand)!;
  const hints: Partial<Record<Variant['kind'], string>> = {
    date: 'Compare dates with .Before and .After.',
    list: `Compare its length: (len ${spot.text(operand.span)}).`,
    instance: `If it is a decimal, make a number of it: (addf ${spot.text(operand.span)}).`,
  };
  spot.refuse(operand, variant, 'but only numbers and strings have an order', hints[variant.kind]);
}

/** `ordering` is the call, where they are to be put in order. */
function checkComparable(a: Operand, b: Operand, spot: Spot, ordering?: Span): void {
  for (const left of a.type) {
    const right = b.type.find((each) => !canCompare(left, each));
    if (!right) continue;
    const span = ordering ?? {
      start: Math.min(a.span.start, b.span.start),
      end: Math.max(a.span.end, b.span.end),
    };
    const reason = `${spot.saying(a, left)}, so it cannot be compared with ${inWords(right)}`;
    return spot.report(
      span,
      reason,
      hintFor([groupOf(left), groupOf(right)], ordering !== undefined),
    );
  }
}

function hintFor(groups: readonly string[], isOrdering: boolean): string | undefined {
  if (groups.includes('number') && groups.includes('string')) {
    return isOrdering
      ? 'Make a number of the string with addf.'
      : 'Make a string of the number with print.';
  }
  return groups.includes('object') ? 'Compare one of its fields, such as its id.' : undefined;
}

function canCompare(a: Variant, b: Variant): boolean {
  if ([a, b].some((each) => isUnknown(each) || isNothing(each) || each.fields?.get('equals')))
    return true;
  // An instance is equal to itself, and an interface does not say whether it is of a class.
  if (groupOf(a) === 'object' && groupOf(b) === 'object')
    return a.kind !== 'record' && b.kind !== 'record';
  return groupOf(a) === groupOf(b) && a.kind !== 'list' && a.kind !== 'map';
}

function groupOf({ kind }: Variant): string {
  if (kind === 'trusted') return 'string';
  return kind === 'record' || kind === 'instance' ? 'object' : kind;
}

/** A constant that is none of a union's literals, for any caller, is never equal. */
function checkLiteral(subject: Operand, other: Operand, spot: Spot): void {
  const [constant, ...more] = other.type;
  const literal = constant?.literal;
  const isWritten = /^["'`\d-]/.test(spot.text(other.span));
  if (literal === undefined || more.length > 0 || !isWritten) return;
  const { faults } = spot.render;
  const place = spot.place(other.span);
  const present = subject.type.filter((each) => !isNothing(each));
  const allowed = [...new Set(present.flatMap((each) => each.among ?? each.literal ?? []))];
  if (present.some(isUnknown)) return faults.clear(place, 'perhaps');
  if (
    present.some((each) => each.literal === undefined) ||
    allowed.map(String).includes(String(literal))
  ) {
    return faults.clear(place, 'surely');
  }
  if (!present.some(({ among }) => among)) return;
  const choices = eitherOf(allowed.map((each) => JSON.stringify(each)));
  const reason = `${spot.text(subject.span)} is never ${JSON.stringify(literal)}: it is ${choices}`;
  const guess = didYouMean(
    String(literal),
    allowed.filter((each) => typeof each === 'string'),
  );
  faults.doubt(place, {
    isSlip: guess !== undefined,
    fault: () => new TypeFault(place, reason, guess, spot.trail),
  });
}
