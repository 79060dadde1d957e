/** Sprig's helpers for maps. They read a plain object, a `Map` or a class instance; nil is empty. */
import { holderOfKey, propertyValue } from '../runtime/fields.ts';
import { ListFindings } from '../runtime/findings.ts';
import { stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { fieldNames, kindOf, refusePromise, sortedKeys, type Fields } from '../runtime/values.ts';
import { asText, mapValue, ownValue } from './arguments.ts';
import { helper } from './declare.ts';

export const dict = helper({
  about: 'A new map, from keys and values in turn.',
  takes: { '...pairs': 'held' },
  gives: { mapOfPairs: 'pairs' },
  run(...pairs) {
    const record: Record<string, unknown> = {};
    for (let at = 0; at < pairs.length; at += 2) {
      const key = asText(pairs[at], this);
      const value = at + 1 < pairs.length ? (pairs[at + 1] ?? null) : '';
      if (key !== '__proto__') record[key] = value;
      else Object.defineProperty(record, key, { value, enumerable: true, configurable: true });
    }
    return record;
  },
});

export const get = helper({
  about: 'The value at the key, or an empty string if there is none.',
  takes: { map: ['map', 'instance', 'nil'], key: 'any' },
  gives: { memberOf: 'map', at: 'key' },
  run(map, key) {
    const value = lookUp('get', holderOfKey(this, map, key), key);
    refusePromise(value);
    return value === undefined ? '' : value;
  },
});

export const hasKey = helper({
  about: 'Whether the map has the key, even if its value is nil.',
  takes: { map: ['map', 'instance', 'nil'], key: 'any' },
  gives: 'boolean',
  run(map, key) {
    return lookUp('hasKey', holderOfKey(this, map, key), key) !== undefined;
  },
});

function lookUp(name: string, map: unknown, key: unknown): unknown {
  const kind = mapKind(name, map);
  if (kind === 'map') return mapValue(map as Map<unknown, unknown>, key);
  const text = stringArgument(name, key);
  if (kind === 'record') return ownValue(map as Fields, text);
  return kind === 'struct' ? propertyValue(map, text) : undefined;
}

export const keys = helper({
  about: 'The keys of the maps, in the order of range.',
  takes: { '...maps': ['map', 'instance', 'nil'] },
  gives: { listOf: { keyOf: 'maps' } },
  run: (...maps) => (maps.length === 1 ? keysOf(maps[0]) : maps.flatMap(keysOf)),
});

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
