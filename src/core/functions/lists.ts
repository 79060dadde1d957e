/** Sprig's helpers for lists. They also read a `Set` or any other sequence, and change nothing. */
import { Fault } from '../errors.ts';
import { checkListLength } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { Findings, forgetFindings, ListFindings, MANY } from '../runtime/findings.ts';
import { integerArgument } from '../runtime/format/arguments.ts';
import { compareStrings, isSet, isTrue, kindOf, narrow, refusePromise } from '../runtime/values.ts';
import { arrayArgument, asText, isListLike, listArgument, textsOf } from './arguments.ts';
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

export const initial = helper({
  about: 'All the items but the last.',
  takes: { list: ['list', 'sequence'] },
  gives: { listOf: { itemOf: 'list' } },
  run(items) {
    return arrayArgument('initial', items, this).slice(0, -1);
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

export const append = helper({
  about: 'A new list, with the item at its end.',
  takes: { list: ['list', 'sequence'], item: 'any' },
  gives: { listOf: 'any' },
  run(items, item) {
    return joined([arrayArgument('append', items, this), [item ?? null]], this);
  },
});

export const prepend = helper({
  about: 'A new list, with the item at its start.',
  takes: { list: ['list', 'sequence'], item: 'any' },
  gives: { listOf: 'any' },
  run(items, item) {
    return joined([[item ?? null], arrayArgument('prepend', items, this)], this);
  },
});

export const concat = helper({
  about: 'The items of all the lists, in one.',
  takes: { '...lists': ['list', 'sequence'] },
  gives: { listOf: { itemOf: 'lists' } },
  run(...lists) {
    return joined(
      lists.map((items) => arrayArgument('concat', items, this)),
      this,
    );
  },
});

function joined(lists: readonly (readonly unknown[])[], { limits }: Environment): unknown[] {
  checkListLength(
    lists.reduce((sum, { length }) => sum + length, 0),
    limits,
  );
  return ([] as unknown[]).concat(...lists);
}

export const compact = helper({
  about: 'The items that are not empty.',
  takes: { list: ['list', 'sequence'] },
  gives: { listOf: { itemOf: 'list' } },
  run(items) {
    return arrayArgument('compact', items, this).filter(isTrue);
  },
});

export const without = helper({
  about: 'The items, less those that equal one of the others given.',
  takes: { list: ['list', 'sequence'], '...unwanted': 'any' },
  gives: { listOf: { itemOf: 'list' } },
  run(items, ...unwanted) {
    const comparer = new Comparer(this);
    const matchers = unwanted.map((item) => comparer.matcher(item));
    const isWanted = (item: unknown) => !matchers.some((matches) => matches(item));
    return Array.from(arrayArgument('without', items, this)).filter(isWanted);
  },
});

export const sortAlpha = helper({
  about: 'The items as text, in the order of their code points, leaving out nil.',
  takes: { list: 'any' },
  gives: { listOf: 'string' },
  run(value) {
    if (!isListLike(kindOf(value))) return [asText(value ?? null, this)];
    return textsOf(arrayArgument('sortAlpha', value, this), this).sort(compareStrings);
  },
});

export const chunk = helper({
  about: 'The items in lists of n, of which the last may be shorter.',
  takes: { n: 'integer', list: ['list', 'sequence'] },
  gives: { listOf: { listOf: { itemOf: 'list' } } },
  run(count, items) {
    const size = Number(integerArgument('chunk', count));
    if (size < 1) throw new Fault('value', `cannot cut a list into chunks of ${size}`);
    const all = arrayArgument('chunk', items, this);
    const length = Math.ceil(all.length / size);
    return Array.from({ length }, (_, at) => all.slice(at * size, (at + 1) * size));
  },
});
