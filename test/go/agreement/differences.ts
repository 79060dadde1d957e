/**
 * The only excuses for a disagreement with Go. Each is an entry of docs/differences.md, and each
 * has to end in agreement on the whole page. No rule changes our output.
 */
import { safe } from '../../../src/index.ts';
import { encode } from '../../support/oracle-data.ts';
import { Point } from '../../support/oracle-twins.ts';
import { renderWithGo, type Amendment, type Case } from '../../support/oracle.ts';
import type { Comparison } from './explain.ts';
import * as rewrite from './rewrite.ts';

type Rewrite = (comparison: Comparison) => Case[];
type Edits = (output: string) => { start: number; end: number; text: string }[];

export type Difference = {
  /** As docs/differences.md words it. */
  readonly name: string;
  /** A case that disagrees for this reason. */
  readonly example: Case;
  readonly when?: (comparison: Comparison) => boolean;
} & (
  | /** The case as Go must be given it to mean what we document. Our case stays as it is. */
    { readonly giveGo: Rewrite }
    /** Where we refuse by design: the case less the cause, for both. None if the cause is not there. */
  | { readonly without: Rewrite }
  /** Where Go cannot be made to print it: the small changes that its output may need. */
  | { readonly edits: Edits }
);

const goFails =
  (message: RegExp) =>
  ({ go }: Comparison) =>
    message.test(go.error ?? '');

const weRefuse =
  (reason: RegExp) =>
  ({ ours }: Comparison) =>
    reason.test(ours.error?.reason ?? '');

const source =
  (change: (source: string) => string): Rewrite =>
  ({ input }) => {
    const changed = input.source && change(input.source);
    return changed === input.source ? [] : [{ ...input, source: changed }];
  };

/** Replaces in actions alone, and outside their strings unless the pattern matches one whole. */
const inCode = (pattern: RegExp, replacement: string) => (text: string) =>
  text.replace(/\{\{.*?\}\}/gs, (action) =>
    action.replace(RegExp(`(${pattern.source})|"(?:\\\\.|[^"])*"`, 'gi'), (found, match) =>
      match ? replacement.split('…').join(match) : found,
    ),
  );

/** Turns on one of the oracle's amendments, which tools/go-oracle/README.md lists. */
const amend =
  (name: Amendment, change = (text: string) => text): Rewrite =>
  ({ input }) => {
    const { amend = [], source } = input;
    if (amend.includes(name)) return [];
    return [{ ...input, amend: [...amend, name], source: source && change(source) }];
  };

const FLOAT =
  /(?<![\w.$'+-]|\(literal )[-+]?(?:0x[\w.]+p[-+]?\d+|(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*|\d[\d_]*(?=e))(?:e[-+]?[\d_]+)?)(?![\w.])/;
const asLiterals = inCode(FLOAT, '(literal …)');

const REFUSALS: Difference[] = [
  {
    name: 'No complex numbers',
    example: { source: '{{1+2i}}' },
    when: weRefuse(/is a complex number/),
    without: source(inCode(/(?<![\w.$])[-+]?\.?\d[\w.+-]*i\b/, '1')),
  },
  {
    name: 'A script tag must close before its end tag',
    example: { source: '<script </script>' },
    when: weRefuse(/^the <(script|style)> tag is still open here/),
    without: source((text) => text.replace(/(<(script|style)\b[^>]*)<\/\2/gi, '$1></$2')),
  },
  {
    name: 'Every turn of a range is followed',
    example: { source: '<meta content="url={{range 2}}{{$}};{{else}};{{end}}">', data: 'a' },
    when: (comparison) =>
      weRefuse(/on the first turn of a range, but .* on the next$/)(comparison) &&
      hasLoopThatMoves(comparison.input),
    without: source(rewrite.withSingleTurns),
  },
];

/** With no `else`, Go refuses a loop whose body ends in another context than it began in. */
function hasLoopThatMoves(input: Case): boolean {
  const [go] = renderWithGo([{ ...input, source: rewrite.withoutElseOfRanges(input.source!) }]);
  return /\{\{range\}\} branches end in different contexts/.test(go.error ?? '');
}

const VALUES: Difference[] = [
  {
    name: 'Integers and floats compare',
    example: { source: '{{lt 1 1.5}}' },
    giveGo: amend('comparisons'),
  },
  {
    name: 'Float verbs take integers',
    example: { source: '{{printf "%.2f" 3}}' },
    giveGo: amend('floatVerbs'),
  },
  {
    name: 'A whole number is an integer',
    example: { source: '{{range 2.0}}a{{end}}' },
    giveGo: amend('integers', asLiterals),
  },
  {
    name: 'Numbers print as in JavaScript',
    example: { source: '{{.}} {{1234567.5}}', data: Infinity },
    giveGo: amend('numbers', asLiterals),
  },
  {
    name: 'A date has no internals',
    example: { source: '{{printf "%t" .}}', data: new Date(0) },
    giveGo: amend('dates'),
  },
  {
    name: 'Slice takes an index from the data',
    example: { source: '{{slice "ab" .n}}', data: { n: 1 } },
    // Parentheses make Go look inside the `any`.
    giveGo: source(inCode(/(?<=slice [^{}]* )[$\w]*\.[\w.]*(?= ?[-|)}])/, '(…)')),
  },
  {
    name: 'Output is valid UTF-8',
    example: { source: '{{slice . 1}}', data: 'é' },
    giveGo: amend('utf8', inCode(/"[^"]*\\x[89a-f][^"]*"/, '(printf "%s" …)')),
  },
];

const UNSET_FIELD = /at <([$\w.]*)\.(\w+)>: can't evaluate field \2 in/;

/** It reads Go's error, so it follows the rules that get Go as far as that. */
const FIELDS: Difference = {
  name: 'An unset field is a missing key',
  example: { source: '{{.Z}}', data: new Point(1, 2) },
  when: goFails(UNSET_FIELD),
  giveGo: ({ input, go }) => {
    const [, owner, name] = UNSET_FIELD.exec(go.error!)!;
    const chain = RegExp(`(?<![\\w.$)])${`${owner}.${name}`.replace(/[$.]/g, '\\$&')}\\b`);
    const optional = inCode(chain, `(withOptional "${name}" ${owner || '.'}).${name}`);
    return [
      { ...input, amend: [...(input.amend ?? []), 'fields'], source: optional(input.source!) },
    ];
  },
};

const IN_SCRIPT = String.raw`(?:<script(?:(?!</script).)*|onclick=.*|\{\{define .*)`;

/** One case for each place in a script where `token` may stand before a slash. */
const hintAfter =
  (token: RegExp, character: string): Rewrite =>
  ({ input }) => {
    const places = RegExp(
      `(?<=${IN_SCRIPT}${token.source})(?=\\s*(?:\\{\\{|/(?![/*]|script)))` +
        // In an attribute, `</script` ends nothing.
        `|(?<=onclick=.*${token.source})(?=/script)`,
      'gis',
    );
    const text = input.source ?? '';
    return [...text.matchAll(places)].map(({ index }) => ({
      ...input,
      source: text.slice(0, index) + rewrite.hint(character) + text.slice(index),
    }));
  };

const CONTEXTS: Difference[] = [
  {
    name: 'A slash is read as JavaScript reads it',
    example: { source: '<script>a < /{{.}}/g.lastIndex</script>', data: '.' },
    // After a tilde, Go too sees a regular expression.
    giveGo: hintAfter(
      /(?:<|\$\{|(?<!-)-(?:--)*|(?:return\s*|(?<![\w)\]'"`]\s*|[+-]))(?:\+\+|--)+)/,
      '~',
    ),
  },
  {
    name: 'A slash is read as JavaScript reads it',
    example: { source: '<script>a = `b` /{{.}}/ 2</script>', data: '.' },
    // After a digit, it sees a division.
    giveGo: hintAfter(/(?:`|(?<!\}|[;)>]\s*\{[^{}]*)\}(?!\}))/, '0'),
  },
  {
    name: 'Every call is followed',
    example: {
      source: '{{define "a"}}<p id={{end}}{{template "a"}}a>{{template "a"}}{{.}}>',
      data: ' ',
    },
    when: ({ input }) => !/"copy\d/.test(input.source ?? ''),
    giveGo: source(rewrite.withCopiedCalls),
  },
  {
    name: 'Every call is followed',
    example: {
      source: '{{define "a"}}url={{end}}<meta content="url={{range 2}};{{template "a"}}{{end}}">',
    },
    when: goFails(/on range loop re-entry/),
    giveGo: source(rewrite.withInlinedCalls),
  },
  {
    name: 'Branches meet again in a path',
    example: {
      source: '<a href="{{if .lang}}/{{.lang}}{{end}}/posts/{{.id}}">',
      data: { lang: 'de', id: 'a b' },
    },
    when: goFails(/ambiguous context within a URL/),
    giveGo: ({ input }) =>
      rewrite
        .withBranchesTaken(input)
        .map((text) => ({ ...input, source: rewrite.withCopiedCalls(text) })),
  },
];

const insert =
  (text: string, places: RegExp): Edits =>
  (output) =>
    [...output.matchAll(places)].map(({ index }) => ({ start: index, end: index, text }));

/** Escapes one character of a delimiter, other than its first. */
const breakUp =
  (delimiters: RegExp, escape: (code: number) => string): Edits =>
  (output) =>
    [...output.matchAll(delimiters)].flatMap(({ index, 0: found }) =>
      Array.from(found.slice(1), (character, at) => ({
        start: index + at + 1,
        end: index + at + 2,
        text: escape(character.charCodeAt(0)),
      })),
    );

const GUARDS = [
  breakUp(/<\/script[\s/>]?|<!--|\$\{/gi, (code) => `\\u${code.toString(16).padStart(4, '0')}`),
  breakUp(/<\/style[\s/>]?|\/\*/gi, (code) => `\\${code.toString(16)} `),
  breakUp(/&(?:#\w*|\w+;|quot)/gi, (code) => `&#${code};`),
];

const hasUnquotedValue = ({ input }: Comparison) => /=\s*\{\{/.test(input.source ?? '');

const SEAMS: Difference[] = [
  {
    name: 'An unquoted value is never empty',
    example: { source: '<a id={{if .}}a{{end}} title="b">', data: false },
    when: hasUnquotedValue,
    edits: insert('""', /(?<=<\w.*=\s*)(?=\s)/gs),
  },
  {
    name: 'An unquoted value is never empty',
    example: { source: '<a id={{.}} title="b">', data: safe.html('<br>') },
    when: (comparison) =>
      hasUnquotedValue(comparison) &&
      /"\$html":"[^"]*</.test(JSON.stringify(encode(comparison.input.data))),
    edits: insert('ZgotmplZ', /(?<=<\w.*=\s*)(?!["'])/gs),
  },
  {
    name: 'Pieces cannot join into a delimiter',
    example: { source: '<style>a { font: 1px/{{.}} }</style>', data: '*' },
    edits: (output) => GUARDS.flatMap((guard) => guard(output)),
  },
];

/** In the order in which they are applied to a case that shows several. */
export const DIFFERENCES = [...REFUSALS, ...VALUES, FIELDS, ...CONTEXTS, ...SEAMS];
