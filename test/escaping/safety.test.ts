/** Whatever strings the data holds, a page has the structure that harmless data gives it. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { FRAGMENTS, PAYLOADS } from './awkward.ts';
import { compile } from './render.ts';
import { BROKEN_SCRIPT, structureOf } from './structure.ts';

const settings = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? 400),
};

const awkward = fc.oneof(
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 5 }),
  fc.constantFrom(...FRAGMENTS, ...PAYLOADS),
  fc.string({ unit: 'binary' }),
);

/** Each `§` is a way to print data. `HELPERS` defines what they call. */
const PRINTS = [
  '{{$.x}}',
  '{{$.y}}',
  '{{template "x" $}}',
  '{{if $.yes}}{{$.x}}{{else}}{{$.y}}{{end}}',
  '{{with $.no}}{{.}}{{else}}{{$.y}}{{end}}',
  '{{range 2}}{{$.x}}{{break}}{{else}}{{$.y}}{{end}}',
  '{{printf "%s%s" $.x $.y}}',
];
const HELPERS = '{{define "x"}}{{.x}}{{end}}';

/** Replaces each mark in one of the patterns with something generated. */
function filled(patterns: string[], marks: Record<string, fc.Arbitrary<string>>) {
  return fc.constantFrom(...patterns).chain((pattern) => {
    const pieces = [...pattern].map((character) => marks[character] ?? fc.constant(character));
    return fc.tuple(...pieces).map((all) => all.join(''));
  });
}

const print = fc.constantFrom(...PRINTS);

const PLACES = [
  ...['<p>§</p>', '<p>a <§> &§; </§></p>', '<!-- § -->', '<svg><text>§</text></svg>'],
  ...['<title>§</title>', '<textarea></§></textarea>', '<noscript>§</noscript>'],
  ...['<p title="§" id="a">', "<p title='§' id='a'>", '<p title=§ id=a>', '<p title=a§§ id=a>'],
  ...['<p title={{if $.no}}a{{end}} id="§">', '<p {{if $.yes}}hidden {{end}}onclick="f(§)">'],
  ...['<a href="§">', '<a href="§§">', '<a href=§ id=a>', '<a href=" §/§?§#§">', '<a/href="§">'],
  ...['<img srcset="§, § 2x">', '<form action="/a?b=§&§=c">', `<a href="javascript:f('§')">`],
  ...[`<p onclick="f('§', &quot;§&quot;)">`, '<p onclick=f(§) id=a>', `<p onclick="f('&§;')">`],
  ...['<p style="color: §; font: 1px/§">', `<p style="background: url(§), url('/§')">`],
  ...['<style>a { b: §; c: "§"; d: url("§") } /* § */</style>', '<style>a { b: "</§>" }</style>'],
  ...['<script>f("</§>", "<§§script>")</script>', '<script>f(`$§{a}`)</script>'],
  ...['<script type="application/ld+json">{"a": §, "b": "§"}</script>'],
  ...['<script type="importmap">{"imports": {"a": "§"}}</script>'],
  ...['<script type="text/template"><p title="§">§</p></script>'],
  ...['<meta http-equiv="refresh" content="0; url=§">'],
];

const { statement } = fc.letrec<Record<'expression' | 'statement', string>>((tie) => {
  const marks = { '§': print, É: tie('expression'), Ś: tie('statement') };
  const nested = (leaves: string[], patterns: string[]) =>
    fc.oneof(
      { maxDepth: 3, depthIdentifier: 'js' },
      filled(leaves, marks),
      filled(patterns, marks),
    );
  return {
    expression: nested(
      // The quotes in the regular expressions mislead a reader who takes the slash for a division.
      ['§', '"§"', "'a§'", '`§`', '/a§/', "/'/", '/["`/]/g', 'a', 'a.in', 'a?.return', 'éin', '1.'],
      [
        ...[
          'É / É',
          'É < É',
          'É - É',
          'É ? É : É',
          'a++ / É',
          'a-- / É',
          '(É)',
          '[É, ...É]',
          'f(É)',
        ],
        ...[
          '`${ É }§${ É }`',
          '`${ f({ a: É }) }§`',
          '`${ (async function* () { Ś })() }`',
          'É /* § */ / É',
        ],
        ...[
          'typeof É',
          '(await É)',
          '(yield É)',
          '(new (É))',
          'É in É',
          '({ a: É } / É)',
          '(x => § / §)',
        ],
      ],
    ),
    statement: nested(
      ['x = É;', 'return É;', 'x = É; // §\n', 'É;'],
      [
        ...['if (É) É;', 'if (f(É)) É; else Ś', 'while (É) É;', 'for (x of É) É;', '{ Ś } É;'],
        ...['{ {{range 2}}Ś{{end}} }', '{ {{if $.yes}}Ś{{else}}Ś{{end}} }', 'throw É;'],
      ],
    ),
  };
});

function keepsStructure(source: string, values: [string, string][]) {
  const template = compile(source + HELPERS);
  const structureWith = (x: string, y: string) =>
    structureOf(template.execute({ x, y, yes: true, no: false }));
  const expected = structureWith('a', 'b');
  assert.ok(!expected.join().includes(BROKEN_SCRIPT), 'harmless data must give a working page');
  for (const [x, y] of values) assert.deepEqual(structureWith(x, y), expected);
}

const values = fc.array(fc.tuple(awkward, awkward), { minLength: 4, maxLength: 4 });

test('data cannot change the structure of markup', () => {
  const page = fc.array(filled(PLACES, { '§': print }), { minLength: 1, maxLength: 3 });
  // A parser reopens an unclosed link around any later text, so emptiness would show.
  const source = page.map((places) => `<body>${places.join('</a>')}<hr>`);
  fc.assert(fc.property(source, values, keepsStructure), settings);
});

test('data cannot change the structure of a script', () => {
  const source = statement.map((code) => `<script>async function* g() { ${code} }</script><hr>`);
  fc.assert(fc.property(source, values, keepsStructure), settings);
});

test('no place is changed by any one fragment', () => {
  const singles = [...FRAGMENTS, ''].map((fragment): [string, string] => [fragment, '']);
  for (const place of PLACES)
    keepsStructure(`<body>${place.replaceAll('§', '{{.x}}')}<hr>`, singles);
});

test('data cannot spell a name that acts, wherever the name is divided', () => {
  const tags = ['script', 'style', 'title', 'textarea', 'iframe', 'plaintext', 'svg'];
  const attributes = ['onclick', 'href', 'src', 'srcdoc', 'style', 'formaction'];
  for (const name of [...tags, ...attributes]) {
    const isTag = tags.includes(name);
    for (let from = isTag ? 1 : 0; from < name.length; from++) {
      for (let to = from + 1; to <= name.length; to++) {
        // After `on` the author has chosen a handler, and its value is escaped as one.
        if (name === 'onclick' && from >= 2) continue;
        const divided = `${name.slice(0, from)}{{.}}${name.slice(to)}`;
        const source = isTag ? `<${divided}>` : `<p ${divided}="a">`;
        const output = compile(source).execute(name.slice(from, to));
        const acts = (line: string) => line === `<${name}>` || line.split('=')[0] === name;
        assert.ok(!structureOf(output).some(acts), `${source} gave ${output}`);
      }
    }
  }
});
