/** How several functions read an argument that may be of many kinds. */
import type { Environment } from '../runtime/environment.ts';
import { printValue } from '../runtime/format/print.ts';
import { decodeUtf8 } from '../runtime/format/unicode.ts';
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
