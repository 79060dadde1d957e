/** Go's `len`, `index` and `slice`. A string is its UTF-8 bytes to all three. */
import { Fault } from '../errors.ts';
import type { Environment } from '../runtime/environment.ts';
import { holderOfKey, propertyValue } from '../runtime/fields.ts';
import { integerArgument, stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { decodeUtf8 } from '../runtime/format/unicode.ts';
import type { Render } from '../runtime/render.ts';
import { SafeString } from '../runtime/safe.ts';
import { countKeys, integerOf, kindOf, refusePromise, type Fields } from '../runtime/values.ts';
import { utf8Bytes, utf8Size } from './utf8.ts';

export function len(this: Environment, value: unknown): number {
  if (Array.isArray(value)) return value.length;
  switch (kindOf(value)) {
    case 'string':
      return utf8Size(String(value), this);
    case 'list':
    case 'bytes':
      return (value as ArrayLike<unknown>).length;
    case 'record':
      return countKeys(value as Fields);
    case 'map':
    case 'sequence': {
      const { size } = value as Fields;
      if (typeof size === 'number') return size;
    }
  }
  throw wrongArgument('len', 'a string, list, map or Set', value);
}

export function index(this: Render, collection: unknown, ...keys: unknown[]): unknown {
  if (collection === undefined || collection === null) throw cannotIndex(collection);
  let item: unknown = collection;
  for (let at = 0; at < keys.length; at++) item = itemAt(item, keys[at], this);
  refusePromise(item);
  return item;
}

function itemAt(target: unknown, key: unknown, render: Render): unknown {
  const collection = holderOfKey(render, target, key);
  switch (kindOf(collection)) {
    case 'list':
    case 'bytes':
      return elementAt(collection as ArrayLike<unknown>, key);
    case 'string':
      return elementAt(utf8Bytes(String(collection), render), key);
    case 'record':
      return ownValue(collection as Fields, stringArgument('index', key));
    case 'struct':
    case 'sequence':
      if (typeof key === 'string') return propertyValue(collection, key);
      break;
    case 'map':
      return mapValue(collection as Map<unknown, unknown>, key);
  }
  throw cannotIndex(collection);
}

function cannotIndex(value: unknown): Fault {
  return wrongArgument('index', 'a list, string or map', value);
}

function elementAt(list: ArrayLike<unknown>, key: unknown): unknown {
  const at = Number(integerArgument('index', key));
  if (at >= 0 && at < list.length) return list[at];
  throw new Fault('value', `index ${at} is out of range, since the length is ${list.length}`);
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

export function slice(this: Environment, collection: unknown, ...bounds: unknown[]): unknown {
  const kind = kindOf(collection);
  if (kind === 'list' || kind === 'bytes') {
    const list = collection as unknown[];
    return list.slice(...checkBounds(bounds, list.length));
  }
  if (kind !== 'string') throw wrongArgument('slice', 'a list or a string', collection);
  if (bounds.length > 2) throw new Fault('value', 'slice takes at most two indexes for a string');
  const text = String(collection);
  const size = utf8Size(text, this);
  const [start, end] = checkBounds(bounds, size);
  const isAscii = size === text.length;
  const part = isAscii
    ? text.slice(start, end)
    : decodeUtf8(utf8Bytes(text, this).subarray(start, end));
  const trust = SafeString.kindOf(collection);
  return trust ? new SafeString(trust, part) : part;
}

/** The third bound is Go's capacity, which is checked but changes nothing here. */
function checkBounds(bounds: unknown[], length: number): [number, number] {
  const given = bounds.map((bound) => Number(integerArgument('slice', bound)));
  const [start = 0, end = length, capacity = length] = given;
  if (start >= 0 && start <= end && end <= capacity && capacity <= length) return [start, end];
  throw new Fault('value', `cannot slice [${given.join(':')}], since the length is ${length}`);
}
