import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { projectOf } from '../cli/support.ts';

const [ROUGH, NEAT] = ['<p>\n{{ .a }}\n</p>\n', '<p>\n  {{.a}}\n</p>\n'];

describe('gopherview format', () => {
  it('checks without writing, and then writes the files that the engine would read', (t) => {
    const passedOver = ['views/.a.html', 'views/node_modules/a.html', 'views/a.js'];
    const files = Object.fromEntries(passedOver.map((path) => [path, ROUGH]));
    const { run, read } = projectOf(t, { ...files, 'views/b/a.html': ROUGH, 'views/c.html': NEAT });
    const stdout = 'views/b/a.html\nRead 2 files: 1 would change.\n';
    assert.deepEqual(run('format --check views'), { status: 1, stdout, stderr: '' });
    assert.equal(read('views/b/a.html'), ROUGH);
    assert.equal(run('format').status, 0);
    assert.equal(read('views/b/a.html'), NEAT);
    for (const path of passedOver) assert.equal(read(path), ROUGH);
    assert.equal(
      run('format --check views views/c.html').stdout,
      'Read 2 files: none would change.\n',
    );
  });

  it('reports a file with a fault, and goes on', (t) => {
    const files = { 'a.html': `${ROUGH}{{end}}`, 'b.html': ROUGH, 'c.html': Buffer.of(0xe9) };
    const { run, read } = projectOf(t, files);
    const { status, stderr } = run('format .');
    assert.equal(status, 1);
    assert.match(stderr, /^a.html:4:1: this {{end}} belongs[^]*c.html:1:1: .* not valid UTF-8/);
    assert.deepEqual([read('a.html'), read('b.html')], [files['a.html'], NEAT]);
  });

  it('writes nothing if a path is wrong', (t) => {
    const { run, read } = projectOf(t, { 'a.html': ROUGH, 'lib/a.js': '' });
    for (const [paths, message] of [
      ['a.html b.html', /there is no file or folder b.html/],
      ['a.html lib/a.js', /lib.a.js is no template/],
      ['lib', /there are no templates in lib/],
    ] as const) {
      const { status, stderr } = run(`format ${paths}`);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
    assert.equal(read('a.html'), ROUGH);
  });

  it('follows the config and .editorconfig, and calls between files', (t) => {
    const page = '<p>\n[[ .a ]]</p>';
    const { run, read } = projectOf(t, {
      'config.js': `export default { root: 'v', delims: ['[[', ']]'], extensions: ['.page'], formats: { '.mail': 'text' } }`,
      '.editorconfig': 'root = true\n[*]\nindent_size = 4\n[/v/tabs/**]\nindent_style = tab\n',
      'v/base.html': '<pre>[[template "shown"]]</pre>',
      ...Object.fromEntries(
        ['a.page', 'tabs/a.html', 'a.mail', 'shown.html'].map((name) => [`v/${name}`, page]),
      ),
    });
    assert.equal(run('format --config config.js').status, 0);
    assert.equal(read('v/a.page'), '<p>\n    [[.a]]</p>');
    assert.equal(read('v/tabs/a.html'), '<p>\n\t[[.a]]</p>');
    assert.deepEqual([read('v/a.mail'), read('v/shown.html')], [page, page]);
  });

  it('keeps encodings and line ends', (t) => {
    const utf16 = (text: string) => Buffer.from(text, 'utf16le');
    const declared = (charset: string, word: string) => (text: string) =>
      Buffer.from(`<meta charset="${charset}">${text.replaceAll('é', word)}`, 'latin1');
    const encoders = Object.entries({
      plain: (text) => Buffer.from(text),
      marked: (text) => Buffer.from(`\uFEFF${text}`),
      little: (text) => utf16(`\uFEFF${text}`),
      big: (text) => utf16(`\uFEFF${text}`).swap16(),
      unmarked: utf16,
      western: declared('windows-1252', '\x80\xe9'),
      shifted: declared('shift_jis', '\x95\x5c\x83\x7b'),
      escaped: declared('iso-2022-jp', '\x1b$BI=\x1b(B'),
      chinese: declared('gb18030', '\x95\x32\x82\x36'),
    });
    const rough = '<p>é \r\né{{ "é"|len }}\r\n     é\r\n</p>';
    const neat = '<p>é\r\n  é{{"é" | len}}\r\n  é\r\n</p>';
    const files = encoders.map(([name, encode]) => [`${name}.html`, encode(rough)]);
    const { run, root } = projectOf(t, Object.fromEntries(files));
    assert.equal(run('format .').stderr, '');
    for (const [name, encode] of encoders) {
      assert.deepEqual(readFileSync(join(root, `${name}.html`)), encode(neat), name);
    }
  });

  it(
    'keeps the mode and a link, and leaves no draft',
    { skip: process.platform === 'win32' },
    (t) => {
      const { run, read, root } = projectOf(t, { 'real/a.html': ROUGH });
      chmodSync(join(root, 'real/a.html'), 0o762);
      symlinkSync('real/a.html', join(root, 'link.html'));
      assert.equal(run('format link.html').status, 0);
      assert.equal(read('real/a.html'), NEAT);
      assert.equal(statSync(join(root, 'real/a.html')).mode & 0o777, 0o762);
      assert.ok(lstatSync(join(root, 'link.html')).isSymbolicLink());
      assert.deepEqual(readdirSync(join(root, 'real')), ['a.html']);
    },
  );
});

describe('gopherview/prettier', () => {
  const prettier = createRequire(import.meta.url).resolve('prettier/bin/prettier.cjs');
  const configured = (options = {}) => ({
    '.prettierrc': JSON.stringify({ plugins: ['gopherview/prettier'], ...options }),
  });

  it('formats templates by their extensions, with the indent of Prettier', (t) => {
    const pre = '<pre> \n\ta  \n</pre>';
    const { node, read } = projectOf(t, {
      ...configured({ endOfLine: 'auto' }),
      '.editorconfig': '[*.tmpl]\nindent_style = tab\n',
      'v/a.html': ROUGH + pre,
      'v/b.tmpl': `\uFEFF${ROUGH.replaceAll('\n', '\r\n')}`,
      'v/c.txt.tmpl': ROUGH,
    });
    assert.equal(node([prettier, '--check', 'v']).status, 1);
    assert.equal(node([prettier, '--write', 'v']).status, 0);
    assert.equal(read('v/a.html'), NEAT + pre);
    assert.equal(read('v/b.tmpl'), '\uFEFF<p>\r\n\t{{.a}}\r\n</p>\r\n');
    assert.equal(read('v/c.txt.tmpl'), ROUGH);
    assert.equal(node([prettier, '--check', 'v']).status, 0);
  });

  it('takes delimiters, and reports a fault', (t) => {
    const { node } = projectOf(t, configured({ gopherviewDelims: '[[ ]]', tabWidth: 3 }));
    const format = (text: string) =>
      node([prettier, '--parser', 'gopherview', '--stdin-filepath', 'a.x'], text);
    assert.equal(format('<p>\n[[ .a ]]</p>').stdout, '<p>\n   [[.a]]</p>');
    const { status, stderr } = format('[[if .a]]');
    assert.equal(status, 2);
    assert.match(stderr, /a.x:1:1: this block is never closed/);
  });
});
