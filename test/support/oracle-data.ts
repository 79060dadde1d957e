/** JavaScript values to and from the tagged JSON that tools/go-oracle/README.md describes. */
import { safe, SafeString } from '../../src/core/runtime/safe.ts';
import { isRecord } from '../../src/core/runtime/values.ts';
import { Money, Point, Sequence, testFuncs, User } from './oracle-twins.ts';

/** Reaches Go as a `float64` even when it is whole. Only for Go's side of a comparison. */
export class GoFloat {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

const mapValues = (record: object, change: (value: unknown) => unknown) =>
  Object.fromEntries(
    Object.entries(record)
      .filter(([, value]) => value !== undefined)
      .map(([key, value]) => [key, change(value)]),
  );

function tagOf(record: object): string | undefined {
  const keys = Object.keys(record);
  return keys.length === 1 && keys[0].startsWith('$') ? keys[0] : undefined;
}

/** Walks an iterator to its end, so give Go a `Sequence` or a generator of its own. */
export function encode(value: unknown): unknown {
  if (value === undefined || value === null) return null;
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $float: `${value}` };
  if (typeof value === 'bigint') return { $bigint: `${value}` };
  if (Array.isArray(value)) return Array.from(value, encode);
  if (isRecord(value)) {
    const fields = mapValues(value, encode);
    return tagOf(fields) ? { $record: fields } : fields;
  }
  return encodeInstance(value);
}

function encodeInstance(value: object): unknown {
  if (value instanceof SafeString) return { [`$${SafeString.kindOf(value)}`]: value.toString() };
  if (value instanceof GoFloat) {
    return { $float: Object.is(value.value, -0) ? '-0' : `${value.value}` };
  }
  if (value instanceof Uint8Array) return { $bytes: Buffer.from(value).toString('hex') };
  if (value instanceof Date) return { $time: value.toISOString() };
  if (value instanceof Map) return { $map: encode([...value]) };
  if (value instanceof Point) return { $Point: { ...value } };
  if (value instanceof Money) return { $Money: value.Cents };
  if (value instanceof User) return { $User: mapValues(value, encode) };
  if (Symbol.iterator in value) {
    const items = encode([...(value as Iterable<unknown>)]);
    return ArrayBuffer.isView(value) ? items : { $seq: items };
  }
  const name = Object.entries(testFuncs).find(([, func]) => func === value)?.[0];
  if (name) return { $func: name };
  throw new TypeError(`The oracle has no Go value for this ${value.constructor.name}.`);
}

const decoders = {
  $record: (fields) => mapValues(fields, decode),
  $float: Number,
  $bigint: BigInt,
  $bytes: (hex) => Uint8Array.from(Buffer.from(hex, 'hex')),
  $time: (text) => new Date(text),
  $map: (entries) => new Map(entries.map(decode)),
  $seq: (items) => new Sequence(items.map(decode)),
  $func: (name) => testFuncs[name],
  $Point: ({ X, Y }) => new Point(X, Y),
  $Money: (cents) => new Money(cents),
  $User: ({ Name, Boss }) => new User(Name, decode(Boss)),
  ...Object.fromEntries(Object.entries(safe).map(([kind, vouch]) => [`$${kind}`, vouch])),
};

export function decode(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(decode);
  if (!isRecord(json)) return json;
  const tag = tagOf(json);
  if (tag && !(tag in decoders)) throw new TypeError(`The oracle has no tag ${tag}.`);
  return tag ? decoders[tag](json[tag]) : mapValues(json, decode);
}
