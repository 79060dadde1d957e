import type { Spec } from './directives.ts';
import { escapeLiteral, pad } from './strings.ts';
import { isPrintable } from './unicode.ts';

/** Gives `undefined` if the verb is not one for integers. */
export function formatInteger(value: number | bigint, spec: Spec): string | undefined {
  switch (spec.verb) {
    case 'd':
    case 'v':
      return inBase(10, value, spec);
    case 'x':
      return inBase(16, value, spec);
    case 'X':
      return inBase(16, value, spec).toUpperCase();
    case 'o':
    case 'O':
      return inBase(8, value, spec);
    case 'b':
      return inBase(2, value, spec);
    case 'c':
      return pad(characterAt(value), spec);
    case 'q':
      return pad(`'${escapeLiteral(characterAt(value), "'", spec.plus)}'`, spec);
    case 'U':
      return pad(unicodeName(value, spec), spec, ' ');
    default:
      return undefined;
  }
}

export function signFor(isNegative: boolean, spec: Spec): string {
  return isNegative ? '-' : spec.plus ? '+' : spec.space ? ' ' : '';
}

function inBase(base: number, value: number | bigint, spec: Spec): string {
  const size = value < 0 ? -value : value;
  const sign = signFor(value < 0, spec);
  let digits =
    base === 10 && size <= Number.MAX_SAFE_INTEGER ? `${size}` : BigInt(size).toString(base);
  if (spec.precision !== undefined) {
    if (spec.precision === 0 && digits === '0') return pad('', spec, ' ');
    digits = digits.padStart(spec.precision, '0');
  } else if (spec.zero && !spec.minus) {
    digits = digits.padStart(spec.width - sign.length, '0');
  }
  return pad(sign + (base === 10 ? '' : prefixFor(base, digits, spec)) + digits, spec, ' ');
}

function prefixFor(base: number, digits: string, spec: Spec): string {
  if (base !== 8) return spec.sharp ? (base === 2 ? '0b' : '0x') : '';
  return (spec.verb === 'O' ? '0o' : '') + (spec.sharp && !digits.startsWith('0') ? '0' : '');
}

function isCharacter(value: number | bigint): boolean {
  return value >= 0 && value <= 0x10ffff && (value < 0xd800 || value > 0xdfff);
}

function characterAt(value: number | bigint): string {
  return isCharacter(value) ? String.fromCodePoint(Number(value)) : '\ufffd';
}

/** Such as `U+00E9`, or `U+00E9 'é'`. */
function unicodeName(value: number | bigint, spec: Spec): string {
  const digits = BigInt.asUintN(64, BigInt(value)).toString(16).toUpperCase();
  const name = `U+${digits.padStart(Math.max(4, spec.precision ?? 0), '0')}`;
  const shows = spec.sharp && isCharacter(value) && isPrintable(characterAt(value));
  return shows ? `${name} '${characterAt(value)}'` : name;
}
