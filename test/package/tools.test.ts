/** The package in the tools that users load it with, each as it comes. */
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { folderOf, save } from '../views/support.ts';
import { asTested, createApp, install, pack, run, tsc as six } from './install.ts';

const PAGE = '<h1>Hello, &lt;Ann&gt;</h1>\n';

test('the packed package', async (t) => {
  const tarball = pack(folderOf(t));
  const app = folderOf(t);
  createApp(app);
  install(
    app,
    tarball,
    ...asTested('express', 'fastify', '@fastify/view', '@types/express', '@types/node'),
    '@arethetypeswrong/cli@0.18',
    'express-generator@4',
    'jest@30',
    'jest-environment-jsdom@30',
    'typescript@5',
    'vitest@4',
  );
  const node = (...args) => run(app, process.execPath, ...args);
  const tool = (name, ...args) => run(app, 'npx', '--no', '--', name, ...args);

  await t.test('has types that are not wrong', () => {
    assert.match(tool('attw', tarball), /No problems found/);
  });

  await t.test('loads in Jest 30', () => {
    tool('jest', 'jest.test', 'jest-servers.test');
    tool('jest', '--env=jsdom', 'jest.test');
  });

  await t.test('loads in Jest 29', (t) => {
    const other = folderOf(t);
    createApp(other);
    install(other, tarball, 'jest@29', ...asTested('express', 'fastify'));
    run(other, 'npx', '--no', '--', 'jest', 'jest.test', 'jest-servers.test');
  });

  await t.test('loads in Vitest', () => void tool('vitest', 'run', 'vitest.test'));

  await t.test('has one copy under tsx, and where require cannot load ES modules', () => {
    assert.equal(node('--import', import.meta.resolve('tsx'), 'one-copy.mjs'), 'one copy\n');
    assert.equal(node('--no-experimental-require-module', 'one-copy.mjs'), 'one copy\n');
  });

  for (const format of ['cjs', 'esm']) {
    await t.test(`runs when esbuild bundles it as ${format}`, (t) => {
      const alone = folderOf(t);
      cpSync(join(app, 'views'), join(alone, 'views'), { recursive: true });
      const outfile = join(alone, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
      const runBundled = (contents, more = {}) => {
        const stdin = { contents, resolveDir: app };
        const { warnings } = buildSync({
          stdin,
          outfile,
          format,
          bundle: true,
          platform: 'node',
          ...more,
        });
        assert.deepEqual(warnings, []);
        return run(alone, process.execPath, outfile);
      };
      const rendering = `import useFeatures from './features.cjs';
        useFeatures(gopherview).then(() => console.log('works'));`;
      assert.equal(runBundled(`import * as gopherview from 'gopherview'; ${rendering}`), 'works\n');
      assert.equal(runBundled(`const gopherview = require('gopherview'); ${rendering}`), 'works\n');
      assert.equal(runBundled(`import './one-copy.mjs'`), 'one copy\n');
      const adapters = `console.log(typeof require('gopherview/express').expressViews,
        typeof require('gopherview/fastify').fastifyViews)`;
      // As an ES module, fastify-plugin needs the usual banner, as Fastify itself does.
      const js = `const require = process.getBuiltinModule('module').createRequire(import.meta.url);`;
      const banner = format === 'esm' ? { js } : {};
      assert.equal(runBundled(adapters, { banner }), 'function function\n');
      const responding = `require('gopherview/fetch').fetchViews()
        .respond(new Request('http://127.0.0.1/'), 'home', { name: '<Ann>' })
        .then((response) => response.text()).then(console.log)`;
      assert.equal(runBundled(responding), PAGE);
    });
  }

  await t.test("maps a bundle's stack trace to the source", () => {
    const contents = `require('gopherview').createEngine().renderSource('{{if}}')`;
    const stdin = { contents, resolveDir: app };
    const outfile = join(app, 'mapped.cjs');
    buildSync({ stdin, outfile, bundle: true, platform: 'node', sourcemap: true });
    assert.throws(() => node('--enable-source-maps', outfile), /syntax.parse\.ts:\d+/);
  });

  await t.test('gives a bundle for another platform no module of Node, and no compiler', () => {
    tool('gopherview', 'build', 'views', '--out', 'views.mjs');
    const outfile = join(app, 'worker-bundle.mjs');
    // Wrangler gives these conditions. With none, esbuild takes `module`, as other bundlers do.
    for (const conditions of [['workerd', 'worker', 'browser'], undefined]) {
      const entryPoints = [join(app, 'worker.mjs')];
      buildSync({ entryPoints, outfile, conditions, format: 'esm', bundle: true });
      assert.doesNotMatch(readFileSync(outfile, 'utf8'), /new Function/);
      assert.equal(node(outfile), PAGE);
    }
  });

  await t.test('has types, and takes additions to them', async (t) => {
    save(app, { 'typed/account.html': '{{.user}} {{.plan}}' });
    tool('gopherview', 'types', 'typed', '--out', 'views.d.ts');
    for (const copy of ['augmented.mts', 'augmented.cts']) {
      cpSync(join(app, 'augmented.ts'), join(app, copy));
    }
    const five = join(app, 'node_modules/typescript/bin/tsc');
    const always = '--strict --target es2022 --esModuleInterop --types node views.d.ts';
    // The app is CommonJS, so an ES module here sees what a CommonJS file has declared.
    for (const [tsc, line, output] of [
      [five, '--module commonjs --outDir out augmented.ts', 'out/augmented.js'],
      [five, '--module node16 --outDir out augmented.cts', 'out/augmented.cjs'],
      [six, '--module nodenext --outDir out augmented.mts augmented.cts', 'out/augmented.mjs'],
      [six, '--module esnext --moduleResolution bundler --noEmit augmented.mts'],
    ]) {
      await t.test(line, () => {
        node(tsc, ...`${always} ${line}`.split(' '));
        if (output) assert.equal(node(output), 'true\n');
      });
    }
  });

  await t.test('is the view engine of an app from express-generator', (t) => {
    const site = join(folderOf(t), 'site');
    tool('express', '--view=ejs', site);
    install(site, tarball);
    const read = (path) => readFileSync(join(site, path), 'utf8');
    assert.match(read('node_modules/express/package.json'), /"version": "4\.16\./);
    rmSync(join(site, 'views'), { recursive: true });
    save(site, {
      'app.js': read('app.js').replace("'ejs'", "'gopherview'"),
      'views/index.gopherview': '{{template "head" .}}!',
      'views/partials/head.gopherview': '<h1>{{.title}}</h1>',
      'views/error.gopherview': '{{.error.status}}: {{.message}}',
      'visit.js': `const server = require('./app').listen(0, '127.0.0.1', async () => {
        for (const path of ['/', '/none']) {
          const response = await fetch('http://127.0.0.1:' + server.address().port + path);
          console.log(await response.text());
        }
        server.close();
      });`,
    });
    const printed = run(site, process.execPath, 'visit.js');
    assert.match(printed, /^<h1>Express<\/h1>!$/m);
    assert.match(printed, /^404: Not Found$/m);
  });

  for (const major of [22, 24]) {
    await t.test(`runs on Node ${major}`, (t) => {
      const folder = folderOf(t, { 'package.json': '{ "private": true }' });
      install(folder, `node@${major}`);
      const other = (...args) => run(app, join(folder, 'node_modules/node/bin/node'), ...args);
      assert.match(other('--version'), new RegExp(`^v${major}\\.`));
      assert.equal(other('one-copy.mjs'), 'one copy\n');
      other('-e', `require('./features.cjs')(require('gopherview'))`);
      for (const how of ['import', 'require'])
        assert.equal(other('serve.cjs', how), PAGE.repeat(5));
      assert.match(other('node_modules/.bin/gopherview', 'check', 'views'), /no faults/);
    });
  }
});
