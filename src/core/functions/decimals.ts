/** Sprig's arithmetic on fractions, which is decimal: `addf 0.1 0.2` is 0.3. */
import { Fault } from '../errors.ts';
import { shortestDigits } from '../runtime/format/digits.ts';
import { SCALES } from '../runtime/format/floats.ts';
import { memoize } from '../runtime/format/memo.ts';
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
  run: (...terms) => calculate(terms.length > 0 ? terms : [0], plus, quickSum),
});

export const subf = helper({
  about: 'The first less the others, in decimal arithmetic.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'number',
  run: (...terms) => calculate(terms, minus, (a, b) => quickSum(a, -b)),
});

export const mulf = helper({
  about: 'The product, in decimal arithmetic.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'number',
  run: (...factors) => calculate(factors, times, quickProduct),
});

export const divf = helper({
  about: 'The first divided by the others, to 16 decimal places.',
  takes: { a: 'numeric', '...more': 'numeric' },
  gives: 'number',
  run: (...operands) => calculate(operands, divide, quickQuotient),
});

/** `quick` gives the same as `operate` in plain numbers, or NaN where those would lose a digit. */
function calculate(
  operands: readonly unknown[],
  operate: (a: Decimal, b: Decimal) => Decimal,
  quick: (a: number, b: number) => number,
): number {
  let result = typeof operands[0] === 'number' ? operands[0] : NaN;
  for (let at = 1; at < operands.length; at++) {
    const operand = operands[at];
    result = typeof operand === 'number' ? quick(result, operand) : NaN;
  }
  // Adding zero turns -0 into 0.
  if (Number.isFinite(result)) return result + 0;
  const { units, exponent } = operands.map(toDecimal).reduce(operate);
  return Number(`${units}e${exponent}`);
}

/** A whole number below this is exact, and so is each decimal that has its digits. */
const MOST_UNITS = 1e15;

/** The least power of ten that makes a whole number of the value's decimal, or NaN if none is small. */
function scaleOf(value: number): number {
  for (const scale of SCALES)
    if (fromUnits(Math.round(value * scale), scale) === value) return scale;
  return NaN;
}

const fromUnits = (units: number, scale: number) =>
  Math.abs(units) < MOST_UNITS ? units / scale : NaN;

function quickSum(a: number, b: number): number {
  const scale = Math.max(scaleOf(a), scaleOf(b));
  const fits = (Math.abs(a) + Math.abs(b)) * scale < MOST_UNITS;
  return fits ? fromUnits(Math.round(a * scale) + Math.round(b * scale), scale) : NaN;
}

function quickProduct(a: number, b: number): number {
  const [scaleA, scaleB] = [scaleOf(a), scaleOf(b)];
  return fromUnits(Math.round(a * scaleA) * Math.round(b * scaleB), scaleA * scaleB);
}

/** For a quotient with few places, such as cents by 100. */
function quickQuotient(a: number, b: number): number {
  const quotient = a / b;
  return quickProduct(quotient, b) === a ? quotient : NaN;
}

function toDecimal(value: unknown): Decimal {
  const number = toFloat(value);
  if (!Number.isFinite(number)) throw new Fault('value', `cannot calculate with ${number}`);
  const scale = scaleOf(number);
  if (scale > 0)
    return { units: BigInt(Math.round(number * scale)), exponent: -SCALES.indexOf(scale) };
  const { isNegative, digits, point } = shortestDigits(number);
  return { units: isNegative ? -BigInt(digits) : BigInt(digits), exponent: point - digits.length };
}

const powerOfTen = /* @__PURE__ */ memoize((exponent: number) => 10n ** BigInt(exponent));

function unitsAt(exponent: number, decimal: Decimal): bigint {
  return decimal.units * powerOfTen(decimal.exponent - exponent);
}

function plus(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent);
  return { units: unitsAt(exponent, a) + unitsAt(exponent, b), exponent };
}

function minus(a: Decimal, b: Decimal): Decimal {
  return plus(a, { units: -b.units, exponent: b.exponent });
}

function times(a: Decimal, b: Decimal): Decimal {
  return { units: a.units * b.units, exponent: a.exponent + b.exponent };
}

/** Halves round away from zero. */
function divide(a: Decimal, b: Decimal): Decimal {
  const exponent = Math.min(a.exponent, b.exponent);
  const dividend = unitsAt(exponent - QUOTIENT_PLACES, a);
  const doubled = (2n * dividend) / nonZero(unitsAt(exponent, b));
  return { units: doubled / 2n + (doubled % 2n), exponent: -QUOTIENT_PLACES };
}
