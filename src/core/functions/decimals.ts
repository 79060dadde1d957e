/** Sprig's arithmetic on fractions, which is decimal: `addf 0.1 0.2` is 0.3. */
import { Fault } from '../errors.ts';
import { shortestDigits } from '../runtime/format/digits.ts';
import { helper } from './declare.ts';
import { nonZero, toFloat } from './numbers.ts';

/** The value `units` × 10^`exponent`. */
interface Decimal {
  readonly units: bigint;
  readonly exponent: number;
}

const QUOTIENT_PLACES = 16;

export const addf = helper({
  about: 'The sum, in decimal arithmetic.',
  takes: { '...terms': 'numeric' },
  gives: 'number',
  run: (...terms) => calculate([0, ...terms], plus),
});

export const subf = helper({
  about: 'The first less the others, in decimal arithmetic.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'number',
  run: (...terms) => calculate(terms, (a, b) => plus(a, { units: -b.units, exponent: b.exponent })),
});

export const mulf = helper({
  about: 'The product, in decimal arithmetic.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'number',
  run(...factors) {
    return calculate(factors, (a, b) => ({
      units: a.units * b.units,
      exponent: a.exponent + b.exponent,
    }));
  },
});

export const divf = helper({
  about: 'The first divided by the others, to 16 decimal places.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'number',
  run: (...operands) => calculate(operands, divide),
});

function calculate(operands: unknown[], operate: (a: Decimal, b: Decimal) => Decimal): number {
  const { units, exponent } = operands.map(toDecimal).reduce(operate);
  return Number(`${units}e${exponent}`);
}

function toDecimal(value: unknown): Decimal {
  const number = toFloat(value);
  if (!Number.isFinite(number)) throw new Fault('value', `cannot calculate with ${number}`);
  const { isNegative, digits, point } = shortestDigits(number);
  return { units: isNegative ? -BigInt(digits) : BigInt(digits), exponent: point - digits.length };
}

function unitsAt(exponent: number, decimal: Decimal): bigint {
  return decimal.units * 10n ** BigInt(decimal.exponent - exponent);
}

function plus(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent);
  return { units: unitsAt(exponent, a) + unitsAt(exponent, b), exponent };
}

/** Halves round away from zero. */
function divide(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent);
  const dividend = unitsAt(exponent - QUOTIENT_PLACES, a);
  const doubled = (2n * dividend) / nonZero(unitsAt(exponent, b));
  return { units: doubled / 2n + (doubled % 2n), exponent: -QUOTIENT_PLACES };
}
