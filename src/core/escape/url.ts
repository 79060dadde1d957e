/** URLs, and the attributes that have one inside them. */
import { SCRIPT_SCHEMES } from '../runtime/escapers/url.ts';
import { SCHEME_STAGES, type Context, type SchemeStage, type UrlPart } from './context.ts';
import type { Scan } from './scan.ts';

// https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-http-equiv-refresh
const REFRESH_URL = /url[\t\n\f\r ]*=/gi;
const REFRESH_URL_END = /;/g;

/** Moves on by some decoded text of a URL. */
export function followUrl({ context }: Scan, text: string): void {
  context.urlPart = urlPartAfter(context.urlPart, text);
  context.scheme = schemeAfter(context.scheme, text);
}

function urlPartAfter(part: UrlPart, text: string): UrlPart {
  if (/[#?]/.test(text)) return 'query';
  // Browsers ignore spaces before a URL, so a scheme can still follow them.
  return part === 'start' && /[^\t\n\f\r ]/.test(text) ? 'path' : part;
}

function schemeAfter(stage: SchemeStage, text: string): SchemeStage {
  const end = text.search(/[#/:?]/);
  if (end < 0 || stage === 'past' || stage === 'unsafe') return stage;
  if (text[end] !== ':') return 'past';
  const written = text.slice(0, end).replace(/[\0- ]/g, '');
  return stage === 'afterValue' || SCRIPT_SCHEMES.test(written.toLowerCase()) ? 'unsafe' : 'past';
}

/** Only a value at the very start is filtered, so a later one may complete any scheme. */
export function schemeAfterValue({ scheme, urlPart }: Context): SchemeStage {
  if (scheme === 'past' || scheme === 'unsafe') return scheme;
  return urlPart === 'start' ? 'afterValue' : 'unsafe';
}

export function eitherUrlPart(a: UrlPart, b: UrlPart): UrlPart {
  if (a === b) return a;
  return [a, b].some((part) => part === 'query' || part === 'unknown') ? 'unknown' : 'beforeQuery';
}

export function eitherScheme(a: SchemeStage, b: SchemeStage): SchemeStage {
  return SCHEME_STAGES.indexOf(a) > SCHEME_STAGES.indexOf(b) ? a : b;
}

export function readUrl(scan: Scan): void {
  followUrl(scan, scan.text.slice(scan.at));
  scan.at = scan.text.length;
}

export function readMeta(scan: Scan): void {
  if (scan.find(REFRESH_URL)) scan.context.state = 'metaUrl';
}

export function readMetaUrl(scan: Scan): void {
  if (scan.find(REFRESH_URL_END)) scan.context.state = 'meta';
}
