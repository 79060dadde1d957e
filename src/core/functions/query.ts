/** Links that keep the query of the page that they are on. */
import { Fault } from '../errors.ts';
import { checkStringLength } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { wrongArgument } from '../runtime/format/arguments.ts';
import { memoize } from '../runtime/format/memo.ts';
import { itemsOf } from '../runtime/format/walk.ts';
import { timeOf } from '../runtime/time/clock.ts';
import { kindOf, ownText } from '../runtime/values.ts';
import { asText } from './arguments.ts';
import { helper } from './declare.ts';

const URL_PARTS = /^([^?#]*)\??([^#]*)(.*)$/s;

interface QueryPair {
  readonly key: string;
  readonly text: string;
}

/** The links of a page mostly start from the same URL. */
const partsOf = /* @__PURE__ */ memoize((url: string) => {
  const [, path = '', query = '', fragment = ''] = URL_PARTS.exec(url)!;
  const texts = query.split('&').filter((text) => text !== '');
  const pairs = texts.map((text): QueryPair => ({ key: keyIn(text), text }));
  // With no slash before it, a colon would be taken for the end of a scheme.
  return { path, pairs, fragment, allowsColon: /[/:]/.test(path) };
}, 20);

// The result is plain text, so the place where it is printed still checks its scheme.
export const withQuery = helper({
  about: 'The URL with these keys set in its query. Nil removes a key, and a list repeats it.',
  takes: { '...pairs': 'any', url: ['string', 'trusted', 'instance', 'sequence'] },
  gives: 'string',
  run(...args) {
    if (args.length % 2 === 0) {
      const hint = 'Give the last key a value, or nil to remove it.';
      throw new Fault('value', 'withQuery takes keys and values in pairs, and then a URL', hint);
    }
    const { path, pairs, fragment, allowsColon } = partsOf(urlArgument(args.at(-1)));
    const changes = new Map<string, string>();
    for (let at = 0; at < args.length - 1; at += 2) {
      const key = parameterText(args[at], this);
      changes.set(key, pairsFor(key, args[at + 1], this));
    }
    const changed = changedQuery(pairs, changes);
    checkStringLength(path.length + changed.length + fragment.length, this.limits);
    // An empty link would lead to this page with the query that it has now.
    const rest = (changed === '' && path !== '' ? '' : '?') + changed + fragment;
    return path + (allowsColon ? rest : rest.replaceAll(':', '%3A'));
  },
});

function urlArgument(value: unknown): string {
  if (typeof value === 'string') return value;
  const tag = Object.prototype.toString.call(value);
  if (kindOf(value) === 'string' || tag === '[object URL]') return (value as URL).toString();
  if (tag === '[object URLSearchParams]') return `?${(value as URLSearchParams).toString()}`;
  throw wrongArgument('withQuery', 'a string, a URL or URLSearchParams last', value);
}

/** A key that is set keeps its first place, and other pairs keep their spelling. */
function changedQuery(pairs: readonly QueryPair[], changes: Map<string, string>): string {
  let query = '';
  for (const { key, text } of pairs) {
    const change = changes.get(key);
    if (change !== undefined) changes.set(key, '');
    query = withPairs(query, change ?? text);
  }
  for (const change of changes.values()) query = withPairs(query, change);
  return query;
}

const withPairs = (query: string, more: string) =>
  query && more ? `${query}&${more}` : query || more;

const encoded = (text: string) => (/[^\w.~-]/.test(text) ? encodeURIComponent(text) : text);

function keyIn(pair: string): string {
  const [key = ''] = pair.split('=', 1);
  // Unlike `decodeURIComponent`, this forgives a stray percent sign, as a server does.
  return /[%+]/.test(key) ? new URLSearchParams(`key=${key}`).get('key')! : key;
}

function pairsFor(key: string, value: unknown, env: Environment): string {
  const kind = kindOf(value);
  const items = kind === 'list' || kind === 'sequence' ? itemsOf(value, env.limits) : [value];
  const start = `${encoded(key)}=`;
  let pairs = '';
  for (const item of items) {
    if (item === undefined || item === null) continue;
    pairs = withPairs(pairs, start + encoded(parameterText(item, env)));
    checkStringLength(pairs.length, env.limits);
  }
  return pairs;
}

function parameterText(value: unknown, env: Environment): string {
  const kind = kindOf(value);
  if (kind === 'time') return new Date(timeOf(value as Date)).toISOString();
  const isPlain = kind === 'string' || kind === 'number' || kind === 'bool' || kind === 'bytes';
  const text = isPlain ? asText(value, env) : kind === 'struct' ? ownText(value) : undefined;
  if (text !== undefined) return text.toWellFormed();
  throw wrongArgument('withQuery', 'text, a number, a boolean or a date', value);
}
