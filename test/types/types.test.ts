import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import ts from 'typescript';
import { projectOf, repository } from '../cli/support.ts';
import { calls, pages, preamble, templates } from './cases.ts';

const options: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
};

const REJECTED = ' // rejected';
const lines = (accepted: string[], rejected: string[]) =>
  [...accepted, ...rejected.map((line) => line + REJECTED)].join('\n');

const imports = `
  import type { Engine } from 'gopherview';
  import type { Response } from 'express';
  import type { FastifyReply } from 'fastify';
  import 'gopherview/express';
  import 'gopherview/fastify';
  declare const engine: Engine, res: Response, reply: FastifyReply;`;

const wrapper = `
  import type { ViewData, ViewName } from 'gopherview';
  const show = <Name extends ViewName>(name: Name, data: ViewData<Name>) => res.view(name, data);
  ${lines(["show('cart#row', { sku: 1 });"], ["show('cart#row', {});"])}`;

/** The compiler, as an editor runs it, over some files of a project. */
function compilerOf(root: string, names: string[]) {
  for (const name of ['@types', 'fastify']) {
    symlinkSync(
      join(repository, 'node_modules', name),
      join(root, 'node_modules', name),
      'junction',
    );
  }
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => names.map((name) => join(root, name)),
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFileSync(path, 'utf8')),
    getScriptVersion: () => '1',
  });
  const textOf = (name: string) => readFileSync(join(root, name), 'utf8');
  return {
    /** Every line that is marked as rejected has an error, and no other. */
    assertVerdicts(name: string) {
      const text = textOf(name).split('\n');
      const path = join(root, name);
      const errors = new Map(
        [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
          ({ file, start, messageText }) => [
            file!.getLineAndCharacterOfPosition(start!).line,
            ts.flattenDiagnosticMessageText(messageText, '\n'),
          ],
        ),
      );
      const wrong = text.flatMap((line, at) =>
        line.endsWith(REJECTED) === errors.has(at)
          ? []
          : `${line}\n${errors.get(at) ?? 'accepted'}`,
      );
      assert.deepEqual(wrong, []);
    },
    completionsAfter(name: string, text: string) {
      const at = textOf(name).indexOf(text) + text.length;
      const found = service.getCompletionsAtPosition(join(root, name), at, {});
      return found!.entries.map((entry) => entry.name);
    },
  };
}

test('with the declarations', async (t) => {
  const renders = (data: string[], at: number) =>
    data.map((each) => `engine.render('page${at}', ${each});`);
  const accepted = pages.flatMap(([, data], at) => renders(data, at));
  const rejected = pages.flatMap(([, , data], at) => renders(data, at));
  const start = `import { createEngine } from './views.js';
    import * as config from './config.js';
    const engine = createEngine(config);${preamble}`;
  const renderers = [
    'engine.render',
    'engine.renderBytes',
    'engine.renderAsync',
    'engine.renderStream',
    'res.view',
    'reply.view',
    'reply.viewAsync',
    'reply.server.view',
  ];
  const through = (all: string[]) =>
    renderers.flatMap((name) => all.map((args) => `${name}(${args});`));
  const sources = {
    ...templates,
    ...Object.fromEntries(pages.map(([source], at) => [`page${at}.html`, source])),
  };

  const project = projectOf(t, {
    ...Object.fromEntries(Object.entries(sources).map(([path, text]) => [`views/${path}`, text])),
    'build.js': `export const data = { site: 'Shop' }, load = { 'user-stats': () => ({}) };`,
    'config.js': `export const load = { 'user-stats': () => ({}) };`,
    'config.d.ts': 'export const load: {};',
    'supplied.ts': `export {};
      declare module 'gopherview' {
        interface ViewLocals { csrf: string }
        interface ViewLoaders { 'shop/post.html': { post: object }; feed: { news: 1 }; 'feeds#more': { page: 1 } }
      }`,
    'data.ts': start + lines(accepted, rejected),
    'accepted.js': ts.transpile(start + accepted.join('\n'), { target: options.target }),
    'calls.ts': `${imports}\nconst named = { name: 'Ann' };\n${wrapper}\n${lines(through(calls.accepted), through(calls.rejected))}`,
    'editor.ts': `${imports}\nres.render('', {});\nres.render('cart', { });\nreply.view('cart#row', { });`,
  });
  for (const line of ['types views --out views.d.ts', 'build views --out views.js']) {
    assert.equal(project.run(`${line} --config build.js`).stderr, '');
  }
  const compiler = compilerOf(project.root, [
    'views.d.ts',
    'supplied.ts',
    'data.ts',
    'calls.ts',
    'editor.ts',
  ]);

  await t.test('they compile, and hold no any', () => {
    compiler.assertVerdicts('views.d.ts');
    assert.doesNotMatch(project.read('views.d.ts'), /\bany\b/);
  });
  await t.test('data is held to what its page reads', () => compiler.assertVerdicts('data.ts'));
  await t.test('all the data that is accepted renders', () => {
    assert.deepEqual(project.node(['accepted.js']), { status: 0, stdout: '', stderr: '' });
  });
  await t.test('every way to render checks names and data', () =>
    compiler.assertVerdicts('calls.ts'),
  );
  await t.test('an editor completes names and keys, in res.render too', () => {
    const after = (text: string) => compiler.completionsAfter('editor.ts', text);
    assert.ok(['shop/cart.html', 'cart#row'].every((name) => after("res.render('").includes(name)));
    assert.deepEqual(after("'cart', { ").sort(), ['csrf', 'lines', 'site', 'total', 'user']);
    assert.deepEqual(after("'cart#row', { "), ['sku']);
  });
});

test('without the declarations, any name and any data compile', (t) => {
  const loose = ["'a'", 'String(1), 3', "'a#b', null, { layout: false }"].flatMap((args) =>
    ['engine.render', 'res.view', 'reply.view'].map((name) => `${name}(${args});`),
  );
  const { root } = projectOf(t, { 'app.ts': `${imports}\n${lines(loose, ['engine.render(1);'])}` });
  compilerOf(root, ['app.ts']).assertVerdicts('app.ts');
});

test('a function needs no config, but a broken template stops the command', (t) => {
  const { run, read } = projectOf(t, { 'a/a.html': '{{mine .x}}', 'b/b.html': '{{if}}' });
  assert.equal(run('types a --out views.d.ts').status, 0);
  const before = read('views.d.ts');
  assert.equal(run('types b --out views.d.ts').status, 1);
  assert.equal(read('views.d.ts'), before);
});

/** Sixteen templates, each of which calls the next twice. */
function nested(call: (name: string, field: string) => string, last: string) {
  const levels = Array.from({ length: 16 }, (_, at) => {
    const calls = ['.x', '.y'].map((field) => call(`"d${at + 1}"`, field));
    return `{{define "d${at}"}}${calls.join('')}{{end}}`;
  });
  return `{{template "d0" .}}${levels.join('')}{{define "d16"}}${last}{{end}}`;
}

const direct = (name: string, field: string) => `{{template ${name} ${field}}}`;

test('templates that multiply their calls get a small file, which checks every path', (t) => {
  const levels = Array.from(
    { length: 16 },
    (_, at) => `const good${at + 1} = { x: good${at}, y: good${at} };
      export const bad${at + 1} = { x: good${at}, y: bad${at} };`,
  );
  const project = projectOf(t, {
    'views/a.html': nested(direct, '{{.name}}'),
    'views/b.html': nested((name, field) => `{{${field}.id}}${direct(name, field)}`, '{{.name}}'),
    'views/c.html': `{{template "tree" .top}}{{define "tree"}}{{with .inner}}
      ${[...'abcdefghijklm'].map((key) => `{{.${key}}}`).join('')}{{template "tree" .next}}{{end}}{{end}}`,
    'app.ts': `${imports}\nconst good0 = { name: 1 }, bad0 = { nmae: 1 };${levels.join('\n')}
      ${lines(["engine.render('a', good16);"], ["engine.render('a#d12', bad4);"])}`,
  });
  assert.equal(project.run('types views --out views.d.ts').stderr, '');
  const text = project.read('views.d.ts');
  assert.ok(text.length < 100_000, `${text.length} characters`);
  assert.match(text, /^type \w+<Outer0> = /m);
  const compiler = compilerOf(project.root, ['views.d.ts', 'app.ts']);
  compiler.assertVerdicts('views.d.ts');
  compiler.assertVerdicts('app.ts');
});

test('adding a page changes no other declaration', (t) => {
  const page = (field: string) => `{{block "content" .}}{{.${field}}}{{end}}`;
  const before = { 'views/b/list.html': page('b'), 'views/c.html': nested(direct, '{{.name}}') };
  const after = { ...before, 'views/a/list.html': page('a'), 'views/b-list.html': page('b') };
  const [old, fresh] = [before, after].map((files) => {
    const project = projectOf(t, files);
    assert.equal(project.run('types views --out views.d.ts').stderr, '');
    return project.read('views.d.ts').match(/^type [^]*?^\S.*;$/gm)!;
  });
  assert.ok(old.length > 10);
  assert.deepEqual(
    fresh.filter((each) => old.includes(each)),
    old,
  );
});
