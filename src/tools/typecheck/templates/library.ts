/** Calls of the built-in functions and helpers, checked by their declarations. */
import { signatureForCall, wrongCount, type Signature } from '../../../core/compile/library.ts';
import type { ResultKind, ValueKind } from '../../../core/functions/declare.ts';
import type { Span } from '../../../core/source.ts';
import { DATE } from '../model/dates.ts';
import { ANYTHING, BOOLEAN, eitherOf, isNothing, isObjectLike, isUnknown } from '../model/types.ts';
import { listOf, NIL, NUMBER, STRING, TRUSTED, unionOf, withoutNothing } from '../model/types.ts';
import type { Type, Variant, VariantKind } from '../model/types.ts';
import { itemAt, mapOfPairs, withKeys } from './collections.ts';
import { checkOrdered, equality } from './comparisons.ts';
import type { Operand, Spot } from './context.ts';
import { checkFormat } from './formats.ts';
import { callFunction, used } from './functions.ts';
import { eitherFact, falsy, truthy } from './narrowing.ts';
import { typed, type Typed } from './scope.ts';

interface KindRule {
  readonly words: string;
  /** Undefined where it takes anything. */
  readonly takes?: readonly VariantKind[];
  readonly gives: Type;
}

const KINDS: Readonly<Record<ValueKind, KindRule>> = {
  any: { words: 'anything', gives: ANYTHING },
  held: { words: 'anything', gives: ANYTHING },
  boolean: { words: 'a boolean', takes: ['boolean'], gives: BOOLEAN },
  string: { words: 'a string', takes: ['string'], gives: STRING },
  trusted: { words: 'a string', takes: ['trusted'], gives: TRUSTED },
  integer: { words: 'a number', takes: ['number'], gives: NUMBER },
  number: { words: 'a number', takes: ['number'], gives: NUMBER },
  // A decimal is an object that spells a number.
  numeric: {
    words: 'a number',
    takes: ['number', 'string', 'trusted', 'boolean', 'instance', 'object', 'missing', 'nil'],
    gives: NUMBER,
  },
  date: { words: 'a date', takes: ['date'], gives: DATE },
  list: { words: 'a list', takes: ['list'], gives: listOf(ANYTHING) },
  sequence: { words: 'a list', takes: ['sequence'], gives: ANYTHING },
  map: { words: 'a map', takes: ['map', 'record', 'object'], gives: ANYTHING },
  instance: { words: 'a map', takes: ['instance', 'object'], gives: ANYTHING },
  function: { words: 'a function', takes: ['function'], gives: ANYTHING },
  nil: { words: '', takes: ['missing', 'nil'], gives: NIL },
};

/** These show their arguments, so a field that is absent leaves a gap. To the rest it is just empty. */
const SHOWING = new Set([
  'print',
  'printf',
  'println',
  'html',
  'js',
  'urlquery',
  'quote',
  'join',
  'toString',
  'toJson',
]);

type Rule = (args: readonly Operand[], call: Span, spot: Spot) => Typed | void;

const negated = ({ ifTrue, ifFalse }: Typed): Typed => ({
  ...typed(BOOLEAN),
  ifTrue: ifFalse,
  ifFalse: ifTrue,
});

const ordered: Rule = ([a, b], call, spot) => checkOrdered(a!, b!, call, spot);

const longerList: Rule = ([list, item]) =>
  typed(
    listOf(unionOf([...list!.type.map((each) => each.items?.().item ?? ANYTHING), item!.type])),
  );

/** What a declaration cannot say: how a result narrows, and how arguments bear on each other. */
const RULES: Readonly<Record<string, Rule>> = {
  and: (args) => firstThat('false', args),
  or: (args) => firstThat('true', args),
  coalesce: (args) => (args.length > 0 ? firstThat('true', args) : undefined),
  default: ([fallback, value]) => (value ? firstThat('true', [value, fallback!]) : fallback),
  not: ([value]) => negated(value!),
  empty: ([value]) => negated(value!),
  eq: ([a, ...others], _, spot) => equality(a!, others, spot),
  ne: ([a, ...others], _, spot) => negated(equality(a!, others, spot)),
  lt: ordered,
  le: ordered,
  gt: ordered,
  ge: ordered,
  hasKey: ([map, key], _, spot) => ({
    ...typed(BOOLEAN),
    ifTrue: itemAt(map!, key!, spot).ifPresent,
  }),
  pick: ([map, ...keys]) => withKeys(map!, keys, true),
  omit: ([map, ...keys]) => withKeys(map!, keys, false),
  append: longerList,
  prepend: longerList,
  printf: ([format, ...values], _, spot) => checkFormat(format!, values, spot),
};

export function callLibrary(
  name: string,
  given: readonly Operand[],
  call: Span,
  spot: Spot,
): Typed {
  const signature = signatureForCall(name, given.length);
  // Plain `check` reports a function that nobody supplies.
  if (!signature) return typed(ANYTHING);
  const reason = wrongCount(signature, given.length);
  if (reason) {
    spot.report(call, reason);
    return typed(ANYTHING);
  }
  if (name === 'call') return callFunction(given[0]!, given.slice(1), call, spot);
  const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
  const args = given.map((operand, at) => checked(signature, at, operand, spot, rule === ordered));
  return rule?.(args, call, spot) ?? resultOf(signature.result, { signature, args, call, spot });
}

function parameterAt({ parameters }: Signature, at: number) {
  return parameters[Math.min(at, parameters.length - 1)]!;
}

function checked(
  signature: Signature,
  at: number,
  given: Operand,
  spot: Spot,
  hasOwnCheck: boolean,
): Operand {
  const { kinds } = parameterAt(signature, at);
  if (kinds.includes('held')) return given;
  const operand = used(given, spot);
  if (SHOWING.has(signature.name) || kinds.includes('numeric')) spot.needs(operand);
  else if (signature.result === 'trusted' && signature.max === 1) spot.needs(operand);
  else spot.tests(operand);
  // Where a number will do, an object stands for one only as a decimal or a library's date does.
  const wantsNumber = kinds.includes('numeric') || kinds.includes('number');
  const isMute = (variant: Variant) =>
    isObjectLike(variant) && !['toString', 'toJSON'].some((name) => variant.fields?.get(name));
  const takes = (variant: Variant) =>
    isUnknown(variant) ||
    (!(wantsNumber && isMute(variant)) &&
      kinds.some((kind) => KINDS[kind].takes?.includes(variant.kind) ?? true));
  const wrong = hasOwnCheck ? undefined : operand.type.find((variant) => !takes(variant));
  if (!wrong) return operand;
  const named = kinds.filter((kind) => !wantsNumber || kind !== 'instance');
  const words = eitherOf([...new Set(named.map((kind) => KINDS[kind].words).filter(Boolean))]);
  spot.refuse(operand, wrong, `but ${signature.name} needs ${words}`, remedyFor(wrong, kinds));
  return { ...operand, ...typed(ANYTHING) };
}

function remedyFor({ kind }: Variant, wanted: readonly ValueKind[]): string | undefined {
  if (kind === 'number' && wanted.join() === 'string') return 'Make a string of it with print.';
  if (kind === 'string' && wanted.includes('date')) return 'Make a Date of it before rendering.';
  return kind === 'string' && wanted.includes('integer')
    ? 'Make a number of it with int.'
    : undefined;
}

/** `or` gives the first of its arguments that is true, or else the last, and `and` the first false. */
export function firstThat(stops: 'true' | 'false', args: readonly Typed[]): Typed {
  const [keep, ending, going] =
    stops === 'true'
      ? ([truthy, 'ifTrue', 'ifFalse'] as const)
      : ([falsy, 'ifFalse', 'ifTrue'] as const);
  const goesOn = stops === 'true' ? falsy : truthy;
  const last = args.findIndex(
    ({ type }, at) => at === args.length - 1 || (type.length > 0 && goesOn(type).length === 0),
  );
  const reached = args.slice(0, last + 1);
  const result = typed(unionOf(reached.map(({ type }, at) => (at === last ? type : keep(type)))));
  const cases = reached.map((arg, at) => [
    ...reached.slice(0, at).flatMap((each) => each[going]),
    ...arg[ending],
  ]);
  return {
    ...result,
    [ending]: [...result[ending], eitherFact(cases)],
    [going]: [...result[going], ...reached.flatMap((each) => each[going])],
  };
}

interface Called {
  readonly signature: Signature;
  readonly args: readonly Operand[];
  readonly call: Span;
  readonly spot: Spot;
}

function resultOf(kind: ResultKind, called: Called): Typed {
  const { signature, args, call, spot } = called;
  if (kind === 'locals') return spot.scope.now(spot.render.locals);
  if (typeof kind === 'string') return typed(KINDS[kind].gives);
  const given = (name: string) => args.filter((_, at) => parameterAt(signature, at).name === name);
  const typeOf = (name: string) => unionOf(given(name).map(({ type }) => type));
  const inside = (name: string, part: 'key' | 'item') =>
    unionOf(withoutNothing(typeOf(name)).map((each) => each.items?.()[part] ?? ANYTHING));

  if ('mapOfPairs' in kind) return typed(mapOfPairs(args, call, spot));
  if ('listOf' in kind) return typed(listOf(resultOf(kind.listOf, called).type));
  if ('itemOf' in kind) return typed(inside(kind.itemOf, 'item'));
  if ('keyOf' in kind) return typed(inside(kind.keyOf, 'key'));
  if ('oneOf' in kind) return typed(unionOf(kind.oneOf.map(typeOf)));
  if ('memberOf' in kind) {
    const step = (at: Operand, key: Operand) => ({ ...itemAt(at, key, spot), span: call });
    const found = given(kind.at).reduce(step, given(kind.memberOf)[0]!);
    // `get` gives an empty string for what is not there.
    return signature.name === 'get' && found.type.some(isNothing) ? typed(ANYTHING) : found;
  }
  if (!('sameAs' in kind)) return typed(ANYTHING);
  // Part of a literal is another string, and a changed copy of an object has other fields.
  const isKept = (each: Variant) => each.literal === undefined && !isObjectLike(each);
  return typed(
    unionOf(
      typeOf(kind.sameAs).map((each) =>
        isKept(each) ? [each] : each.kind === 'string' ? STRING : ANYTHING,
      ),
    ),
  );
}
