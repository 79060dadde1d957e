/**
 * The only excuses for a disagreement with Go. Each is an entry of docs/differences.md.
 * A rule that has `without` must prove itself: the case has to agree once the cause is taken out.
 */
import { safe } from '../../../src/index.ts';
import { Point } from '../../support/oracle-twins.ts';
import { decode, encode } from '../../support/oracle-data.ts';
import type { Case } from '../../support/oracle.ts';
import { withCopiedCalls, withInlinedCalls } from './calls.ts';
import type { Comparison } from './explain.ts';
import { hasOnlyGuards } from './guards.ts';

export interface Difference {
  /** As docs/differences.md words it. */
  readonly name: string;
  /** A case that disagrees for this reason. */
  readonly example: Case;
  /** Whether the results bear this difference's mark. */
  readonly shows?: (comparison: Comparison) => boolean;
  /** The case with the cause taken out, or nothing if it is not there. */
  readonly without?: (input: Case) => Case | undefined;
}

const goFails =
  (message: RegExp) =>
  ({ go }: Comparison) =>
    message.test(go.error ?? '');

const weRefuse =
  (reason: RegExp) =>
  ({ ours }: Comparison) =>
    reason.test(ours.error?.reason ?? '');

const goFormats =
  (mark: RegExp) =>
  ({ go }: Comparison) =>
    (go.formatted ?? []).some((text) => mark.test(text));

/** The outputs are the same once `undo` has been applied to both. */
const sameBut =
  (undo: (output: string) => string) =>
  ({ go, ours }: Comparison) =>
    go.output !== undefined && ours.output !== undefined && undo(go.output) === undo(ours.output);

const editSource = (pattern: RegExp, replacement: string) => (input: Case) => {
  const source = input.source?.replace(pattern, replacement);
  return source === input.source ? undefined : { ...input, source };
};

const editData = (pattern: RegExp, replacement: string) => (input: Case) => {
  const before = JSON.stringify(encode(input.data));
  const after = before.replace(pattern, replacement);
  return after === before ? undefined : { ...input, data: decode(JSON.parse(after)) };
};

const VALUES: Difference[] = [
  {
    name: 'Integers and floats compare',
    example: { source: '{{lt 1 1.5}}' },
    shows: goFails(/for comparison: (int and float64|float64 and int)$/),
  },
  {
    name: 'Float verbs take integers',
    example: { source: '{{printf "%.2f" 3}}' },
    shows: goFormats(/%![efg]\(int=/i),
    without: editSource(/(%[-+# \d.*[\]]*)[efg]/gi, '$1d'),
  },
  {
    name: 'A whole number is an integer',
    example: { source: '{{range 2.0}}a{{end}}' },
    without: editSource(
      /(?<![\w.])(?:\d[\d_]*\.0*|\.0+|[\d.]+e\+?\d+|0x[\da-f.]+p\d+)(?![\w.])/gi,
      '2',
    ),
  },
  {
    name: 'Numbers print as in JavaScript',
    example: { source: '{{.}}', data: Infinity },
    without: editData(/(?<="\$float":")-?Infinity/g, 'NaN'),
  },
  {
    name: 'No complex numbers',
    example: { source: '{{1+2i}}' },
    shows: weRefuse(/is a complex number/),
  },
  {
    name: 'Output is valid UTF-8',
    example: { source: '{{slice . 1}}', data: 'é' },
    // U+FFFD may have been escaped, or only its size printed.
    shows: ({ input: { source = '' }, go, ours }) =>
      go.invalidUtf8 ||
      (/slice/.test(source) &&
        (/\ufffd|fffd|ef.{0,8}bf.{0,8}bd/i.test(ours.output ?? '') || /len [.(]/.test(source))),
    without: (input) =>
      editData(/[^\0-\x7f]/gu, 'xxxx')(input) ?? editSource(/é|\\x[89a-f]\w/gi, 'xx')(input),
  },
  {
    name: 'An unset field is a missing key',
    example: { source: '{{.Z}}', data: new Point(1, 2) },
    shows: goFails(/can't evaluate field \w+ in type (main\.|interface)/),
    without: editData(/"\$(Point|Money|User)":/g, '"was$1":'),
  },
  {
    name: 'A date has no internals',
    example: { source: '{{printf "%t" .}}', data: new Date(0) },
    shows: goFormats(/time\.Location|\{[^{}]*[\da-f]{9}[^{}]*\}|\{.*'\ufffd'.*\}/i),
    without: editData(/"\$time"/g, '"$html"'),
  },
  {
    name: 'Slice takes an index from the data',
    example: { source: '{{slice "ab" .n}}', data: { n: 1 } },
    shows: goFails(/calling slice: cannot index slice\/array with type interface/),
    // Parentheses make Go look inside the `any`.
    without: editSource(/(?<=slice [^{}]* )[$\w]*\.[\w.]*(?= ?[-|)}])/g, '($&)'),
  },
];

const IN_SCRIPT = String.raw`(?<=(?:<script|onclick=).*`;

const ESCAPING: Difference[] = [
  {
    name: 'A slash is read as JavaScript reads it',
    example: { source: '<script>a < /{{.}}/g.lastIndex</script>', data: '.' },
    // After a tilde, Go too sees a regular expression, and after a digit a division.
    without: (input) =>
      editSource(
        RegExp(`${IN_SCRIPT}(?:[<-]|\\+\\+))(?= *(?:\\{\\{|/(?![/*]|script>$)))`, 'gs'),
        '~',
      )(input) ??
      editSource(RegExp(`${IN_SCRIPT}(?:\`|(?<!\\})\\}))(?=\\s*(?:\\{\\{|/))`, 'gs'), '0')(input),
  },
  {
    name: 'An unquoted value is never empty',
    example: { source: '<a id={{if .}}a{{end}} title="b">', data: false },
    shows: sameBut((output) => output.replace(/=""(?=\s)/g, '=')),
  },
  {
    name: 'An unquoted value is never empty',
    example: { source: '<a id={{.}} title="b">', data: safe.html('<br>') },
    shows: sameBut((output) => output.replaceAll('ZgotmplZ', '')),
    without: editData(/(?<="\$html":")(?=<)/g, 'a'),
  },
  {
    name: 'Pieces cannot join into a delimiter',
    example: { source: '<style>a { font: 1px/{{.}} }</style>', data: '*' },
    shows: ({ go, ours }) => hasOnlyGuards(go.output, ours.output),
  },
  {
    name: 'A script tag must close before its end tag',
    example: { source: '<script </script>' },
    shows: weRefuse(/^the <(script|style)> tag is still open here/),
    without: editSource(/(<(?:script|style)\b[^>]*)<\/(script|style)/gi, '$1'),
  },
  {
    name: 'Every call is followed',
    example: {
      source: '{{define "a"}}<p id={{end}}{{template "a"}}a>{{template "a"}}{{.}}>',
      data: ' ',
    },
    without: withCopiedCalls,
  },
  {
    name: 'Every call is followed',
    example: {
      source: '{{define "a"}}url={{end}}<meta content="url={{range 2}};{{template "a"}}{{end}}">',
    },
    shows: (comparison) => !comparison.ours.error && goFails(/on range loop re-entry/)(comparison),
    without: withInlinedCalls,
  },
  {
    name: 'Every turn of a range is followed',
    example: { source: '<meta content="url={{range 2}}{{$}};{{else}};{{end}}">', data: 'a' },
    shows: weRefuse(/on the first turn of a range, but .* on the next$/),
  },
];

export const DIFFERENCES = [...VALUES, ...ESCAPING];
