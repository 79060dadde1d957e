/** Sorts a long list by a hash of each item, so that only items which may be equal are compared. */
import type { SafeString } from '../runtime/safe.ts';
import {
  isRecord,
  isThenable,
  kindOf,
  numberOf,
  ownMethod,
  type Fields,
  type Kind,
} from '../runtime/values.ts';
import { equalsMethod } from './equality.ts';

/** Where a value is: under a key of this name, or in one of the places below. */
type Position = string | symbol;

const TOP = Symbol('the list itself');
const INNER = Symbol('a list or a Map within it');

/** What lies deeper adds nothing to a hash, which also ends a cycle. */
const DEEPEST = 8;

/** Equal values always get the same hash. Unequal ones seldom do. */
export class Lookalikes {
  /** The hash of each item. */
  readonly hashes: readonly number[];
  readonly #ids = new Map<unknown, number>();
  /** The `equals` method that the values in each position have, or `undefined` if they have none. */
  readonly #rules = new Map<Position, unknown>();
  /** Positions with several rules. An `equals` may accept anything there, so none is hashed. */
  readonly #mixed = new Set<Position>();
  /** For each depth, the hashes of the containers met there. */
  #containers: WeakMap<object, number>[] = [];
  readonly #mixedInItems: number;

  constructor(items: readonly unknown[]) {
    const hashAll = () => Array.from(items, (item) => this.#hash(item, TOP, 0));
    this.hashes = hashAll();
    this.#mixedInItems = this.#mixed.size;
    if (this.#mixedInItems > 0) {
      this.#containers = [];
      this.hashes = hashAll();
    }
  }

  /** The hash of a value from outside the list, or `undefined` if any item could equal it. */
  hashOf(value: unknown): number | undefined {
    const hash = this.#hash(value, TOP, 0);
    return this.#mixed.size === this.#mixedInItems ? hash : undefined;
  }

  #hash(value: unknown, position: Position, depth: number): number {
    if (value === undefined || value === null || depth > DEEPEST) return 0;
    // A promise is an error only if a comparison reaches it.
    const kind = isThenable(value) && !isRecord(value) ? 'function' : kindOf(value);
    const equals = equalsMethod(value, kind);
    if (!this.#rules.has(position)) this.#rules.set(position, equals);
    else if (this.#rules.get(position) !== equals) this.#mixed.add(position);
    if (this.#mixed.has(position)) return 0;
    if (equals) return this.#id(identityOf(value as Fields));
    switch (kind) {
      case 'string':
        return this.#id((value as SafeString).toString());
      case 'number':
        return this.#id(asDouble(numberOf(value)));
      case 'time':
        return this.#id((value as Date).getTime());
      case 'list':
      case 'bytes':
      case 'record':
      case 'map': {
        const known = (this.#containers[depth] ??= new WeakMap());
        if (!known.has(value)) known.set(value, this.#hashContents(value, kind, depth + 1));
        return known.get(value)!;
      }
      default:
        return this.#id(value);
    }
  }

  /** A sum, since the order of keys does not matter. */
  #hashContents(container: object, kind: Kind, depth: number): number {
    const entries =
      kind === 'record' ? Object.entries(container) : (container as unknown[]).entries();
    let sum = 0;
    for (const [key, item] of entries) {
      const hash = this.#hash(item, kind === 'record' ? (key as string) : INNER, depth);
      if (item !== undefined && item !== null) sum = (sum + mix(this.#id(key), hash)) | 0;
    }
    return sum;
  }

  #id(value: unknown): number {
    let id = this.#ids.get(value);
    if (id === undefined) this.#ids.set(value, (id = this.#ids.size + 1));
    return id;
  }
}

function mix(key: number, hash: number): number {
  const first = Math.imul(Math.imul(key, 0x9e3779b1) ^ hash, 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 15), 0xc2b2ae35);
  return second ^ (second >>> 13);
}

/** A bigint as the number that it equals, if there is one. */
function asDouble(number: number | bigint): number | bigint {
  const double = Number(number);
  return double >= number && double <= number ? double : number;
}

/**
 * Something that two instances share whenever their `equals` says yes, or `undefined` if its rule
 * is not known. Their text will not do: two rows with one id may print differently.
 */
function identityOf(instance: Fields): unknown {
  // Value objects; MongoDB's ObjectId and UUID; Luxon's dates and durations.
  for (const name of ['hashCode', 'toHexString', 'toMillis']) {
    const method = ownMethod(instance, name);
    if (method) return String(method.call(instance));
  }
  if (instance.toStringTag === '[object Decimal]') return Number(instance);
  if (instance.$isMongooseDocumentPrototype) return String(instance._id);
  // Sequelize's rows.
  const keys = (instance.constructor as unknown as Fields | undefined)?.primaryKeyAttributes;
  const row = instance.dataValues as Fields | undefined;
  return Array.isArray(keys) ? keys.map((key: string) => String(row?.[key])).join() : undefined;
}
