import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { asTested, copyProject, createApp, install, project, run } from './install.ts';

const PAGE = '<h1>Hello, &lt;Ann&gt;</h1>\n';

const documented = {
  gopherview: [
    'HtmlTemplate',
    'TemplateError',
    'TextTemplate',
    '__express',
    'createEngine',
    'definePart',
    'safe',
  ],
  'gopherview/express': ['expressEngine', 'expressViews', 'hideTemplates', 'viewRoute'],
  'gopherview/fastify': ['default', 'fastifyViews', 'forFastifyView', 'hideTemplates', 'viewRoute'],
};

const scratch = mkdtempSync(join(tmpdir(), 'gopherview-package-'));
const copy = join(scratch, 'copy');
const tarball = () =>
  join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith('.tgz')),
  );

before(() => {
  copyProject(copy);
  run(copy, 'npm', 'pack', '--pack-destination', scratch);
});
after(() => rmSync(scratch, { recursive: true }));

test('publint finds nothing', async () => {
  const pack = { tarball: new Uint8Array(readFileSync(tarball())).buffer };
  assert.deepEqual((await publint({ pack, level: 'warning' })).messages, []);
});

const sources = { tarball, git: () => `git+${pathToFileURL(copy)}` };

for (const [source, spec] of Object.entries(sources)) {
  describe(`installed from ${source}`, () => {
    const app = join(scratch, source);
    const node = (...args) => run(app, process.execPath, ...args);
    const loading = (how, name, then) =>
      how === 'import'
        ? node('--input-type=module', '-e', `import * as it from '${name}'; console.log(${then})`)
        : node('-e', `const it = require('${name}'); console.log(${then})`);
    // Libraries are checked too, since a clash between declarations shows only then.
    const typeCheck = (...args) =>
      node(
        join(project, 'node_modules/typescript/bin/tsc'),
        '--noEmit',
        '--strict',
        '--module',
        'nodenext',
        ...args,
      );

    before(() => {
      createApp(app);
      install(app, spec());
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
}
