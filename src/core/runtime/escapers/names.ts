/** Values that stand for the name of an attribute, or for a part of a name. */
import type { EscapeEnvironment } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import { SafeString } from '../safe.ts';
import { changesParsing, holdsByGuess, holdsInBrowser } from './attribute-kinds.ts';
import { refuseValue, textOf } from './text.ts';
import { followsAttributes, refuseContinuing, WholeAttributes } from './whole-attributes.ts';

export function filterName(value: unknown, env: EscapeEnvironment): string {
  if (value instanceof WholeAttributes) return WholeAttributes.inTag(value, env);
  const text = textOf(value, env);
  const isNew = followsAttributes(env);
  if (SafeString.kindOf(value) === 'htmlAttr') {
    return isNew && /^[^\t\n\f\r ]/.test(text) ? ' ' + text : text;
  }
  if (isNew) refuseContinuing();
  // Go lowers U+0130 to a plain `i`, where JavaScript adds a combining dot.
  const name = replaceEach(text, /\u0130/g, () => 'i', env.limits).toLowerCase();
  if (!/^[a-z\d]+$/.test(name)) return refuseValue(env, 'spelling');
  if (holdsByGuess(name) === 'text') return guardName(name, env);
  return refuseValue(env, 'chosenName');
}

/** Refuses the rest of a name, if with what went before it spells `<script` or `onclick`. */
export function guardName(value: unknown, env: EscapeEnvironment): string {
  if (followsAttributes(env)) refuseContinuing();
  const text = textOf(value, env);
  const rest = text.toLowerCase();
  const [, bracket, start = ''] = /(<\/?)?([^\s"'/<=>]*)$/.exec(env.lastPrinted(32).toLowerCase())!;
  if (start === '') return text;
  const holds = holdsInBrowser(start + rest);
  const harmless = bracket
    ? !changesParsing(start + rest)
    : holds === 'text' || holds === holdsInBrowser(start);
  if (harmless) return text;
  return refuseValue(env, 'completedName');
}
