/** Sprig's helpers for maps. They read a plain object, a `Map` or a class instance; nil is empty. */
import type { Environment } from '../runtime/environment.ts';
import { stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { readProperty } from '../runtime/properties.ts';
import { fieldNames, kindOf, refusePromise, sortedKeys, type Fields } from '../runtime/values.ts';
import { mapValue, ownValue } from './collections.ts';
import { textOf } from './convert.ts';

export function dict(this: Environment, ...pairs: unknown[]): Fields {
  const record: Record<string, unknown> = {};
  for (let at = 0; at < pairs.length; at += 2) {
    const key = textOf(pairs[at], this);
    const value = at + 1 < pairs.length ? (pairs[at + 1] ?? null) : '';
    if (key !== '__proto__') record[key] = value;
    else Object.defineProperty(record, key, { value, enumerable: true, configurable: true });
  }
  return record;
}

export function get(map: unknown, key: unknown): unknown {
  const value = lookUp('get', map, key);
  refusePromise(value);
  return value === undefined ? '' : value;
}

export function hasKey(map: unknown, key: unknown): boolean {
  return lookUp('hasKey', map, key) !== undefined;
}

function lookUp(name: string, map: unknown, key: unknown): unknown {
  const kind = mapKind(name, map);
  if (kind === 'map') return mapValue(map as Map<unknown, unknown>, key);
  const text = stringArgument(name, key);
  if (kind === 'record') return ownValue(map as Fields, text);
  return kind === 'struct' ? readProperty(Object(map) as object, text) : undefined;
}

/** In the order of `range`. Sprig's order is random. */
export function keys(...maps: unknown[]): unknown[] {
  return maps.flatMap((map) => {
    const kind = mapKind('keys', map);
    if (kind === 'map') return [...(map as Map<unknown, unknown>).keys()];
    if (kind === 'record') return sortedKeys(map as Fields);
    return kind === 'struct' ? fieldNames(map as Fields) : [];
  });
}

function mapKind(name: string, value: unknown): 'record' | 'map' | 'struct' | undefined {
  const kind = kindOf(value);
  if (kind === 'record' || kind === 'map' || kind === 'struct') return kind;
  if (kind === 'missing' || kind === 'nil') return undefined;
  throw wrongArgument(name, 'an object or a Map', value);
}
