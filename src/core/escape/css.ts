/** Style sheets: https://www.w3.org/TR/css-syntax-3/#tokenization */
import { decodeCss } from '../runtime/escapers/css.ts';
import type { State } from './context.ts';
import type { Scan } from './scan.ts';
import { followUrl } from './url.ts';

const OPENING = /["']|\/[*/]|(?<![\w\u0080-\ufffd-])url[\t\n\f\r ]*\([\t\n\f\r ]*["']?/gi;
const IN_DOUBLE = /["\\]/g;
const IN_SINGLE = /['\\]/g;
const IN_URL = /[\t\n\f\r )\\]/g;
const BLOCK_END = /\*\//g;
const LINE_END = /(?=[\n\f\r])/g;

export function readCss(scan: Scan): void {
  const token = scan.find(OPENING);
  if (token === undefined) return;
  const { context } = scan;
  context.state = stateAfter(token);
  context.scheme = 'open';
  if (context.urlPart === 'beforeQuery') context.urlPart = 'start';
}

function stateAfter(token: string): State {
  if (token === '"') return 'cssDouble';
  if (token === "'") return 'cssSingle';
  if (token === '/*') return 'cssBlockComment';
  // CSS has no such comment, but Go removes it as one.
  if (token === '//') return 'cssLineComment';
  if (token.endsWith('"')) return 'cssUrlDouble';
  return token.endsWith("'") ? 'cssUrlSingle' : 'cssUrl';
}

/** Any string may be a URL, as after `@import`, so each is followed as one. */
export function readCssString(scan: Scan): void {
  const { context, text, at: from } = scan;
  const { state } = context;
  const special = state === 'cssUrl' ? IN_URL : state.endsWith('Double') ? IN_DOUBLE : IN_SINGLE;
  let escapedUpTo = from;
  let token;
  while ((token = scan.find(special)) === '\\') {
    scan.skipEscaped();
    escapedUpTo = scan.at;
  }
  // As in Go, the part of the URL outlives the string, and what follows the last escape counts
  // only if the string stays open. Later values are then escaped for that part.
  followUrl(scan, decodeCss(text.slice(from, escapedUpTo)));
  if (token === undefined) followUrl(scan, text.slice(escapedUpTo));
  else context.state = 'css';
}

export function readCssComment(scan: Scan): void {
  const end = scan.context.state === 'cssBlockComment' ? BLOCK_END : LINE_END;
  if (scan.find(end) !== undefined) scan.context.state = 'css';
}
