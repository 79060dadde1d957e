/** Sprig's integer arithmetic, in 64 bits. Each function first tries plain numbers, while they are exact. */
import { Fault } from '../errors.ts';
import { integerArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { kindOf, narrow } from '../runtime/values.ts';
import { toFloat, toInteger } from './numbers.ts';

type Integer = number | bigint;

function isExact(value: unknown): value is number {
  return Number.isSafeInteger(value);
}

function wide(value: unknown): bigint {
  return BigInt(toInteger(value));
}

function wrap(value: bigint): Integer {
  return narrow(BigInt.asIntN(64, value));
}

export function int(value: unknown): Integer {
  return isExact(value) ? value : toInteger(value);
}

export function add(...terms: unknown[]): Integer {
  let sum: Integer = 0;
  for (let at = 0; at < terms.length; at++) {
    const term = int(terms[at]);
    const quick: unknown = typeof sum === 'number' && typeof term === 'number' && sum + term;
    sum = isExact(quick) ? quick : wrap(BigInt(sum) + BigInt(term));
  }
  return sum;
}

export function sub(a: unknown, b: unknown): Integer {
  return isExact(a) && isExact(b) && isExact(a - b) ? a - b : wrap(wide(a) - wide(b));
}

export function mul(...factors: unknown[]): Integer {
  let product: Integer = 1;
  for (let at = 0; at < factors.length; at++) {
    const factor = int(factors[at]);
    const quick: unknown =
      typeof product === 'number' && typeof factor === 'number' && product * factor;
    // Adding zero, here and below, turns -0 into 0.
    product = isExact(quick) ? quick + 0 : wrap(BigInt(product) * BigInt(factor));
  }
  return product;
}

export function div(a: unknown, b: unknown): Integer {
  if (isExact(a) && isExact(b) && b !== 0) return (a - (a % b)) / b + 0;
  return wrap(wide(a) / nonZero(wide(b)));
}

export function mod(a: unknown, b: unknown): Integer {
  if (isExact(a) && isExact(b) && b !== 0) return (a % b) + 0;
  return wrap(wide(a) % nonZero(wide(b)));
}

export function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new Fault('value', 'cannot divide by zero');
  return divisor;
}

export function max(...values: unknown[]): Integer {
  return values.map(int).reduce((a, b) => (b > a ? b : a));
}

export function min(...values: unknown[]): Integer {
  return values.map(int).reduce((a, b) => (b < a ? b : a));
}

/** Rounds up when the dropped fraction reaches `threshold`. So, as in Sprig, a negative goes down. */
export function round(value: unknown, places: unknown, ...thresholds: unknown[]): number {
  for (const threshold of thresholds) {
    if (kindOf(threshold) !== 'number') throw wrongArgument('round', 'a number', threshold);
  }
  const exponent = Number(integerArgument('round', places));
  const scale = exponent < 0 ? 1 / Number(`1e${-exponent}`) : Number(`1e${exponent}`);
  const scaled = toFloat(value) * scale;
  return (
    (scaled % 1 >= Number(thresholds[0] ?? 0.5) ? Math.ceil(scaled) : Math.floor(scaled)) / scale
  );
}
