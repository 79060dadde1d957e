/** How several functions read an argument that may be of many kinds. */
import { checkStringLength } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { wrongArgument } from '../runtime/format/arguments.ts';
import { printValue } from '../runtime/format/print.ts';
import { decodeUtf8 } from '../runtime/format/unicode.ts';
import { itemsOf } from '../runtime/format/walk.ts';
import { integerOf, kindOf, type Fields, type Kind } from '../runtime/values.ts';

/** As a value prints, except that bytes are read as text. */
export function asText(value: unknown, env: Environment): string {
  if (typeof value === 'string') return value;
  return kindOf(value) === 'bytes' ? decodeUtf8(value as Uint8Array) : printValue(value, env);
}

export function isListLike(kind: Kind): boolean {
  return kind === 'list' || kind === 'bytes' || kind === 'sequence';
}

export function ownValue(record: Fields, key: string): unknown {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** An integer finds its entry whether the key is a number or a bigint. */
export function mapValue(map: Map<unknown, unknown>, key: unknown): unknown {
  const found = map.get(key);
  const integer = found === undefined ? integerOf(key) : undefined;
  if (integer === undefined) return found;
  const small = Number(integer);
  return Number.isSafeInteger(small) && map.has(small) ? map.get(small) : map.get(BigInt(integer));
}

export function listArgument(name: string, value: unknown): Iterable<unknown> {
  if (!isListLike(kindOf(value))) throw wrongArgument(name, 'a list', value);
  return value as Iterable<unknown>;
}

export function arrayArgument(name: string, value: unknown, env: Environment): readonly unknown[] {
  return itemsOf(listArgument(name, value), env.limits);
}

/** The text of each value that is not nil. */
export function textsOf(values: readonly unknown[], env: Environment): string[] {
  const texts: string[] = [];
  let length = 0;
  for (const value of values) {
    if (value === undefined || value === null) continue;
    const text = asText(value, env);
    checkStringLength((length += text.length), env.limits);
    texts.push(text);
  }
  return texts;
}
