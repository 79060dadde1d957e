import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folderOf } from '../views/support.ts';
import { install, pack, run, tsc } from './install.ts';

const PAGE = '<h1>&lt;ANN&gt;!</h1>';

test('the installed command', async (t) => {
  const tarball = pack(folderOf(t));
  const app = folderOf(t, {
    'package.json': '{ "private": true, "type": "module" }',
    'views/home.html': '<h1>{{shout .name}}</h1>',
    'broken/home.html': '{{if}}',
    'data.json': '{ "name": "<Ann>" }',
    'config.js': 'export const funcs = { shout: (text) => `${text.toUpperCase()}!` };',
    'app.js': `import { createEngine } from './built.js';
      import { funcs } from './config.js';
      process.stdout.write(createEngine({ funcs }).render('home', { name: '<Ann>' }));`,
    'typed.ts': `import engine from './built.js';
      import type {} from 'gopherview';
      engine.render('home', { name: 'Ann' });
      // @ts-expect-error: the page prints name
      engine.render('home', {});`,
  });
  install(app, tarball);
  const gopherview = (line: string) =>
    run(app, 'npx', '--no', '--', 'gopherview', ...line.split(' '));

  await t.test('checks', () => {
    assert.match(gopherview('--version'), /^\d+\.\d+\.\d+/);
    assert.match(gopherview('check views --config config.js'), /no faults/);
    assert.throws(() => gopherview('check broken'), /broken\/home.html:1:/);
  });
  await t.test('renders', () => {
    assert.equal(
      gopherview('render home.html --root views --data data.json --config config.js'),
      PAGE,
    );
  });
  await t.test('declares and builds', () => {
    gopherview('types views --out views.d.ts');
    gopherview('build views --out built.js --config config.js');
    rmSync(join(app, 'views'), { recursive: true });
    assert.equal(
      run(app, process.execPath, '--disallow-code-generation-from-strings', 'app.js'),
      PAGE,
    );
    const flags = ['--noEmit', '--strict', '--module', 'nodenext'];
    assert.equal(run(app, process.execPath, tsc, ...flags, 'views.d.ts', 'typed.ts'), '');
  });
});
