/**
 * Two harmless pieces can meet to form a delimiter, as `"</` and `script>` do. Each guard looks at
 * what was last printed, and changes the next piece only if it would complete one.
 */
import type { EscapeEnvironment } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import { awaitsValue } from './html.ts';
import { unicodeEscape } from './js.ts';
import { hexOf, textOf } from './text.ts';

/** No delimiter is longer than this. The longest are the names of character references. */
export const GUARD_REACH = 34;

function guard(
  value: unknown,
  env: EscapeEnvironment,
  delimiters: RegExp,
  escape: (character: string) => string,
): string {
  const text = textOf(value, env);
  const before = env.lastPrinted(GUARD_REACH);
  for (const { index, 0: found } of (before + text.slice(0, GUARD_REACH)).matchAll(delimiters)) {
    if (index < before.length && index + found.length > before.length) {
      return escape(text.charAt(0)) + text.slice(1);
    }
  }
  return text;
}

/** https://html.spec.whatwg.org/multipage/scripting.html#restrictions-for-contents-of-script-elements */
export function guardScript(value: unknown, env: EscapeEnvironment): string {
  return guard(value, env, /<\/script(?:[\t\n\f\r />]|$)|<!--/gi, unicodeEscape);
}

/** In a template literal. */
export function guardSubstitution(value: unknown, env: EscapeEnvironment): string {
  return guard(value, env, /\$\{/g, unicodeEscape);
}

function cssEscape(character: string): string {
  return `\\${hexOf(character)} `;
}

export function guardStyle(value: unknown, env: EscapeEnvironment): string {
  return guard(value, env, /<\/style(?:[\t\n\f\r />]|$)/gi, cssEscape);
}

export function guardCssComment(value: unknown, env: EscapeEnvironment): string {
  return guard(value, env, /\/\*/g, cssEscape);
}

/** In an attribute that holds code, where `&` and `quot;` would make a quote. */
export function guardEntity(value: unknown, env: EscapeEnvironment): string {
  return guard(value, env, /&(?:#\w*|\w+;|quot)/gi, (first) => `&#${first.charCodeAt(0)};`);
}

/** In an HTML comment that is kept. */
export function guardComment(value: unknown, env: EscapeEnvironment): string {
  return guard(value, env, /<!---?>|--!?>/g, (first) => ' ' + first);
}

/** Last for a value in a conditional comment, which not even a trusted one may end. */
export function keepInComment(value: unknown, env: EscapeEnvironment): string {
  const part = (end: string) => `${end.slice(0, -1)} ${end.slice(-1)}`;
  const text = replaceEach(textOf(value, env), /--!?>|<!(?=\[endif)/gi, part, env.limits);
  return guardComment(text, env);
}

/** After an unquoted value that may have printed nothing, lest the next attribute be the value. */
export function guardEmptyValue(value: unknown, env: EscapeEnvironment): string {
  return (awaitsValue(env) ? '""' : '') + textOf(value, env);
}
