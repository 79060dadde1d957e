/** Go's `len`, `index` and `slice`. A string is its UTF-8 bytes to all three. */
import { Fault } from '../errors.ts';
import { holderOfKey, propertyValue } from '../runtime/fields.ts';
import { integerArgument, stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { decodeUtf8 } from '../runtime/format/unicode.ts';
import type { Render } from '../runtime/render.ts';
import { SafeString } from '../runtime/safe.ts';
import { countKeys, kindOf, refusePromise, type Fields } from '../runtime/values.ts';
import { mapValue, ownValue } from './arguments.ts';
import { builtin } from './declare.ts';
import { utf8Bytes, utf8Size } from './utf8.ts';

export const len = builtin({
  about: 'The size of a list, map or Set, or the bytes in a string.',
  takes: { value: ['string', 'trusted', 'list', 'sequence', 'map'] },
  gives: 'integer',
  run(value) {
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
  },
});

export const index = builtin({
  about: 'The item at each key in turn. An index out of range is an error; a missing key is not.',
  takes: {
    collection: ['string', 'trusted', 'list', 'sequence', 'map', 'instance'],
    '...keys': 'any',
  },
  gives: { memberOf: 'collection', at: 'keys' },
  run(collection, ...keys) {
    if (collection === undefined || collection === null) throw cannotIndex(collection);
    let item: unknown = collection;
    for (let at = 0; at < keys.length; at++) item = itemAt(item, keys[at], this);
    refusePromise(item);
    return item;
  },
});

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

export const slice = builtin({
  about: 'Part of a list or a string.',
  takes: {
    collection: ['string', 'trusted', 'list'],
    'start?': 'integer',
    'end?': 'integer',
    'capacity?': 'integer',
  },
  gives: { sameAs: 'collection' },
  run(collection, ...bounds) {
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
    // A piece of XML is not well-formed.
    return trust && trust !== 'xml' ? new SafeString(trust, part) : part;
  },
});

/** The third bound is Go's capacity, which is checked but changes nothing here. */
function checkBounds(bounds: unknown[], length: number): [number, number] {
  const given = bounds.map((bound) => Number(integerArgument('slice', bound)));
  const [start = 0, end = length, capacity = length] = given;
  if (start >= 0 && start <= end && end <= capacity && capacity <= length) return [start, end];
  throw new Fault('value', `cannot slice [${given.join(':')}], since the length is ${length}`);
}
