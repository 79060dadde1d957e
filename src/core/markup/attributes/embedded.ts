/** Finds the `[[ ]]` and `{{ }}` in a file, before it is known which of them count. */
import type { Span } from '../../source.ts';
import { wrappedStringEnd } from '../../syntax/habits.ts';
import type { File } from '../context.ts';
import { Excerpt } from '../excerpt.ts';
import { MASK } from '../tags.ts';

export interface Embedded extends Span {
  /** Without the delimiters. Undefined where it is never closed, and the span is only its opener. */
  readonly code: Span | undefined;
}

export interface Embeddings {
  readonly expressions: readonly Embedded[];
  readonly actions: readonly Embedded[];
  readonly mask: Excerpt;
}

/** `[[1, 2], [3]]` and `[["a", "b"]]` are data for a script. */
const NESTED_LIST = /\[\[(?:-?\d|\]|\s*(?:[[{]|\]\s*,|(?:-?[\d.]+|"[^"\n]*"|'[^'\n]*')\s*,))/y;
const PRINTS_NOTHING =
  /^(?:-\s)?\s*(?:(?:if|else|end|range|with|break|continue)\b|\/\*|\$\S*\s+:?=)/;
const COMMENT = /(?:-\s)?\/\*/y;
const TAG = /<[a-z/!]/iy;

export function findEmbedded({ source, delimiters }: File): Embeddings {
  const { text } = source;
  const [left, right] = delimiters;
  const found = { expressions: [] as Embedded[], actions: [] as Embedded[] };
  const mask = new Excerpt(source);
  let masked = 0;
  for (let start = 0; start < text.length;) {
    const isAction = text.startsWith(left, start);
    if (!isAction && (!text.startsWith('[[', start) || matchesAt(NESTED_LIST, text, start))) {
      start++;
      continue;
    }
    const [opener, closer] = isAction ? [left, right] : ['[[', ']]'];
    const inside = start + opener.length;
    const close = findCloser(text, inside, opener, closer);
    const code = close === undefined ? undefined : { start: inside, end: close };
    const embedded = { start, end: code ? code.end + closer.length : inside, code };
    (isAction ? found.actions : found.expressions).push(embedded);
    if (code) {
      const isSilent = isAction && PRINTS_NOTHING.test(text.slice(code.start, code.end));
      mask.add({ start: masked, end: start }).add(embedded, isSilent ? '' : MASK);
      masked = embedded.end;
    }
    start = embedded.end;
  }
  return { ...found, mask: mask.add({ start: masked, end: text.length }) };
}

/** Gives up at whatever code cannot hold, so a stray opener hides no markup and costs no time. */
function findCloser(text: string, from: number, opener: string, closer: string) {
  let brackets = 0;
  let at = from;
  if (matchesAt(COMMENT, text, at)) at = commentEnd(text, at, opener);
  for (; at >= 0 && at < text.length; at++) {
    const char = text[at]!;
    if (brackets <= 0 && text.startsWith(closer, at)) return at;
    if (char === '\\' || text.startsWith(opener, at) || matchesAt(TAG, text, at)) break;
    if (char === '[' || char === ']') brackets += char === '[' ? 1 : -1;
    if ('"\'`'.includes(char)) at = stringEnd(text, at, closer);
    if (at < 0) break;
  }
  return undefined;
}

/** A string with a line break counts, so that the parser can name the break. */
function stringEnd(text: string, start: number, closer: string): number {
  const end = closingQuote(text, start);
  if (end >= 0) return end;
  const wrapped = wrappedStringEnd(text, start, closer);
  return wrapped < 0 || /<[a-z/!]/i.test(text.slice(start, wrapped)) ? -1 : wrapped;
}

function commentEnd(text: string, from: number, opener: string): number {
  for (let at = from; at < text.length; at++) {
    if (text.startsWith('*/', at)) return at;
    if (text.startsWith(opener, at) && matchesAt(COMMENT, text, at + opener.length)) break;
  }
  return -1;
}

/** The offset of the quote that closes the one at `start`, or -1. */
export function closingQuote(text: string, start: number): number {
  const quote = text[start];
  for (let at = start + 1; at < text.length && (quote === '`' || text[at] !== '\n'); at++) {
    if (text[at] === quote) return at;
    if (text[at] === '\\' && quote !== '`') at++;
  }
  return -1;
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}
