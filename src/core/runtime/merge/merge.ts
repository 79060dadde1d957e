/** Merges the draft and the queued strings into finished bytes. See memory.ts. */
import { decode } from '../pieces.ts';
import { escapeAs, HTML } from './encodings.ts';
import { instantiate } from './host.ts';
import { kernelCode } from './kernel.generated.ts';
import { bytes, memory, notes, NOTES, STRINGS, UTF8, WIDENED } from './memory.ts';
import { writeEscapeTables, writeUtf8Table } from './tables.ts';

interface Merger {
  /** `queue` is the strings end to end, and `count` how much of `notes` is filled. Gives the end. */
  readonly merge: (queue: string, count: number, to: number) => number;
  readonly textBetween: (start: number, end: number) => string;
}

interface Kernel {
  readonly merge: (note: number, lastNote: number, text: number, to: number) => number;
  readonly widen: (from: number, end: number, to: number) => number;
}

function inWebAssembly({ merge, widen }: Kernel): Merger {
  const buffer = Buffer.from(memory.buffer);
  writeEscapeTables();
  writeUtf8Table();
  return {
    merge(queue, count, to) {
      if (queue.length > 0) buffer.write(queue, STRINGS, 'utf16le');
      return merge(NOTES, NOTES + count * 4, STRINGS, to);
    },
    // Node's own decoder goes byte by byte from the first character that is not ASCII.
    textBetween(start, end) {
      const widenedEnd = widen(start, end, WIDENED);
      return widenedEnd - WIDENED === 2 * (end - start)
        ? buffer.toString('latin1', start, end)
        : buffer.toString('utf16le', WIDENED, widenedEnd);
    },
  };
}

function inJavaScript(): Merger {
  const encoder = new TextEncoder();
  return {
    merge(queue, count, to) {
      for (let note = 0, from = 0, start = 0; note < count; note += 2) {
        const until = notes[note]!;
        const text = queue.slice(start, (start += notes[note + 1]! >> 16));
        const escaped = escapeAs(notes[note + 1]! & 0xffff, text);
        bytes.copyWithin(to, from, until);
        to += until - from;
        to += encoder.encodeInto(escaped, bytes.subarray(to)).written;
        from = until;
      }
      return to;
    },
    textBetween: (start, end) => decode(bytes.subarray(start, end)),
  };
}

const kernel = instantiate(kernelCode, { memory, utf8: UTF8, lastUnicodeTable: HTML });

export const { merge, textBetween } = kernel ? inWebAssembly(kernel as Kernel) : inJavaScript();
