import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineOf, fails } from './support.ts';

const nav = (text) => `{{define "nav"}}${text}{{end}}`;
const callNav = '{{template "nav"}}';

test('each kind of partial serves its folder and below, and no other', () => {
  const folders = ['partials', 'components/forms', 'includes', 'include', 'common', 'Shared'];
  for (const path of [...folders.map((at) => `${at}/x.html`), '_x.html', 'x.partial.html']) {
    const engine = engineOf({
      [`a/${path}`]: nav('nav'),
      'a/b/in.html': callNav,
      'out.html': callNav,
    });
    assert.equal(engine.render('in'), 'nav', path);
    fails(() => engine.render('out'), 'unknown-template', /which out.html does not see/);
  }
});

test('the page beats the nearer partial, which beats the farther one and the layout', () => {
  const engine = engineOf({
    'base.html': '{{block "nav" .}}layout{{end}}',
    '_nav.html': nav('far'),
    'a/_nav.html': nav('near'),
    'b/_nav.html': nav(' '),
    'p.html': '',
    'a/p.html': '',
    'b/p.html': '',
    'a/own.html': nav('page'),
  });
  const pages = ['p', 'a/p', 'b/p', 'a/own'].map((name) => engine.render(name));
  assert.deepEqual(pages, ['far', 'near', 'far', 'page']);
});

test('a partial is known by its base name, the nearest first', () => {
  const call = '{{template "row.html"}} {{template "row"}}';
  const engine = engineOf({
    'partials/row.html': 'far',
    'a/partials/row.html': 'near',
    'p.html': call,
    'a/q.html': call,
  });
  assert.deepEqual([engine.render('p'), engine.render('q')], ['far far', 'near near']);
});

test('two equally near definitions are an error only when called', () => {
  const engine = engineOf({
    '_a.html': nav('a'),
    'partials/b.html': '\n' + nav('b'),
    'calls.html': callNav,
    'overrides.html': callNav + nav('own'),
  });
  fails(
    () => engine.render('calls'),
    'ambiguous',
    /^calls.html:1:1/,
    /_a.html:1:1 and partials\/b.html:2:1/,
  );
  assert.equal(engine.render('overrides'), 'own');
});

test('the partials option shares files and folders with every page', () => {
  const templates = {
    'base.html': '[{{template "content"}}]',
    'contacts/index.html': '{{define "content"}}index{{end}}{{define "row"}}row{{end}}',
    'ui/bits/nav.html': nav('nav'),
    'pages/p.html': '{{template "row"}} {{template "nav"}}',
  };
  const engine = engineOf(templates, { partials: ['contacts/index.html', './ui/bits/'] });
  assert.equal(engine.render('p'), 'row nav');
  assert.equal(engine.render('index'), '[index]');
  fails(
    () => engineOf({ ...templates, 'old/index.html': '{{define "row"}}{{end}}' }).render('p'),
    'unknown-template',
    /contacts\/index.html/,
    /Move that definition to a file in partials\//,
  );
});

test('a file that a call brings in lies beneath the page', () => {
  const engine = engineOf({
    'header.html': '{{block "title" .}}default{{end}} {{block "lang" .}}en{{end}}',
    'p.html': '{{template "lang"}} {{template "header.html"}}{{define "title"}}own{{end}}',
  });
  assert.equal(engine.render('p'), 'en own en');
});

test('only a call that can be reached is an error', () => {
  const engine = engineOf({
    '_lib.html': '{{define "unused"}}{{template "absent"}}{{end}}',
    'fine.html': 'fine',
    'rare.html': '{{if false}}{{template "absent"}}{{end}}',
  });
  assert.equal(engine.render('fine'), 'fine');
  fails(() => engine.render('rare'), 'unknown-template', /^rare.html:1:13/);
});

test('a broken file fails only the pages that need it', () => {
  const engine = engineOf({
    'base.html': '{{block "nav" .}}default{{end}}',
    'partials/menus.html': nav('{{if}}'),
    'broken.html': '{{end}}',
    'in-layout.html': '',
    'alone.html': 'alone',
  });
  assert.equal(engine.render('alone'), 'alone');
  fails(() => engine.render('in-layout'), 'syntax', /^partials\/menus.html:1:/);
  fails(() => engine.render('broken'), 'syntax', /^broken.html:1:/);
});

test("a page's own short name means the page only when no layout defines it", () => {
  const engine = engineOf({
    'layouts/forms.html': '{{define "search"}}form{{end}}',
    'search.html': '({{template "search"}})',
    'tree.html': '({{range .}}{{template "tree" .}}{{end}})',
  });
  assert.equal(engine.render('search'), '(form)');
  assert.equal(engine.render('tree', [[]]), '(())');
});
