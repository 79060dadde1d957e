/** What each JavaScript value is to a template. The rest of the runtime asks here. */
import { Fault } from '../errors.ts';
import { Findings, forgetFindings, MANY } from './findings.ts';
import { SafeString } from './safe.ts';

export type Kind =
  | 'missing' // undefined
  | 'nil' // null
  | 'bool'
  | 'number' // also bigint and NamedInteger
  | 'string' // also SafeString
  | 'bytes' // Uint8Array
  | 'list' // an array, or any other typed array
  | 'record' // a plain object
  | 'map'
  | 'sequence' // Set, generator or other iterable
  | 'time'
  | 'function'
  | 'struct'; // an instance of any other class

export type Fields = Readonly<Record<string, unknown>>;

/** An integer that prints as a name, as Go's `time.Month` does. */
export class NamedInteger {
  readonly #value: number | bigint;
  readonly #name: string;
  readonly #type: string;

  constructor(value: number | bigint, name: string, type = 'int') {
    this.#value = value;
    this.#name = name;
    this.#type = type;
  }

  /** The name of its type in Go. */
  get type(): string {
    return this.#type;
  }

  valueOf(): number | bigint {
    return this.#value;
  }

  toString(): string {
    return this.#name;
  }
}

/** Throws for a promise, which is nothing that a template can use. */
export function kindOf(value: unknown): Kind {
  switch (typeof value) {
    case 'undefined':
      return 'missing';
    case 'boolean':
      return 'bool';
    case 'number':
    case 'bigint':
      return 'number';
    case 'string':
      return 'string';
    case 'function':
      return 'function';
    case 'symbol':
      return 'struct';
  }
  if (value === null) return 'nil';
  if (Array.isArray(value)) return 'list';
  if (isRecord(value)) return 'record';
  return kindOfInstance(value as object);
}

function kindOfInstance(value: object): Kind {
  if (SafeString.kindOf(value)) return 'string';
  if (value instanceof NamedInteger) return 'number';
  refusePromise(value);
  // Tags, unlike `instanceof`, also know objects from another realm, such as a test runner's.
  const tag = Object.prototype.toString.call(value);
  if (tag === '[object Date]') return 'time';
  if (tag === '[object Map]' || value instanceof Map) return 'map';
  if (!(Symbol.iterator in value)) return 'struct';
  if (ArrayBuffer.isView(value)) return tag === '[object Uint8Array]' ? 'bytes' : 'list';
  return 'sequence';
}

/** A plain object of any realm, with or without a prototype. */
export function isRecord(value: unknown): value is Fields {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return (
    prototype === Object.prototype ||
    prototype === null ||
    Object.getPrototypeOf(prototype) === null
  );
}

/** A `Set` of any realm. */
export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return Object.prototype.toString.call(value) === '[object Set]';
}

/** The number in a value of kind `number`. */
export function numberOf(value: unknown): number | bigint {
  return (value as NamedInteger).valueOf();
}

/** The value as an integer, if it is one. */
export function integerOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'number') return Number.isInteger(value) ? value : undefined;
  return kindOf(value) === 'number' ? numberOf(value) : undefined;
}

/** A number where that is exact, since users' functions expect one. */
export function narrow(integer: bigint): number | bigint {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

/** A method such as `toString` that the object or its class defines, unlike `Object`'s own. */
export function ownMethod(
  value: unknown,
  name: string,
): ((...args: unknown[]) => unknown) | undefined {
  const method = (value as Fields)[name];
  if (typeof method !== 'function') return undefined;
  let root = value;
  for (let next = value; next !== null; next = Object.getPrototypeOf(next)) root = next;
  const isBuiltIn = root !== value && (root as Fields)[name] === method;
  return isBuiltIn ? undefined : (method as (...args: unknown[]) => unknown);
}

/** What an object says it is, as Go's `Stringer` and `error` do. Most say nothing. */
export function ownText(value: unknown): string | undefined {
  const method = ownMethod(value, 'toString');
  if (!method) return undefined;
  const isPlainError = value instanceof Error && method === ownMethod(Error.prototype, 'toString');
  const text = isPlainError ? value.message : method.call(value);
  if (typeof text === 'string') return text;
  refusePromise(text);
  throw new Fault('value', `a toString method gave ${describe(text)}, not a string`);
}

/** The fields of a class instance, in their own order. One that holds a function is a method. */
export function fieldNames(struct: Fields): string[] {
  return Object.keys(struct).filter(
    (name) => struct[name] !== undefined && typeof struct[name] !== 'function',
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' && value !== null && typeof (value as Fields).then === 'function'
  );
}

/** Keeps a promise that nobody will await from ending the process when it rejects. */
export function abandon(value: unknown): void {
  // Only real promises: calling `then` on a query builder would run its query.
  if (Object.prototype.toString.call(value) === '[object Promise]') {
    (value as Promise<unknown>).catch(() => {});
  }
}

const OBJECTS_SEARCHED = 100_000;

/** Abandons each promise in some data, nearest first. It runs no getter and no iterator of a user's. */
export function abandonAllIn(data: unknown): void {
  const found = new Set([data]);
  for (const value of found) {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) continue;
    abandon(value);
    if (found.size > OBJECTS_SEARCHED) continue;
    const properties = Object.values(Object.getOwnPropertyDescriptors(value));
    const items: unknown[] = properties.map((property): unknown => property.value);
    if (value instanceof Map || value instanceof Set) value.forEach((item) => items.push(item));
    for (const item of items) if (typeof item === 'object') found.add(item);
  }
}

export function refusePromise(value: unknown): void {
  if (!isThenable(value)) return;
  abandon(value);
  throw new Fault(
    'async',
    (expression) => `${expression} gives a promise, and a template cannot wait`,
    'Await it before rendering, or fetch it in a loader.',
  );
}

/** Marks a method that was read without being called. A test of its truth calls it. */
export const UNCALLED = Symbol('uncalled method');

/** Go's idea of truth: everything but false, zero, nil and what is empty. */
export function isTrue(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return value !== '';
  if (typeof value === 'number') return value !== 0;
  return value !== undefined && value !== null && isFilled(value);
}

function isFilled(value: unknown): boolean {
  switch (kindOf(value)) {
    case 'number':
      return Number(value) !== 0;
    case 'string':
      return (value as SafeString).toString() !== '';
    case 'list':
    case 'bytes':
      return (value as ArrayLike<unknown>).length > 0;
    case 'record':
      return hasKeys(value as Fields);
    case 'map':
    case 'sequence':
      return (value as { size?: unknown }).size !== 0;
    case 'function':
      return !(UNCALLED in (value as object)) || givesTrue(value as () => unknown);
    default:
      return true;
  }
}

function givesTrue(method: () => unknown): boolean {
  const result = method();
  forgetFindings();
  return isTrue(result);
}

/** A key that each large record had. Even to find its first key, JavaScript lists them all. */
const knownKeys = new WeakMap<Fields, string>();

function hasKeys(record: Fields): boolean {
  const known = knownKeys.get(record);
  if (known !== undefined) {
    const isListed = Object.prototype.propertyIsEnumerable.call(record, known);
    if (isListed && record[known] !== undefined) return true;
    if (keyCounts.get(record) === 0) return false;
  }
  let found: string | undefined;
  let seen = 0;
  for (const key in record) {
    // Within `for…in`, V8 answers this without a lookup, which it does not for `Object.hasOwn`.
    if (found === undefined && Object.prototype.hasOwnProperty.call(record, key)) {
      if (record[key] !== undefined) found = key;
    }
    if (++seen >= MANY && found !== undefined) break;
  }
  if (seen >= MANY) {
    knownKeys.set(record, found ?? '');
    if (found === undefined) keyCounts.set(record, 0);
  }
  return found !== undefined;
}

const keyCounts = /* @__PURE__ */ new Findings<number>();

/** How many keys a record has. One whose value is `undefined` is absent. */
export function countKeys(record: Fields): number {
  let count = keyCounts.get(record);
  if (count !== undefined) return count;
  const values = Object.values(record);
  count = 0;
  for (const value of values) if (value !== undefined) count++;
  if (values.length >= MANY) keyCounts.set(record, count);
  return count;
}

const FEW_KEYS = 16;

const keyLists = /* @__PURE__ */ new Findings<readonly string[]>();

/** A record's keys in Go's order. A key whose value is `undefined` is absent. */
export function sortedKeys(record: Fields): readonly string[] {
  const known = keyLists.get(record);
  if (known) return known;
  const keys = Object.keys(record).filter((key) => record[key] !== undefined);
  if (keys.length >= MANY) keyLists.set(record, keys);
  if (keys.length > FEW_KEYS) return keys.sort(compareStrings);
  // Most records are small, and for those an insertion sort costs less than starting `sort`.
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next]!;
    let at = next;
    for (; at > 0 && compareStrings(keys[at - 1]!, key) > 0; at--) keys[at] = keys[at - 1]!;
    keys[at] = key;
  }
  return keys;
}

/** Orders by code point, as Go does. JavaScript's `<` puts U+10000 before U+FFFF. */
export function compareStrings(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let at = 0; at < shared; at++) {
    if (a.charCodeAt(at) !== b.charCodeAt(at)) return a.codePointAt(at)! - b.codePointAt(at)!;
  }
  return a.length - b.length;
}

const DESCRIPTIONS: Record<Kind, string> = {
  missing: 'missing',
  nil: 'null',
  bool: 'a boolean',
  number: 'a number',
  string: 'a string',
  bytes: 'a list of bytes',
  list: 'a list',
  record: 'an object',
  map: 'a Map',
  sequence: 'a sequence',
  time: 'a date',
  function: 'a function',
  struct: 'an object',
};

/** Finishes the sentence "x is …" in a message, without showing the data itself. */
export function describe(value: unknown): string {
  return DESCRIPTIONS[kindOf(value)];
}
