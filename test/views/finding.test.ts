/** The ways in which Express, Go's ParseGlob and real folders name their templates. */
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { auditOf, engineOf, fails, folderOf, located } from './support.ts';

const define = (name, text) => `{{define "${name}"}}${text}{{end}}`;
const BASE = '<title>{{block "title" .}}Shop{{end}}</title>{{block "main" .}}{{end}}';

/** The page, and the warnings that rendering it with the cache off gives. */
function rendered(templates, name, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const page = engineOf(templates, { ...options, cache: false, onWarning }).render(name);
  return { page, warnings };
}

function assertSound(templates, options = {}) {
  assert.deepEqual(auditOf({ templates, ...options }), { errors: [], warnings: [] });
}

describe('a folder with an index', () => {
  const templates = { 'users/index.html': 'list', 'users/show.html': 'one' };

  test('is named by the folder, as in Express', () => {
    for (const name of ['users', 'users.html', 'users/', './users']) {
      assert.equal(engineOf(templates).render(name), 'list', name);
    }
  });

  test('yields to the one file of that name, and settles a tie between several', () => {
    const beside = { ...templates, 'admin/users.html': 'admin' };
    assert.equal(engineOf(beside).render('users'), 'admin');
    assert.equal(engineOf({ ...beside, 'api/users.html': 'api' }).render('users'), 'list');
  });
});

test('an absolute path names a page inside the root, and nothing else', (t) => {
  const folder = folderOf(t, {
    'views/users/index.html': 'list',
    'views/users/show.html': 'one',
    'views-old/secret.html': 'secret',
  });
  const root = join(folder, 'views');
  const engine = createEngine({ root });
  assert.equal(engine.render(join(root, 'users', 'show.html')), 'one');
  assert.equal(engine.render(join(root, 'users', 'show')), 'one');
  assert.equal(engine.render(join(root, 'users')), 'list');
  for (const path of [`${root}-old/secret.html`, `${root}/../views-old/secret`, `${root}/show`]) {
    fails(() => engine.render(path), 'not-found');
  }
  fails(() => engine.render('admin/../users/show'), 'not-found');
});

describe('a relative path in a call', () => {
  const templates = {
    'partials/head.html': 'root',
    'admin/partials/head.html': 'admin{{template "../../partials/head.html"}}',
    'admin/pages/a.html': '{{template "../partials/head" .}}|{{include "../partials/head"}}',
    'pages/b.html': '{{template "../partials/head" .}}{{template "../admin/pages/a" .}}',
  };

  test('leads from the file that calls', () => {
    assert.equal(engineOf(templates).render('a'), 'adminroot|adminroot');
    assert.equal(engineOf(templates).render('b'), 'rootadminroot|adminroot');
    assertSound(templates);
  });

  test('may begin with ./, which still means the root where that has the file', () => {
    const page = { 'a/p.html': '{{template "./bits/x"}}', 'a/bits/x.html': 'near' };
    assert.equal(engineOf(page).render('p'), 'near');
    assert.equal(engineOf({ ...page, 'bits/x.html': 'root' }).render('p'), 'root');
  });

  test('says where it leads when nothing is there', () => {
    const render = (name) => () =>
      engineOf({ 'partials/head.html': '', 'a/p.html': `{{template "${name}"}}` }).render('p');
    fails(render('../../partials/head'), 'unknown-template', /outside the root/);
    fails(render('../partials/haed'), 'unknown-template', /Did you mean "partials\/head"/);
  });
});

describe('a file that only defines a page', () => {
  const login = { 'login.html': define('admin-login', 'form') };

  test('renders by either name where there is no layout', () => {
    assert.equal(engineOf(login).render('login.html'), 'form');
    assert.equal(engineOf(login).render('admin-login'), 'form');
    assertSound(login);
  });

  test('may define several, each of which is checked', () => {
    const templates = { 'admin.html': define('one', '1') + define('two', '2') };
    assert.equal(engineOf(templates).render('two'), '2');
    fails(() => engineOf(templates).render('admin'), 'layout', /only defines "one", "two"/);
    assertSound(templates);
    const broken = { 'admin.html': define('one', '1') + define('two', '{{template "none"}}') };
    assert.deepEqual(located(engineOf(broken).check()), ['admin.html 1 41 unknown-template']);
  });

  test('runs in a layout whose blocks it does not fill, with a warning', () => {
    const templates = { ...login, 'base.html': BASE };
    const { page, warnings } = rendered(templates, 'login');
    assert.equal(page, '<title>Shop</title>');
    assert.deepEqual(located(warnings), ['login.html 1 1 unused-define']);
    assert.match(warnings[0].message, /runs in base.html.*render "admin-login"/);
    assert.deepEqual(rendered(templates, 'admin-login'), { page: 'form', warnings: [] });
  });

  test('does not fail a check for a leftover beside a layout', () => {
    const templates = { 'base.html': BASE, 'old.html': define('gone', '{{template "none"}}') };
    assert.deepEqual(engineOf(templates).check(), []);
  });

  test('does not make a page of a block', () => {
    const engine = engineOf({
      'base.html': BASE,
      'p.html': define('title', 'P') + define('x', ''),
    });
    fails(() => engine.render('title'), 'not-found');
    fails(() => engine.render('p', {}, { layout: false }), 'layout', /nothing to print/);
  });

  test('gives its own fault when it is broken', () => {
    const engine = engineOf({ 'login.html': define('admin-login', '{{if}}') });
    fails(() => engine.render('admin-login'), 'syntax', /login.html/);
  });
});

describe('a definition in another page', () => {
  const index =
    define('header', '<h1>{{block "motto" .}}Hi{{end}}</h1>') + '{{template "header" .}}';

  test('answers a page that calls it, as with ParseGlob', () => {
    const templates = {
      'index.html': index,
      'home.html': '{{template "header" .}}home',
      'about.html': '{{template "header" .}}about' + define('motto', 'Us'),
    };
    assert.equal(engineOf(templates).render('home'), '<h1>Hi</h1>home');
    assert.equal(engineOf(templates).render('about'), '<h1>Us</h1>about');
    assertSound(templates);
  });

  test('comes from the nearest page, and from none where several are as near', () => {
    const templates = {
      'a.html': define('nav', 'a') + 'A',
      'b.html': define('nav', 'b') + 'B',
      'admin/c.html': define('nav', 'c') + 'C',
      'admin/p.html': '{{template "nav"}}',
      'q.html': '{{template "nav"}}',
    };
    assert.equal(engineOf(templates).render('p'), 'c');
    fails(() => engineOf(templates).render('q'), 'unknown-template', /"a.html"/);
  });

  test('never fills a block, whoever calls it', () => {
    const engine = engineOf({
      'base.html': '{{template "side" .}}{{template "main" .}}',
      'wrapper.html': '{{template "extra" .}}',
      'a.html': ['side', 'main', 'extra'].map((name) => define(name, 'secret')).join(''),
      'in-layout.html': define('main', 'b'),
      'own-call.html': '{{template "side" .}}',
      'wrapped.html': '{{template "extra" .}}{{template "wrapper.html" .}}',
    });
    for (const name of ['in-layout', 'own-call', 'wrapped']) {
      fails(() => engine.render(name), 'unknown-template');
    }
  });

  test('leaves the page that lends it to be checked', () => {
    const templates = {
      'index.html': index + '<a href="{{.}}',
      'home.html': '{{template "header"}}',
    };
    assert.deepEqual(
      engineOf(templates)
        .check()
        .map(({ file }) => file),
      ['index.html'],
    );
  });

  test('may stand in a file of nothing but definitions', () => {
    assertSound({
      'base.html': BASE,
      'helpers.html': define('header', 'H') + define('footer', 'F'),
      'home.html': '{{template "header"}}{{template "footer"}}',
    });
  });
});

describe('partials by folder', () => {
  const templates = {
    'base.html': '<title>{{block "title" .}}Shop{{end}}</title>{{template "main" .}}',
    'unit/unit.html': define('title', 'Unit') + define('main', '[{{block "tab" .}}{{end}}]'),
    'unit/crew/list.html': define('tab', 'crew'),
    'home.html': define('main', 'home'),
  };
  const partials = { 'unit/': ['unit/unit.html'] };

  test('serve the pages below that folder alone', () => {
    for (const option of [partials, { './unit': ['unit/unit'] }]) {
      const engine = engineOf(templates, { partials: option });
      assert.equal(engine.render('list'), '<title>Unit</title>[crew]');
      assert.equal(engine.render('unit'), '<title>Unit</title>[]');
      assert.equal(engine.render('home'), '<title>Shop</title>home');
    }
    assertSound(templates, { partials });
  });

  test('are what the error advises', () => {
    const advice = /partials: \{ "unit\/": \["unit\/unit.html"\] \}/;
    fails(() => engineOf(templates).render('list'), 'unknown-template', advice);
  });

  test('may lie elsewhere, and serve several folders', () => {
    const page = define('main', '');
    const engine = engineOf(
      {
        'base.html': BASE,
        'shared/t.html': define('title', 'T'),
        'a/p.html': page,
        'b/q.html': page,
        'r.html': page,
      },
      { partials: { a: ['shared/t.html'], b: ['shared'] } },
    );
    const titles = ['p', 'q', 'r'].map((name) => engine.render(name));
    assert.deepEqual(titles, ['<title>T</title>', '<title>T</title>', '<title>Shop</title>']);
  });

  test('are checked', () => {
    const faults = engineOf(templates, { partials: { ...partials, unti: ['none'] } }).check();
    assert.deepEqual(
      faults.map(({ reason }) => /"(.*)"/.exec(reason)[1]),
      ['none', 'unti/'],
    );
    fails(() => engineOf({}, { partials: { a: 'b' } }), 'option', /partials\["a"\] must be a list/);
  });
});

test('a page in a folder of partials is warned of where its blocks reach others', () => {
  const page = define('title', 'Shared with me') + define('main', 'files');
  const others = { 'base.html': BASE, 'home.html': define('main', 'home') };
  const templates = { ...others, 'shared/files.html': page };
  const { warnings } = rendered(templates, 'home');
  assert.deepEqual(located(warnings), ['shared/files.html 1 1 misplaced-page']);
  assert.deepEqual(located(auditOf({ templates }).warnings), located(warnings));

  const moved = rendered({ ...others, 'sharing/files.html': page }, 'home');
  assert.deepEqual(moved, { page: '<title>Shop</title>home', warnings: [] });
  assertSound({ ...others, 'shared/defaults.html': define('title', 'Default') });
});

describe('a part beside its page', () => {
  const templates = {
    'www/client-view.html': '<template><b>{{.name}}</b></template>',
    'www/page.html': '<client-view name="A"></client-view>',
  };

  test('is warned of, with the option that makes it one', () => {
    const { warnings } = auditOf({ templates });
    assert.deepEqual(located(warnings), ['www/page.html 1 1 unknown-part']);
    assert.match(warnings[0].message, /parts: \["www\/client-view.html"\]/);
  });

  test('is taken by its path or its folder', () => {
    const files = { ...templates, 'www/page.html': '<client-view :name="A"></client-view>' };
    for (const parts of [['www/client-view.html'], ['www']]) {
      assert.match(engineOf(files, { parts }).render('page'), /<b>A<\/b>/);
      assertSound(files, { parts });
    }
  });

  test('has to exist, and to be named like an element', () => {
    const [absent, misnamed] = engineOf(templates, { parts: ['widgets', 'www/page.html'] }).check();
    assert.match(absent.message, /names "widgets", which is not in/);
    assert.match(misnamed.message, /named like a custom element/);
  });
});
