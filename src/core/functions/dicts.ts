/** Sprig's helpers for maps. They read a plain object, a `Map` or a class instance; nil is empty. */
import type { Environment } from '../runtime/environment.ts';
import { holderOfKey, propertyValue } from '../runtime/fields.ts';
import { ListFindings } from '../runtime/findings.ts';
import { stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import type { Render } from '../runtime/render.ts';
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

export function get(this: Render, map: unknown, key: unknown): unknown {
  const value = lookUp('get', holderOfKey(this, map, key), key);
  refusePromise(value);
  return value === undefined ? '' : value;
}

export function hasKey(this: Render, map: unknown, key: unknown): boolean {
  return lookUp('hasKey', holderOfKey(this, map, key), key) !== undefined;
}

function lookUp(name: string, map: unknown, key: unknown): unknown {
  const kind = mapKind(name, map);
  if (kind === 'map') return mapValue(map as Map<unknown, unknown>, key);
  const text = stringArgument(name, key);
  if (kind === 'record') return ownValue(map as Fields, text);
  return kind === 'struct' ? propertyValue(map, text) : undefined;
}

/** In the order of `range`. Sprig's order is random. */
export function keys(...maps: unknown[]): readonly unknown[] {
  return maps.length === 1 ? keysOf(maps[0]) : maps.flatMap(keysOf);
}

const keyLists = /* @__PURE__ */ new ListFindings();

function keysOf(map: unknown): readonly unknown[] {
  const kind = mapKind('keys', map);
  if (kind === 'record') return sortedKeys(map as Fields);
  if (kind === undefined) return [];
  return keyLists.of(map as object, () =>
    kind === 'map' ? [...(map as Map<unknown, unknown>).keys()] : fieldNames(map as Fields),
  );
}

function mapKind(name: string, value: unknown): 'record' | 'map' | 'struct' | undefined {
  const kind = kindOf(value);
  if (kind === 'record' || kind === 'map' || kind === 'struct') return kind;
  if (kind === 'missing' || kind === 'nil') return undefined;
  throw wrongArgument(name, 'an object or a Map', value);
}
