import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createEngine } from '../../src/index.ts';
import { engineOf, fails, folderOf } from './support.ts';

test('a file answers to its path and base name, with or without its last extension', () => {
  const engine = engineOf({ 'pages/home.page.tmpl': '{{viewName}}' });
  const names = ['pages/home.page.tmpl', 'pages/home.page', 'home.page.tmpl', 'home.page'];
  for (const name of [...names, './pages/home.page', 'pages\\home.page', 'HOME.Page']) {
    assert.equal(engine.render(name), 'pages/home.page.tmpl');
  }
});

test('a path beats a base name, and the exact case beats another', () => {
  const engine = engineOf({ 'index.html': 'root', 'a/index.html': 'a', 'A/index.html': 'A' });
  assert.deepEqual(
    ['index', 'a/index', 'A/index'].map((name) => engine.render(name)),
    ['root', 'a', 'A'],
  );
});

test('a name that fits two files lists both', () => {
  const engine = engineOf({ 'a/x.html': '', 'b/x.html': '', 'y.html': '', 'y.tmpl': '' });
  fails(() => engine.render('x.html'), 'ambiguous', /"a\/x.html", "b\/x.html"/);
  fails(() => engine.render('y'), 'ambiguous', /"y.html", "y.tmpl"/);
});

test('a missing page names the folder and the nearest page', (t) => {
  const root = folderOf(t, { 'profile.html': '' });
  assert.throws(() => createEngine({ root }).render('porfile'), {
    message: `there is no page named "porfile" in ${root}\n  Did you mean "profile"?`,
  });
});

test('a name with a folder too many, or a suffix too few, is pointed to its page', () => {
  const engine = createEngine({ templates: { 'users/list.html': '', 'home.page.tmpl': '' } });
  const hint = 'Did you mean "users/list.html"?';
  assert.throws(() => engine.render('views/users/list.html'), { hint });
  assert.throws(() => engine.render('home'), { hint: 'Did you mean "home.page.tmpl"?' });
});

test('a file whose extension is not read points to the option', (t) => {
  const root = folderOf(t, { 'home.html': '', 'sitemap.xml': '' });
  assert.throws(() => createEngine({ root }).render('sitemap.xml'), {
    hint: 'No template ends in ".xml". Add formats: { ".xml": "xml" } to the options.',
  });
});

test('no name reaches outside the root, a dot file, or a package', (t) => {
  const hidden = ['.hidden.html', '.git/a.html', 'node_modules/b.html', 'notes.txt'];
  const files = Object.fromEntries(hidden.map((path) => [`views/${path}`, 'secret']));
  const top = folderOf(t, {
    ...files,
    'secret.html': 'secret',
    'views/sub/page.html': '{{include .}}',
  });
  const engine = createEngine({ root: join(top, 'views') });
  const outside = ['../secret.html', '..\\secret', 'sub/../../secret', join(top, 'secret.html')];
  for (const name of [...hidden, ...outside, 'page\0', '__proto__', 'constructor', 'sub']) {
    fails(() => engine.render(name), 'not-found');
    fails(() => engine.render('page', 'page', { layout: name }), 'not-found');
    fails(() => engine.render('page', name), 'unknown-template');
  }
});

test('extensions count in any case, and more can be given', (t) => {
  const names = ['a.HTML', 'b.htm', 'c.Tmpl', 'd.tpl', 'e.gohtml', 'f.gotmpl', 'g.txt', 'h.SVG'];
  const root = folderOf(t, Object.fromEntries(names.map((name) => [name, name])));
  const engine = createEngine({ root, extensions: ['txt', '.svg'] });
  for (const name of names) assert.equal(engine.render(name[0]), name);
});

test('templates in memory beat the roots, and the first root beats the next', (t) => {
  const first = folderOf(t, { 'a.html': 'first', 'b.html': 'first' });
  const second = folderOf(t, { 'b.html': 'second', 'c.html': 'second' });
  const engine = engineOf({ 'a.html': 'memory' }, { root: [first, pathToFileURL(second)] });
  assert.deepEqual(
    [...'abc'].map((name) => engine.render(name)),
    ['memory', 'first', 'second'],
  );
});

test('a wrong option is refused at once, by name', () => {
  const wrong = {
    root: 5,
    templates: { a: 1 },
    layout: true,
    partials: 'x',
    extensions: [''],
    encoding: 'klingon',
  };
  for (const [name, value] of Object.entries(wrong)) {
    fails(() => createEngine({ [name]: value }), 'option', new RegExp(name));
  }
});
