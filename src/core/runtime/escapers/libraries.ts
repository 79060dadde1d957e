/** For the attributes in which htmx or Alpine finds a script inside other text. */
import type { EscapeEnvironment, Refusal } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import { SafeString } from '../safe.ts';
import { GUARD_REACH } from './guards.ts';
import { escapeJsValue, unicodeEscape } from './js.ts';
import { refuseValue, textOf } from './text.ts';

/** htmx runs what follows one of these. */
export const SCRIPT_PREFIXES = ['js:', 'javascript:'];

const WORD_JOINER = '\u2060';

/** htmx drops every brace when it appends one attribute to another, so `j{}s:` is a prefix too. */
function withoutBraces(text: string): string {
  return replaceEach(text, /[{}]+/g, () => '', undefined);
}

export function guardScriptPrefix(value: unknown, env: EscapeEnvironment): string {
  return breakScriptPrefix(textOf(value, env), () => env.lastPrinted(GUARD_REACH));
}

/** Where a piece would complete a prefix, puts a character that no one sees before the colon. */
export function breakScriptPrefix(text: string, lastPrinted: () => string): string {
  const head = /^[\sa-z{}]*:/.exec(text)?.[0];
  if (!head) return text;
  const before = /(^|["'=])([\sa-z{}]*)$/.exec(lastPrinted());
  if (!before) return text;
  const spelled = withoutBraces(before[2] + head).trimStart();
  const startIsSeen = before[1] !== '';
  const completes = (prefix: string) =>
    startIsSeen ? prefix === spelled : prefix.endsWith(spelled);
  if (!SCRIPT_PREFIXES.some(completes)) return text;
  return head.slice(0, -1) + WORD_JOINER + text.slice(head.length - 1);
}

function refuseMatch(
  value: unknown,
  env: EscapeEnvironment,
  marks: RegExp,
  cause: Refusal['cause'],
) {
  const text = textOf(value, env);
  if (SafeString.kindOf(value) === 'js' || !marks.test(text)) return text;
  return refuseValue(env, cause);
}

/** Among the events of `hx-trigger`. htmx 4 reads a modifier as JSON, where `\u005b` is a `[`. */
export function filterEvents(value: unknown, env: EscapeEnvironment): string {
  return refuseMatch(value, env, /[[\\]/, 'events');
}

/** In `hx-boost` and `hx-status`, whose `name:value` pairs can set the request's own script. */
export function filterSetting(value: unknown, env: EscapeEnvironment): string {
  return refuseMatch(value, env, /[:\\]/, 'setting');
}

/** In `hx-config`, where a string can become the request's URL. */
export function filterConfig(value: unknown, env: EscapeEnvironment): string {
  const json = textOf(value, env);
  if (!/(?<![a-z])(?:js|javascript):/.test(withoutBraces(json))) return json;
  return refuseValue(env, 'config');
}

/** In `x-data`, where the value's fields become the component's own. */
export function escapeComponent(value: unknown, env: EscapeEnvironment): string {
  const code = escapeJsValue(value, env);
  if (SafeString.kindOf(value) || !/"(?:init|destroy)":"/.test(code)) return code;
  const { init, destroy } = JSON.parse(code) as Record<string, unknown>;
  if (typeof init !== 'string' && typeof destroy !== 'string') return code;
  return refuseValue(env, 'component');
}

/** Among the names of `x-for`, which end at the first word `in` or `of`, even one in a string. */
export function escapeLoopLiteral(value: unknown, env: EscapeEnvironment): string {
  return replaceEach(textOf(value, env), /\b(?:i(?=n?\b)|o(?=f?\b))/g, unicodeEscape, env.limits);
}

/** It suits `x-data` too, since a name that data completes may be either. */
export function escapeLoopValue(value: unknown, env: EscapeEnvironment): string {
  const code = escapeComponent(value, env);
  return SafeString.kindOf(value) === 'js' ? code : escapeLoopLiteral(code, env);
}

// A trigger and an `hx-on` are split at brackets, commas, semicolons or spaces, even at those in
// a script's strings.

/** For what is escaped already as the inside of a literal. */
export function escapeSplitLiteral(value: unknown, env: EscapeEnvironment): string {
  return hideSeparators(textOf(value, env), true, env);
}

/** Where an expression can stand. */
export function escapeSplitValue(value: unknown, env: EscapeEnvironment): string {
  const code = escapeJsValue(value, env);
  return SafeString.kindOf(value) === 'js' ? code : hideSeparators(code, false, env);
}

function hideSeparators(code: string, inString: boolean, env: EscapeEnvironment): string {
  const hide = (found: string) => {
    if (found === '"') inString = !inString;
    const last = found.slice(-1);
    return inString && /[\s[\],;]/.test(last) ? unicodeEscape(last) : found;
  };
  return replaceEach(code, /\\[^]|[\s"[\],;]/g, hide, env.limits);
}
