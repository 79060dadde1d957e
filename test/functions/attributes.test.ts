import assert from 'node:assert/strict';
import { test } from 'node:test';
import { build } from 'esbuild';
import fc from 'fast-check';
import mongoose from 'mongoose';
import { createEngine, safe, type EscapingOptions } from '../../src/index.ts';
import { precompiled } from '../cli/precompile.ts';
import { projectOf } from '../cli/support.ts';
import { FRAGMENTS, PAYLOADS } from '../escaping/awkward.ts';
import { structureOf } from '../escaping/structure.ts';
import { located } from '../parts/support.ts';

const engineOf = (page: string, options = {}) =>
  createEngine({ templates: { 'page.html': page }, onWarning() {}, ...options });
const render = (page: string, data?: unknown) => engineOf(page).render('page', data);

class Row {
  id = 7;
  label(prefix = 'Row') {
    return prefix;
  }
}

const ID = '65f000000000000000000001';
const DATA = {
  x: 'a"b',
  row: new Row(),
  ordered: new Map<string, unknown>([
    ['z', 1],
    ['a', 2],
    ['gone', undefined],
  ]),
  set: new Set(['a', 2]),
  id: new mongoose.Types.ObjectId(ID),
  big: 2n,
  none: null,
};

const CASES = [
  ['{{classes "btn" (dict "on" true "off" false) (list "a")}}', 'btn on a'],
  [
    '{{classes .missing nil "" " a " 0 1 true (list (list "b") (dict "c" .x)) .set}}',
    'a 1 b c a 2',
  ],
  ['{{classes .ordered .id}}|{{classes}}', `z a ${ID}|`],
  ['<p class="{{classes (safeHTML .x)}}">', '<p class="a&#34;b">'],

  [
    '<input {{attrs (dict "aria-label" "A" "disabled" true "hidden" false)}}>',
    '<input aria-label="A" disabled>',
  ],
  [
    '<p {{attrs (dict "aria-busy" true "ARIA-hidden" false "aria-label" nil)}}>',
    '<p ARIA-hidden="false" aria-busy="true">',
  ],
  ['<p {{attrs (dict "a" "" "b" 0 "c" .missing "class" (list))}}>', '<p a="" b="0">'],
  [
    '<p {{attrs (dict "id" "a" "title" "t" "z" 1) (dict "ID" "b" "title" nil "dir" "rtl")}}>',
    '<p dir="rtl" id="b" z="1">',
  ],
  [
    '<p {{attrs (dict "class" "a") (dict "class" false) (dict "Class" (dict "b" 1 "c" 0))}}>',
    '<p class="a b">',
  ],
  ['<p {{attrs .ordered .row .missing .none (and false .row)}}>', '<p z="1" a="2" id="7">'],
  ['<p {{attrs (dict "title" .row.label)}}>', '<p title="Row">'],
  [
    '<svg {{attrs (dict "viewBox" "0 0 1 1" "@click.once" "a" "hx-on::load" "b")}}>',
    '<svg @click.once="a" hx-on::load="b" viewBox="0 0 1 1">',
  ],
  [
    '{{$a := attrs (dict "class" "a" "id" .x)}}<p {{with $a}}{{.}}{{end}}><p {{attrs $a (dict "class" "b") (checked 1)}}>',
    '<p class="a" id="a&#34;b"><p class="a b" id="a&#34;b" checked>',
  ],
  [
    '<p{{attrs (dict "a" true)}}{{attrs (dict "b" true)}}{{safeHTMLAttr "c"}}><p{{attrs}}>',
    '<p a b c><p>',
  ],
  [
    '<p id="a"{{attrs .row}} dir="rtl"/><p data-{{"a"}}="b">',
    '<p id="a" id="7" dir="rtl"/><p data-a="b">',
  ],
  [
    '{{define "d"}}<b>{{.}}</b>{{end}}<iframe {{attrs (dict "srcdoc" (include "d" "<i>"))}}></iframe>',
    '<iframe srcdoc="&lt;b&gt;&amp;lt;i&amp;gt;&lt;/b&gt;"></iframe>',
  ],
  [
    '<script {{attrs (dict "type" "module")}} async>f({{.x}})</script>',
    '<script type="module" async>f("a\\"b")</script>',
  ],
  [
    '<script {{attrs .row}} type="text/template">{{.x}}</script>',
    '<script id="7" type="text/template">a&#34;b</script>',
  ],
  ['<p>{{attrs (dict "a" "<")}}</p>', '<p>a=&#34;&amp;lt;&#34;</p>'],

  [
    '<option {{selected 2 "2"}}><option{{selected "2" .big}}><option {{selected 2 3}}>',
    '<option selected><option selected><option >',
  ],
  [
    `<input {{checked "${ID}" .id}}><input {{checked .id (list "a" "${ID}")}}>`,
    '<input checked><input checked>',
  ],
  [
    '<input {{checked "2" .set}}><input {{checked "b" .set}}><input {{checked "a" "ab"}}>',
    '<input checked><input ><input >',
  ],
  [
    '<a{{selected .missing .missing}}{{selected "" .missing}}{{selected nil ""}}{{selected "" (list nil)}}>',
    '<a>',
  ],
  [
    '<a{{selected "" ""}}><a{{selected 0 "0"}}><a{{selected false "false"}}>',
    '<a selected><a selected><a selected>',
  ],
  [
    '<input {{checked .x}}><input {{checked .none}}>{{if checked 1 2}}no{{end}}',
    '<input checked><input >',
  ],
];

for (const [page, output] of CASES) {
  test(page, () => assert.equal(render(page, DATA), output));
}

const MISTAKES = [
  ...['', 'a b', 'a=b', 'a"', 'a>', 'a/', 'a\n', 'é', '1a', '\u017fcript'].map((name) => [
    '<p {{attrs .}}>',
    { [name]: false },
    'value',
    6,
    /not an attribute's name/,
  ]),
  ['<p {{attrs .}}>', new Map([[1, 1]]), 'value', 6, /a string for a name/],
  ['<p {{attrs .}}>', 'id="a"', 'value', 6, /an object or a Map, but was given a string/],
  ['<p {{attrs .}}>', { a() {} }, 'value', 6, /function/],
  ['<p {{attrs .}}>', { srcDoc: '<b>' }, 'value', 6, /trusted markup/],
  ['<p {{attrs .}}>', { srcdoc: safe.url('<b>') }, 'value', 6, /trusted markup/],
  ['<p {{attrs .}}="a">', { onclick: true }, 'context', 15, /runs on from/],
  ['<p {{attrs .}} {{if 1}}="a"{{end}}>', { id: 'é' }, 'context', 24, /runs on from/],
  ['<p {{attrs .}}click="a">', { on: true }, 'context', 15, /runs on from/],
  ['<p {{attrs .}}{{"click"}}="a">', { on: true }, 'context', 17, /runs on from/],
  ['<script {{attrs .}} type="text/template"></script>', { TYPE: 'module' }, 'context', 11, /type/],
  [
    '<script {{attrs .}} id=">"{{if 1}} type="text/x"{{else}} type="text/y"{{end}}></script>',
    { type: '' },
    'context',
    11,
    /type/,
  ],
] as const;

for (const [page, data, code, column, message] of MISTAKES) {
  test(`${page} refuses ${JSON.stringify(data)}`, () => {
    assert.throws(() => render(page, data), located(code, `page.html:1:${column}`, message));
  });
}

test('a list of classes that holds itself is an error', () => {
  const list: unknown[] = [];
  list.push(list);
  assert.throws(() => render('{{classes .}}', list), /has a cycle/);
});

test("a user's function of the same name wins, and is printed as it was", () => {
  const funcs = { attrs: () => safe.htmlAttr('a') };
  assert.equal(engineOf('<p {{attrs}}="b">', { funcs }).render('page'), '<p a="b">');
});

test('markup that is taken back leaves no trace in a name that later stands in its place', () => {
  const page = '{{define "a"}}<p {{attrs .}}>{{end}}{{$a := include "a" .}}<p data-{{"a"}}="b">';
  assert.equal(render(page, { abcde: true }), '<p data-a="b">');
});

test('slips are warned of where they are printed', () => {
  const warningsOf = (page: string, escaping?: EscapingOptions) => {
    const found: string[] = [];
    const onWarning = ({ code, column }) => found.push(`${code} ${column}`);
    engineOf(page, { onWarning, escaping }).render('page', { href: 'javascript:a' });
    return found;
  };
  assert.deepEqual(warningsOf('{{$a := attrs .}}<a href="{{"/"}}" {{$a}}>'), ['unsafe-value 38']);
  assert.deepEqual(warningsOf('<p title="{{attrs (dict "a" 1)}}">'), ['printed-object 13']);
  const alpine = '<p {{attrs (dict "x-cloak" true)}}><p {{attrs (dict "x-data" .href)}}>';
  assert.deepEqual(warningsOf(alpine), ['script-attribute 41']);
  assert.deepEqual(warningsOf(alpine, { presets: ['alpine'] }), []);
});

const NAMES = [
  ...[
    'title',
    'href',
    'src',
    'action',
    'srcset',
    'style',
    'onclick',
    'value',
    'data-url',
    'v-html',
  ],
  ...['xlink:href', 'hx-get', 'hx-vals', 'hx-trigger', 'hx-confirm', 'x-data', '@click', ':id'],
].sort();

const awkward = fc.oneof(
  fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 5 }),
  fc.constantFrom(...PAYLOADS, 'tel:1', 'js:a'),
  fc.string({ unit: 'binary' }),
);
const settings = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };

for (const escaping of [
  {},
  { presets: ['htmx', 'alpine'], urlSchemes: ['tel'], attributes: { 'v-*': 'js', value: 'url' } },
]) {
  test(`values are escaped as written ones are, live and precompiled: ${JSON.stringify(escaping)}`, async () => {
    const written = NAMES.map((name) => `${name}="{{index . "${name}"}}"`).join(' ');
    const templates = { 'written.html': `<a ${written}>`, 'attrs.html': '<a {{attrs .}}>' };
    const live = createEngine({ templates, escaping, cache: true });
    const { default: built } = await precompiled({ templates, escaping });
    const trusted = fc
      .tuple(fc.constantFrom(...Object.values(safe)), awkward)
      .map(([trust, text]) => trust(text));
    const value = fc.oneof(awkward, trusted, fc.integer(), fc.record({ init: awkward }));
    const maps = fc.record(Object.fromEntries(NAMES.map((name) => [name, value])));
    const property = fc.property(maps, (map) => {
      const expected = live.render('written', map);
      assert.equal(live.render('attrs', map), expected);
      assert.equal(built.render('attrs', map), expected);
    });
    fc.assert(property, settings);
  });
}

test('data cannot change the structure of a page', () => {
  const places = [
    '<a §>a</a>',
    '<a§ id=a></a>',
    '<p id="a"§§ class="{{classes .x (dict .y 1)}}"></p>',
    '<img §/>',
    '<p id={{if false}}a{{end}} §></p>',
    '<script §>f({{.x}})</script>',
    '<textarea §>{{.y}}</textarea>',
    '<svg><a § /></svg>',
    '<p {{attrs (dict "class" (list .x "a" .y))}}{{selected .x .x}}></p>',
  ];
  const page = places.join('').replaceAll('§', '{{attrs (dict .a .x) (dict .b .y)}}');
  const engine = engineOf(`<body>${page}<hr>`, { cache: true });
  const name = fc.constantFrom(...NAMES);
  const property = fc.property(name, name, awkward, awkward, (a, b, x, y) => {
    const structureWith = (x: string, y: string) =>
      structureOf(engine.render('page', { a, b, x, y }));
    assert.deepEqual(structureWith(x, y), structureWith('a', 'b'));
  });
  fc.assert(property, settings);
});

test('a name from data is refused, or is the one attribute that a browser sees', () => {
  const engine = engineOf('<p {{attrs (dict . "a")}}>', { cache: true });
  const property = fc.property(awkward, (name) => {
    let html;
    try {
      html = engine.render('page', name);
    } catch (error) {
      return assert.match(error.message, /not an attribute's name/);
    }
    assert.deepEqual(structureOf(html).slice(4, -3), ['<p>', name.toLowerCase()]);
  });
  fc.assert(property, settings);
});

test('a bundle holds only what its pages use of these, and of bare parts', async (t) => {
  const MARKS = [/srcdoc is a whole/, /hx-trigger/, /runs on from/, /"selected"/, /its own type/];
  const marksIn = async (page: string) => {
    const { root, run } = projectOf(t, {
      'views/page.html': page,
      ...(page.includes('<x-a') && { 'views/parts/x-a.html': '<template bare><p></p></template>' }),
      'config.js': "export default { escaping: { presets: ['htmx'] } };",
    });
    assert.equal(run('build views --out views.js --config config.js').status, 0);
    const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
    const { outputFiles } = await build({
      ...options,
      absWorkingDir: root,
      entryPoints: ['views.js'],
    });
    // The names of all helpers are there, to suggest from.
    const code = outputFiles[0].text.replace(/libraryNames:\[.*?\]/, '');
    return MARKS.map((mark) => Number(mark.test(code))).join('');
  };
  assert.equal(await marksIn('<a href="{{.b}}">'), '00000');
  assert.equal(await marksIn('<x-a id="{{.a}}" class="a"/>'), '00001');
  assert.equal(await marksIn('<p class="{{classes .a}}">'), '00000');
  assert.equal(await marksIn('<p {{selected .a .b}}>'), '00110');
  assert.equal(await marksIn('<x-a {{attrs .}}/>'), '11101');
});
