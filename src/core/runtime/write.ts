/** The three ways into the output: bytes and digits go to the draft, and strings to the queue. */
import { VERBATIM } from './merge/encodings.ts';
import * as shared from './merge/memory.ts';
import type { Output } from './output.ts';

// The optimiser folds a module's own constants, but reads an import afresh each time.
const bytes = shared.bytes;
const draft = shared.draft;
const notes = shared.notes;
const DRAFT_SIZE = shared.DRAFT_SIZE;
const LARGEST_WRITE = shared.LARGEST_WRITE;
const QUEUE_SIZE = shared.QUEUE_SIZE;

export function writeBytes(output: Output, text: Uint8Array): void {
  if (text.length > LARGEST_WRITE) return output.append(text);
  const at = output.at > DRAFT_SIZE ? output.settle() : output.at;
  bytes.set(text, at);
  output.at = at + text.length;
}

export function writeText(output: Output, text: string): void {
  writeEncoded(output, text, VERBATIM);
}

export function writeEncoded(output: Output, text: string, encoding: number): void {
  // Strings come in many layouts. Only an addition tells the optimiser that this is one at all.
  const { length } = '' + text;
  if (length === 0) return;
  if (length > QUEUE_SIZE) return writeInSlices(output, text, encoding);
  const { noted } = output;
  notes[noted] = output.at;
  notes[noted + 1] = (length << 16) | encoding;
  output.noted = noted + 2;
  if ((output.queue += text).length > QUEUE_SIZE) output.settle();
}

function writeInSlices(output: Output, text: string, encoding: number): void {
  for (let start = 0, end; start < text.length; start = end) {
    end = safeCut(text, start + QUEUE_SIZE);
    writeEncoded(output, text.slice(start, end), encoding);
  }
}

/** At or just before `end`, a place that divides neither a surrogate pair nor an escape like `%20`. */
function safeCut(text: string, end: number): number {
  if (text[end - 1] === '%' || text.codePointAt(end - 1)! > 0xffff) return end - 1;
  return text[end - 2] === '%' ? end - 2 : end;
}

/** True for the numbers that `writePadded` takes. */
export function isCount(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value && value >= 0;
}

/** Writes a count, with zeros before it up to `width`. */
export function writePadded(output: Output, count: number, width: number): void {
  if (count < 10_000 && width <= 4) writeFourDigits(output, count, width);
  else {
    writePadded(output, (count / 10_000) | 0, width - 4);
    writeFourDigits(output, count % 10_000, 4);
  }
}

/** All four are worked out side by side, a byte each, since a loop's length is hard to predict. */
function writeFourDigits(output: Output, count: number, width: number): void {
  const hundreds = (count * 5243) >> 19;
  const pairs = hundreds | ((count - hundreds * 100) << 16);
  const tens = ((pairs * 103) >> 10) & 0xf000f;
  const digits = tens | ((pairs - tens * 10) << 8);
  const shown = digits | (1 << (width > 1 ? 32 - 8 * width : 24));
  const hiddenBits = (31 - Math.clz32(shown & -shown)) & 24;
  const at = output.at > DRAFT_SIZE ? output.settle() : output.at;
  draft.setInt32(at, (digits | 0x30303030) >> hiddenBits, true);
  output.at = at + 4 - (hiddenBits >> 3);
}

/** For a few characters that need no escaping, such as the name of a month. */
export function writeAscii(output: Output, text: string): void {
  const start = output.at > DRAFT_SIZE ? output.settle() : output.at;
  for (let at = 0; at < text.length; at++) bytes[start + at] = text.charCodeAt(at);
  output.at = start + text.length;
}

export function writeByte(output: Output, byte: number): void {
  const at = output.at > DRAFT_SIZE ? output.settle() : output.at;
  bytes[at] = byte;
  output.at = at + 1;
}
