/** The verbs for text: `%s`, `%q` and `%x`. */
import type { Spec } from './directives.ts';
import {
  countCharacters,
  decodeUtf8,
  encodeUtf8,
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
export function formatString(text: string, spec: Spec): string | undefined {
  const { verb, precision } = spec;
  if (verb === 'x' || verb === 'X') return formatHex(encodeUtf8(text), spec);
  const kept = precision === undefined ? text : firstCharacters(text, precision);
  if (verb === 's' || (verb === 'v' && !spec.goSyntax)) return pad(kept, spec);
  if (verb !== 'q' && verb !== 'v') return undefined;
  const isRaw = spec.sharp && !NOT_RAW.test(kept);
  return pad(isRaw ? `\`${kept}\`` : quote(kept, '"', spec.plus), spec);
}

export function formatBytes(bytes: Uint8Array, spec: Spec): string | undefined {
  if (spec.verb === 'x' || spec.verb === 'X') return formatHex(bytes, spec);
  if (spec.verb === 's') return formatString(decodeUtf8(bytes), spec);
  if (spec.verb !== 'q') return undefined;
  return formatString(
    decodeUtf8(bytes, (byte) => String.fromCharCode(STRAY_BYTES + byte)),
    spec,
  );
}

function formatHex(bytes: Uint8Array, spec: Spec): string {
  const prefix = spec.sharp ? '0x' : '';
  const pairs = Array.from(bytes.subarray(0, spec.precision), (byte) => hex(byte, 2));
  const text = pairs.length === 0 ? '' : prefix + pairs.join(spec.space ? ` ${prefix}` : '');
  return pad(spec.verb === 'X' ? text.toUpperCase() : text, spec);
}

/** A byte that is part of no character reaches `quote` as a lone surrogate, this far up. */
const STRAY_BYTES = 0xdc00;
const NOT_RAW = /[\0-\x08\n-\x1f`\x7f\ufeff\p{Cs}]/u;
const MAY_NEED_ESCAPE = /[^ -~]|["'\\]/gu;

/** A Go literal: a string between `"`, or a character between `'`. */
export function quote(text: string, mark: '"' | "'" = '"', asciiOnly = false): string {
  const body = text.replace(MAY_NEED_ESCAPE, (character) => {
    if (character === mark || character === '\\') return `\\${character}`;
    const point = character.codePointAt(0)!;
    if (isPrintable(character) && (point < 0x80 || !asciiOnly)) return character;
    if (point >= 7 && point <= 13) return `\\${'abtnvfr'.charAt(point - 7)}`;
    if (point < 0x80 || point >> 8 === STRAY_BYTES >> 8) return `\\x${hex(point & 0xff, 2)}`;
    return point > 0xffff ? `\\U${hex(point, 8)}` : `\\u${hex(point, 4)}`;
  });
  return mark + body + mark;
}
