import type { EscapeEnvironment } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import { SafeString } from '../safe.ts';
import { stripTags } from './strip-tags.ts';
import { hexOf, refuseValue, textOf } from './text.ts';

// `+` is here because it opens an escape in UTF-7, which old browsers could be led to guess.
const SPECIAL = /[\0"&'+<>]/g;
// Markup is encoded already, so its ampersands stay.
const SPECIAL_IN_MARKUP = /[\0"'+<>]/g;
// https://html.spec.whatwg.org/multipage/parsing.html#attribute-value-(unquoted)-state
const SPECIAL_UNQUOTED = /[\0\t-\r "&'+<=>`\ud800-\udfff\ufdd0-\ufdef\ufff0-\uffff]/gu;

function characterReference(character: string): string {
  switch (character) {
    case '&':
      return '&amp;';
    case '<':
      return '&lt;';
    case '>':
      return '&gt;';
    case '\0':
      return '\ufffd';
    default:
      return `&#${character.charCodeAt(0)};`;
  }
}

function unquotedReference(character: string): string {
  if (character >= '\ufdd0') return `&#x${hexOf(character)};`;
  return character === '\0' || character >= '\ud800' ? '&#xfffd;' : characterReference(character);
}

/** Between elements. */
export function escapeHtml(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  if (SafeString.kindOf(value) === 'html') return text;
  return replaceEach(text, SPECIAL, characterReference, env.limits);
}

/** In `<title>` and `<textarea>`, where even trusted markup is text. */
export function escapeRcdata(value: unknown, env: EscapeEnvironment): string {
  const special = SafeString.kindOf(value) === 'html' ? SPECIAL_IN_MARKUP : SPECIAL;
  return replaceEach(textOf(value, env), special, characterReference, env.limits);
}

/** In an attribute value between quotes. */
export function escapeAttribute(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  return SafeString.kindOf(value) === 'html'
    ? replaceEach(stripTags(text), SPECIAL_IN_MARKUP, characterReference, env.limits)
    : replaceEach(text, SPECIAL, characterReference, env.limits);
}

/** In an attribute value with no quotes. Were it empty, the next attribute would be the value. */
export function escapeUnquoted(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  if (SafeString.kindOf(value) === 'html' && text !== '') {
    const words = stripTags(text);
    if (words !== '' || !awaitsValue(env)) {
      const reference = (found: string) => (found === '&' ? found : unquotedReference(found));
      return replaceEach(words, SPECIAL_UNQUOTED, reference, env.limits);
    }
  } else if (text !== '') {
    return replaceEach(text, SPECIAL_UNQUOTED, unquotedReference, env.limits);
  }
  return refuseValue(env, 'empty');
}

/** Whether an attribute has its `=`, and as yet no value. */
export function awaitsValue(env: EscapeEnvironment): boolean {
  return /(?:^|=)[\t\n\f\r ]*$/.test(env.lastPrinted(64));
}

/** In a comment of any language. */
export function dropValue(): string {
  return '';
}
