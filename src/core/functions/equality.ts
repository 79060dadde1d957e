/** Equality. `eq` compares values whole, and `has` and `uniq` also compare their contents. */
import type { Environment } from '../runtime/environment.ts';
import { MANY } from '../runtime/findings.ts';
import { Walk } from '../runtime/format/walk.ts';
import { SafeString } from '../runtime/safe.ts';
import { timeOf } from '../runtime/time/clock.ts';
import {
  countKeys,
  isTrue,
  kindOf,
  numberOf,
  ownMethod,
  type Fields,
  type Kind,
} from '../runtime/values.ts';
import { ownValue } from './arguments.ts';

export type Matcher = (other: unknown) => boolean;

export class Comparer {
  readonly #walk: Walk;
  #steps = 0;
  /** The pairs that took long to compare. Data that shares its parts reaches them many times. */
  #settled: Map<unknown, Map<unknown, boolean>> | undefined;

  constructor(env: Environment) {
    this.#walk = new Walk(env);
  }

  /** For comparing one value with many. */
  matcher(value: unknown): Matcher {
    const equals = equalsMethod(value, kindOf(value));
    if (!equals) return (other) => this.#equal(value, other);
    return (other) =>
      (other as Fields | undefined)?.equals === equals
        ? value === other || isTrue(equals.call(value, other))
        : this.#equal(value, other);
  }

  #equal(a: unknown, b: unknown): boolean {
    this.#steps++;
    if (typeof a === 'string' && typeof b === 'string') return a === b;
    const kind = kindOf(a);
    const otherKind = kindOf(b);
    if (a === b) return true;
    if (SafeString.kindOf(a) !== SafeString.kindOf(b)) return false;
    const whole = equalWhole(a, kind, b, otherKind);
    if (whole !== undefined) return whole;
    if (kind !== otherKind) return false;
    return this.#settled?.get(a)?.get(b) ?? this.#settle(a, b, kind);
  }

  #settle(a: unknown, b: unknown, kind: Kind): boolean {
    const start = this.#steps;
    this.#walk.enter(a);
    const isEqual = this.#equalContents(a, b, kind);
    this.#walk.leave();
    if (this.#steps - start >= MANY) {
      this.#settled ??= new Map();
      this.#settled.set(a, (this.#settled.get(a) ?? new Map<unknown, boolean>()).set(b, isEqual));
    }
    return isEqual;
  }

  #equalContents(a: unknown, b: unknown, kind: Kind): boolean {
    if (kind === 'list' || kind === 'bytes') {
      const [x, y] = [a as unknown[], b as unknown[]];
      return x.length === y.length && x.findIndex((item, at) => !this.#equal(item, y[at])) < 0;
    }
    if (kind === 'map') {
      const [x, y] = [a as Map<unknown, unknown>, b as Map<unknown, unknown>];
      if (x.size !== y.size) return false;
      for (const [key, item] of x) if (!y.has(key) || !this.#equal(item, y.get(key))) return false;
      return true;
    }
    // An instance may keep its state private, so without `equals` it is equal only to itself.
    if (kind !== 'record') return false;
    const [x, y] = [a as Fields, b as Fields];
    for (const name of Object.keys(x)) {
      const [mine, theirs] = [x[name], ownValue(y, name)];
      if ((mine === undefined) !== (theirs === undefined)) return false;
      if (!this.#equal(mine, theirs)) return false;
    }
    return countKeys(x) === countKeys(y);
  }
}

/** Compares two values without looking inside them, or gives `undefined` if that cannot be done. */
export function equalWhole(a: unknown, kindA: Kind, b: unknown, kindB: Kind): boolean | undefined {
  if (a === undefined || a === null || b === undefined || b === null) {
    return (a ?? null) === (b ?? null);
  }
  if (kindA === kindB) {
    if (kindA === 'bool') return a === b;
    if (kindA === 'time') return timeOf(a as Date) === timeOf(b as Date);
    if (kindA === 'string') return (a as SafeString).toString() === (b as SafeString).toString();
    if (kindA === 'number') return numberOf(a) >= numberOf(b) && numberOf(a) <= numberOf(b);
  }
  return askEquals(a, kindA, b) ?? askEquals(b, kindB, a);
}

export function equalsMethod(value: unknown, kind: Kind): ReturnType<typeof ownMethod> {
  const mayHaveOne = kind === 'struct' || kind === 'sequence' || kind === 'record';
  return mayHaveOne ? ownMethod(value, 'equals') : undefined;
}

function askEquals(value: unknown, kind: Kind, other: unknown): boolean | undefined {
  const equals = equalsMethod(value, kind);
  return equals && isTrue(equals.call(value, other));
}
