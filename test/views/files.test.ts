import assert from 'node:assert/strict';
import { chmodSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { createEngine, HtmlTemplate } from '../../src/index.ts';
import { fails, folderOf } from './support.ts';

const clean = '{{define "main"}}<p>café “€” 日本 😀\n{{if .\n}}{{`a\nb`}}{{end}}</p>{{end}}\n';
const page = '[<p>café “€” 日本 😀\na\nb</p>]';
const base = { 'base.html': '[{{template "main" .}}]' };
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytes = (text) => Buffer.from(text, 'latin1');
const render = (t, content, options = {}) =>
  createEngine({ root: folderOf(t, { ...base, 'p.html': content }), ...options }).render('p', 1);

for (const [form, content] of Object.entries({
  'a byte-order mark': `\uFEFF${clean}`,
  'two byte-order marks': `\uFEFF\uFEFF${clean}`,
  CRLF: clean.replaceAll('\n', '\r\n'),
  CR: clean.replaceAll('\n', '\r'),
  'UTF-16LE': utf16(`\uFEFF${clean}`),
  'UTF-16BE': utf16(`\uFEFF${clean}`).swap16(),
  'UTF-16LE with no mark': utf16(clean),
  'UTF-16BE with no mark': utf16(clean).swap16(),
})) {
  test(`a file saved with ${form} gives the clean page`, (t) => {
    assert.equal(render(t, content), page);
    assert.equal(render(t, content, { encoding: 'windows-1251' }), page);
  });
}

test('a code page is read by the option, or by what the file declares', (t) => {
  assert.equal(render(t, bytes('caf\xe9 \x93\x80\x94'), { encoding: 'windows-1252' }), 'café “€”');
  for (const [meta, saved, text] of [
    ['<meta charset="windows-1251">', '\xe4\xe0', 'да'],
    ['<META http-equiv="Content-Type" content="text/html; charset=Shift_JIS">', '\x93\xfa', '日'],
    ['<meta charset=iso-2022-jp>', '\x1b$BF|\x1b(B', '日'],
    ['<meta charset="iso-8859-1">', '\xc3\xa9', 'é'],
  ]) {
    assert.equal(render(t, bytes(meta + saved)), meta + text);
  }
});

test('bytes that are not text are an error that names the file and the cause', (t) => {
  fails(
    () => render(t, bytes('a\ncaf\xe9')),
    'unreadable',
    /^p.html:2:4: .*not valid UTF-8/,
    /encoding option/,
  );
  fails(() => render(t, bytes('<meta charset="utf-8">\xe9')), 'unreadable', /not valid UTF-8/);
  fails(() => render(t, bytes('<!-- <meta charset="latin1"> -->\xe9')), 'unreadable');
  fails(() => render(t, bytes('<meta charset="cp-none">\xe9')), 'unreadable', /"cp-none"/);
  fails(() => render(t, utf16('\uFEFFabc').subarray(0, -1)), 'unreadable', /UTF-16LE/);
  fails(() => render(t, bytes('\xff\xfe\0\0a\0\0\0')), 'unreadable', /utf-32/);
});

test('an undecodable partial fails the pages that it would have changed, and no others', (t) => {
  const root = folderOf(t, {
    'base.html': '{{block "nav" .}}default{{end}}',
    '_menus.html': bytes('{{define "nav"}}caf\xe9{{end}}'),
    'p.html': '',
    'alone.html': 'alone',
  });
  const engine = createEngine({ root, cache: true });
  fails(() => engine.render('p'), 'unreadable', /^_menus.html:1:20/);
  assert.equal(engine.render('alone'), 'alone');
});

test('parseFiles decodes alike, and keeps line ends as Go does', (t) => {
  const root = folderOf(t, { 'a.html': utf16('\uFEFFé\r\n') });
  assert.equal(new HtmlTemplate('a.html').parseFiles(join(root, 'a.html')).execute(), 'é\r\n');
  fails(() => new HtmlTemplate('a').parseFiles(join(root, 'b.html')), 'not-found', /b.html/);
  fails(() => new HtmlTemplate('a').parseFiles(root), 'unreadable', /not an ordinary file/);
});

test('names with accents or capitals work however they are spelt', (t) => {
  const root = folderOf(t, {
    'Layouts/Base.HTML': '{{template "en-tête.html"}}{{template "main"}}',
    ['Partials/En-Tête.HTML'.normalize('NFD')]: 'head ',
    ['Café.HTML'.normalize('NFD')]: '{{define "main"}}{{viewName}}{{end}}',
  });
  for (const name of ['Café.HTML', 'café', 'Café'.normalize('NFD')]) {
    assert.equal(createEngine({ root }).render(name), 'head Café.HTML');
  }
});

test("editors' litter is passed over", (t) => {
  const litter = [
    'nav.html~',
    '#nav.html#',
    '.nav.html.swp',
    '._nav.html',
    'nav.html.orig',
    '~$nav.html',
    '.DS_Store',
  ];
  const root = folderOf(t, {
    ...Object.fromEntries(litter.map((name) => [`partials/${name}`, '{{define "nav"}}{{if}}'])),
    'partials/nav.html': '{{define "nav"}}nav{{end}}',
    'folder.html/p.html': '{{template "nav"}}',
  });
  symlinkSync('user@host.123', join(root, 'partials/.#nav.html'));
  const engine = createEngine({ root });
  assert.equal(engine.render('p'), 'nav');
  assert.deepEqual(engine.check(), []);
});

test('links are followed, but not round in a circle or up out of the root', (t) => {
  const top = folderOf(t, {
    'secret.html': 'secret',
    'kit/page.txt': '{{template "nav"}}',
    'kit/bits/nav.html': '{{define "nav"}}nav{{end}}',
    'real/a/a.html': 'a',
    'real/b/b.html': 'b',
  });
  const links = {
    views: 'real',
    'real/p.html': '../kit/page.txt',
    'real/partials': '../kit/bits',
    'real/self': '.',
    'real/up': '..',
    'real/a/to-b': '../b',
    'real/b/to-a': '../a',
    'real/loop.html': 'loop.html',
    'real/dangling.html': 'gone.html',
  };
  for (const [path, target] of Object.entries(links)) symlinkSync(target, join(top, path));
  const engine = createEngine({ root: join(top, 'views') });
  assert.equal(engine.render('p'), 'nav');
  assert.equal(engine.render('a/to-b/b'), 'b');
  assert.deepEqual(engine.check(), []);
  for (const name of ['secret', 'up/secret.html', 'partials/../../secret.html', 'self/p.html']) {
    fails(() => engine.render(name), 'not-found');
  }
});

test('a file that may not be read fails alone', { skip: !process.getuid?.() }, (t) => {
  const root = folderOf(t, { 'closed.html': 'x', 'open.html': 'open' });
  chmodSync(join(root, 'closed.html'), 0);
  const engine = createEngine({ root, cache: true });
  assert.equal(engine.render('open'), 'open');
  fails(() => engine.render('closed'), 'unreadable', /^closed.html: .*permission is denied/);
});
