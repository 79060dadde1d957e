/** URLs. The classes of characters are those of https://www.rfc-editor.org/rfc/rfc3986#section-2 */
import type { EscapeEnvironment } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import { SafeString } from '../safe.ts';
import { hexOf, refuseValue, textOf } from './text.ts';

const NOT_UNRESERVED = /[^\w.~-]/gu;
// Quotes and parentheses are reserved, but would end an attribute or a CSS `url(…)`.
const NOT_IN_URL = /[^\w.~!#$&*+,/:;=?@[\]%-]|%(?![\da-fA-F]{2})/gu;

/** https://www.rfc-editor.org/rfc/rfc3986#section-3.1 */
export const SCHEME = /^[a-z][a-z\d+.-]*$/;
/** A URL with one of these is a script, or a document that can hold one. `js` is htmx's. */
export const SCRIPT_SCHEMES = /script$|^(?:js|data|blob|filesystem|mocha|jar|view-source)$/;

function percentEncode(character: string): string {
  if (character < '\x80') return '%' + hexOf(character).padStart(2, '0');
  return encodeURIComponent(character.toWellFormed()).toLowerCase();
}

const SLASH = 0x2f;

/** A quick test, which most URLs pass, that `filterUrl` would leave this one alone. */
export function isHarmlessUrl(url: string): boolean {
  return url.charCodeAt(0) === SLASH || url.startsWith('https:');
}

function hasAllowedScheme(url: string, env: EscapeEnvironment): boolean {
  const colon = url.indexOf(':');
  if (colon < 0 || url.lastIndexOf('/', colon) >= 0) return true;
  const scheme = url.slice(0, colon);
  return /^(?:https?|mailto)$/iu.test(scheme) || env.urlSchemes.includes(scheme.toLowerCase());
}

/** At the start of a URL, where a value could choose `javascript:`. */
export function filterUrl(value: unknown, env: EscapeEnvironment): string {
  const url = textOf(value, env);
  return SafeString.kindOf(value) === 'url' || hasAllowedScheme(url, env)
    ? url
    : '#' + refuseValue(env, 'scheme', url);
}

/** Before the query: what gives a URL its shape stays, and so do its escapes. */
export function normalizeUrl(value: unknown, env: EscapeEnvironment): string {
  return replaceEach(textOf(value, env), NOT_IN_URL, percentEncode, env.limits);
}

/** In the query or the fragment. */
export function escapeUrlPart(value: unknown, env: EscapeEnvironment): string {
  if (SafeString.kindOf(value) === 'url') return normalizeUrl(value, env);
  return replaceEach(textOf(value, env), NOT_UNRESERVED, percentEncode, env.limits);
}

/** https://html.spec.whatwg.org/multipage/images.html#srcset-attributes */
export function escapeSrcset(value: unknown, env: EscapeEnvironment): string {
  const kind = SafeString.kindOf(value);
  if (kind === 'url') return replaceEach(normalizeUrl(value, env), /,/g, percentEncode, env.limits);
  const text = textOf(value, env);
  if (kind === 'srcset') return text;
  return replaceEach(text, /[^,]+/g, (candidate) => escapeCandidate(candidate, env), env.limits);
}

function escapeCandidate(candidate: string, env: EscapeEnvironment): string {
  const [head, space = '', url = ''] = /^([\t\n\f\r ]*)([^\t\n\f\r ]*)/.exec(candidate)!;
  const size = candidate.slice(head.length);
  if (!hasAllowedScheme(url, env)) return '#' + refuseValue(env, 'srcsetScheme', url);
  if (/^[\t\n\f\r a-zA-Z\d]*$/.test(size)) return space + normalizeUrl(url, env) + size;
  return '#' + refuseValue(env, 'srcsetSize');
}
