/** Strings as Go sees them: UTF-8 bytes that spell code points. */
import { decode } from '../pieces.ts';
import { replaceEach } from './long-text.ts';

export { escapeWithin } from './long-text.ts';

const NOT_ASCII = /[^\0-\x7f]/;
const SURROGATE = /[\ud800-\udfff]/;
const printable = /* @__PURE__ */ lazyPattern('[\\p{L}\\p{M}\\p{N}\\p{P}\\p{S} ]');

/**
 * For a pattern with large Unicode classes. As a literal it would cost up to a millisecond in every
 * process, since V8 builds its sets while it parses the file.
 */
export function lazyPattern(source: string, flags = ''): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `u${flags}`));
}

/** One well-formed character, or else one byte, in text that holds a byte in each character. */
const SEQUENCE =
  /(?:[\xc2-\xdf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])|(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

const PIECE = 4096;

export function isAscii(text: string): boolean {
  return !NOT_ASCII.test(text);
}

export function isPrintable(character: string): boolean {
  return printable().test(character);
}

/** Each byte that is part of no character becomes U+FFFD, or what `stray` gives for it. */
export function decodeUtf8(
  bytes: Uint8Array,
  stray: (byte: number) => string = () => '\ufffd',
): string {
  const text = decode(bytes);
  if (!text.includes('\ufffd')) return text;
  const character = (sequence: string) => {
    const lead = sequence.charCodeAt(0);
    if (sequence.length === 1) return stray(lead);
    let point = lead & (0x7f >> sequence.length);
    for (let at = 1; at < sequence.length; at++) {
      point = (point << 6) | (sequence.charCodeAt(at) & 0x3f);
    }
    return String.fromCodePoint(point);
  };
  return replaceEach(binaryString(bytes), SEQUENCE, character, undefined);
}

/** A string with one character for each byte. */
export function binaryString(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += PIECE) {
    binary += String.fromCharCode(...bytes.subarray(at, at + PIECE));
  }
  return binary;
}

export function byteLength(text: string): number {
  if (isAscii(text)) return text.length;
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    length += bytesIn(point);
    if (point > 0xffff) at++;
  }
  return length;
}

function bytesIn(point: number): number {
  return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

/** As many whole characters from the start as fit in `count` bytes. */
export function firstBytes(text: string, count: number): string {
  let end = 0;
  for (let left = count; end < text.length;) {
    const size = bytesIn(text.codePointAt(end)!);
    if ((left -= size) < 0) break;
    end += size === 4 ? 2 : 1;
  }
  return text.slice(0, end);
}

/** As many whole characters from the end as fit in `count` bytes. */
export function lastBytes(text: string, count: number): string {
  let start = text.length;
  for (let left = count; start > 0;) {
    const size = text.codePointAt(start - 2)! > 0xffff ? 4 : bytesIn(text.charCodeAt(start - 1));
    if ((left -= size) < 0) break;
    start -= size === 4 ? 2 : 1;
  }
  return text.slice(start);
}

export function countCharacters(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

export function firstCharacters(text: string, count: number): string {
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) {
    end += text.codePointAt(end)! > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

export function hex(value: number, width: number): string {
  return value.toString(16).padStart(width, '0');
}
