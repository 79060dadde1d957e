/** Calls of the application's own functions and methods. */
import { wrongCount } from '../../../core/compile/library.ts';
import type { Span } from '../../../core/source.ts';
import { quoted } from '../../../core/suggest.ts';
import { misfitOf, type Misfit } from '../model/signatures.ts';
import { ANYTHING, inWords, isNothing, isUnknown, typeInWords, unionOf } from '../model/types.ts';
import type { Overload, Type, Variant } from '../model/types.ts';
import type { Operand, Spot } from './context.ts';
import { narrowing } from './narrowing.ts';
import { typed, type Typed } from './scope.ts';

/** The value's other variants. */
export function refusePromises(operand: Operand, spot: Spot): Type {
  const promise = operand.type.find(({ kind }) => kind === 'promise');
  if (!promise) return operand.type;
  const hint = 'Await it before rendering, or fetch it in a loader.';
  spot.refuse(operand, promise, 'and a template cannot wait', hint);
  return operand.type.filter(({ kind }) => kind !== 'promise');
}

/** A value that is tested, printed or given to a helper. A class's method is called for that. */
export function used(operand: Operand, spot: Spot): Operand {
  const resultOf = (variant: Variant): Type => {
    if (variant.kind !== 'function') return [variant];
    const overloads = variant.overloads?.() ?? [];
    const bare = overloads.find(({ required }) => required === 0);
    // JavaScript counts no parameter that has a default, and the types do not show which have.
    if (bare) return variant.isMethod ? bare.resultOf([]) : ANYTHING;
    if (!variant.isMethod) return [variant];
    spot.report(operand.span, wrongCall(spot.text(operand.span), overloads, 0));
    return [];
  };
  const hasFunction = operand.type.some(({ kind }) => kind === 'function');
  const called = hasFunction ? unionOf(operand.type.map(resultOf)) : operand.type;
  const type = refusePromises({ ...operand, type: called }, spot);
  const isSame =
    type.length === operand.type.length && type.every((each, at) => each === operand.type[at]);
  return isSame ? operand : { ...typed(type), span: operand.span };
}

export function callFunction(
  callee: Operand,
  args: readonly Operand[],
  call: Span,
  spot: Spot,
): Typed {
  const given = args.map((operand) => ({ ...operand, type: refusePromises(operand, spot) }));
  let guard: Overload['guard'];
  const results = callee.type.map((variant): Type => {
    if (isUnknown(variant)) return ANYTHING;
    if (variant.kind !== 'function') {
      spot.refuse(
        callee,
        variant,
        isNothing(variant) ? 'and then cannot be called' : 'so it takes no arguments',
      );
      return [];
    }
    const overloads = variant.overloads?.() ?? [];
    const counted = overloads.filter(
      ({ required, parameters, rest }) =>
        given.length >= required && (rest || given.length <= parameters.length),
    );
    const chosen = counted.find((overload) => !firstMisfit(overload, given, spot));
    guard = chosen?.guard;
    if (chosen) return resultAmong(chosen, counted, given);
    const name = spot.text(callee.span);
    if (counted[0]) reportMisfit(name, firstMisfit(counted.at(-1)!, given, spot)!, spot);
    else spot.report(call, wrongCall(name, overloads, given.length));
    return ANYTHING;
  });
  const type = refusePromises({ ...typed(unionOf(results)), span: call }, spot);
  return withGuard(typed(type), guard, given, spot);
}

/** Of an argument that may be anything, any overload may be the one that runs. */
function resultAmong(
  chosen: Overload,
  counted: readonly Overload[],
  given: readonly Operand[],
): Type {
  const isSure = counted.length === 1 || !given.some(({ type }) => type.some(isUnknown));
  return isSure ? chosen.resultOf(given.map(({ type }) => type)) : ANYTHING;
}

function withGuard(
  result: Typed,
  guard: Overload['guard'],
  given: readonly Operand[],
  spot: Spot,
): Typed {
  const subject = guard && given[guard.at];
  if (!subject) return result;
  const passes = (variant: Variant) => !misfitOf([variant], guard.type, spot.render.reader);
  const ifTrue = narrowing(subject.origin, (type) =>
    type.some(passes) ? type.filter(passes) : guard.type,
  );
  const ifFalse = narrowing(subject.origin, (type) =>
    type.every(passes) ? type : type.filter((each) => !passes(each)),
  );
  return { ...result, ifTrue: [ifTrue], ifFalse: [ifFalse] };
}

interface WrongArgument {
  readonly operand: Operand;
  readonly parameter: string;
  readonly misfit: Misfit;
}

function firstMisfit(
  overload: Overload,
  given: readonly Operand[],
  spot: Spot,
): WrongArgument | undefined {
  for (const [at, operand] of given.entries()) {
    const { name, type } = overload.parameters[at] ?? { name: '', type: overload.rest! };
    const misfit = misfitOf(operand.type, type, spot.render.reader);
    if (misfit) return { operand, parameter: name, misfit };
  }
  return undefined;
}

function reportMisfit(
  name: string,
  { operand, parameter, misfit }: WrongArgument,
  spot: Spot,
): void {
  const { path, given, wanted } = misfit;
  const needs = `but ${name} needs ${wantedInWords(wanted)}${parameter && ` for ${parameter}`}`;
  if (path.length > 0)
    spot.report(operand.span, `this does not fit ${name}: ${misfitInWords(misfit)}`);
  else if (given!.literal === undefined || !wanted.some(({ kind }) => kind === given!.kind))
    spot.refuse(operand, given!, needs);
  else
    spot.report(
      operand.span,
      `this ${operand.type.length > 1 ? 'may be' : 'is'} ${typeInWords([given!])}, ${needs}`,
    );
}

export function misfitInWords({ path, given, wanted }: Misfit): string {
  if (!given) return `it lacks ${quoted(path.join('.'))}`;
  const subject = path.length > 0 ? `its ${quoted(path.join('.'))}` : 'it';
  const isLiteral = wanted.some(({ kind }) => kind === given.kind) && given.literal !== undefined;
  return `${subject} can be ${isLiteral ? typeInWords([given]) : inWords(given)}, and has to be ${wantedInWords(wanted)}`;
}

function wantedInWords(wanted: Type): string {
  const present = wanted.filter((each) => !isNothing(each));
  const [only] = present;
  const item = present.length === 1 && only!.kind === 'list' ? only!.items?.().item : undefined;
  if (item && !item.some(isUnknown)) return `a list in which each is ${typeInWords(item)}`;
  return typeInWords(present.length > 0 ? present : wanted);
}

export function wrongCall(name: string, overloads: readonly Overload[], count: number): string {
  const least = Math.min(...overloads.map(({ required }) => required));
  const most = Math.max(
    ...overloads.map(({ parameters, rest }) => (rest ? Infinity : parameters.length)),
  );
  return (
    wrongCount({ name, min: least, max: most }, count) ?? `${name} cannot take ${count} arguments`
  );
}
