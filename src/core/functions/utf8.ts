/** A string's UTF-8 bytes. A render remembers those of long strings, which a loop may ask for often. */
import type { Environment } from '../runtime/environment.ts';
import { byteLength } from '../runtime/format/unicode.ts';
import { encode } from '../runtime/pieces.ts';

interface Measured {
  readonly text: string;
  readonly size: number;
  bytes?: Uint8Array;
}

const LONG = 128;
const MOST_STRINGS = 32;
const MOST_CHARACTERS = 2 ** 24;

/** For each render, the long strings that it has used, latest first. */
const recent = new WeakMap<Environment, Measured[]>();

export function utf8Size(text: string, env: Environment): number {
  return text.length >= LONG ? measure(text, env).size : byteLength(text);
}

export function utf8Bytes(text: string, env: Environment): Uint8Array {
  return text.length >= LONG ? (measure(text, env).bytes ??= encode(text)) : encode(text);
}

function measure(text: string, env: Environment): Measured {
  let strings = recent.get(env);
  if (!strings) recent.set(env, (strings = []));
  const at = strings.findIndex((each) => each.text === text);
  if (at === 0) return strings[0]!;
  const measured = at < 0 ? { text, size: byteLength(text) } : strings.splice(at, 1)[0]!;
  let characters = 0;
  const tooMany = strings.findIndex(
    (each, count) => count === MOST_STRINGS || (characters += each.text.length) > MOST_CHARACTERS,
  );
  if (tooMany >= 0) strings.length = tooMany;
  strings.unshift(measured);
  return measured;
}
