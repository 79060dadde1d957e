import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { fails, folderOf, save, viewsOf } from './support.ts';

const site = {
  'base.html': '[{{block "nav" .}}{{end}}{{template "main" .}}]',
  'a.html': '{{define "main"}}a{{end}}',
  'b.html': '{{define "main"}}b{{include "c"}}{{end}}',
  'c.html': 'c',
};

test('with the cache on, no file is touched after the first render', (t) => {
  const root = folderOf(t, site);
  const engine = createEngine({ root, cache: { max: 1 } });
  assert.equal(engine.render('a'), '[a]');
  rmSync(root, { recursive: true });
  assert.deepEqual(
    [...'bab'].map((name) => engine.render(name)),
    ['[bc]', '[a]', '[bc]'],
  );
});

test('with the cache off, every render sees edited, new and deleted files', (t) => {
  const root = folderOf(t, site);
  const engine = createEngine({ root, cache: false });
  const after = (files) => (save(root, files), engine.render('b'));
  assert.equal(after({}), '[bc]');
  assert.equal(after({ 'c.html': 'C' }), '[bC]');
  assert.equal(after({ 'partials/x.html': '{{define "other"}}{{end}}' }), '[bC]');
  assert.equal(after({ 'partials/x.html': '{{define "nav"}}N{{end}}' }), '[NbC]');
  fails(() => after({ 'base.html': '{{if}}' }), 'syntax');
  assert.equal(after({ 'base.html': site['base.html'] }), '[NbC]');
  rmSync(join(root, 'partials'), { recursive: true });
  assert.equal(after({}), '[bC]');
  rmSync(join(root, 'b.html'));
  fails(() => after({}), 'not-found');
});

test('with the cache off, only what changed is compiled again', (t) => {
  const root = folderOf(t, site);
  const views = viewsOf({ root }, false);
  const [a, c] = [views.page('a').whole(), views.page('c').whole()];
  save(root, { 'a.html': '{{define "main"}}A{{end}}' });
  assert.equal(views.page('c').whole(), c);
  assert.notEqual(views.page('a').whole(), a);
  assert.equal(views.page('a').whole().root.run, a.root.run);
});

test('pages share the tree and the code of their layout', () => {
  const views = viewsOf({ templates: site });
  assert.equal(views.page('a').wholeUnit().entry, views.page('b').wholeUnit().entry);
  assert.equal(views.page('a').whole().root.run, views.page('b').whole().root.run);
});

test('at most max pages are kept, counting each layout, and a miss takes no room', () => {
  const views = viewsOf({ templates: site }, { max: 2 });
  const [a, source] = [views.page('a'), views.fromSource('x')];
  for (const name of 'xyz') {
    fails(() => views.page(name), 'not-found');
    fails(() => views.page('b', name), 'not-found');
  }
  assert.equal(views.page('a'), a);
  assert.equal(views.fromSource('x'), source);
  for (const layout of [false, 'base']) {
    views.page('b', layout);
    views.fromSource('y', layout);
  }
  assert.notEqual(views.page('a'), a);
  assert.notEqual(views.fromSource('x'), source);
});

test('reload swaps in the files only if they all compile', (t) => {
  const root = folderOf(t, site);
  const engine = createEngine({ root, cache: true });
  assert.equal(engine.render('a'), '[a]');
  const faults = { syntax: '{{if}}', context: '<a href="', 'unknown-template': '{{template "x"}}' };
  for (const [code, text] of Object.entries(faults)) {
    save(root, { 'a.html': '{{define "main"}}A{{end}}', 'c.html': text });
    fails(() => engine.reload(), code, /^c.html:1:/);
    assert.equal(engine.check().length, 1);
    assert.deepEqual([engine.render('a'), engine.render('b')], ['[a]', '[bc]']);
  }
  save(root, { 'c.html': '{{perRender}}' });
  engine.reload();
  assert.equal(engine.render('a'), '[A]');
  assert.equal(engine.render('b', {}, { funcs: { perRender: () => 'C' } }), '[bC]');
  rmSync(root, { recursive: true });
  fails(() => engine.reload(), 'not-found');
  assert.equal(engine.render('a'), '[A]');
});

test('a missing root fails pages but not sources, and is looked for again', (t) => {
  const root = join(folderOf(t), 'late');
  const engine = createEngine({ root, cache: true });
  assert.equal(engine.renderSource('{{.}}', 1), '1');
  assert.throws(
    () => engine.render('c'),
    ({ reason }) => reason === `the template folder ${root} does not exist`,
  );
  save(root, site);
  assert.equal(engine.render('c'), 'c');
});
