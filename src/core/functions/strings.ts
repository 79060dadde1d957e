/** Sprig's helpers for strings. The string comes last, so that it can be piped in. */
import { Fault } from '../errors.ts';
import { checkStringLength, limitFault } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { Findings, MANY } from '../runtime/findings.ts';
import { integerArgument, stringArgument } from '../runtime/format/arguments.ts';
import { quoteString } from '../runtime/format/strings.ts';
import {
  byteLength,
  countCharacters,
  decodeUtf8,
  escapeWithin,
  firstBytes,
  lastBytes,
} from '../runtime/format/unicode.ts';
import { itemsOf } from '../runtime/format/walk.ts';
import type { Render } from '../runtime/render.ts';
import { kindOf } from '../runtime/values.ts';
import { isListLike, textsOf } from './arguments.ts';
import { helper } from './declare.ts';
import { utf8Bytes } from './utf8.ts';

/** Unlike JavaScript's idea of white space, Go's has U+0085 and lacks U+FEFF. */
const SPACE = /\p{White_Space}/u;

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code > 0x7f) return SPACE.test(text.charAt(at));
  return code === 0x20 || (code >= 0x09 && code <= 0x0d);
}

export const trim = helper({
  about: 'The string without white space at its ends.',
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const text = stringArgument('trim', value);
    let start = 0;
    let end = text.length;
    while (start < end && isSpaceAt(text, start)) start++;
    while (start < end && isSpaceAt(text, end - 1)) end--;
    return text.slice(start, end);
  },
});

export const trimPrefix = helper({
  about: 'The string without the part at its start.',
  takes: { part: 'string', s: 'string' },
  gives: 'string',
  run(prefix, value) {
    const part = stringArgument('trimPrefix', prefix);
    const text = stringArgument('trimPrefix', value);
    return text.startsWith(part) ? text.slice(part.length) : text;
  },
});

export const trimSuffix = helper({
  about: 'The string without the part at its end.',
  takes: { part: 'string', s: 'string' },
  gives: 'string',
  run(suffix, value) {
    const part = stringArgument('trimSuffix', suffix);
    const text = stringArgument('trimSuffix', value);
    return text.endsWith(part) ? text.slice(0, text.length - part.length) : text;
  },
});

export const contains = helper({
  about: 'Whether the part is in the string.',
  takes: { part: 'string', s: 'string' },
  gives: 'boolean',
  run: (part, text) => stringArgument('contains', text).includes(stringArgument('contains', part)),
});

export const hasPrefix = helper({
  about: 'Whether the string begins with the part.',
  takes: { part: 'string', s: 'string' },
  gives: 'boolean',
  run: (prefix, text) =>
    stringArgument('hasPrefix', text).startsWith(stringArgument('hasPrefix', prefix)),
});

export const hasSuffix = helper({
  about: 'Whether the string ends with the part.',
  takes: { part: 'string', s: 'string' },
  gives: 'boolean',
  run: (suffix, text) =>
    stringArgument('hasSuffix', text).endsWith(stringArgument('hasSuffix', suffix)),
});

export const trunc = helper({
  about: 'The first n bytes, or the last if n is negative, less any character that they would cut.',
  takes: { n: 'integer', s: 'string' },
  gives: 'string',
  run(size, value) {
    const count = Number(integerArgument('trunc', size));
    const text = stringArgument('trunc', value);
    return count < 0 ? lastBytes(text, -count) : firstBytes(text, count);
  },
});

export const abbrev = helper({
  about: 'At most n bytes, ending in three dots if the string was cut.',
  takes: { n: 'integer', s: 'string' },
  gives: 'string',
  run(width, value) {
    const count = Number(integerArgument('abbrev', width));
    const text = stringArgument('abbrev', value);
    // No unit of a string takes more than three bytes.
    const fits = text.length * 3 <= count || (text.length <= count && byteLength(text) <= count);
    return count < 4 || fits ? text : `${firstBytes(text, count - 3)}...`;
  },
});

export const substr = helper({
  about: 'The bytes from start up to end, less any character that they would cut.',
  takes: { start: 'integer', end: 'integer', s: 'string' },
  gives: 'string',
  run(from, to, value) {
    const first = Number(integerArgument('substr', from));
    const last = Number(integerArgument('substr', to));
    const text = stringArgument('substr', value);
    if (first === 0 && last >= 0) return firstBytes(text, last).toWellFormed();
    const bytes = utf8Bytes(text, this);
    // Sprig forgives a bound that is out of range, but not both at once.
    let start = Math.max(first, 0);
    let end = first >= 0 && (last < 0 || last > bytes.length) ? bytes.length : last;
    if (start > end || end > bytes.length) {
      const reason = `substr cannot take ${first} to ${last}, since the length is ${bytes.length}`;
      throw new Fault('value', reason);
    }
    const isInCharacter = (at: number) => (bytes[at] ?? 0) >> 6 === 0b10;
    while (isInCharacter(start)) start++;
    while (isInCharacter(end)) end--;
    return decodeUtf8(bytes.subarray(start, end));
  },
});

export const indent = helper({
  about: 'The string, with n spaces before each line.',
  takes: { n: 'integer', s: 'string' },
  gives: 'string',
  run(width, text) {
    return onNewLine('indent', width, text, this).slice(1);
  },
});

export const nindent = helper({
  about: 'A line break, and then the string with n spaces before each line.',
  takes: { n: 'integer', s: 'string' },
  gives: 'string',
  run(width, text) {
    return onNewLine('nindent', width, text, this);
  },
});

function onNewLine(name: string, width: unknown, text: unknown, render: Render): string {
  const count = Number(integerArgument(name, width));
  if (count < 0) throw new Fault('value', `cannot indent by ${count} spaces`);
  checkStringLength(count, render.limits);
  return replace.call(render, '\n', '\n' + ' '.repeat(count), '\n' + stringArgument(name, text));
}

export const repeat = helper({
  about: 'The string, n times.',
  takes: { n: 'integer', s: 'string' },
  gives: 'string',
  run(times, value) {
    const count = Number(integerArgument('repeat', times));
    const text = stringArgument('repeat', value);
    if (count < 0) throw new Fault('value', `cannot repeat a string ${count} times`);
    checkStringLength(count * text.length, this.limits);
    return text.repeat(count);
  },
});

const MATCHES_AT_ONCE = 4096;

export const replace = helper({
  about: 'The string with every old replaced by new.',
  takes: { old: 'string', new: 'string', s: 'string' },
  gives: 'string',
  run(old, fresh, value) {
    const target = stringArgument('replace', old);
    const replacement = stringArgument('replace', fresh);
    const text = stringArgument('replace', value);
    if (target === '') {
      checkStringLength(
        text.length + (countCharacters(text) + 1) * replacement.length,
        this.limits,
      );
      const follow = (piece: string) => [...piece, ''].join(replacement);
      return replacement + escapeWithin(text, follow, this.limits);
    }
    if (text.length * (replacement.length + 1) <= Math.min(MATCHES_AT_ONCE, this.limits.output)) {
      return replaceInShort(text, target, replacement);
    }
    // In batches, because `replaceAll` and `split` both hold an object for every match.
    let replaced = '';
    let start = 0;
    while (start <= text.length) {
      const parts = start === 0 ? [] : [''];
      while (parts.length < MATCHES_AT_ONCE && start <= text.length) {
        const found = text.indexOf(target, start);
        const end = found < 0 ? text.length : found;
        parts.push(text.slice(start, end));
        start = end + target.length;
      }
      replaced += joinWithin(parts, replacement, this);
      checkStringLength(replaced.length, this.limits);
    }
    return replaced;
  },
});

function replaceInShort(text: string, target: string, replacement: string): string {
  let replaced = '';
  let start = 0;
  for (let found; (found = text.indexOf(target, start)) >= 0; start = found + target.length) {
    replaced += text.slice(start, found) + replacement;
  }
  return replaced + text.slice(start);
}

/** The string that each render split last, which a loop is likely to split again. */
const lastSplits = /* @__PURE__ */ new Findings<Split>();

interface Split {
  readonly mark: string;
  readonly text: string;
  readonly parts: readonly unknown[];
}

export const splitList = helper({
  about: 'The parts of the string between the separators.',
  takes: { separator: 'string', s: 'string' },
  gives: { listOf: 'string' },
  run(separator, value) {
    const mark = stringArgument('splitList', separator);
    const text = stringArgument('splitList', value);
    const last = lastSplits.get(this);
    if (last?.mark === mark && last.text === text) return last.parts;
    const parts = split(text, mark, this);
    if (parts.length >= MANY) lastSplits.set(this, { mark, text, parts });
    return parts;
  },
});

function split(text: string, mark: string, { limits }: Environment): readonly unknown[] {
  if (mark === '') return itemsOf(text, limits);
  const parts = text.split(mark, Math.min(limits.rangeSteps + 1, 2 ** 32 - 1));
  if (parts.length <= limits.rangeSteps) return parts;
  throw limitFault('this string has too many parts', 'rangeSteps', limits);
}

export const join = helper({
  about: 'The items as text with the separator between them, leaving out nil.',
  takes: { separator: 'string', list: 'any' },
  gives: 'string',
  run(separator, value) {
    const quick = joinFewStrings(value, separator, this);
    if (quick !== undefined) return quick;
    const items = isListLike(kindOf(value)) ? itemsOf(value, this.limits) : [value];
    return joinWithin(textsOf(items, this), stringArgument('join', separator), this);
  },
});

/** For a short list of strings, adding them up is several times faster than an array's `join`. */
function joinFewStrings(list: unknown, separator: unknown, env: Environment): string | undefined {
  if (!Array.isArray(list) || list.length >= MANY || typeof separator !== 'string')
    return undefined;
  let joined = '';
  for (let at = 0; at < list.length; at++) {
    const item: unknown = list[at];
    if (typeof item !== 'string') return undefined;
    if (joined.length + separator.length + item.length > env.limits.output) return undefined;
    joined = at === 0 ? item : joined + separator + item;
  }
  return joined;
}

export const quote = helper({
  about: "Each value in double quotes, with Go's escapes.",
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    return joinWithin(
      textsOf(values, this).map((text) => quoteString(text, this.limits)),
      ' ',
      this,
    );
  },
});

export const plural = helper({
  about: 'The first if the count is 1, or else the second.',
  takes: { one: 'string', many: 'string', count: 'integer' },
  gives: 'string',
  run(one, many, count) {
    const singular = stringArgument('plural', one);
    const other = stringArgument('plural', many);
    return Number(integerArgument('plural', count)) === 1 ? singular : other;
  },
});

function joinWithin(parts: string[], separator: string, env: Environment): string {
  let length = separator.length * (parts.length - 1);
  for (const part of parts) length += part.length;
  checkStringLength(length, env.limits);
  return parts.join(separator);
}
