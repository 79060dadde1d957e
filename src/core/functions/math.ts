/** Sprig's integer arithmetic, in 64 bits. Each function first tries plain numbers, while they are exact. */
import { integerArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { kindOf, narrow } from '../runtime/values.ts';
import { helper } from './declare.ts';
import { nonZero, toFloat, toInteger } from './numbers.ts';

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

function whole(value: unknown): Integer {
  return isExact(value) ? value : toInteger(value);
}

export const int = helper({
  about: 'The value as an integer.',
  takes: { value: 'numeric' },
  gives: 'integer',
  run: (value) => whole(value),
});

export const add = helper({
  about: 'The sum, as an integer. Fractions are dropped first.',
  takes: { '...terms': 'numeric' },
  gives: 'integer',
  run(...terms) {
    let sum: Integer = 0;
    for (let at = 0; at < terms.length; at++) {
      const term = whole(terms[at]);
      const quick: unknown = typeof sum === 'number' && typeof term === 'number' && sum + term;
      sum = isExact(quick) ? quick : wrap(BigInt(sum) + BigInt(term));
    }
    return sum;
  },
});

export const add1 = helper({
  about: 'One more, as an integer.',
  takes: { value: 'numeric' },
  gives: 'integer',
  run(value) {
    return add.call(this, value, 1);
  },
});

export const sub = helper({
  about: 'The difference, as an integer. Fractions are dropped first.',
  takes: { a: 'numeric', b: 'numeric' },
  gives: 'integer',
  run: (a, b) => (isExact(a) && isExact(b) && isExact(a - b) ? a - b : wrap(wide(a) - wide(b))),
});

export const mul = helper({
  about: 'The product, as an integer. Fractions are dropped first.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'integer',
  run(...factors) {
    let product: Integer = 1;
    for (let at = 0; at < factors.length; at++) {
      const factor = whole(factors[at]);
      const quick: unknown =
        typeof product === 'number' && typeof factor === 'number' && product * factor;
      // Adding zero, here and below, turns -0 into 0.
      product = isExact(quick) ? quick + 0 : wrap(BigInt(product) * BigInt(factor));
    }
    return product;
  },
});

export const div = helper({
  about: 'The quotient, as an integer.',
  takes: { a: 'numeric', b: 'numeric' },
  gives: 'integer',
  run(a, b) {
    if (isExact(a) && isExact(b) && b !== 0) return (a - (a % b)) / b + 0;
    return wrap(wide(a) / nonZero(wide(b)));
  },
});

export const mod = helper({
  about: 'The remainder of a divided by b.',
  takes: { a: 'numeric', b: 'numeric' },
  gives: 'integer',
  run(a, b) {
    if (isExact(a) && isExact(b) && b !== 0) return (a % b) + 0;
    return wrap(wide(a) % nonZero(wide(b)));
  },
});

export const max = helper({
  about: 'The largest, as an integer.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'integer',
  run: (...values) => values.map(whole).reduce((a, b) => (b > a ? b : a)),
});

export const min = helper({
  about: 'The smallest, as an integer.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'integer',
  run: (...values) => values.map(whole).reduce((a, b) => (b < a ? b : a)),
});

/** Rounds up when the dropped fraction reaches `threshold`. So, as in Sprig, a negative goes down. */
export const round = helper({
  about: 'The value, rounded to so many places.',
  takes: { value: 'numeric', places: 'integer', '...threshold': 'number' },
  gives: 'number',
  run(value, places, ...thresholds) {
    for (const threshold of thresholds) {
      if (kindOf(threshold) !== 'number') throw wrongArgument('round', 'a number', threshold);
    }
    const exponent = Number(integerArgument('round', places));
    const scale = exponent < 0 ? 1 / Number(`1e${-exponent}`) : Number(`1e${exponent}`);
    const scaled = toFloat(value) * scale;
    return (
      (scaled % 1 >= Number(thresholds[0] ?? 0.5) ? Math.ceil(scaled) : Math.floor(scaled)) / scale
    );
  },
});

export const float64 = helper({
  about: 'The value as a number that may have a fraction.',
  takes: { value: 'numeric' },
  gives: 'number',
  run: (value) => toFloat(value),
});

export const ceil = helper({
  about: 'The value, rounded up.',
  takes: { value: 'numeric' },
  gives: 'number',
  run: (value) => Math.ceil(toFloat(value)),
});

export const floor = helper({
  about: 'The value, rounded down.',
  takes: { value: 'numeric' },
  gives: 'number',
  run: (value) => Math.floor(toFloat(value)),
});
