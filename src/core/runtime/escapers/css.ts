import type { EscapeEnvironment } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import { SafeString } from '../safe.ts';
import { hexOf, refuseValue, textOf } from './text.ts';

const IN_STRING = /[\0\t\n\f\r"&'()+/:;<>\\{}]/g;
// Six digits count only up to U+10FFFF. Past that, Go reads five.
const ESCAPE = /\\(?:(?:(?:0[\da-f]|10)[\da-f]{4}|[\da-f]{1,5})(?:\r\n|[\t\n\f\r ])?|[^]?)/gi;
// Old browsers ran scripts through these two, however they were spaced.
const RUNS_SCRIPT = /e\W*x\W*p\W*r\W*e\W*s\W*s\W*i\W*o\W*n|m\W*o\W*z\W*b\W*i\W*n\W*d\W*i\W*n\W*g/i;

/** https://www.w3.org/TR/css-syntax-3/#consume-escaped-code-point */
export function decodeCss(css: string): string {
  return replaceEach(css, ESCAPE, decodeEscape, undefined);
}

function decodeEscape(escape: string): string {
  const point = parseInt(escape.slice(1), 16);
  return Number.isNaN(point) ? escape.slice(1) : String.fromCodePoint(point).toWellFormed();
}

export function escapeCssString(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  const escape = (found: string, at: number) => {
    if (found === '\\') return '\\\\';
    // A space ends the escape where what follows could be read as a part of it.
    const ended = /[^\da-fA-F\t\n\f\r ]/.test(text.charAt(at + 1));
    return `\\${hexOf(found)}${ended ? '' : ' '}`;
  };
  return replaceEach(text, IN_STRING, escape, env.limits);
}

/** Lets through words, numbers and colours, but nothing that could open or close anything. */
export function filterCssValue(value: unknown, env: EscapeEnvironment): string {
  const text = textOf(value, env);
  if (typeof value === 'number' || SafeString.kindOf(value) === 'css') return text;
  const css = decodeCss(text);
  const breaksOut = /[\0"'()/;<>@[\\\]`{}]|--/.test(css);
  if (!breaksOut && !RUNS_SCRIPT.test(css)) return css;
  return refuseValue(env, 'css');
}
