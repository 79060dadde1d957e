/** JavaScript. What these give is also safe in HTML, and but for a regular expression, in JSON. */
import type { EscapeEnvironment } from '../environment.ts';
import { toScriptValue } from '../json.ts';
import { replaceEach } from '../format/long-text.ts';
import { SafeString } from '../safe.ts';
import { hexOf, textOf } from './text.ts';

const IN_STRING = /[\0-\x1f"&'+/<>\\`\u2028\u2029]/g;
// A trusted string is escaped already, so its backslashes stay.
const IN_TRUSTED_STRING = /[\0-\x1f"&'+/<>`\u2028\u2029]/g;
const IN_TEMPLATE = /[\0-\x1f"$&'+/<>\\`{}\u2028\u2029]/g;
const IN_REGEXP = /[\0-\x1f"$&'()*+\-./<>?[\\\]^{|}\u2028\u2029]/g;

export function unicodeEscape(character: string): string {
  return '\\u' + hexOf(character).padStart(4, '0');
}

function stringEscape(character: string): string {
  const short = '\t\n\f\r/\\'.indexOf(character);
  return short < 0 ? unicodeEscape(character) : '\\' + 'tnfr/\\'.charAt(short);
}

function regexpEscape(character: string): string {
  return '$()*-.?[]^{|}'.includes(character) ? '\\' + character : stringEscape(character);
}

/** Where an expression can stand. */
export function escapeJsValue(value: unknown, env: EscapeEnvironment): string {
  const json = toScriptValue(value, env);
  if (SafeString.kindOf(value) === 'js') return json;
  // Spaces keep a number or `null` from running into a keyword, as in `{{.}}in x`.
  return /\w/.test(json.slice(-1)) ? ` ${json} ` : json;
}

export function escapeJsString(value: unknown, env: EscapeEnvironment): string {
  const special = SafeString.kindOf(value) === 'jsStr' ? IN_TRUSTED_STRING : IN_STRING;
  return replaceEach(textOf(value, env), special, stringEscape, env.limits);
}

export function escapeJsTemplate(value: unknown, env: EscapeEnvironment): string {
  return replaceEach(textOf(value, env), IN_TEMPLATE, stringEscape, env.limits);
}

/** Matches the value's text literally. It is never empty, since `//` would open a comment. */
export function escapeJsRegexp(value: unknown, env: EscapeEnvironment): string {
  return replaceEach(textOf(value, env), IN_REGEXP, regexpEscape, env.limits) || '(?:)';
}

// A browser decodes a `javascript:` URL before it runs it, so percent-encoding protects nothing:
// https://html.spec.whatwg.org/multipage/browsing-the-web.html#evaluate-a-javascript:-url

/** In a string of a `javascript:` URL. Only what could end the string is escaped. */
export function escapeJsUrlString(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  const kind = SafeString.kindOf(value);
  if (kind === 'url' || kind === 'jsStr') return text;
  return replaceEach(text, /["'\\\n\r]|%(?=[\da-f]{2})/gi, unicodeEscape, env.limits);
}

/** Where an expression can stand in a `javascript:` URL. */
export function escapeJsUrlValue(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  const kind = SafeString.kindOf(value);
  if (kind === 'url' || kind === 'js' || /^(?:-?\d+(?:\.\d+)?|true|false)$/.test(text)) return text;
  return replaceEach(escapeJsValue(value, env), /%/g, unicodeEscape, env.limits);
}
