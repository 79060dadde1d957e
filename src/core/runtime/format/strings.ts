/** The verbs for text: `%s`, `%q` and `%x`. */
import { encode } from '../pieces.ts';
import { checkStringLength, type Limits } from '../../limits.ts';
import type { Spec } from './directives.ts';
import {
  binaryString,
  countCharacters,
  decodeUtf8,
  escapeWithin,
  firstCharacters,
  hex,
  isPrintable,
} from './unicode.ts';

export function pad(text: string, spec: Spec, fill = spec.zero ? '0' : ' '): string {
  if (spec.width === 0) return text;
  const gap = spec.width - countCharacters(text);
  if (gap <= 0) return text;
  return spec.minus ? text + ' '.repeat(gap) : fill.repeat(gap) + text;
}

/** Gives `undefined` if the verb is not one for text. */
export function formatString(text: string, spec: Spec, limits: Limits): string | undefined {
  const { verb, precision } = spec;
  if (verb === 'x' || verb === 'X') return formatHex(encode(text), spec, limits);
  const kept = precision === undefined ? text : firstCharacters(text, precision);
  if (verb === 's' || (verb === 'v' && !spec.goSyntax)) return pad(kept, spec);
  if (verb !== 'q' && verb !== 'v') return undefined;
  const isRaw = spec.sharp && !NOT_RAW.test(kept);
  return pad(isRaw ? `\`${kept}\`` : quoteString(kept, limits, spec.plus), spec);
}

export function formatBytes(bytes: Uint8Array, spec: Spec, limits: Limits): string | undefined {
  if (spec.verb === 'x' || spec.verb === 'X') return formatHex(bytes, spec, limits);
  if (spec.verb !== 's' && spec.verb !== 'q') return undefined;
  const stray = (byte: number) => String.fromCharCode(STRAY_BYTES + byte);
  return formatString(decodeUtf8(bytes, spec.verb === 'q' ? stray : undefined), spec, limits);
}

function formatHex(all: Uint8Array, spec: Spec, limits: Limits): string {
  const bytes = all.subarray(0, spec.precision);
  checkStringLength(bytes.length * 2, limits);
  const prefix = spec.sharp && bytes.length > 0 ? '0x' : '';
  const gap = spec.space ? ` ${prefix}` : '';
  const spell = (piece: string) =>
    Array.from(piece, (byte) => gap + hex(byte.charCodeAt(0), 2)).join('');
  const text = prefix + escapeWithin(binaryString(bytes), spell, limits).slice(gap.length);
  return pad(spec.verb === 'X' ? text.toUpperCase() : text, spec);
}

/** A byte that is part of no character reaches `quote` as a lone surrogate, this far up. */
const STRAY_BYTES = 0xdc00;
const NOT_RAW = /[\0-\x08\n-\x1f`\x7f\ufeff\ud800-\udfff]/u;
const MAY_NEED_ESCAPE = /[^ -~]|["'\\]/gu;

/** A Go string literal. */
export function quoteString(text: string, limits: Limits, asciiOnly = false): string {
  return `"${escapeWithin(text, (piece) => escapeLiteral(piece, '"', asciiOnly), limits)}"`;
}

/** What stands between the marks of a Go string or character. */
export function escapeLiteral(text: string, mark: '"' | "'", asciiOnly: boolean): string {
  return text.replace(MAY_NEED_ESCAPE, (character) => {
    if (character === mark || character === '\\') return `\\${character}`;
    const point = character.codePointAt(0)!;
    if (isPrintable(character) && (point < 0x80 || !asciiOnly)) return character;
    if (point >= 7 && point <= 13) return `\\${'abtnvfr'.charAt(point - 7)}`;
    if (point < 0x80 || point >> 8 === STRAY_BYTES >> 8) return `\\x${hex(point & 0xff, 2)}`;
    return point > 0xffff ? `\\U${hex(point, 8)}` : `\\u${hex(point, 4)}`;
  });
}
