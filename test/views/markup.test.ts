/** How parts and files in attribute syntax are found. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine, definePart } from '../../src/index.ts';
import { engineOf, fails, folderOf, save } from './support.ts';

const part = (text) => `<template>${text}</template>`;

test('a file in any parts folder is a part for every page, and not a page', () => {
  const engine = engineOf({
    'a/b/parts/x-card.html': part('card'),
    'parts/list.html': 'page',
    'p.html': '<x-card></x-card>',
  });
  assert.equal(engine.render('p'), '<x-card>card</x-card>');
  assert.equal(engine.render('parts/list'), 'page');
  fails(() => engine.render('x-card'), 'not-found');
});

test('a file beats a shipped part, whose own parts count too', () => {
  const inner = ['x-a', 'x-b'].map((tag) => definePart(tag, { source: part('shipped') }));
  const outer = definePart('x-all', { source: part('<x-a></x-a><x-b></x-b>'), parts: inner });
  const engine = engineOf(
    { 'parts/x-b.html': part('file'), 'p.html': '<x-all></x-all>' },
    { parts: [outer] },
  );
  assert.equal(engine.render('p'), '<x-all><x-a>shipped</x-a><x-b>file</x-b></x-all>');
});

test('a broken or doubled part fails only the pages that use it, and check', () => {
  const engine = engineOf({
    'parts/x-bad.html': 'no template element',
    'parts/x-two.html': part('a'),
    'a/parts/x-two.html': part('b'),
    'bad.html': '<x-bad></x-bad>',
    'two.html': '<x-two></x-two>',
    'fine.html': '<x-other></x-other><script>"<x-bad>"</script>',
  });
  assert.equal(engine.render('fine'), '<x-other></x-other><script>"<x-bad>"</script>');
  fails(() => engine.render('bad'), 'markup', /^parts\/x-bad.html/);
  fails(() => engine.render('two'), 'ambiguous', /"a\/parts\/x-two.html", "parts\/x-two.html"/);
  assert.deepEqual(
    engine.check().map(({ code }) => code),
    ['ambiguous', 'markup'],
  );
});

test('with the cache off, a page follows a part that appears or changes its shape', (t) => {
  const root = folderOf(t, { 'p.html': '<x-a>b</x-a>' });
  const engine = createEngine({ root, cache: false });
  const after = (text) => (save(root, { 'parts/x-a.html': text }), engine.render('p'));
  assert.equal(engine.render('p'), '<x-a>b</x-a>');
  assert.equal(after(part('(<slot></slot>)')), '<x-a>(b)</x-a>');
  const shadow = '<template shadowrootmode="open"><slot></slot></template>';
  assert.equal(after(shadow), `<x-a>${shadow}b</x-a>`);
});

test('a template in a .htm file answers to its bare name, and any to its file and name', () => {
  const engine = engineOf({
    'ui/lists.htm': '<p data-g-define="note">[[ . ]]</p><i data-g-define="twice">1</i>',
    'twice.htm': '<i data-g-define="twice">2</i>',
    'other.html': '<b data-g-define="private">b</b>',
    'p.html': '{{template "note" 1}}{{template "other.html#private"}}{{include "twice.htm#twice"}}',
  });
  assert.equal(engine.render('note', 1), '<p>1</p>');
  assert.equal(engine.render('other.html#private'), '<b>b</b>');
  assert.equal(engine.render('p'), '<p>1</p><b>b</b><i>2</i>');
  fails(() => engine.render('private'), 'not-found');
  fails(() => engine.render('twice'), 'ambiguous', /twice.htm#twice/, /ui\/lists.htm#twice/);
  fails(
    () => engine.renderSource('{{template "twice"}}'),
    'ambiguous',
    /twice.htm:1:4 and ui\/lists.htm:1:39/,
  );
});

test('templates in one file use their neighbours, whatever other files define', () => {
  const file = (text) =>
    `<p data-g-define="list"><i data-g-use="row"></i></p><i data-g-define="row">${text}</i>`;
  const engine = engineOf({ 'a.html': file('a'), 'b.html': file('b') });
  const source = '{{template "a.html#list"}}{{template "b.html#list"}}';
  assert.equal(engine.renderSource(source), '<p><i>a</i></p><p><i>b</i></p>');
});

test('a layout in attribute syntax takes the page in its default slot', () => {
  const templates = {
    'shell.htm':
      '<div data-g-define="frame">[[ . ]]<main data-g-define-slot="">sample</main></div>',
    'notes.htm': '<p data-g-define="note">[[ . ]]</p>',
    'own.html': '<p>{{.}}</p>',
    'blocks.html': '{{define "content"}}<p>{{.}}</p>{{end}}',
  };
  for (const layout of ['frame', 'shell.htm#frame', 'shell.htm']) {
    const engine = engineOf(templates, { layout });
    for (const name of ['note', 'own', 'blocks']) {
      assert.equal(engine.render(name, 1), '<div>1<main><p>1</p></main></div>');
    }
    assert.equal(engine.render('notes.htm#note', 1), '<p>1</p>');
    assert.equal(
      engine.render('notes.htm#note', 1, { layout, layoutData: 2 }),
      '<div>2<main><p>1</p></main></div>',
    );
    assert.deepEqual(engine.check(), []);
  }
});

test('a layout in attribute syntax with no slot is an error, rather than losing the page', () => {
  const engine = engineOf({ 'shell.htm': '<p data-g-define="frame"></p>', 'p.html': 'p' });
  fails(() => engine.render('p', {}, { layout: 'frame' }), 'layout', /data-g-define-slot/);
});
