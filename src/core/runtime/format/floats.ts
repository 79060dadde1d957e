import { binaryParts, exactDigits, roundDigits, shortestDigits, type Digits } from './digits.ts';
import type { Spec } from './directives.ts';
import { signFor } from './integers.ts';
import { pad } from './strings.ts';

export const SCALES = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Gives `undefined` if the verb is not one for floats. */
export function formatFloat(value: number | bigint, spec: Spec): string | undefined {
  const { verb, precision } = spec;
  if (verb === 'f' && typeof value === 'number') {
    const quick = quickFixed(Math.abs(value), precision ?? 6);
    if (quick !== undefined) return finish(value < 0, quick, spec);
  }
  if (!'veEfFgGxXb'.includes(verb)) return undefined;
  if (typeof value === 'number' && !Number.isFinite(value)) return formatNonFinite(value, spec);
  if (verb === 'v' && precision === undefined) {
    return finish(value < 0, `${value < 0 ? -value : value}`, spec);
  }
  if (verb === 'b') {
    const { mantissa, exponent } = binaryParts(Number(value));
    return finish(value < 0, `${mantissa}p${signed(exponent, 1)}`, spec);
  }
  if (verb === 'x' || verb === 'X')
    return finish(value < 0, hexadecimal(Number(value), precision), spec);
  const isShortest = precision === undefined && (verb === 'g' || verb === 'G');
  return formatDigits(isShortest ? shortestDigits(value) : exactDigits(value), spec);
}

export function formatDigits(number: Digits, spec: Spec): string {
  const { verb, precision } = spec;
  const text =
    verb === 'f' || verb === 'F'
      ? fixed(number, precision ?? 6)
      : verb === 'e' || verb === 'E'
        ? scientific(number, precision ?? 6)
        : general(number, precision);
  return finish(number.isNegative, text, spec);
}

/** Rounds in float arithmetic, whose error matters only near a tie. There it gives undefined. */
export function unitsOf(size: number, places: number): number | undefined {
  const scaled = size * (SCALES[places] ?? NaN);
  const units = Math.round(scaled);
  return scaled < 1e12 && Math.abs(scaled - units) < 0.499 ? units : undefined;
}

/** Prices and the like. */
function quickFixed(size: number, places: number): string | undefined {
  const units = unitsOf(size, places);
  if (units === undefined) return undefined;
  if (places === 0) return `${units}`;
  const scale = SCALES[places]!;
  const whole = Math.floor(units / scale);
  return `${whole}.${`${units - whole * scale}`.padStart(places, '0')}`;
}

function fixed(number: Digits, places: number): string {
  const { digits, point } = roundDigits(number, number.point + places);
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return places === 0 ? whole : `${whole}.${fraction.padEnd(places, '0')}`;
}

function scientific(number: Digits, places: number): string {
  const rounded = roundDigits(number, places + 1);
  return `${fixed({ ...rounded, point: 1 }, places)}e${signed(rounded.point - 1, 2)}`;
}

/** `%g`: no trailing zeros, and an exponent only for what is very large or very small. */
function general(number: Digits, precision: number | undefined): string {
  const significant = precision === undefined ? undefined : Math.max(precision, 1);
  const rounded = roundDigits(number, significant ?? Infinity);
  const { digits, point } = rounded;
  return point < -3 || point > (significant ?? 6)
    ? scientific(rounded, digits.length - 1)
    : fixed(rounded, Math.max(digits.length - point, 0));
}

/** Such as `0x1.8p+01`. Only fractions come here, so the value is never zero. */
function hexadecimal(value: number, places: number | undefined): string {
  const parts = binaryParts(value);
  const spare = 53 - parts.mantissa.toString(2).length;
  let mantissa = parts.mantissa << BigInt(spare);
  let exponent = parts.exponent - spare + 52;
  if (places !== undefined && places < 13) {
    const dropped = BigInt(52 - 4 * places);
    const justUnderHalf = (1n << (dropped - 1n)) - 1n;
    mantissa = ((mantissa + justUnderHalf + ((mantissa >> dropped) & 1n)) >> dropped) << dropped;
    if (mantissa >> 53n) exponent++;
  }
  const fraction = mantissa
    .toString(16)
    .slice(1)
    .replace(/0+$/, '')
    .padEnd(places ?? 0, '0');
  return `0x1${fraction && `.${fraction}`}p${signed(exponent, 2)}`;
}

function signed(exponent: number, width: number): string {
  return (exponent < 0 ? '-' : '+') + `${Math.abs(exponent)}`.padStart(width, '0');
}

function formatNonFinite(value: number, spec: Spec): string {
  const sign = signFor(value < 0, spec);
  if (Number.isNaN(value)) return pad(`${sign}NaN`, spec, ' ');
  return pad(spec.verb === 'v' ? `${sign}Infinity` : `${sign || '+'}Inf`, spec, ' ');
}

/** Adds what the flags ask for to a number's size. */
function finish(isNegative: boolean, size: string, spec: Spec): string {
  const { verb } = spec;
  const sign = signFor(isNegative, spec);
  let text = spec.sharp && verb !== 'b' ? withPoint(size, spec) : size;
  if (verb === 'E' || verb === 'G' || verb === 'X') text = text.toUpperCase();
  if (spec.zero && !spec.minus) text = text.padStart(spec.width - sign.length, '0');
  return pad(sign + text, spec);
}

/** The `#` flag: always a point, and for some verbs the trailing zeros too. */
function withPoint(size: string, spec: Spec): string {
  const exponentAt = size.search(/[ep][-+]|$/);
  const body = size.slice(0, exponentAt);
  const wanted = 'vgGx'.includes(spec.verb) ? (spec.precision ?? 6) : 0;
  const significant = body.replace('.', '').replace(/^0+(?!$)/, '').length;
  const zeros = '0'.repeat(Math.max(wanted - significant, 0));
  return body + (body.includes('.') ? '' : '.') + zeros + size.slice(exponentAt);
}
