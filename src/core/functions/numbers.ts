/** How Sprig makes a number of any value. What is no number counts as zero. */
import { Fault } from '../errors.ts';
import { kindOf, narrow, numberOf, ownText } from '../runtime/values.ts';

const GO_INTEGER =
  /^([-+]?)(0x(?:_?[\da-f])+|0b(?:_?[01])+|0o?(?:_?[0-7])+|0|[1-9](?:_?\d)*)(?:\.0+)?$/i;
const GO_FLOAT =
  /^[-+]?(?:\d+(?:_\d+)*(?:\.(?:\d+(?:_\d+)*)?)?|\.\d+(?:_\d+)*)(?:e[-+]?\d+(?:_\d+)*)?$/i;
const LONGEST_INTEGER = 200;

export function toInteger(value: unknown): number | bigint {
  if (typeof value === 'string') return parseInteger(value);
  if (kindOf(value) === 'number' && typeof numberOf(value) === 'bigint') {
    return narrow(numberOf(value) as bigint);
  }
  const whole = Math.trunc(toFloat(value));
  if (Number.isSafeInteger(whole)) return whole + 0;
  return Number.isFinite(whole) ? BigInt(whole) : 0;
}

export function toFloat(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return parseFloat(value);
  const kind = kindOf(value);
  if (kind === 'number' || kind === 'bool') return Number(value);
  // A decimal object spells its number.
  return kind === 'struct' ? parseFloat(ownText(value) ?? '') : 0;
}

/** Go's syntax, in which a leading zero means octal. */
function parseInteger(text: string): number | bigint {
  const [, sign, digits] = (text.length <= LONGEST_INTEGER && GO_INTEGER.exec(text)) || [];
  if (digits === undefined) return 0;
  const size = BigInt(digits.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
  const integer = sign === '-' ? -size : size;
  return BigInt.asIntN(64, integer) === integer ? narrow(integer) : 0;
}

function parseFloat(text: string): number {
  if (/^nan$/i.test(text)) return NaN;
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  const number = GO_FLOAT.test(text) ? Number(text.replaceAll('_', '')) : 0;
  return Number.isFinite(number) ? number : 0;
}

export function nonZero(divisor: bigint): bigint {
  if (divisor === 0n) throw new Fault('value', 'cannot divide by zero');
  return divisor;
}
