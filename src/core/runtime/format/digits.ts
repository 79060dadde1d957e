/** Numbers as decimal digits, so that rounding is exact. `toFixed` breaks ties upwards; Go does not. */

/** The value 0.`digits` × 10^`point`. The digits have no zeros at either end, so zero has none. */
export interface Digits {
  readonly isNegative: boolean;
  readonly digits: string;
  readonly point: number;
}

const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d{1,4}))?$/i;

/** Reads a number as JavaScript and its decimal libraries write one. */
export function parseDigits(text: string): Digits | undefined {
  const [, sign, whole, fraction = '', exponent = 0] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return trimmed(sign === '-', whole + fraction, whole.length + Number(exponent));
}

/** The fewest digits that tell a finite number from its neighbours. */
export function shortestDigits(value: number | bigint): Digits {
  return parseDigits(`${value}`)!;
}

/** Every digit of a finite number's binary value. */
export function exactDigits(value: number | bigint): Digits {
  if (typeof value === 'bigint' || Number.isInteger(value)) return shortestDigits(BigInt(value));
  const { mantissa, exponent } = binaryParts(value);
  const digits = `${mantissa * 5n ** BigInt(-exponent)}`;
  return trimmed(value < 0, digits, digits.length + exponent);
}

/** A number's size as `mantissa` × 2^`exponent`. */
export function binaryParts(value: number): { mantissa: bigint; exponent: number } {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0]!;
  const biased = Number(bits >> 52n);
  const leadingBit = biased === 0 ? 0n : 1n << 52n;
  return { mantissa: leadingBit | BigInt.asUintN(52, bits), exponent: Math.max(biased, 1) - 1075 };
}

/** Keeps the first `count` digits. A tie goes to the even neighbour. */
export function roundDigits(number: Digits, count: number): Digits {
  const { isNegative, digits, point } = number;
  if (count >= digits.length) return number;
  if (count < 0) return trimmed(isNegative, '', 0);
  const kept = digits.slice(0, count);
  const rest = digits.slice(count);
  const goesUp = rest === '5' ? /[13579]$/.test(kept) : rest > '5';
  if (!goesUp) return trimmed(isNegative, kept, point);
  const raised = `${BigInt(kept) + 1n}`;
  return trimmed(isNegative, raised, point + raised.length - count);
}

function trimmed(isNegative: boolean, digits: string, point: number): Digits {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { isNegative, digits: '', point: 1 };
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return { isNegative, digits: digits.slice(start, end), point: point - start };
}
