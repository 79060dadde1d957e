/** Sprig's helpers for maps. They read a plain object, a `Map` or a class instance; nil is empty. */
import type { Environment } from '../runtime/environment.ts';
import { holderOfKey, propertyValue } from '../runtime/fields.ts';
import { ListFindings } from '../runtime/findings.ts';
import { stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { Walk } from '../runtime/format/walk.ts';
import {
  fieldNames,
  isRecord,
  isTrue,
  kindOf,
  ownMethod,
  refusePromise,
  sortedKeys,
  type Fields,
} from '../runtime/values.ts';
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

export const mapValues = helper({
  name: 'values',
  about: 'The values of the map, in the order of range.',
  takes: { map: ['map', 'instance', 'nil'] },
  gives: { listOf: { itemOf: 'map' } },
  run(map) {
    if (mapKind('values', map) === 'map') return [...(map as Map<unknown, unknown>).values()];
    return keysOf(map).map((key) => (map as Fields)[key as string]);
  },
});

export const pick = helper({
  about: 'A new map, with only these keys.',
  takes: { map: ['map', 'instance', 'nil'], '...keys': 'string' },
  gives: 'map',
  run(map, ...wanted) {
    mapKind('pick', map);
    const entries = wanted.map((key): Entry => [
      stringArgument('pick', key),
      lookUp('pick', holderOfKey(this, map, key), key),
    ]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  },
});

export const omit = helper({
  about: 'A new map, without these keys.',
  takes: { map: ['map', 'instance', 'nil'], '...keys': 'string' },
  gives: 'map',
  run(map, ...keys) {
    const unwanted = new Set(keys.map((key) => stringArgument('omit', key)));
    return Object.fromEntries(entriesOf('omit', map, this).filter(([key]) => !unwanted.has(key)));
  },
});

export const pluck = helper({
  about: 'The value at the key in each of the maps that has one.',
  takes: { key: 'string', '...maps': ['map', 'instance', 'nil'] },
  gives: { listOf: 'any' },
  run(key, ...maps) {
    stringArgument('pluck', key);
    return maps.map((map) => lookUp('pluck', map, key)).filter((value) => value !== undefined);
  },
});

export const dig = helper({
  about: 'The value at a path of keys in nested maps, or the fallback if there is none.',
  takes: { key: 'any', '...more': 'any', fallback: 'any', map: ['map', 'instance', 'nil'] },
  gives: 'any',
  run(...args) {
    let value = args.at(-1);
    for (const key of args.slice(0, -2)) value = lookUp('dig', holderOfKey(this, value, key), key);
    refusePromise(value);
    return value === undefined ? args.at(-2) : value;
  },
});

export const mergeMaps = helper({
  name: 'merge',
  about: 'A new map with the keys of all, at any depth. The first value that is not empty wins.',
  takes: { map: ['map', 'instance', 'nil'], '...more': ['map', 'instance', 'nil'] },
  gives: 'map',
  run(...maps) {
    return merged('merge', maps, this, (kept, given) => given !== null && !isTrue(kept));
  },
});

export const mergeOverwrite = helper({
  about: 'A new map with the keys of all, at any depth. The last value wins.',
  takes: { map: ['map', 'instance', 'nil'], '...more': ['map', 'instance', 'nil'] },
  gives: 'map',
  run(...maps) {
    return merged('mergeOverwrite', maps, this, () => true);
  },
});

function merged(
  name: string,
  maps: readonly unknown[],
  env: Environment,
  replaces: (kept: unknown, given: unknown) => boolean,
): unknown {
  const walk = new Walk(env);
  // Data that shares its parts reaches the same pair many times.
  const results = new Map<unknown, Map<unknown, unknown>>();
  const isNested = (value: unknown) => ['record', 'map'].includes(kindOf(value));

  function mergeAll([first, ...others]: readonly unknown[]): unknown {
    const entries = new Map(entriesOf(name, first, env));
    for (const other of others) {
      for (const [key, given] of entriesOf(name, other, env)) {
        const kept = entries.get(key);
        if (isNested(kept) && isNested(given)) entries.set(key, mergePair(kept, given));
        else if (replaces(kept, given)) entries.set(key, given);
      }
    }
    return Object.fromEntries(entries);
  }

  function mergePair(kept: unknown, given: unknown): unknown {
    const known = results.get(kept) ?? new Map<unknown, unknown>();
    if (!known.has(given)) {
      results.set(kept, known);
      walk.enter(given);
      known.set(given, mergeAll([kept, given]));
      walk.leave();
    }
    return known.get(given);
  }

  return mergeAll(maps);
}

type Entry = [key: string, value: unknown];

/** What to copy into a new map, whose keys are text. */
function entriesOf(name: string, map: unknown, env: Environment): Entry[] {
  const kind = mapKind(name, map);
  if (kind === undefined) return [];
  if (kind === 'map') {
    return Array.from(map as Map<unknown, unknown>, ([key, value]) => [
      asText(key, env),
      value ?? null,
    ]);
  }
  if (kind === 'record')
    return Object.entries(map as Fields).filter(([, value]) => value !== undefined);
  // An ORM's row keeps all its columns in one field, from which `omit` could take none.
  const json = ownMethod(map, 'toJSON')?.call(map);
  if (isRecord(json)) return entriesOf(name, json, env);
  return fieldNames(map as Fields).map((key) => [key, (map as Fields)[key]]);
}
