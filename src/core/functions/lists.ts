/** Sprig's helpers for lists. They also read a `Set` or any other sequence, and change nothing. */
import { limitFault } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { integerArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { itemsOf, Walk } from '../runtime/format/walk.ts';
import { SafeString } from '../runtime/safe.ts';
import { kindOf, narrow, refusePromise, type Fields, type Kind } from '../runtime/values.ts';
import { len, ownValue } from './collections.ts';
import { equalWhole } from './compare.ts';

export function list(...items: unknown[]): unknown[] {
  for (let at = 0; at < items.length; at++) items[at] ??= null;
  return items;
}

export function first(items: unknown): unknown {
  // Destructuring takes one item and closes the iterator, so an endless sequence will do.
  const [item] = listArgument('first', items);
  refusePromise(item);
  return item;
}

export function last(this: Environment, items: unknown): unknown {
  const item = arrayArgument('last', items, this).at(-1);
  refusePromise(item);
  return item;
}

export function rest(this: Environment, items: unknown): unknown[] {
  return arrayArgument('rest', items, this).slice(1);
}

export function reverse(this: Environment, items: unknown): unknown[] {
  return arrayArgument('reverse', items, this).toReversed();
}

export function uniq(this: Environment, items: unknown): unknown[] {
  const primitives = new Set<unknown>();
  const objects: unknown[] = [];
  const walk = new Walk(this);
  return arrayArgument('uniq', items, this).filter((item) => {
    if (typeof item !== 'object' || item === null) {
      const key = typeof item === 'bigint' ? narrow(item) : (item ?? null);
      return !primitives.has(key) && primitives.add(key);
    }
    refusePromise(item);
    return !objects.some((seen) => deepEqual(seen, item, walk)) && objects.push(item);
  });
}

export function has(this: Environment, wanted: unknown, items: unknown): boolean {
  if (items === undefined || items === null) return false;
  const walk = new Walk(this);
  for (const item of arrayArgument('has', items, this)) {
    if (deepEqual(wanted, item, walk)) return true;
  }
  return false;
}

export function until(this: Environment, count: unknown): number[] {
  const end = Number(integerArgument('until', count));
  if (Math.abs(end) > this.limits.rangeSteps) {
    throw limitFault('this list would be too long', 'rangeSteps', this.limits);
  }
  const numbers = new Array<number>(Math.abs(end));
  for (let at = 0; at < numbers.length; at++) numbers[at] = end < 0 ? 0 - at : at;
  return numbers;
}

export function isListLike(kind: Kind): boolean {
  return kind === 'list' || kind === 'bytes' || kind === 'sequence';
}

function listArgument(name: string, value: unknown): Iterable<unknown> {
  if (!isListLike(kindOf(value))) throw wrongArgument(name, 'a list', value);
  return value as Iterable<unknown>;
}

function arrayArgument(name: string, value: unknown, env: Environment): readonly unknown[] {
  return itemsOf(listArgument(name, value), env.limits);
}

/** Equal as `eq` has it, or containers of one kind with equal contents. */
function deepEqual(a: unknown, b: unknown, walk: Walk): boolean {
  if (typeof a === 'string' && typeof b === 'string') return a === b;
  const kind = kindOf(a);
  const otherKind = kindOf(b);
  if (a === b) return true;
  if (SafeString.kindOf(a) !== SafeString.kindOf(b)) return false;
  const whole = equalWhole(a, kind, b, otherKind);
  if (whole !== undefined) return whole;
  if (kind !== otherKind) return false;
  walk.enter(a);
  const isEqual = equalContents(a, b, kind, walk);
  walk.leave();
  return isEqual;
}

function equalContents(a: unknown, b: unknown, kind: Kind, walk: Walk): boolean {
  if (kind === 'list' || kind === 'bytes') {
    const [x, y] = [a as unknown[], b as unknown[]];
    return x.length === y.length && x.findIndex((item, at) => !deepEqual(item, y[at], walk)) < 0;
  }
  if (kind === 'map') {
    const [x, y] = [a as Map<unknown, unknown>, b as Map<unknown, unknown>];
    return (
      x.size === y.size &&
      [...x].every(([key, item]) => y.has(key) && deepEqual(item, y.get(key), walk))
    );
  }
  // An instance may keep its state private, so without `equals` it is equal only to itself.
  if (kind !== 'record') return false;
  const [x, y] = [a as Fields, b as Fields];
  for (const name of Object.keys(x)) {
    const [mine, theirs] = [x[name], ownValue(y, name)];
    if ((mine === undefined) !== (theirs === undefined)) return false;
    if (!deepEqual(mine, theirs, walk)) return false;
  }
  return len(x) === len(y);
}
