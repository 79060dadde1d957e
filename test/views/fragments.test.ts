import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineOf, fails } from './support.ts';

const engine = engineOf({
  'base.html': `<title>{{block "title" .}}Site{{end}}</title>{{block "badge" .}}<b>{{locals.count}}</b>{{end}}
    <body class="{{block "class" .}}{{.}}{{end}}">{{template "main" .}}<script>{{block "js" .}}{{end}}</script>`,
  '_cell.html': '{{define "cell"}}shared{{end}}{{define "tip"}}tip{{end}}',
  'page.html': `{{define "main"}}{{block "row" .}}<tr>{{template "cell" .}}{{end}}{{end}}
    {{define "cell"}}<td>{{.}}{{end}}{{define "js"}}run({{.}}){{end}}
    {{define "dialog"}}<a onclick="{{template "handler" .}}">{{end}}{{define "handler"}}go({{.}}){{end}}`,
  'calls.html': '{{template "base.html" .}}{{define "main"}}main{{end}}',
  'unfinished.html': '{{define "row"}}row{{end}}',
});

test("a fragment is one block, with the page's overrides", () => {
  assert.equal(engine.render('page.html#row', '<'), '<tr><td>&lt;');
  assert.equal(engine.render('page', '<', { fragment: 'row' }), '<tr><td>&lt;');
  assert.equal(engine.render('page#tip'), 'tip');
  assert.equal(engine.render('page#title'), 'Site');
});

test('several come in the order asked for, with locals', () => {
  const options = { fragment: ['badge', 'cell'], locals: { count: 2 } };
  for (const layout of [undefined, false]) {
    assert.equal(engine.render('page', 'x', { ...options, layout }), '<b>2</b><td>x');
    assert.equal(engine.render('calls', 'x', { ...options, layout }), '<b>2</b>shared');
  }
});

test('a block runs though its page could not', () => {
  assert.equal(engine.render('unfinished#row'), 'row');
});

test('an unknown block lists the known ones, and a file is not a block', () => {
  fails(
    () => engine.render('page#rwo'),
    'fragment',
    /"badge", "cell", .*"row"/,
    /Did you mean "row"/,
  );
  fails(() => engine.render('page#calls.html'), 'fragment');
  fails(() => engine.render('calls#row'), 'fragment');
});

test('a block written for a script or an attribute is refused, with or without the layout', () => {
  for (const fragment of ['js', 'class', 'handler']) {
    for (const layout of [undefined, false]) {
      fails(
        () => engine.render('page', 'x', { fragment, layout }),
        'fragment',
        /cannot be a fragment/,
      );
    }
  }
});
