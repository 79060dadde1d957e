import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inventoryOf } from '../../src/tools/inventory.ts';
import { auditOf, engineOf, located, viewsOf } from './support.ts';

const main = (text) => `{{define "main"}}${text}{{end}}`;

test('check gives every fault, each once however many pages share it', () => {
  const errors = engineOf({
    'base.html': '{{template "main" .}}\n{{template "gone"}}\n{{nope}}',
    'a.html': main('\n{{one 1}}\n{{one 2}}\n{{template "x"}}\n{{template "y"}}'),
    'b.html': main('{{template "_broken.html"}}'),
    'c.html': main('{{template "_broken.html"}}'),
    'd.html': '<a href="{{if .}}/a?{{else}}/b{{end}}{{.}}">',
    '_broken.html': '{{end}}',
  }).check();
  assert.deepEqual(located(errors), [
    '_broken.html 1 1 syntax',
    'a.html 2 3 unknown-function',
    'a.html 3 3 unknown-function',
    'a.html 4 1 unknown-template',
    'a.html 5 1 unknown-template',
    'base.html 2 1 unknown-template',
    'base.html 3 3 unknown-function',
    'd.html 1 38 context',
  ]);
});

test('check examines what no page reaches', () => {
  const errors = engineOf({
    'layouts/spare.html': '{{template "main" .}}<a href="',
    'partials/spare.html': '{{template "gone"}}{{define "open"}}<script>{{end}}',
    'parts/x-card.html': '<template>{{template "gone"}}</template>',
  }).check();
  assert.deepEqual(
    errors.map(({ file, code }) => `${file} ${code}`),
    [
      'layouts/spare.html context',
      'partials/spare.html unknown-template',
      'partials/spare.html context',
      'parts/x-card.html unknown-template',
    ],
  );
});

test('check accepts what a page or a render would supply', () => {
  const engine = engineOf({
    'layouts/wide.html': '{{template "main" .}}{{template "title" .}}',
    'partials/head.html': '{{template "title" .}}{{define "unused"}}{{template "gone"}}{{end}}',
    'p.html':
      main('{{len (list 1) | printf "%d"}}{{include "head"}}{{viewName}}') +
      '{{define "title"}}T{{end}}',
  });
  assert.deepEqual(engine.check(), []);
});

test('check reports a page with no layout at all, and a partials entry that names nothing', () => {
  const errors = engineOf({ 'p.html': main('p') }, { partials: ['bits'] }).check();
  assert.deepEqual(located(errors), ['option', 'p.html layout']);
});

test('an audit warns of unused and empty definitions, and of calls with no dot', () => {
  const { errors, warnings } = auditOf({
    templates: {
      'base.html':
        '{{block "title" .}}T{{end}}{{template "main" .}}\n{{template "nav"}}{{template "rule"}}',
      '_bits.html':
        '{{define "nav"}}{{if true}}{{.user}}{{end}}{{end}}{{define "rule"}}{{range 3}}{{.}}{{end}}{{end}}',
      'a.html':
        '{{define "titel"}}A{{end}}' + main('{{include "row"}}') + '{{define "row"}}r{{end}}',
      'b.html': '{{define "title"}}{{end}}' + main('b'),
      'login.html': '{{define "login"}}form{{end}}',
    },
  });
  assert.deepEqual(errors, []);
  assert.deepEqual(located(warnings), [
    'a.html 1 1 unused-define',
    'b.html 1 1 empty-define',
    'base.html 2 1 no-dot',
  ]);
  assert.match(warnings[0].message, /Did you mean "title"/);
});

test('the inventory gives each page the names that mean it alone', () => {
  const templates = {
    'base.html': '',
    'a/x.html': '',
    'b/x.tmpl': '',
    'ui.htm': '<p data-g-define="note"></p>',
  };
  const { pages, layouts } = inventoryOf(viewsOf({ templates }).snapshot());
  assert.deepEqual(Object.fromEntries(pages.map(({ path, names }) => [path, names])), {
    'a/x.html': ['a/x.html', 'a/x', 'x.html'],
    'b/x.tmpl': ['b/x.tmpl', 'b/x', 'x.tmpl'],
    'base.html': ['base.html', 'base'],
    'ui.htm': ['ui.htm', 'ui'],
    'ui.htm#note': ['note'],
  });
  assert.deepEqual(layouts, ['base.html']);
});

test('a header that pages call is checked through them, and not as a page', () => {
  const templates = {
    'header.html': '<title>{{template "title"}}</title><body class="',
    'p.html': '{{template "header.html"}}home">{{define "title"}}T{{end}}',
  };
  assert.deepEqual(engineOf(templates).check(), []);
  const errors = engineOf({ ...templates, 'q.html': '{{template "header.html"}}">' }).check();
  assert.deepEqual(located(errors), ['header.html 1 8 unknown-template']);
});

test('an escaping fault in one template hides none in another', () => {
  const unsure = '<a href="{{if .}}/a?{{else}}/b{{end}}{{.}}">';
  const errors = engineOf({
    'base.html': '{{template "_top.html" .}}{{template "main" .}}{{block "side" .}}{{end}}',
    '_top.html': unsure,
    'a.html': `${main(`\n${unsure}`)}{{define "side"}}\n${unsure}{{end}}`,
  }).check();
  assert.deepEqual(located(errors), [
    '_top.html 1 38 context',
    'a.html 2 38 context',
    'a.html 3 38 context',
  ]);
});

test('check tries the names that include is given in writing', () => {
  const errors = engineOf({
    'base.html':
      '{{include "main" .}}{{include "_top" .}}{{include .name .}}\n{{include "gone" .}}',
    '_top.html': 'top',
    'a.html': main('a'),
    'b.html': main('b'),
  }).check();
  assert.deepEqual(located(errors), ['base.html 2 11 unknown-template']);
});
