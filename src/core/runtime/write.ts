/** Writes strings and numbers as UTF-8, escaping in the same pass where that is asked. */
import { LARGEST_WRITE, scratch, scratchView, type Output } from './output.ts';

const bytes = scratch;
const view = scratchView;
const encoder = new TextEncoder();

/** UTF-16 units that are sure to fit one write: none grows past five bytes. */
const LONGEST_TEXT = Math.floor(LARGEST_WRITE / 6);

/** From this length on, a call into the native encoder costs less than a loop. */
const BULK_TEXT = 48;

export function writeBytes(output: Output, text: Uint8Array): void {
  if (text.length > LARGEST_WRITE) return output.append(text);
  const at = output.at > output.end ? output.flush() : output.at;
  bytes.set(text, at);
  output.at = at + text.length;
}

export function writeText(output: Output, text: string): void {
  if (text.length > LONGEST_TEXT) return writeInSlices(output, text, writeText);
  let at = output.at > output.end ? output.flush() : output.at;
  let index = 0;
  if (text.length < BULK_TEXT) {
    for (let code; index < text.length && (code = text.charCodeAt(index)) < 0x80; index++) {
      bytes[at++] = code;
    }
  }
  if (index < text.length) at += encoder.encodeInto(text.slice(index), bytes.subarray(at)).written;
  output.at = at;
}

function writeInSlices(output: Output, text: string, write: typeof writeText): void {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + LONGEST_TEXT;
    const splitsPair = text.codePointAt(end - 1)! > 0xffff;
    if (splitsPair) end--;
    write(output, text.slice(start, end));
  }
}

/** What replaces each ASCII character in HTML, as eight bytes to store at once, and its length. */
const REPLACEMENTS = new Float64Array(128);
const REPLACEMENT_SIZES = new Uint8Array(128);
for (const [char, replacement] of Object.entries({
  '\0': '\uFFFD',
  '"': '&#34;',
  '&': '&amp;',
  "'": '&#39;',
  '+': '&#43;',
  '<': '&lt;',
  '>': '&gt;',
})) {
  const code = char.charCodeAt(0);
  const word = new Uint8Array(8);
  REPLACEMENT_SIZES[code] = encoder.encodeInto(replacement, word).written;
  REPLACEMENTS[code] = new DataView(word.buffer).getFloat64(0, true);
}

/** Writes a plain string as `escapeHtml`, `escapeRcdata` and `escapeAttribute` all give it. */
export function writeHtmlText(output: Output, text: string): void {
  const { length } = text;
  if (length > LONGEST_TEXT) return writeInSlices(output, text, writeHtmlText);
  let at = output.at > output.end ? output.flush() : output.at;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code < 0x80) {
      const size = REPLACEMENT_SIZES[code]!;
      if (size === 0) bytes[at++] = code;
      else {
        view.setFloat64(at, REPLACEMENTS[code]!, true);
        at += size;
      }
    } else if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 0x3f);
    } else {
      let point = code;
      if ((code & 0xf800) === 0xd800) point = text.codePointAt(index)!;
      if (point > 0xffff) {
        bytes[at++] = 0xf0 | (point >> 18);
        bytes[at++] = 0x80 | ((point >> 12) & 0x3f);
        index++;
      } else {
        if ((point & 0xf800) === 0xd800) point = 0xfffd;
        bytes[at++] = 0xe0 | (point >> 12);
      }
      bytes[at++] = 0x80 | ((point >> 6) & 0x3f);
      bytes[at++] = 0x80 | (point & 0x3f);
    }
  }
  output.at = at;
}

/** Writes `text` if `allowed` marks each of its characters, and says whether it did. */
export function writeIfAllowed(output: Output, text: string, allowed: Uint8Array): boolean {
  const { length } = text;
  if (length > LONGEST_TEXT) return false;
  const at = output.at > output.end ? output.flush() : output.at;
  for (let index = 0; index < length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80 || allowed[code] === 0) return false;
    bytes[at + index] = code;
  }
  output.at = at + length;
  return true;
}

/** True for the numbers that `writeDigits` takes. */
export function isSmallCount(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value && value > 0;
}

export function writeDigits(output: Output, count: number): void {
  let at = output.at > output.end ? output.flush() : output.at;
  for (let power = 1; power <= count; power *= 10) at++;
  output.at = at;
  for (let rest = count | 0; rest > 0;) {
    const next = (rest / 10) | 0;
    bytes[--at] = 0x30 + rest - next * 10;
    rest = next;
  }
}
