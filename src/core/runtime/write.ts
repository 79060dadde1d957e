/** The three ways into the output: bytes and digits go to the draft, and strings to the queue. */
import { VERBATIM } from './merge/encodings.ts';
import * as shared from './merge/memory.ts';
import type { Output } from './output.ts';

// The optimiser folds a module's own constants, but reads an import afresh each time.
const bytes = shared.bytes;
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
  const { length } = text;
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

/** True for the numbers that `writeDigits` takes. */
export function isCount(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value && value >= 0;
}

export function writeDigits(output: Output, count: number): void {
  let at = (output.at > DRAFT_SIZE ? output.settle() : output.at) + 1;
  for (let rest = count | 0; rest > 9; rest = (rest / 10) | 0) at++;
  output.at = at;
  let rest = count | 0;
  do {
    const next = (rest / 10) | 0;
    bytes[--at] = 0x30 + rest - next * 10;
    rest = next;
  } while (rest > 0);
}

/** As `writeDigits`, with zeros before them up to `width`. */
export function writePadded(output: Output, count: number, width: number): void {
  const start = output.at > DRAFT_SIZE ? output.settle() : output.at;
  let length = 1;
  for (let rest = count | 0; rest > 9; rest = (rest / 10) | 0) length++;
  let at = (output.at = start + Math.max(length, width));
  for (let rest = count | 0; at > start;) {
    const next = (rest / 10) | 0;
    bytes[--at] = 0x30 + rest - next * 10;
    rest = next;
  }
}

export function writeByte(output: Output, byte: number): void {
  const at = output.at > DRAFT_SIZE ? output.settle() : output.at;
  bytes[at] = byte;
  output.at = at + 1;
}
