import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { asTested, copyProject, createApp, install, pack, run, tsc } from './install.ts';

const PAGE = '<h1>Hello, &lt;Ann&gt;</h1>\n';

const documented = {
  gopherview: [
    'HtmlTemplate',
    'TemplateError',
    'TextTemplate',
    '__express',
    'createEngine',
    'definePart',
    'helpers',
    'safe',
  ],
  'gopherview/express': ['expressEngine', 'expressViews', 'hideTemplates', 'viewRoute'],
  'gopherview/fastify': ['default', 'fastifyViews', 'forFastifyView', 'hideTemplates', 'viewRoute'],
  'gopherview/fetch': ['fetchViews'],
  'gopherview/prettier': ['languages', 'options', 'parsers', 'printers'],
};

const scratch = mkdtempSync(join(tmpdir(), 'gopherview-package-'));
const tarball = pack(scratch);
const app = join(scratch, 'app');

after(() => rmSync(scratch, { recursive: true }));

test('publint finds nothing', async () => {
  const packed = { tarball: new Uint8Array(readFileSync(tarball)).buffer };
  assert.deepEqual((await publint({ pack: packed, level: 'warning' })).messages, []);
});

describe('the installed package', () => {
  const node = (...args) => run(app, process.execPath, ...args);
  const loading = (how, name, then) =>
    how === 'import'
      ? node('--input-type=module', '-e', `import * as it from '${name}'; console.log(${then})`)
      : node('-e', `const it = require('${name}'); console.log(${then})`);
  // Libraries are checked too, since a clash between declarations shows only then.
  const typeCheck = (...args) => node(tsc, '--noEmit', '--strict', '--module', 'nodenext', ...args);

  before(() => {
    createApp(app);
    install(app, tarball);
  });

  test('holds the build alone, and brings no framework', () => {
    const held = readdirSync(join(app, 'node_modules/gopherview')).filter(
      (name) => name !== 'README.md',
    );
    assert.deepEqual(held.sort(), ['LICENSE', 'dist', 'package.json']);
    for (const name of ['express', 'fastify', '@fastify', '@types']) {
      assert.equal(existsSync(join(app, 'node_modules', name)), false, name);
    }
  });

  test('is the same from git, where it is built without tools/dev', () => {
    const [copy, other] = ['copy', 'other'].map((name) => join(scratch, name));
    copyProject(copy);
    createApp(other);
    install(other, `git+${pathToFileURL(copy)}`);
    const folders = [app, other].map((each) => join(each, 'node_modules/gopherview'));
    assert.equal(run(scratch, 'git', 'diff', '--no-index', '--stat', ...folders), '');

    // What npm installs to build it is what makes it slow.
    install(copy, '--ignore-scripts', '--include=dev', '--include=peer');
    const added = readdirSync(join(copy, 'node_modules'));
    assert.ok(added.includes('esbuild') && added.length < 30, added.join(' '));
  });

  test('has the licence of each package that it bundles, and installs none of them', () => {
    const file = join(app, 'node_modules/gopherview/dist/THIRD-PARTY-LICENSES.txt');
    for (const name of ['chokidar', 'entities', 'htmlparser2', 'picomatch']) {
      assert.match(readFileSync(file, 'utf8'), new RegExp(`= ${name} [\\d.]+ =+\\n\\n\\S`));
      assert.equal(existsSync(join(app, 'node_modules', name)), false, name);
    }
  });

  test('maps a stack trace to the source', () => {
    const program = `require('gopherview').createEngine().renderSource('{{if}}')`;
    assert.throws(() => node('--enable-source-maps', '-e', program), /syntax.parse\.ts:\d+/);
  });

  test('loads only the code that an entry needs', () => {
    const tools = /src\/(cli|tools)\/|chokidar/;
    for (const [entry, needed, needless] of [
      ['gopherview', /core\/compile/, /adapters\/fastify/],
      ['gopherview/express', /adapters\/express/, /adapters\/fastify/],
      ['gopherview/fastify', /adapters\/fastify/, /adapters\/express/],
      ['gopherview/fetch', /adapters\/fetch/, /adapters\/(express|fastify)/],
      ['gopherview/runtime', /core\/runtime/, /core\/compile|src\/(adapters|tools)/],
    ]) {
      const sources = node('loaded.cjs', entry);
      assert.match(sources, needed);
      assert.doesNotMatch(sources, needless);
      assert.doesNotMatch(sources, tools);
    }
  });

  test('loads on first use what a plain page does not need', () => {
    const late = {
      'tools/check/': `createEngine().check()`,
      'escape/xml/': `createEngine({ templates: { 'a.xml': '<a/>' }, formats: { '.xml': 'xml' }, cache: true }).render('a')`,
      'htmlparser2/': `createEngine({ cache: true }).renderSource('<p g-define="a"></p>')`,
      'entities/': `createEngine({ cache: true }).renderSource('<a href="?a&amp;b={{1}}">')`,
      'picomatch/': `new HtmlTemplate().parseGlob('views/*')`,
    };
    const source = '<a href="/{{1}}"><my-tag>“Plain” — {{upper "é"}}</my-tag></a>';
    const plain = `createEngine({ cache: true }).renderSource('${source}')`;
    const atFirst = node('loaded.cjs', 'gopherview', plain);
    for (const [folder, use] of Object.entries(late)) {
      assert.ok(!atFirst.includes(folder), folder);
      assert.ok(node('loaded.cjs', 'gopherview', use).includes(folder), folder);
    }
  });

  test('takes under 12 MB with its dependencies', () => {
    const folder = join(app, 'node_modules');
    const sizes = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map(({ parentPath, name }) => statSync(join(parentPath, name)).size);
    const total = sizes.reduce((sum, size) => sum + size);
    assert.ok(total < 12e6, `${total} bytes`);
  });

  test('has no types or modules of the language server, which only the command runs', () => {
    const files = readdirSync(join(app, 'node_modules/gopherview/dist'), { recursive: true });
    assert.deepEqual(
      files.filter((path) => /lsp|server.*\.map$/.test(String(path))),
      [],
    );
  });

  for (const how of ['import', 'require']) {
    test(`renders by ${how}, and exports only the documented names`, () => {
      assert.equal(
        loading(how, 'gopherview', `it.createEngine().render('home', { name: '<Ann>' })`),
        PAGE,
      );
      for (const [entry, names] of Object.entries(documented)) {
        const keys = JSON.parse(loading(how, entry, 'JSON.stringify(Object.keys(it))'));
        // Node's require adds this mark to a module that has a default export.
        assert.deepEqual(
          keys.filter((key) => key !== '__esModule'),
          names,
        );
      }
      assert.throws(
        () => loading(how, 'gopherview/dist/index.js', ''),
        /ERR_PACKAGE_PATH_NOT_EXPORTED/,
      );
    });
  }

  test('gives the same classes by either way, and from every entry', () =>
    assert.equal(node('one-copy.mjs'), 'one copy\n'));

  test('has types that need no other package', () => void typeCheck('engine.mts', 'engine.cts'));

  describe('with the frameworks', () => {
    before(() =>
      install(
        app,
        ...asTested(
          'express',
          'fastify',
          '@fastify/view',
          '@fastify/static',
          '@types/express',
          '@types/node',
        ),
      ),
    );

    for (const how of ['import', 'require']) {
      test(`every adapter serves by ${how}`, () =>
        assert.equal(node('serve.cjs', how), PAGE.repeat(5)));
    }

    test("has types for both, alone and beside @fastify/view's", () => {
      typeCheck('--types', 'node', 'frameworks.mts');
      typeCheck('--types', 'node', 'frameworks.mts', 'fastify-view.mts');
    });

    test('serves what the installed command builds, once the templates are gone', () => {
      run(app, join(app, 'node_modules/.bin/gopherview'), 'build', 'views', '--out', 'built.mjs');
      rmSync(join(app, 'views'), { recursive: true });
      assert.equal(node('serve.cjs', 'import', './built.mjs'), PAGE.repeat(3));
    });
  });
});
