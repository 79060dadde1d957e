/** What people write by mistake, from word processors and other engines, and Go's spelling. */
import { lazyPattern } from '../runtime/format/unicode.ts';

/** Characters that look like those of the syntax, or like nothing at all. */
export const ODD = {
  quote: /[‘’‚‛“”„‟«»‹›′″＂＇]/u,
  space: /[\v\u0085\u00a0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]/u,
  unseen: /\p{Default_Ignorable_Code_Point}/u,
  dash: /[\u2010-\u2015\u2212\ufe58\ufe63\uff0d]/u,
  /** As an input method for Chinese or Japanese types them. */
  wide: /[：＝]/u,
} as const;

const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/u;
const invisible = lazyPattern('[\\p{C}\\p{Z}\\p{Default_Ignorable_Code_Point}]');

export function describeCharacter(char: string): string {
  const code = `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (ODD.quote.test(char)) return `a curly quote (${char}, ${code})`;
  if (NO_BREAK_SPACE.test(char)) return `a no-break space (${code})`;
  if (ODD.space.test(char)) return `an unusual space (${code})`;
  if (ODD.dash.test(char)) return `a dash (${char}, ${code})`;
  if (invisible().test(char)) return `an invisible character (${code})`;
  return char <= '~' ? `the character ${char}` : `the character ${char} (${code})`;
}

const ODD_CHARACTERS: readonly (readonly [RegExp, string])[] = [
  [ODD.quote, 'Replace the curly quotes with straight ones (").'],
  [NO_BREAK_SPACE, 'Replace the no-break space with an ordinary one.'],
  [ODD.space, 'Replace it with an ordinary space.'],
  [ODD.dash, 'Replace the dash with a hyphen (-).'],
  [ODD.unseen, 'Delete the invisible character.'],
  [ODD.wide, 'Replace the full-width character with an ordinary one.'],
];

export function hintForCharacter(char: string): string | undefined {
  return ODD_CHARACTERS.find(([pattern]) => pattern.test(char))?.[1];
}

/** No formatter makes a longer string, and the search stays short where a quote is a stray one. */
const LONGEST_WRAPPED = 2000;

/**
 * The offset of the quote that closes the string at `start` on a later line, as a formatter leaves
 * it. It is -1 where the action seems to end first, with `closer`.
 */
export function wrappedStringEnd(text: string, start: number, closer: string): number {
  const end = Math.min(text.length, start + LONGEST_WRAPPED);
  for (let at = start + 1; at < end && !text.startsWith(closer, at); at++) {
    if (text[at] === text[start]) return at;
    if (text[at] === '\\') at++;
  }
  return -1;
}

/** Tried in order on an action that failed to parse, with its strings emptied. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/^#(?:each|for)\b/, 'Write {{range .items}} … {{end}}.'],
  [/^(?:#unless\b|\^)/, 'Write {{if not .value}} … {{end}}.'],
  [/^#with\b/, 'Write {{with .value}} … {{end}}.'],
  [/^#/, 'Write {{if .value}} … {{end}}, or {{range .items}} … {{end}}.'],
  [/^\/[*/]/, 'A comment is {{/* … */}}, with no space inside the braces.'],
  [/^\//, 'Every block closes with {{end}}.'],
  [/^>/, 'Write {{template "name" .}}.'],
  [/^!(?:--|\s)/, 'A comment is {{/* … */}}.'],
  [/^\{\s*body\b/, 'A layout prints the page with {{template "content" .}}.'],
  [/^[{&]/, 'To print trusted markup, write {{safeHTML .value}}.'],
  [/^-[.$a-z]|[a-z.)"]-$/i, 'A trim marker needs a space beside it: write {{- .value -}}.'],
  [/^[^{]*\}/, 'An action closes with two braces: }}.'],
  [/^@(?:index|key)/, 'Write {{range $index, $item := .items}}.'],
  [/^\.\.\//, '$ is the outer dot: write {{$.name}}.'],
  [/^template\s+[.$(]/, 'For a name chosen at run time, write {{include .name .}}.'],
  [/^(?:template|define|block)\s+[^"`]/, 'Put the name in double quotes.'],
  [/^block\s+""$/, 'A block passes data as well: write {{block "name" .}}.'],
  [/^(?:for|range)\s+\$?\w+\s+(?:in|of)\s/, 'Write {{range $item := .items}} … {{end}}.'],
  [/[=!]=|[<>]=?\s/, 'Comparisons are functions: write eq .a .b, or ne, lt, le, gt, ge.'],
  [/&&|\|\||!/, 'Logic is done with functions: write and .a .b, or .a .b, not .a.'],
  [
    /\w\?\./,
    'A field of a missing key is safe. Where it may be null, write {{with .a}}{{.b}}{{end}}.',
  ],
  [/\?.*:/, 'Write {{if .test}} … {{else}} … {{end}}, or ternary .a .b .test.'],
  [/\w\[|[a-z]\.\d/i, 'Write index .list 0, or index .object "key".'],
  [/\.\w+-[a-z]/i, 'For a key with a hyphen, write index . "first-name".'],
  [/""\s*\+|\+\s*""/, 'To join strings, write print "a" .b.'],
  [/\s[-+*/%]\s/, 'Arithmetic is done with functions: write add .a 1, or sub, mul, div, mod.'],
  [/^\$\w+:?=/, 'To set a variable, write {{$name := value}}, with spaces.'],
  [/\w\(/, 'Arguments follow the name, separated by spaces: write name .a .b.'],
  [/\|\s*\w+:/, 'Arguments follow the name, separated by spaces: write .value | name "argument".'],
];

export function hintForAction(content: string): string | undefined {
  const code = content.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`/g, '""');
  return HABITS.find(([pattern]) => pattern.test(code))?.[1];
}

/** Hints are written with braces, which other delimiters would print as text. */
export function withDelimiters(hint: string, [left, right]: readonly [string, string]): string {
  return hint.replace(/\{\{|\}\}/g, (braces) => (braces === '{{' ? left : right));
}
