import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine, definePart } from '../../src/index.ts';
import { auditOf } from '../views/support.ts';

const SHARED = {
  'parts/form-field.html':
    '<template>{{.label}}{{if .error}}!{{end}}{{with .helpText}}({{.}}){{end}}</template>',
  'parts/outer-box.html': '<template>{{template "pager" .}}</template>',
  'parts/any-keys.html': '<template>{{.label}}{{toJson .}}</template>',
  'parts/with-id.html':
    '<template>{{.id}}{{.class}}{{range .rows}}{{.name}}{{$.unit}}{{end}}</template>',
  'partials/pager.html': 'page {{.page}}{{if index . "last"}}.{{end}}',
};
const DATA = { name: 'Ada' };
const field = (attributes) => `<form-field${attributes && ' '}${attributes}></form-field>`;
const shown = (text) => `<form-field>${text}</form-field>`;

function run(page, options = {}) {
  const funcs = { t: (key) => key.toUpperCase() };
  const all = { templates: { ...SHARED, 'page.html': page }, funcs, ...options };
  const engine = createEngine(all);
  assert.deepEqual(engine.check(), []);
  return { warnings: auditOf(all).warnings, engine };
}

/** Each row is a mistake, what is said of it, the mended template and the right page. */
function warns(code, rows) {
  for (const [mistake, advice, mended, expected] of rows) {
    test(mistake, () => {
      const { warnings } = run(mistake);
      assert.deepEqual(
        warnings.map((each) => [each.code, each.file]),
        [[code, 'page.html']],
      );
      assert.ok(warnings[0].message.includes(advice), warnings[0].message);
      const sound = run(mended);
      assert.equal(sound.engine.render('page', DATA), expected);
      assert.deepEqual(sound.warnings, []);
    });
  }
}

describe('a prop that is text by mistake', () => {
  warns('literal-prop', [
    [
      field(':label=" .name"'),
      '1:13: :label is text, since it begins with white space',
      field(':label=".name"'),
      shown('Ada'),
    ],
    [
      field(':label="\n(upper .name)"'),
      'remove that space',
      field(':label="(upper .name)"'),
      shown('ADA'),
    ],
    [field(':error="false"'), 'write :error="(false)"', field(':error="(false)"'), shown('')],
    [field(':error="true"'), 'write :error="(true)"', field(':error="(true)"'), shown('!')],
    [
      field(':label="false"'),
      `write :label='("false")'`,
      field(`:label='("false")'`),
      shown('false'),
    ],
    [field(':error="null"'), 'leave the prop out', field(''), shown('')],
    [
      field(`:label='t "email"'`),
      'put parentheses round',
      field(`:label='(t "email")'`),
      shown('EMAIL'),
    ],
    [field(':label="len .name"'), 'To call len', field(':label="(len .name)"'), shown('3')],
  ]);
});

describe('a key that nothing reads', () => {
  const PAGE = 'Write "page"';
  warns('unread-prop', [
    [
      field(':lable="A"'),
      '1:13: <form-field> never reads .lable, and is not given .label. Write :label.',
      field(':label="A"'),
      shown('A'),
    ],
    [field('label="A"'), 'To pass it, write :label', field(':label="A"'), shown('A')],
    [field('help-text="A"'), 'write :helpText', field(':helpText="A"'), shown('(A)')],
    [field(':label="A" :eror'), 'Write :error', field(':label="A" :error'), shown('A!')],
    [field(':text="A"'), 'not given "label", which it needs', field(':label="A"'), shown('A')],
    [
      '<outer-box :pgae="1"/>',
      'Write :page',
      '<outer-box :page="1"/>',
      '<outer-box>page 1</outer-box>',
    ],
    [
      '{{template "pager" dict "pgae" 1}}',
      '1:25: "pager" never reads .pgae',
      '{{template "pager" dict "page" 1}}',
      'page 1',
    ],
    [
      '{{template "pager" (dict "page" 1 "lsat" 1)}}',
      'Write "last"',
      '{{template "pager" (dict "page" 1 "last" 1)}}',
      'page 1.',
    ],
    ['{{include "pager" (dict "Page" 1)}}', PAGE, '{{include "pager" (dict "page" 1)}}', 'page 1'],
    ['{{dict "pgae" 1 | include "pager"}}', PAGE, '{{dict "page" 1 | include "pager"}}', 'page 1'],
    [
      '{{$d := dict "pgae" 1}}{{template "pager" $d}}',
      PAGE,
      '{{$d := dict "page" 1}}{{template "pager" $d}}',
      'page 1',
    ],
  ]);

  test('is told of by a render with the cache off, which prints what it did', () => {
    const codes = [];
    const templates = { ...SHARED, 'page.html': field('label="A" :error="false"') };
    const engine = createEngine({
      templates,
      cache: false,
      onWarning: ({ code }) => codes.push(code),
    });
    assert.equal(engine.render('page'), '<form-field label="A">!</form-field>');
    assert.deepEqual(codes.sort(), ['literal-prop', 'unread-prop']);
  });
});

describe('a sound call gets no warning', () => {
  const loaded = definePart('own-loader', {
    source: '<template>{{.label}}</template>',
    load: () => ({}),
  });
  for (const [page, options] of [
    [field('')],
    [field(':label="A" :extra="B" label="A" title="C"')],
    [field(':label="first (optional)" :help-text=" (optional)"')],
    [field(':label="add $5" :help-text="date of birth"')],
    [field(`:label='say "hi"' :error="{{false}}" :help-text=" ...or not"`)],
    [field(':user-id="1"')],
    [field(':lable="A" label="A"'), { load: { 'form-field': () => ({}) } }],
    ['<own-loader :lable="A"/>', { parts: [loaded] }],
    ['<any-keys :lable="A"/>'],
    ['<with-id id="a" class="b" :rows=".rows" :unit="kg" name="c"/>'],
    ['{{template "pager" dict .name 1 "pgae" 2}}'],
    ['{{$d := dict "pgae" 1}}{{$d.pgae}}{{template "pager" $d}}'],
    ['{{template "pager" dict "pgae" 1}}', { funcs: { dict: () => ({ page: 1 }) } }],
  ]) {
    test(page, () => assert.deepEqual(run(page, options).warnings, []));
  }
});
