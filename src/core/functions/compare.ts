/** Go's `not`, `eq` and its kin. Integers and floats compare, since JavaScript cannot tell them apart. */
import { Fault } from '../errors.ts';
import {
  compareStrings,
  describe,
  isTrue,
  kindOf,
  numberOf,
  type Kind,
} from '../runtime/values.ts';
import { builtin } from './declare.ts';
import { equalWhole } from './equality.ts';

export const not = builtin({
  about: 'Whether the value is false.',
  takes: { value: 'any' },
  gives: 'boolean',
  run: (value) => !isTrue(value),
});

export const eq = builtin({
  about: 'Whether a equals any of the others.',
  takes: { a: 'any', b: 'any', '...more': 'any' },
  gives: 'boolean',
  run(value, other, ...more) {
    if (equal(value, other)) return true;
    for (let at = 0; at < more.length; at++) if (equal(value, more[at])) return true;
    return false;
  },
});

export const ne = builtin({
  about: 'Whether a differs from b.',
  takes: { a: 'any', b: 'any' },
  gives: 'boolean',
  run: (a, b) => !equal(a, b),
});

export const lt = builtin({
  about: 'Whether a is less than b.',
  takes: { a: ['number', 'string', 'trusted'], b: ['number', 'string', 'trusted'] },
  gives: 'boolean',
  run: (a, b) => isLess(a, b),
});

export const le = builtin({
  about: 'Whether a is at most b.',
  takes: { a: ['number', 'string', 'trusted'], b: ['number', 'string', 'trusted'] },
  gives: 'boolean',
  run: (a, b) => isAtMost(a, b),
});

// Go defines these two by negation, which shows when a number is NaN.
export const gt = builtin({
  about: 'Whether a is greater than b.',
  takes: { a: ['number', 'string', 'trusted'], b: ['number', 'string', 'trusted'] },
  gives: 'boolean',
  run: (a, b) => !isAtMost(a, b),
});

export const ge = builtin({
  about: 'Whether a is at least b.',
  takes: { a: ['number', 'string', 'trusted'], b: ['number', 'string', 'trusted'] },
  gives: 'boolean',
  run: (a, b) => !isLess(a, b),
});

function isLess(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : order(a, b) < 0;
}

function isAtMost(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a <= b : order(a, b) <= 0;
}

function equal(a: unknown, b: unknown): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  if (typeof a === 'number' && typeof b === 'number') return a === b;
  const kindA = kindOf(a);
  const kindB = kindOf(b);
  const simple = equalWhole(a, kindA, b, kindB);
  if (simple !== undefined) return simple;
  if (isInstance(kindA) && isInstance(kindB)) return a === b;
  throw cannotCompare(a, b, equalityHint(kindA, kindB));
}

function isInstance(kind: Kind): boolean {
  return kind === 'struct' || kind === 'sequence' || kind === 'time';
}

/** Negative, zero or positive; NaN if a number is. */
function order(a: unknown, b: unknown): number {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) throw cannotCompare(a, b, orderHint(kind, kindOf(b)));
  if (kind === 'string') return compareStrings(String(a), String(b));
  if (kind === 'number') {
    const x = numberOf(a);
    const y = numberOf(b);
    return x < y ? -1 : x > y ? 1 : x >= y ? 0 : NaN;
  }
  throw new Fault(
    'value',
    `only numbers and strings have an order, and this is ${describe(a)}`,
    orderHint(kind, kind),
  );
}

function equalityHint(a: Kind, b: Kind): string | undefined {
  if (a === b) return 'Compare a field of each, such as its id.';
  if (a !== 'number' && b !== 'number') return undefined;
  const other = a === 'number' ? b : a;
  return other === 'string' ? 'Make a string of the number with print.' : asNumberHint(other);
}

/** Never advises `print`, since as text "9" comes after "10". */
function orderHint(a: Kind, b: Kind): string | undefined {
  if (a === 'time' && b === 'time') return 'Compare dates with .Before and .After.';
  if (a === 'struct' && b === 'struct') {
    return 'If they are decimals, make a number of each, as in (addf .price).';
  }
  return a === 'number' ? asNumberHint(b) : b === 'number' ? asNumberHint(a) : undefined;
}

function asNumberHint(kind: Kind): string | undefined {
  if (kind === 'string') return 'Make a number of the string, as in (addf .price).';
  if (kind === 'time') return 'Make a number of the date with .Unix (seconds) or .UnixMilli.';
  if (kind !== 'struct') return undefined;
  return 'If the object is a decimal, make a number of it, as in (addf .price).';
}

function cannotCompare(a: unknown, b: unknown, hint: string | undefined): Fault {
  return new Fault('value', `cannot compare ${operand(a)} with ${operand(b)}`, hint);
}

function operand(value: unknown): string {
  return value === undefined ? 'a missing value' : describe(value);
}
