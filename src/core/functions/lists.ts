/** Sprig's helpers for lists. They also read a `Set` or any other sequence, and change nothing. */
import { limitFault } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { Findings, forgetFindings, ListFindings, MANY } from '../runtime/findings.ts';
import { integerArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { itemsOf } from '../runtime/format/walk.ts';
import { isSet, kindOf, narrow, refusePromise } from '../runtime/values.ts';
import { isListLike } from './arguments.ts';
import { helper } from './declare.ts';
import { Comparer, type Matcher } from './equality.ts';
import { Lookalikes } from './lookalikes.ts';

export const list = helper({
  about: 'A new list of the items.',
  takes: { '...items': 'held' },
  gives: { listOf: { oneOf: ['items'] } },
  run(...items) {
    for (let at = 0; at < items.length; at++) items[at] ??= null;
    return items;
  },
});

export const first = helper({
  about: 'The first item, or nil.',
  takes: { list: ['list', 'sequence'] },
  gives: { itemOf: 'list' },
  run(items) {
    // Destructuring takes one item and closes the iterator, so an endless sequence will do.
    const [item] = listArgument('first', items);
    if (!Array.isArray(items) && !isSet(items)) forgetFindings();
    refusePromise(item);
    return item;
  },
});

export const last = helper({
  about: 'The last item, or nil.',
  takes: { list: ['list', 'sequence'] },
  gives: { itemOf: 'list' },
  run(items) {
    const isTyped = ArrayBuffer.isView(items) && isListLike(kindOf(items));
    const item = (isTyped ? (items as Uint8Array) : arrayArgument('last', items, this)).at(-1);
    refusePromise(item);
    return item;
  },
});

const rests = /* @__PURE__ */ new ListFindings();
const reversals = /* @__PURE__ */ new ListFindings();
const distinct = /* @__PURE__ */ new ListFindings();

export const rest = helper({
  about: 'All the items but the first.',
  takes: { list: ['list', 'sequence'] },
  gives: { listOf: { itemOf: 'list' } },
  run(items) {
    const all = arrayArgument('rest', items, this);
    return rests.of(all, () => all.slice(1));
  },
});

export const reverse = helper({
  about: 'The items, last first.',
  takes: { list: ['list', 'sequence'] },
  gives: { listOf: { itemOf: 'list' } },
  run(items) {
    const all = arrayArgument('reverse', items, this);
    return reversals.of(all, () => all.toReversed());
  },
});

export const uniq = helper({
  about: 'The items, without repeats.',
  takes: { list: ['list', 'sequence'] },
  gives: { listOf: { itemOf: 'list' } },
  run(items) {
    const all = arrayArgument('uniq', items, this);
    return distinct.of(all, () => withoutRepeats(all, this), all.length);
  },
});

function withoutRepeats(all: readonly unknown[], env: Environment): unknown[] {
  const objects = all.filter(isObject);
  const hashes = objects.length >= MANY ? new Lookalikes(objects).hashes : [];
  const primitives = new Set<unknown>();
  const kept = new Map<number | undefined, Matcher[]>();
  const comparer = new Comparer(env);
  let next = 0;
  return all.filter((item) => {
    if (!isObject(item)) {
      const key = typeof item === 'bigint' ? narrow(item) : (item ?? null);
      return !primitives.has(key) && primitives.add(key);
    }
    refusePromise(item);
    const alike = groupIn(kept, hashes[next++]);
    return !alike.some((matches) => matches(item)) && alike.push(comparer.matcher(item));
  });
}

export const has = helper({
  about: 'Whether the item is in the list. Lists and maps compare by content.',
  takes: { item: 'any', list: ['list', 'sequence', 'nil'] },
  gives: 'boolean',
  run(wanted, items) {
    if (items === undefined || items === null) return false;
    const all = arrayArgument('has', items, this);
    const candidates = all.length >= MANY ? candidatesFor(wanted, all) : all;
    return candidates.findIndex(new Comparer(this).matcher(wanted)) >= 0;
  },
});

interface Searched {
  times: number;
  lookalikes?: Lookalikes;
  readonly groups: Map<number, unknown[]>;
}

/** Hashing a list costs about as much as searching it this many times. */
const SEARCHES_BEFORE_HASHING = 8;

const searched = /* @__PURE__ */ new Findings<Searched>();

/** The items that may equal `wanted`. */
function candidatesFor(wanted: unknown, items: readonly unknown[]): readonly unknown[] {
  const list: Searched = searched.get(items) ?? { times: 0, groups: new Map() };
  if (list.times++ === 0) searched.set(items, list);
  if (list.times <= SEARCHES_BEFORE_HASHING) return items;
  if (!list.lookalikes) {
    list.lookalikes = new Lookalikes(items);
    list.lookalikes.hashes.forEach((hash, at) => groupIn(list.groups, hash).push(items[at]));
  }
  const hash = list.lookalikes.hashOf(wanted);
  return hash === undefined ? items : (list.groups.get(hash) ?? []);
}

function groupIn<Key, Item>(groups: Map<Key, Item[]>, key: Key): Item[] {
  let group = groups.get(key);
  if (!group) groups.set(key, (group = []));
  return group;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export const until = helper({
  about: 'The integers from 0 up to n, without n.',
  takes: { n: 'integer' },
  gives: { listOf: 'integer' },
  run(count) {
    const end = Number(integerArgument('until', count));
    if (Math.abs(end) > this.limits.rangeSteps) {
      throw limitFault('this list would be too long', 'rangeSteps', this.limits);
    }
    const numbers = new Array<number>(Math.abs(end));
    for (let at = 0; at < numbers.length; at++) numbers[at] = end < 0 ? 0 - at : at;
    return numbers;
  },
});

function listArgument(name: string, value: unknown): Iterable<unknown> {
  if (!isListLike(kindOf(value))) throw wrongArgument(name, 'a list', value);
  return value as Iterable<unknown>;
}

function arrayArgument(name: string, value: unknown, env: Environment): readonly unknown[] {
  return itemsOf(listArgument(name, value), env.limits);
}
