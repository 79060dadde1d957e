/** Code that prints a template's own text. */
import { DRAFT_SIZE } from '../runtime/merge/memory.ts';
import type { Frame } from './frame.ts';
import { literal } from './unit.ts';

/** Past this many bytes, one native copy beats a row of stores. */
const LONGEST_IN_LINE = 128;

const encoder = new TextEncoder();
// The excess pads the last store, and shows that a text did not fit.
const padded = new Uint8Array(LONGEST_IN_LINE + 8);
const words = new DataView(padded.buffer);

export function emitText(frame: Frame, text: string): void {
  if (frame.capture) return frame.emit(`${frame.capture} += ${literal(text)};`);
  const { written: size } = encoder.encodeInto(text, padded.fill(0));
  if (size > Math.min(LONGEST_IN_LINE, frame.storesLeft * 8)) {
    const constant = frame.unit.constant(frame.call('encode', literal(text)));
    return frame.emit(`${frame.call('writeBytes', 'r', constant)};`);
  }
  const view = frame.unit.use('draft');
  let code = `if ((p = r.at) > ${DRAFT_SIZE}) p = r.settle();`;
  // A double is the widest store there is. No eight bytes of UTF-8 spell a NaN, so each survives.
  for (let at = 0; at < size; at += 8, frame.storesLeft--) {
    code +=
      size - at > 4
        ? ` ${view}.setFloat64(p + ${at}, ${literal(words.getFloat64(at, true))}, true);`
        : ` ${view}.setInt32(p + ${at}, ${words.getInt32(at, true)}, true);`;
  }
  frame.emit(`${code} r.at = p + ${size};`);
}
