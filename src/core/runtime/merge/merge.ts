/** Merges the draft and the queued strings into finished bytes. See memory.ts. */
import { decode } from '../pieces.ts';
import { accelerated } from './accelerated.ts';
import { escapeAs } from './encodings.ts';
import { bytes, notes } from './memory.ts';

export interface Merger {
  /** `queue` is the strings end to end, and `count` how much of `notes` is filled. Gives the end. */
  readonly merge: (queue: string, count: number, to: number) => number;
  readonly textBetween: (start: number, end: number) => string;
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

export const { merge, textBetween } = accelerated ?? inJavaScript();
