/** Merges the draft and the queued strings into finished bytes. See memory.ts. */
import { escapeAs, writeTables } from './encodings.ts';
import { instantiate } from './host.ts';
import { kernelCode } from './kernel.generated.ts';
import { bytes, memory, notes, NOTES, STRINGS } from './memory.ts';

/** `queue` is the strings end to end, and `count` how much of `notes` is filled. Gives the end. */
type Merge = (queue: string, count: number, to: number) => number;

type Kernel = (note: number, lastNote: number, text: number, to: number) => number;

function mergeWith(kernel: Kernel): Merge {
  const buffer = Buffer.from(memory.buffer);
  writeTables();
  return (queue, count, to) => {
    if (queue.length > 0) buffer.write(queue, STRINGS, 'utf16le');
    return kernel(NOTES, NOTES + count * 4, STRINGS, to);
  };
}

const encoder = new TextEncoder();

const mergeInJavaScript: Merge = (queue, count, to) => {
  for (let note = 0, from = 0, start = 0; note < count; note += 2) {
    const until = notes[note]!;
    const text = queue.slice(start, (start += notes[note + 1]! >> 16));
    bytes.copyWithin(to, from, until);
    to += until - from;
    to += encoder.encodeInto(escapeAs(notes[note + 1]! & 0xffff, text), bytes.subarray(to)).written;
    from = until;
  }
  return to;
};

const kernel = instantiate(kernelCode, memory)?.merge as Kernel | undefined;

export const merge = kernel ? mergeWith(kernel) : mergeInJavaScript;
