/** Merges with the kernel. package.json has bundlers for browsers take unaccelerated.ts instead. */
import { URL_PATH } from './encodings.ts';
import { instantiate } from './host.ts';
import { kernelCode } from './kernel.generated.ts';
import { memory, NOTES, SHUFFLES, STRINGS, UTF8, WIDENED } from './memory.ts';
import type { Merger } from './merge.ts';
import { writeEscapeTables, writeShuffles, writeUtf8Table } from './tables.ts';

interface Kernel {
  readonly merge: (note: number, lastNote: number, text: number, to: number) => number;
  readonly widen: (from: number, end: number, to: number) => number;
}

function inWebAssembly({ merge, widen }: Kernel): Merger {
  const buffer = Buffer.from(memory.buffer);
  writeEscapeTables();
  writeUtf8Table();
  writeShuffles();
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

const kernel = instantiate(kernelCode, {
  memory,
  utf8: UTF8,
  pathTable: URL_PATH,
  shuffles: SHUFFLES,
});

export const accelerated = kernel && inWebAssembly(kernel as Kernel);
