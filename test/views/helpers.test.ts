import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineOf, fails } from './support.ts';

test('include takes a name at run time, escapes once, and defaults to the data of the page', () => {
  const engine = engineOf({
    'partials/card.html': '<div>{{.body}}</div>',
    'widgets/clock.html': '<time>{{.text}}</time>',
    'wrapper.html':
      '{{template "card" dict "body" (include "row" .text)}}{{define "row"}}<i>{{.}}</i>{{end}}',
    'chosen.html': '{{range .names}}{{include .}}{{end}}',
  });
  assert.equal(engine.render('wrapper', { text: '<&' }), '<div><i>&lt;&amp;</i></div>');
  assert.equal(engine.render('chosen', { names: ['clock'], text: '<' }), '<time>&lt;</time>');
  fails(
    () => engine.render('chosen', { names: ['clokc'] }),
    'unknown-template',
    /^chosen.html:1:/,
    /"clock"/,
  );
});

test('what one include brings in does not change the next', () => {
  const engine = engineOf({
    'a.html': '{{block "label" .}}a{{end}}',
    'b.html': '{{block "label" .}}b{{end}}',
    'p.html': '{{include .}}',
  });
  assert.deepEqual(
    [...'aba'].map((name) => engine.render('p', name)),
    [...'aba'],
  );
  fails(() => engine.render('p', 'label'), 'unknown-template');
});

test('locals and viewName reach any depth', () => {
  const engine = engineOf({
    'base.html': '{{range .rows}}{{template "_form.html" .}}{{end}}',
    '_form.html': '{{.}}:{{locals.token}}:{{viewName}} ',
    'pages/p.html': '',
  });
  const page = engine.render('p', { rows: [1, 2] }, { locals: { token: 't' } });
  assert.equal(page, '1:t:pages/p.html 2:t:pages/p.html ');
  assert.equal(engine.render('p', { rows: [1] }), '1::pages/p.html ');
});

test("one render's functions do not reach the next", () => {
  const engine = engineOf({ 'p.html': '{{include "_t"}}', '_t.html': '{{t "hello"}}' });
  const render = (t) => engine.render('p', {}, { funcs: t && { t } });
  assert.equal(
    render(() => 'hola'),
    'hola',
  );
  assert.equal(
    render(() => 'salut'),
    'salut',
  );
  fails(() => render(), 'unknown-function', /^_t.html:1:3/);
});

test("the application's own functions replace these", () => {
  const funcs = { include: (name) => `my ${name}`, locals: () => 'mine', viewName: () => 'me' };
  const engine = engineOf({ 'p.html': '{{include "x"}} {{locals}} {{viewName}}' }, { funcs });
  assert.equal(engine.render('p'), 'my x mine me');
});
