import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineOf, fails, located } from './support.ts';

const content = (text) => `{{define "content"}}${text}{{end}}`;
const frame = (name, hole = 'content') => `${name}[{{template "${hole}" .}}]`;

test('the default layout is the nearest, and then the first by name', () => {
  const order = [
    'a/layouts/index.html',
    'base.html',
    'layout.html',
    'layouts/default.html',
    'layouts/main.html',
  ];
  for (const [at, winner] of order.entries()) {
    const layouts = Object.fromEntries(order.slice(at).map((path) => [path, frame(path)]));
    const engine = engineOf({
      ...layouts,
      'b/base.html': frame('b'),
      'a/deep/p.html': content('p'),
    });
    assert.equal(engine.render('p'), `${winner}[p]`);
  }
});

test('two default layouts with the same claim are an error', () => {
  const engine = engineOf({
    'base.html': 'a',
    'base.tmpl': 'b',
    'p.html': content('p'),
    'own.html': 'own',
  });
  fails(() => engine.render('p'), 'ambiguous', /"base.html", "base.tmpl"/);
  assert.equal(engine.render('own'), 'own');
});

test('comments and white space are not output of a page', () => {
  const page = `<!-- a -->\n{{/* b */}} <!--\n c -->${content('p')}\n`;
  assert.equal(engineOf({ 'base.html': frame('b'), 'p.html': page }).render('p'), 'b[p]');
});

test('a page that overrides nothing gets the defaults', () => {
  const engine = engineOf({
    'base.html': '{{block "main" .}}default{{end}}',
    'p.html': '{{/* none */}}\n',
  });
  assert.equal(engine.render('p'), 'default');
  assert.equal(engine.renderSource(' '), ' ');
  assert.equal(engine.renderSource('{{define "main"}}source{{end}}'), 'source');
});

test('a page of only definitions with no layout says what to add', () => {
  const engine = engineOf({ 'p.html': content('p') });
  fails(() => engine.render('p'), 'layout', /^p.html: .*only defines "content"/, /Add a base.html/);
  assert.equal(engine.render('p#content'), 'p');
});

test('a definition named like the file is the page, unless it is a piece of it', () => {
  const engine = engineOf({
    'base.html': frame('base') + '{{block "search" .}}{{end}}',
    'login.html': '{{define "login"}}alone{{end}}',
    'content.html': content('block'),
    'search.html': '{{define "search"}}form{{end}}' + content('results'),
    'row.html': '{{define "row"}}row{{end}}' + content('table'),
  });
  const pages = ['login', 'content', 'search', 'row'].map((name) => engine.render(name));
  assert.deepEqual(pages, ['alone', 'base[block]', 'base[results]form', 'base[table]']);
});

test("the render's choice beats the page's, which beats the engine's", () => {
  const templates = {
    'layouts/a.html': frame('a'),
    'layouts/b.html': frame('b'),
    'layouts/c.html': frame('c'),
    'calls.html': '{{template "b.html" .}}' + content('p'),
    'picks.html':
      '{{if .}}{{template "b.html" .}}{{else}}{{template "c.html" .}}{{end}}' + content('p'),
    'blocks.html': content('p'),
    'own.html': 'p',
  };
  const render = (layout, options) =>
    ['calls', 'picks', 'blocks', 'own'].map((name) =>
      engineOf(templates, { layout }).render(name, 1, options),
    );
  assert.deepEqual(render('a'), ['b[p]', 'b[p]', 'a[p]', 'a[p]']);
  assert.deepEqual(render(false), ['b[p]', 'b[p]', 'p', 'p']);
  assert.deepEqual(render('a', { layout: 'c' }), ['c[p]', 'c[p]', 'c[p]', 'c[p]']);
  assert.deepEqual(render('a', { layout: false }), ['p', 'p', 'p', 'p']);
});

test('including a header, or borrowing a definition, is not calling a layout', () => {
  const engine = engineOf(
    {
      'layouts/main.html': frame('main') + '{{define "button"}}B{{end}}',
      'layouts/header.html': '{{template "title"}}(',
      'layouts/footer.html': ')',
      'framed.html': '{{template "header" .}}p{{template "footer" .}}{{define "title"}}T{{end}}',
      'borrows.html': 'p{{template "button"}}',
    },
    { layout: 'main' },
  );
  assert.equal(engine.render('framed', {}, { layout: false }), 'T(p)');
  assert.equal(engine.render('borrows'), 'main[pB]');
});

test("a chosen layout takes the page's output by the name that it calls", () => {
  const engine = engineOf({
    'layouts/main.html': frame('m', 'main'),
    'layouts/body.html': frame('b', 'body'),
    'layouts/base.html': frame('base') + '{{block "title" .}}{{end}}',
    'layouts/inner.html': '{{template "base.html" .}}' + content(frame('inner', 'main')),
    'layouts/dynamic.html': 'd[{{include "content"}}]',
    'layouts/closed.html': 'nothing',
    'main.html': 'another page',
    'p.html': 'p{{define "title"}}T{{end}}',
    'own-block.html': '({{block "content" .}}p{{end}})',
  });
  const render = (layout, name = 'p') => engine.render(name, {}, { layout });
  assert.equal(render('layouts/main'), 'm[p]');
  assert.equal(render('body'), 'b[p]');
  assert.equal(render('inner'), 'base[inner[p]]T');
  assert.equal(render('dynamic'), 'd[p]');
  assert.equal(render('base', 'own-block'), 'base[(p)]');
  fails(() => render('closed'), 'layout', /no place for p.html/);
  fails(() => render('bsae'), 'not-found', /no layout named "bsae"/, /Did you mean "base"/);
});

test('a partial or layout that is rendered by name is not wrapped', () => {
  const engine = engineOf(
    {
      'base.html': 'base[{{block "content" .}}{{end}}]',
      '_a.html': 'a',
      'partials/b.html': '{{define "row"}}b{{end}}',
    },
    { layout: 'base' },
  );
  assert.deepEqual(
    ['_a', 'b', 'base'].map((name) => engine.render(name)),
    ['a', 'b', 'base[]'],
  );
  assert.equal(engine.render('_a', {}, { layout: 'base' }), 'base[a]');
});

test('no other page or layout fills the place of a page that forgot its block', () => {
  const engine = engineOf({
    'layouts/main.html': frame('m', 'main'),
    'layouts/other.html': '{{block "main" .}}other{{end}}',
    'main.html': '{{define "main"}}another page{{end}}',
    'p.html': '{{define "mian"}}p{{end}}',
  });
  fails(
    () => engine.render('p'),
    'unknown-template',
    /^layouts\/main.html:1:3/,
    /p.html does not define it/,
    /"mian"/,
  );
});

test('a layout with nothing to run is an error', () => {
  const engine = engineOf({ 'base.html': '{{define "page"}}x{{end}}', 'p.html': content('p') });
  fails(() => engine.render('p'), 'layout', /^base.html: .*defines "page"/);
});

test('a cycle of layouts is an error, and recursion that ends is not', () => {
  const engine = engineOf({
    'layouts/a.html': '{{template "b.html" .}}',
    'layouts/b.html': '{{template "a.html" .}}',
    'p.html': '{{template "a.html" .}}' + content('p'),
    'tree.html': '({{range .}}{{template "tree.html" .}}{{end}})',
  });
  fails(() => engine.render('p'), 'layout', /layouts\/a.html → layouts\/b.html → layouts\/a.html/);
  assert.equal(engine.render('tree', [[], [[]]]), '(()(()))');
});

test('an empty define that fails to blank a block is warned of once', () => {
  const warnings = [];
  const engine = engineOf(
    {
      'base.html': '{{block "ad" .}}ad{{end}}{{block "extra" .}}{{end}}',
      'p.html': '{{define "extra"}}{{end}}\n{{define "ad"}} {{end}}',
      'blank.html': '{{define "ad"}}{{""}}{{end}}',
    },
    { onWarning: (warning) => warnings.push(warning), cache: false },
  );
  assert.deepEqual(
    ['p', 'p.html', 'blank'].map((name) => engine.render(name)),
    ['ad', 'ad', ''],
  );
  assert.deepEqual(located(warnings), ['p.html 2 1 empty-define']);
});
