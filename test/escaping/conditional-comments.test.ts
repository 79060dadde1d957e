import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { safe } from '../../src/index.ts';
import { FRAGMENTS, PAYLOADS } from './awkward.ts';
import { compile, render } from './render.ts';
import { structureOf } from './structure.ts';

const escaping = { keepComments: true };
const hidden = (markup: string, condition = 'mso') => `<!--[if ${condition}]>${markup}<![endif]-->`;
const CELL = '{{define "cell"}}<td title="{{.}}">{{.}}</td>{{end}}';

const MARKUP = [
  '{{.}}',
  '<v:rect href="{{.}}" style="width: {{.}}"><w:anchorlock/>{{.}}</v:rect>',
  '<v:fill src="/a/{{.}}?b={{.}}" color={{.}}>',
  '<td {{.}}>',
  '<style>td { font-family: "{{.}}"; background: url({{.}}); color: {{.}} }</style>',
  '<script>f({{.}}, "{{.}}", "</{{.}}>")</script>',
  '<tr>{{range 2}}{{template "cell" $}}{{end}}</tr>',
  '<a href="{{range 2}}{{$}}/{{end}}">',
  '{{if .}}<b>{{.}}</b>{{else}}none{{end}}',
];

const SEAMS = ['{{.}}>', '-{{.}}>', '--{{.}}', '{{.}}->', '{{.}}!>', '{{.}}-{{.}}>', '<!{{.}}>'];
const ENDINGS = ['--', '--!', '->', '!>', '>-', '--!>', '--->', '<![endif]-->', '<![endif]>', ''];

test('a value is escaped as in markup', () => {
  const forms = [
    hidden,
    (markup) => hidden(markup, 'gte mso 9'),
    (markup) => hidden(markup, '(gte mso 9)|(IE)'),
    (markup) => `<!--[if !mso]><!-->${markup}<!--<![endif]-->`,
    (markup) => `<!--[if !mso]><!-- -->${markup}<!--<![endif]-->`,
    (markup) => `<![if !mso]>${markup}<![endif]>`,
  ] satisfies ((markup: string) => string)[];
  for (const markup of MARKUP) {
    const plain = compile(CELL + markup);
    for (const form of forms) {
      const template = compile(CELL + form(markup), escaping);
      for (const value of [...PAYLOADS, 'https://a.test/?b=c&d', 'script', 7]) {
        assert.equal(template.execute(value), form(plain.execute(value)));
      }
    }
  }
});

test('a value can stand in the condition', () => {
  assert.equal(render(hidden('{{.}}', 'gte mso {{.}}'), 9, escaping), hidden('9', 'gte mso 9'));
});

test('no value ends the comment, trusted or not, alone or with its neighbours', () => {
  const values = [...FRAGMENTS, ...ENDINGS].flatMap((text) => [
    text,
    ...Object.values(safe).map((trust) => trust(text)),
  ]);
  for (const markup of [...MARKUP, ...SEAMS, '{{range 3}}{{$}}{{end}}>', '<i a=-{{.}}{{.}}>']) {
    const template = compile(`${CELL}${hidden(markup)}<hr>`, escaping);
    for (const value of values) {
      const page = template.execute(value);
      const nodes = parseFragment(page).childNodes.map((node) => node.nodeName);
      assert.deepEqual(nodes, ['#comment', 'hr'], page);
      assert.equal(page.split('<![endif]').length, 2, page);
    }
  }
});

const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 400) };
const awkward = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...FRAGMENTS, ...PAYLOADS),
    fc.constantFrom(...ENDINGS, '-', '<!'),
  ),
  maxLength: 3,
});

/** Each action prints the next of the values. */
function renderInTurn(markup: string, values: unknown[]) {
  let count = 0;
  const source = markup.replace(/\{\{[.$]\}\}/g, () => `{{index $ ${count++ % values.length}}}`);
  return render(`${hidden(source)}<hr>`, values, escaping);
}

test('whatever the markup and the values, a browser sees one whole comment', () => {
  const piece = fc.constantFrom(
    ...['{{.}}', '{{.}}', '{{.}}{{.}}', '{{range 2}}{{$}}{{end}}', '{{if 0}}a{{end}}', ...SEAMS],
    ...['-', '!', ' ', '"', '=', '<b ', '<a href="', ' style="', '<script>', '<style>', '<title>'],
  );
  const trust = fc.constantFrom(String, ...Object.values(safe));
  const value = fc.tuple(trust, awkward).map(([mark, text]) => mark(text));
  const markup = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join(''));
  const property = fc.property(markup, fc.array(value, { minLength: 3 }), (markup, values) => {
    const page = renderInTurn(markup, values);
    const nodes = parseFragment(page).childNodes.map((node) => node.nodeName);
    assert.deepEqual(nodes, ['#comment', 'hr'], page);
    assert.equal(page.split('<![endif]').length, 2, page);
  });
  fc.assert(property, settings);
});

test('whatever the strings, Outlook sees the markup that harmless ones give', () => {
  // A value that is a name changes the structure by design.
  const pieces = MARKUP.filter((markup) => !/<td \{|template|\{\{if/.test(markup));
  const markup = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 3 });
  const property = fc.property(markup, fc.array(awkward, { minLength: 3 }), (pieces, values) => {
    const inside = (values: string[]) => {
      const page = renderInTurn(`<body>${pieces.join('</a>')}`, values);
      const [comment] = parseFragment(page).childNodes;
      return structureOf(comment.data.slice('[if mso]>'.length, -'<![endif]'.length));
    };
    assert.deepEqual(inside(values), inside(['a']));
  });
  fc.assert(property, settings);
});

test('the text of the comment stays as it is written', () => {
  const source = hidden('a < b <style>/* c */</style><td a=b"c><script>// d');
  assert.equal(render(source, null, escaping), source);
});

test('a value prints nothing where its place is not certain, or the comment is ordinary', () => {
  for (const source of [
    hidden('<td a=b"c>{{.}}'),
    hidden('{{if false}}<a href="{{end}}{{.}}'),
    hidden('<{{.}}>'),
    hidden('<script>"</script>{{.}}'),
    '<!-- [if mso]>{{.}}<![endif] -->',
    '<!--[if you read this] {{.}} -->',
    hidden('') + '<!-- {{.}} -->',
  ]) {
    assert.doesNotMatch(render(source, 'VALUE', escaping), /VALUE/);
  }
  assert.equal(render(hidden('{{.}}'), 'VALUE'), '');
});
