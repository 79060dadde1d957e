/** URLs, and the attributes that have one inside them. */
import type { UrlPart } from './context.ts';
import type { Scan } from './scan.ts';

// https://html.spec.whatwg.org/multipage/semantics.html#attr-meta-http-equiv-refresh
const REFRESH_URL = /url[\t\n\f\r ]*=/gi;
const REFRESH_URL_END = /;/g;

export function urlPartAfter(part: UrlPart, text: string): UrlPart {
  if (/[#?]/.test(text)) return 'query';
  // Browsers ignore spaces before a URL, so a scheme can still follow them.
  return part === 'start' && /[^\t\n\f\r ]/.test(text) ? 'path' : part;
}

export function readUrl(scan: Scan): void {
  scan.context.urlPart = urlPartAfter(scan.context.urlPart, scan.text.slice(scan.at));
  scan.at = scan.text.length;
}

export function readMeta(scan: Scan): void {
  if (scan.find(REFRESH_URL)) scan.context.state = 'metaUrl';
}

export function readMetaUrl(scan: Scan): void {
  if (scan.find(REFRESH_URL_END)) scan.context.state = 'meta';
}
