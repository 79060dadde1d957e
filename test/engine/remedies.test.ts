/** What the engine advises about values, names, layouts and options gives the right page when it is followed. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { folderOf } from '../views/support.ts';

const at = new Date('2024-03-05T00:00:00Z');
const cyclic = { name: 'A' };
Object.assign(cyclic, { self: cyclic });
const base = '<main>{{template "content" .}}</main>';
const content = '{{define "content"}}C{{end}}';
const slow = { load: { 'a-b': async () => ({}) } };
const part = { 'parts/a-b.html': '<template><slot></slot></template>' };
async function* later() {
  yield 1;
}

/** Each row: the mistake, what is advised, what following that changes, and the page. */
const REMEDIES = [
  [
    { page: '{{.a.b}}', data: { a: null } },
    /Wrap it in \{\{with \.a\}\}/,
    { page: '{{with .a}}{{.b}}{{end}}' },
    '',
  ],
  [{ page: '{{.a.length}}', data: { a: [1] } }, /Write len \.a/, { page: '{{len .a}}' }, '1'],
  [{ page: '{{.a.toUpperCase}}', data: { a: 'x' } }, /upper \.name/, { page: '{{upper .a}}' }, 'X'],
  [
    { page: '{{range .a}}{{.b}}{{end}}', data: { a: [1], b: 2 } },
    /\$\.b/,
    { page: '{{range .a}}{{$.b}}{{end}}' },
    '2',
  ],
  [{ page: '{{.Format "2006"}}', data: at.toISOString() }, /Make a Date/, { data: at }, '2024'],
  [
    { page: '{{.toISOString}}', data: at },
    /\.Format "2 Jan 2006"/,
    { page: '{{.Format "2 Jan 2006"}}' },
    '5 Mar 2024',
  ],
  [{ page: '{{.year}}', data: at }, /"Year"/, { page: '{{.Year}}' }, '2024'],
  [
    { page: '{{(.In "Paris").Hour}}', data: at },
    /"Europe\/Paris"/,
    { page: '{{(.In "Europe/Paris").Hour}}' },
    '1',
  ],
  [
    { page: '{{.f}}', data: { f: (a) => a } },
    /Give it its arguments, or run it with call/,
    { page: '{{.f 1}}{{call .f 2}}' },
    '12',
  ],
  [{ page: '{{.}}', data: cyclic }, /only the fields that you need/, { page: '{{.name}}' }, 'A'],
  [
    { page: '{{.a.b}}', data: { a: Promise.resolve({ b: 1 }) } },
    /Await it/,
    { data: { a: { b: 1 } } },
    '1',
  ],
  [{ page: '{{range .}}{{.}}{{end}}', data: later() }, /Collect its items/, { data: [1] }, '1'],
  [
    { page: '{{.nmae}}', data: { name: 'A' }, options: { missingKey: 'error' } },
    /"name"/,
    { page: '{{.name}}' },
    'A',
  ],
  [
    { page: '{{.items}}', options: { load: { page: () => [1] } } },
    /return \{ items \}/,
    { options: { load: { page: () => ({ items: 1 }) } } },
    '1',
  ],
  [
    { page: '<a-b></a-b>', files: part, options: slow, method: 'render' },
    /renderAsync/,
    { method: 'renderAsync' },
    '<a-b></a-b>',
  ],
  [
    { page: '{{define "t"}}<a-b></a-b>{{end}}{{include "t" | print}}', files: part, options: slow },
    /Print it between elements/,
    { page: '{{define "t"}}<a-b></a-b>{{end}}{{include "t"}}' },
    '<a-b></a-b>',
  ],
  [
    { page: '{{$a := 1}}<a-b>{{$a = 2}}{{$a}}</a-b>', files: part },
    /with :=/,
    { page: '<a-b>{{$a := 2}}{{$a}}</a-b>' },
    '<a-b>2</a-b>',
  ],

  [{ page: 'P', name: 'pgae' }, /Did you mean "page"/, { name: 'page' }, 'P'],
  [{ page: 'P', name: 'views/page.html' }, /Did you mean "page\.html"/, { name: 'page.html' }, 'P'],
  [
    { page: '', files: { 'a/x.html': 'A', 'b/x.html': 'B' }, name: 'x' },
    /full name/,
    { name: 'a/x.html' },
    'A',
  ],
  [
    { page: '{{define "row"}}R{{end}}', name: 'page#rwo' },
    /Did you mean "row"/,
    { name: 'page#row' },
    'R',
  ],
  [
    { page: '{{block "all" .}}<script>{{block "js" .}}1{{end}}</script>{{end}}', name: 'page#js' },
    /holds the whole element/,
    { name: 'page#all' },
    '<script>1</script>',
  ],
  [
    { page: content + '{{define "a"}}{{end}}' },
    /Add a base\.html that calls \{\{template "content" \.\}\}/,
    { files: { 'base.html': base } },
    '<main>C</main>',
  ],
  [
    { page: content + '{{define "a"}}{{end}}' },
    /"page\.html#content"/,
    { name: 'page.html#content' },
    'C',
  ],
  [
    { page: '{{define "a"}}A{{end}}{{define "b"}}B{{end}}', render: { layout: false } },
    /Name its main block "content"/,
    { page: content },
    'C',
  ],
  [
    { page: content, files: { 'base.html': base, 'base.tmpl': base } },
    /Choose one with the layout option/,
    { options: { layout: 'base.html' } },
    '<main>C</main>',
  ],
  [
    { page: content, files: { 'base.html': `{{define "a"}}${base}{{end}}{{define "b"}}{{end}}` } },
    /Name its outer definition "base"/,
    { files: { 'base.html': `{{define "base"}}${base}{{end}}` } },
    '<main>C</main>',
  ],
  [
    { page: 'P', files: { 'base.html': '<main></main>' }, render: { layout: 'base' } },
    /Add \{\{template "content" \.\}\}/,
    { files: { 'base.html': base } },
    '<main>P</main>',
  ],
  [
    { page: 'P{{template "a.html"}}', files: { 'a.html': 'A{{template "page.html"}}' } },
    /put it inside an \{\{if\}\}/,
    { files: { 'a.html': 'A{{if .}}{{template "page.html"}}{{end}}' } },
    'PA',
  ],
  [
    { page: '<a-b></a-b>', files: { ...part, 'x/parts/a-b.html': '' } },
    /remove all but one/,
    { files: part },
    '<a-b></a-b>',
  ],

  [
    { page: '{{len 1}}', render: { funcs: { len: () => 7 } } },
    /the engine's funcs/,
    { render: {}, options: { funcs: { len: () => 7 } } },
    '7',
  ],
  [
    { page: content, render: { layuot: false } },
    /Did you mean "layout"/,
    { render: { layout: false } },
    'C',
  ],
  [
    { page: '{{.Hour}}', data: at, options: { timeZone: 'Paris' } },
    /"Europe\/Paris"/,
    { options: { timeZone: 'Europe/Paris' } },
    '1',
  ],
];

async function run({ page, files, options, name = 'page', data, render, method = 'renderAsync' }) {
  const templates = { ...files, 'page.html': page };
  return createEngine({ templates, cache: false, onWarning() {}, ...options })[method](
    name,
    data,
    render,
  );
}

for (const [mistake, advice, change, page] of REMEDIES) {
  it(`${advice.source.replaceAll('\\', '')}`, async () => {
    await assert.rejects(run(mistake), ({ hint }) => (assert.match(hint, advice), true));
    assert.equal(await run({ ...mistake, ...change }), page);
  });
}

it('advises on files and folders', (t) => {
  const root = folderOf(t, { 'old.html': Uint8Array.of(0xe9), 'page.njk': 'N' });
  const render = (name, options) => () => createEngine({ root, ...options }).render(name);
  assert.throws(render('old'), /encoding option, such as "windows-1252"/);
  assert.equal(render('old', { encoding: 'windows-1252' })(), 'é');
  assert.throws(render('page.njk'), /The extensions option/);
  assert.equal(render('page.njk', { extensions: ['.njk'] })(), 'N');
  assert.throws(render('old', { root: `${root}/none` }), /Set the root option/);
});
