import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import express from 'express';
import fastify from 'fastify';
import { expressViews } from '../../src/adapters/express/index.ts';
import { fastifyViews } from '../../src/adapters/fastify/index.ts';
import { assemble } from '../../src/api/create-engine.ts';
import { ViewPage } from '../../src/core/views/pages/page.ts';
import { createEngine, definePart, TemplateError } from '../../src/index.ts';
import { loadViews } from '../../src/runtime.ts';
import { readTopics } from '../support/fixtures.ts';
import { testFuncs } from '../support/oracle-twins.ts';
import { inventoryOf } from '../../src/tools/inventory.ts';
import { fails, located } from '../views/support.ts';
import config, { supplied } from './site/config.js';
import { answer, requests } from './site/requests.js';
import { precompiled, quiet, textOf } from './precompile.ts';
import { repository, site } from './support.ts';

/** The command never builds a call of an unknown function, so a module's advice on one differs. */
const comparable = ({ text, error }) =>
  error?.code === 'unknown-function'
    ? { ...error, hint: '', message: error.message.replace(error.hint, '') }
    : (text ?? error);

async function assertAlike(options, asked, given = {}) {
  const live = createEngine({ ...options, ...quiet });
  const built = (await precompiled(options)).createEngine(given);
  for (const request of asked) {
    const [got, expected] = [await answer(built, request), await answer(live, request)];
    assert.deepEqual(comparable(got), comparable(expected), request[1]);
  }
}

test('a site that uses every feature answers as it does live', async () => {
  await assertAlike({ ...config, root: join(site, 'views') }, requests, supplied);
});

test('every fixture of the language gives the same bytes or the same error', async () => {
  const inputs = readTopics()
    .flatMap(({ fixtures }) => fixtures.map(({ input }) => input))
    .filter(({ source, sources, delims }) => source !== undefined && !sources && !delims);
  assert.ok(inputs.length > 500);
  for (const missingKey of [undefined, 'zero', 'error']) {
    const some = inputs.filter((input) => input.missingKey === missingKey);
    const templates = Object.fromEntries(some.map(({ source }, at) => [`${at}.html`, source]));
    const asked = some.map(({ data }, at) => ['render', `${at}.html`, data]);
    await assertAlike({ templates, missingKey, funcs: testFuncs }, asked, { funcs: testFuncs });
  }
});

test('every name, layout and fragment of the sample folders answers as it does live', async () => {
  const folders = join(repository, 'test/views/folders');
  for (const folder of readdirSync(folders)) {
    const options = { root: join(folders, folder) };
    const { views } = assemble({ ...options, ...quiet });
    const { pages, layouts } = inventoryOf(views.snapshot());
    const asked = [undefined, false, ...layouts].flatMap((layout) =>
      pages.flatMap(({ names }) =>
        [
          ...names,
          ...views
            .page(names[0], false)
            .blocks()
            .map((block) => `${names[0]}#${block}`),
        ].map((name) => ['render', name, {}, { layout }]),
      ),
    );
    await assertAlike(options, asked);
  }
});

test('a module grows in step with its pages, even where data can name any of them', () => {
  const sizeOf = (count: number) => {
    const templates = {
      'base.html': '{{template "content" .}}{{include .widget}}',
      'layouts/print.html': '<main>{{template "content" .}}</main>',
      'partials/all.html': '{{define "nav"}}Nav{{end}}{{define "foot"}}Foot{{end}}',
    };
    for (let at = 100; at < 100 + count; at++) {
      const row = at % 2 ? `{{block "row" .}}${at}{{end}}` : '';
      templates[`page${at}.html`] = `{{define "content"}}{{template "nav"}}${at}${row}{{end}}`;
    }
    return textOf({ templates }).length;
  };
  const [small, medium, large] = [10, 20, 40].map(sizeOf);
  assert.ok(large - medium < 2.1 * (medium - small), `${small}, ${medium}, ${large}`);
});

test('building asks each page only for the names whose meaning it changes', (t) => {
  const asked = t.mock.method(ViewPage.prototype, 'includeUnit');
  const [small, large] = [20, 80].map((count) => {
    const templates = { 'base.html': '{{block "main" .}}{{end}}' };
    for (let at = 0; at < count; at++) {
      templates[`partials/w${at >> 2}.html`] = `{{define "w${at >> 2}"}}${at}{{end}}`;
      templates[`page${at}.html`] = `{{define "main"}}${at}{{include .kind .}}{{end}}`;
    }
    asked.mock.resetCalls();
    textOf({ templates });
    return asked.mock.callCount();
  });
  assert.ok(large < 5 * small, `${small}, ${large}`);
});

test('a name from data means what it does live, whichever page was built before', async () => {
  const any = '{{if .kind}}{{include .kind (dict)}}{{end}}';
  const templates = {
    'base.html': `{{define "base"}}[{{block "main" .}}{{end}}{{block "aside" .}}A{{end}}]{{end}}`,
    'layouts/print.html': '{{template "main" .}}{{define "aside"}}P{{end}}',
    'partials/all.html':
      '{{define "box"}}({{template "label" .}}){{end}}{{define "label"}}L{{end}}',
    'partials/card.html': 'C{{template "box"}}',
    'a.html': `{{define "main"}}${any}{{end}}`,
    'b.html': `{{define "main"}}${any}{{end}}{{define "label"}}B{{end}}`,
    'c.html': `{{template "base" .}}{{define "main"}}${any}{{end}}{{define "aside"}}c{{end}}`,
    'shop/partials/card.html': 'S{{define "label"}}s{{end}}',
    'shop/d.html': `{{define "main"}}${any}{{end}}`,
    'z.html': any,
  };
  const asked = ['a', 'b', 'c', 'shop/d', 'z'].flatMap((page) =>
    [undefined, false, 'print'].flatMap((layout) =>
      ['box', 'label', 'card', 'aside', 'partials/card'].flatMap((kind) => [
        ['render', page, { kind }, { layout }],
        ['render', `${page}#box`, {}, { layout }],
      ]),
    ),
  );
  await assertAlike({ templates }, asked);
});

test('data cannot name another page that calls a block, though a template can', async () => {
  const { default: engine } = await precompiled({
    templates: {
      'any.html': '{{include .}}',
      'fixed.html': '{{include "other"}}',
      'other.html': '<b>{{block "text" .}}B{{end}}</b>',
    },
  });
  assert.equal(engine.render('fixed'), '<b>B</b>');
  fails(() => engine.render('any', 'other'), 'unknown-template', /^any.html:1:3: .*another page/);
});

test('a template that does not look like a layout has to be named as one', async () => {
  const templates = { 'a.html': 'A', 'frame.html': '[{{block "content" .}}{{end}}]' };
  const { default: without } = await precompiled({ templates });
  fails(() => without.render('a', {}, { layout: 'frame' }), 'layout', /--layout "frame"/);
  const { default: engine } = await precompiled({ templates }, ['frame']);
  assert.equal(engine.render('a', {}, { layout: 'frame.html' }), '[A]');
});

test('functions are supplied to the engine or to a render, and missed until then', async () => {
  const funcs = { shout: (text) => `${text}!`, upper: () => 'mine' };
  const module = await precompiled({ templates: { 'a.html': '{{shout .}}\n{{upper .}}' }, funcs });
  assert.deepEqual(located(module.default.check()), [
    'a.html 1 3 unknown-function',
    'a.html 2 3 unknown-function',
  ]);
  const { shout } = funcs;
  fails(() => module.default.render('a', 'x', { funcs: { shout } }), 'unknown-function', /"upper"/);
  assert.equal(module.default.render('a', 'x', { funcs }), 'x!\nmine');
  assert.deepEqual(module.createEngine({ funcs }).check(), []);
  fails(() => module.createEngine({ funcs: { len: shout } }), 'option', /"len" is compiled into/);
  fails(() => module.createEngine({ root: 'views' }), 'option', /"root" is not one of/);
});

test('a loader that is not supplied fails the render', async () => {
  const part = definePart('x-n', { source: '<template>{{.n}}</template>', load: () => ({ n: 1 }) });
  const module = await precompiled({ templates: { 'a.html': '<x-n></x-n>' }, parts: [part] });
  await assert.rejects(module.default.renderAsync('a'), /"x-n" was built with a loader/);
  assert.match(module.default.check()[0].message, /"x-n" was built with a loader/);
  assert.equal(await module.createEngine({ parts: [part] }).renderAsync('a'), '<x-n>1</x-n>');
});

test('the locale comes from the build, the engine or the render', async () => {
  const module = await precompiled({
    templates: { 'a.html': '{{formatDate "long" .}}' },
    locale: 'de',
  });
  assert.equal(module.default.render('a', 0), '1. Januar 1970');
  assert.equal(module.createEngine({ locale: 'fr' }).render('a', 0), '1 janvier 1970');
  const options = { locale: 'es', timeZone: 'America/Lima' };
  assert.equal(module.default.render('a', 0, options), '31 de diciembre de 1969');
  assert.throws(() => module.createEngine({ locale: '?' }), { code: 'option' });
});

test("the engine's own options can be changed when it is loaded", async () => {
  const module = await precompiled({
    templates: { 'a.html': '{{.Hour}}' },
    timeZone: 'Asia/Tokyo',
  });
  assert.equal(module.default.render('a', new Date(0)), '9');
  assert.equal(module.createEngine({ timeZone: 'UTC' }).render('a', new Date(0)), '0');
  const small = module.createEngine({ limits: { output: 0 } });
  fails(() => small.render('a', new Date(0)), 'limit', /limits.output is 0/);
});

test('a fault that the compiler found is a TemplateError', async () => {
  const templates = { 'a.html': '<script>{{block "js" .}}1{{end}}</script>' };
  const { default: engine } = await precompiled({ templates });
  assert.throws(() => engine.render('a#js'), TemplateError);
  fails(() => engine.renderSource('a'), 'option', /needs the compiler/);
});

test('an adapter takes it as its engine, and checks it at start-up', async (t) => {
  const funcs = { shout: (text) => `${text}!` };
  const module = await precompiled({ templates: { 'a.html': '{{shout .name}}' }, funcs });
  assert.throws(() => expressViews(express(), { engine: module.default, check: true }), /"shout"/);
  const options = { engine: module.createEngine({ funcs }), check: true };

  const app = express();
  expressViews(app, options);
  app.get('/', (_, res) => res.render('a.html', { name: 'Ann' }));
  const server = app.listen(0, '127.0.0.1');
  t.after(() => server.close());
  await once(server, 'listening');
  assert.equal(await (await fetch(`http://127.0.0.1:${server.address().port}/`)).text(), 'Ann!');

  const other = fastify().register(fastifyViews, options);
  other.get('/', (_, reply) => reply.view('a', { name: 'Bo' }));
  t.after(() => other.close());
  assert.equal(
    await (await fetch(await other.listen({ port: 0, host: '127.0.0.1' }))).text(),
    'Bo!',
  );
});

test('a format from a later release is refused', () => {
  fails(() => loadViews({ format: 3 } as never), 'option', /in format 3.* reads formats 1 and 2/);
});
