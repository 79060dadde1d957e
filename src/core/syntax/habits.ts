/** What people write by mistake, from word processors and other engines, and Go's spelling. */

const CURLY_QUOTE = /[‘’‚‛“”„‟«»]/u;
const ODD_SPACE = /[\u00a0\u2007\u202f]/u;
const INVISIBLE = /[\p{C}\p{Z}]/u;

export function describeCharacter(char: string): string {
  const code = `U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  if (CURLY_QUOTE.test(char)) return `a curly quote (${char}, ${code})`;
  if (ODD_SPACE.test(char)) return `a no-break space (${code})`;
  if (INVISIBLE.test(char)) return `an invisible character (${code})`;
  return char <= '~' ? `the character ${char}` : `the character ${char} (${code})`;
}

/** Tried in order on an action that failed to parse, with its strings emptied. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [CURLY_QUOTE, 'Replace the curly quotes with straight ones (").'],
  [ODD_SPACE, 'Replace the no-break space with an ordinary one.'],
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
  [/\s[-+*/%]\s/, 'Arithmetic is done with functions: write add .a 1, or sub, mul, div, mod.'],
  [/^\$\w+:?=/, 'To set a variable, write {{$name := value}}, with spaces.'],
  [/\w\(/, 'Arguments follow the name, separated by spaces: write name .a .b.'],
  [/\|\s*\w+:/, 'Arguments follow the name, separated by spaces: write .value | name "argument".'],
];

export function hintForAction(content: string): string | undefined {
  const code = content.replace(/"(?:[^"\\]|\\.)*"|`[^`]*`/g, '""');
  // A string that opens with a straight quote and closes with a curly one is still left in.
  return HABITS.find(([pattern]) => pattern.test(code))?.[1];
}
