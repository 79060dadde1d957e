import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { createEngine } from '../../src/index.ts';
import { precompiled, textOf } from '../cli/precompile.ts';
import { projectOf } from '../cli/support.ts';
import { FRAGMENTS, PAYLOADS } from '../escaping/awkward.ts';
import { folderOf } from '../views/support.ts';
import { engineWith, gate, located, settle } from './support.ts';

const bare = (markup: string) => `<template bare>${markup}</template>`;

const PARTS = {
  'ui-button': bare('<button class="btn" type="button"><slot></slot></button>'),
  'ui-toned': bare(
    '<button class="btn {{.tone}}" type="button"{{if .off}} disabled{{end}}><slot></slot></button>',
  ),
  'ui-field': bare('<label>{{.label}} <input forward class=field /></label>'),
  'ui-area': bare('<textarea rows="2">{{.text}}</textarea>'),
  'ui-link': bare('{{if .to}}<a href="{{.to}}" forward>a</a>{{else}}<b forward>b</b>{{end}}'),
  'ui-first': bare('{{if .hint}}<i>i</i>{{end}}{{range .rows}}<p>p</p>{{end}}<hr>'),
  'ui-primary': bare('<ui-button class="primary" type="submit"><slot></slot></ui-button>'),
  'ui-boxed': bare('<ui-box class="b"><slot></slot></ui-box>'),
  'ui-inside': bare('<ui-box><ui-toned forward :tone="t">x</ui-toned></ui-box>'),
  'ui-box': '<div><slot></slot><slot name="end"></slot></div>',
  'ui-row': bare('<tr><th><slot name="head">-</slot></th><slot></slot></tr>'),
  'ui-option': bare('<option value="{{.id}}"><slot></slot></option>'),
  'ui-text': bare('{{.text}}<slot></slot>'),
  'ui-to-text': bare('<ui-text :text="t"></ui-text>'),
  'ui-script': bare('<script type="text/template"><p>{{.text}}</p></script>'),
};

const DATA = { yes: true, no: false, x: 'a"b', url: 'javascript:a', ids: [1, 2] };

const CASES = [
  ['<ui-button>Go</ui-button>', '<button class="btn" type="button">Go</button>'],
  [
    '<ui-button class="wide" type="submit">Go</ui-button>',
    '<button class="btn wide" type="submit">Go</button>',
  ],
  [
    `<ui-button CLASS='a"' Type=reset hidden/>`,
    '<button class="btn a&#34;" type="reset" hidden></button>',
  ],
  [
    '<ui-button title="{{.x}}!" formaction="{{.url}}" type="{{"reset"}}"/>',
    '<button class="btn" type="reset" title="a&#34;b!" formaction="#ZgotmplZ"></button>',
  ],
  ['<ui-button class="{{if .no}}on{{end}}"/>', '<button class="btn" type="button"></button>'],
  [
    '<ui-button {{if .yes}}class="on" disabled{{end}} {{if .no}}hidden{{end}}/>',
    '<button class="btn on" type="button" disabled></button>',
  ],
  [
    '<ui-button class="a" {{attrs (dict "class" "b" "id" .x)}} {{checked 1 1}}/>',
    '<button class="btn a b" type="button" id="a&#34;b" checked></button>',
  ],
  [
    '<ui-button onclick="f({{.x}})" id={{.x}} />',
    '<button class="btn" type="button" onclick="f(&#34;a\\&#34;b&#34;)" id="a&#34;b"></button>',
  ],
  [
    '<ui-toned :tone="red" :off>Go</ui-toned>',
    '<button class="btn red" type="button" disabled>Go</button>',
  ],
  [
    '<ui-toned :off class="wide" disabled type="{{.x}}"/>',
    '<button class="btn wide" type="a&#34;b" disabled></button>',
  ],
  ['<ui-field :label="A"/>', '<label>A <input class=field /></label>'],
  ['<ui-field :label="A" name="a"/>', '<label>A <input class="field" name="a"/></label>'],
  ['<ui-area :text="</textarea>" rows="5"/>', '<textarea rows="5">&lt;/textarea&gt;</textarea>'],
  ['<ui-link :to="/a" id="a"/><ui-link id="b"/>', '<a href="/a" id="a">a</a><b id="b">b</b>'],
  ['<ui-first :hint :rows=".ids" id="a"/>', '<i id="a">i</i><p>p</p><p>p</p><hr>'],
  ['<ui-first :rows=".ids" id="a"/><ui-first id="b"/>', '<p id="a">p</p><p>p</p><hr><hr id="b">'],
  ['<ui-primary>Go</ui-primary>', '<button class="btn primary" type="submit">Go</button>'],
  [
    '<ui-primary class="wide" type="{{.x}}">Go</ui-primary>',
    '<button class="btn primary wide" type="a&#34;b">Go</button>',
  ],
  ['<ui-boxed class="c">x</ui-boxed>', '<ui-box class="b c"><div>x</div></ui-box>'],
  [
    '<ui-inside class="c"/>',
    '<ui-box><div><button class="btn t c" type="button">x</button></div></ui-box>',
  ],
  [
    '<ui-box><ui-button slot="end"/><ui-text slot="end" :text="t"/>x</ui-box>',
    '<ui-box><div>x<button class="btn" type="button" slot="end"></button>t</div></ui-box>',
  ],
  [
    '<table>{{range .ids}}<ui-row id="r{{.}}"><b slot="head">h</b><td>{{.}}</ui-row>{{end}}</table>',
    '<table><tr id="r1"><th><b slot="head">h</b></th><td>1</tr><tr id="r2"><th><b slot="head">h</b></th><td>2</tr></table>',
  ],
  [
    '<select>{{range .ids}}<ui-option :id="." {{selected . "2"}}>o</ui-option>{{end}}</select>',
    '<select><option value="1">o</option><option value="2" selected>o</option></select>',
  ],
  ['<ui-text :text="a">b</ui-text><ui-to-text/>', 'abt'],
  ['<ui-script :text="<" id="a"/>', '<script type="text/template" id="a"><p>&lt;</p></script>'],
  [
    '<p data-g-define="p"><ui-button data-g-outer-repeat="[[ .ids ]]" data-g-att-class="c[[ . ]]" data-g-attif-disabled="[[ ?.==2 ]]" data-g-inner-text="[[ . ]]"></ui-button></p>',
    '<p><button class="btn c1" type="button">1</button><button class="btn c2" type="button" disabled>2</button></p>',
  ],
  [
    '<p data-g-define="p"><ui-button data-g-if="[[ .no ]]"/><ui-toned data-g-with="[[ .x ]]" id="[[ . ]]" :tone="."/><ui-button data-g-with="[[ .x ]]" id="[[ . ]]"/></p>',
    '<p><button class="btn a&#34;b" type="button" id="a&#34;b"></button><button class="btn" type="button" id="a&#34;b"></button></p>',
  ],
  [
    '<p data-g-define="p"><ui-button id="a" data-g-ignore="outer-only"/><ui-button data-g-ignore/></p>',
    '<p><button class="btn" type="button"></button></p>',
  ],
  [
    '<p data-g-define="page"><i data-g-use="go" id="b" data-g-override-att="id"></i></p><ui-button data-g-define="go" id="a" class="c">Go</ui-button>',
    '<p><button class="btn c" type="button" id="b">Go</button></p>',
  ],
];

const filesOf = (parts) =>
  Object.fromEntries(
    Object.entries(parts).map(([tag, markup]) => [
      `parts/${tag}.html`,
      markup.startsWith('<template') ? markup : `<template>${markup}</template>`,
    ]),
  );

for (const [page, output] of CASES) {
  test(page, () => {
    assert.equal(engineWith(page, PARTS, { onWarning() {} }).render('page', DATA), output);
  });
}

test('a precompiled module prints the same', async () => {
  const pages = Object.fromEntries(CASES.map(([page], at) => [`${at}/page.html`, page]));
  const { default: engine } = await precompiled({ templates: { ...pages, ...filesOf(PARTS) } });
  CASES.forEach(([, output], at) => assert.equal(engine.render(`${at}/page.html`, DATA), output));
});

test('names that are written out are merged once, by the compiler', () => {
  const importsOf = (page: string) => {
    const templates = { 'page.html': page, ...filesOf({ 'ui-button': PARTS['ui-button'] }) };
    return /^import .*/m.exec(textOf({ templates }))![0];
  };
  const written = '<ui-button class="wide {{.class}}" id="a{{.id}}" {{if .on}}hidden{{end}}/>';
  assert.match(importsOf(written), /premerged/);
  assert.doesNotMatch(importsOf(written), /markOutput/);
  assert.doesNotMatch(importsOf('<ui-button {{attrs .more}}/>'), /premerged/);
});

test('the compiler merges as a running page does', () => {
  const forms = [
    'class="a  b"',
    'CLASS=" § "',
    'class="{{classes "c" (dict "on" .y)}}"',
    'class="{{classes .x .y}}"',
    'class="{{if .y}}on{{end}}"',
    'class',
    'type=button',
    'Type="§"',
    `title='"'`,
    'title="{{with .y}}{{.}}{{end}}"',
    'href="§"',
    'href="/a/§?b=§"',
    'onclick="f(§)"',
    'id=""',
    'hidden',
    '{{if .y}}hidden{{end}}',
    '{{if .y}}id="§"{{else}}lang="en" dir{{end}}',
  ];
  const list = fc.shuffledSubarray(forms, { minLength: 1, maxLength: 3 });
  const element = fc.constantFrom('<a @>.</a>', '<input @ />', '<textarea @>§</textarea>');
  const value = fc.constantFrom<unknown>('', ' ', ' a"b ', 'javascript:é', '\ud83d', 0, 7, null);
  const property = fc.property(element, list, list, value, value, (markup, own, given, x, y) => {
    const filled = (text: string) => text.replaceAll('§', '{{.x}}');
    const parts = { 'x-part': bare(filled(markup.replace('@', own.join(' ')))) };
    const [early, late] = ['', '{{attrs (dict)}}'].map((more) => {
      const page = filled(`<x-part :x=".y" :y=".x" ${given.join(' ')} ${more}></x-part>`);
      return engineWith(page, parts, { cache: true }).render('page', { x, y });
    });
    assert.equal(early, late);
  });
  fc.assert(property, { seed: 18, numRuns: 200 });
});

test('a browser reads a forwarded attribute as it reads one that is written on the element', () => {
  const forms = [
    'title="§"',
    "lang='§\"'",
    'id=§',
    'href="/a?b=§"',
    'src=§',
    `onclick="f('§')"`,
    'style="color: §"',
    'x-data="§"',
    '{{if .x}}dir="§"{{end}}',
    '{{attrs (dict "alt" .y "cite" .x)}}',
    'hidden',
  ];
  const value = fc.oneof(
    fc.constantFrom(...PAYLOADS),
    fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 5 }),
  );
  const parts = {
    'x-fixed': bare('<a rel="a"></a>'),
    'x-varied': bare('<a rel={{"a"}}></a>'),
    'x-outer': bare('<x-varied/>'),
  };
  const options = { cache: true, escaping: { presets: ['alpine'] } };
  const read = (html: string) =>
    parseFragment(html).childNodes.map(({ nodeName, attrs }) => [nodeName, attrs]);
  const property = fc.property(fc.shuffledSubarray(forms), value, value, (chosen, x, y) => {
    const attributes = chosen.join(' ').replaceAll('§', '{{.x}}');
    const tags = ['a rel="a"', ...Object.keys(parts)];
    const page = tags.map((tag) => `<${tag} ${attributes}></${tag.split(' ')[0]}>`).join('');
    const [written, ...forwarded] = read(engineWith(page, parts, options).render('page', { x, y }));
    assert.deepEqual(forwarded, [written, written, written]);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('an attribute with an empty unquoted value does not take the next for its value', () => {
  const parts = { ...PARTS, 'x-a': bare('<ui-toned id={{if .id}}a{{end}}></ui-toned>') };
  const html = engineWith('<x-a title="{{.}}"/>', parts).render('page', 'a onclick=b');
  assert.equal(html, '<button class="btn" type="button" id="" title="a onclick=b"></button>');
});

test('each row keeps its own attributes while its loader waits', async () => {
  const { calls, load } = gate();
  const page =
    '{{range .}}<ui-toned id="{{.}}"/><ui-button id="{{.}}"/><ui-button class="{{.}}"/>{{end}}';
  const engine = engineWith(page, PARTS, { load: { 'ui-toned': load, 'ui-button': load } });
  const rendering = engine.renderAsync('page', ['a', 'b']);
  await settle();
  for (const { resolve } of calls.toReversed()) resolve({ tone: 't' });
  const row = (id: string) =>
    `<button class="btn t" type="button" id="${id}"></button><button class="btn" type="button" id="${id}"></button><button class="btn ${id}" type="button"></button>`;
  assert.equal(await rendering, row('a') + row('b'));
});

test('it works in a fragment, in a deferred part, and with attributes of any size', async () => {
  const page =
    '{{block "a" .}}<ui-toned id="{{.}}"/>{{end}}<ui-box defer><ui-toned id="{{.}}"/></ui-box>';
  const engine = engineWith(page, PARTS);
  for (const id of ['a', 'é'.repeat(300_000)]) {
    const button = `<button class="btn" type="button" id="${id}"></button>`;
    assert.equal(engine.render('page#a', id), button);
    const streamed = await new Response(await engine.renderStream('page', id)).text();
    assert.ok(streamed.includes(`<ui-box><div>${button}</div></ui-box>`));
  }
});

test('outside a bare part, forward is an ordinary attribute', () => {
  assert.equal(
    engineWith('<x-a/>', { 'x-a': '<b forward></b>' }).render('page'),
    '<x-a><b forward></b></x-a>',
  );
});

const MISUSES = [
  [
    '<x-a/>',
    bare('<a forward><b forward></b></a>'),
    'parts/x-a.html:1:30',
    /<a> is marked forward already/,
  ],
  [
    '<x-a/>',
    bare('{{if .a}}<a forward></a>{{end}}<b forward></b>'),
    'parts/x-a.html:1:50',
    /marked forward already/,
  ],
  ['<x-a/>', bare('<a forward="no"></a>'), 'parts/x-a.html:1:19', /forward takes no value/],
  ['<x-a/>', bare('<a {{if .a}}forward{{end}}></a>'), 'parts/x-a.html:1:28', /inside a block/],
  ['<x-a/>', bare('<slot forward></slot>'), 'parts/x-a.html:1:22', /<slot> cannot take attributes/],
  [
    '<x-a/>',
    bare('{{block "b" .}}<a forward></a>{{end}}'),
    'parts/x-a.html:1:34',
    /cannot take attributes/,
  ],
  ['<x-a/>', '<template bare="false"></template>', 'parts/x-a.html:1:11', /bare takes no value/],
  [
    '<x-a/>',
    '<template bare shadowrootmode="open"></template>',
    'parts/x-a.html:1:11',
    /shadow root/,
  ],
  ['<x-a defer/>', bare('<p></p>'), 'page.html:1:6', /cannot be deferred[^]*not bare/],
  ['<ui-text id="a"/>', '', 'page.html:1:10', /no element to take this attribute/],
  ['<ui-text {{if .a}}hidden{{end}}/>', '', 'page.html:1:19', /no element to take/],
  [
    '<ui-to-text id="a"/>',
    '',
    'parts/ui-to-text.html:1:16',
    /no element to take id[^]*page.html:1:1/,
  ],
  ['<ui-script type="module"/>', '', 'parts/ui-script.html:1:16', /escaped for its own type/],
] as const;

for (const [page, part, where, message] of MISUSES) {
  test(`refuses ${page} ${part}`, () => {
    const engine = engineWith(page, { ...PARTS, 'x-a': part });
    assert.throws(() => engine.render('page'), located('markup', where, message));
  });
}

test('a forwarded attribute gets the warnings of a written one', () => {
  const warnings: string[] = [];
  const onWarning = ({ code, file, column }) => warnings.push(`${code} ${file}:${column}`);
  const page = '<ui-toned x-data="{{.x}}" formaction="{{.url}}" tone="a"/><ui-link href="/a"/>';
  const parts = { ...PARTS, 'ui-link': bare('<a href="{{or .href "#"}}"></a>') };
  engineWith(page, parts, { onWarning }).render('page', DATA);
  assert.deepEqual(warnings.sort(), [
    'script-attribute page.html:19',
    'unread-prop page.html:49',
    'unsafe-value page.html:41',
  ]);
});

test('a page follows a change to the start tag of its part', (t) => {
  const root = folderOf(t, { 'page.html': '<x-a id="a"/>', 'parts/x-a.html': bare('<hr>') });
  const engine = createEngine({ root, cache: false });
  assert.equal(engine.render('page'), '<hr id="a">');
  writeFileSync(join(root, 'parts/x-a.html'), bare('<br class="b">'));
  assert.equal(engine.render('page'), '<br class="b" id="a">');
});

test('types knows what the attributes read', (t) => {
  const page = '<ui-button id="{{.id}}" /><ui-toned class="{{.kind}}" {{if .off}}hidden{{end}} />';
  const files = Object.entries({ 'page.html': page, ...filesOf(PARTS) });
  const { run, read } = projectOf(
    t,
    Object.fromEntries(files.map(([path, text]) => [`views/${path}`, text])),
  );
  assert.equal(run('check views').status, 0);
  assert.equal(run('types views --out views.d.ts').status, 0);
  for (const key of [/\bid:/, /\bkind:/, /\boff\?:/]) assert.match(read('views.d.ts'), key);
});

test('a mistake in an attribute is reported once, though the tag is compiled twice', () => {
  const parts = {
    'x-a': bare('{{if .a}}<a forward id="{{upper 1 2}}"></a>{{else}}<b forward></b>{{end}}'),
  };
  const warnings = [];
  const options = { onWarning: ({ file }) => warnings.push(file) };
  const page = '<x-a :a="(false)" title="{{if false}}{{lower 1 2}}{{end}}"></x-a>';
  assert.equal(engineWith(page, parts, options).render('page'), '<b title=""></b>');
  assert.deepEqual(warnings.sort(), ['page.html', 'parts/x-a.html']);
});
