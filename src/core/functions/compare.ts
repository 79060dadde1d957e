/** Go's `not`, `eq` and its kin. Integers and floats compare, since JavaScript cannot tell them apart. */
import { Fault } from '../errors.ts';
import { timeOf } from '../runtime/time/clock.ts';
import {
  compareStrings,
  describe,
  isTrue,
  kindOf,
  numberOf,
  ownMethod,
  type Kind,
} from '../runtime/values.ts';

export function not(value: unknown): boolean {
  return !isTrue(value);
}

/** Whether the first value equals any of the others. */
export function eq(value: unknown, other: unknown, ...more: unknown[]): boolean {
  if (equal(value, other)) return true;
  for (let at = 0; at < more.length; at++) if (equal(value, more[at])) return true;
  return false;
}

export function ne(a: unknown, b: unknown): boolean {
  return !equal(a, b);
}

export function lt(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : order(a, b) < 0;
}

export function le(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a <= b : order(a, b) <= 0;
}

// Go defines these two by negation, which shows when a number is NaN.
export function gt(a: unknown, b: unknown): boolean {
  return !le(a, b);
}

export function ge(a: unknown, b: unknown): boolean {
  return !lt(a, b);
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

/** Compares two values without looking inside them, or gives `undefined` if that cannot be done. */
export function equalWhole(a: unknown, kindA: Kind, b: unknown, kindB: Kind): boolean | undefined {
  if (a === undefined || a === null || b === undefined || b === null) {
    return (a ?? null) === (b ?? null);
  }
  if (kindA === kindB) {
    if (kindA === 'bool') return a === b;
    if (kindA === 'time') return timeOf(a as Date) === timeOf(b as Date);
    if (kindA === 'string') return (a as object).toString() === (b as object).toString();
    if (kindA === 'number') return order(a, b) === 0;
  }
  return askEquals(a, kindA, b) ?? askEquals(b, kindB, a);
}

export function equalsMethod(value: unknown, kind: Kind): ReturnType<typeof ownMethod> {
  const mayHaveOne = kind === 'struct' || kind === 'sequence' || kind === 'record';
  return mayHaveOne ? ownMethod(value, 'equals') : undefined;
}

function askEquals(value: unknown, kind: Kind, other: unknown): boolean | undefined {
  const equals = equalsMethod(value, kind);
  return equals && isTrue(equals.call(value, other));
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
