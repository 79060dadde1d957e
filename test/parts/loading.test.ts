import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { definePart } from '../../src/index.ts';
import { engineWith, gate, located, settle } from './support.ts';

const ROWS = '{{range .ids}}<x-row :id=".">({{.}})</x-row>{{end}}';
const ROW = { 'x-row': '{{.id}}{{.name}}<slot></slot>' };

describe('a loader', () => {
  for (const [kind, load] of Object.entries({
    synchronous: ({ id }) => ({ name: `n${id}` }),
    asynchronous: async ({ id }) => ({ name: `n${id}` }),
  })) {
    test(`that is ${kind} has its result merged over the props`, async () => {
      const engine = engineWith('<x-row :id="1" :name="old"></x-row>', ROW, {
        load: { 'x-row': load },
      });
      assert.equal(await engine.renderAsync('page.html'), '<x-row>1n1</x-row>');
    });
  }

  test('of a page runs before its parts, and sees the request and locals', async () => {
    const load = {
      'page.html': async ({ first }, { request, locals }) => ({
        ids: [first, request.id, locals.id],
      }),
      'x-row': (_, { request }) => ({ name: request.name }),
    };
    const data = { first: 1 };
    const options = { request: { id: 2, name: 'n' }, locals: { id: 3 } };
    assert.equal(
      await engineWith(ROWS, ROW, { load }).renderAsync('page.html', data, options),
      '<x-row>1n(1)</x-row><x-row>2n(2)</x-row><x-row>3n(3)</x-row>',
    );
    assert.deepEqual(data, { first: 1 });
  });

  test("comes with a package's part, unless the engine has another", async () => {
    const source = '<template>{{.a}}</template>';
    const parts = [definePart('x-p', { source, load: () => ({ a: 'own' }) })];
    const render = (load) =>
      engineWith('<x-p></x-p>', {}, { parts, load }).renderAsync('page.html');
    assert.equal(await render({}), '<x-p>own</x-p>');
    assert.equal(await render({ 'x-p': () => ({ a: 'other' }) }), '<x-p>other</x-p>');
  });

  test('does not run for a part that is not reached', () => {
    const engine = engineWith(ROWS, ROW, { load: { 'x-row': assert.fail } });
    assert.equal(engine.render('page.html', { ids: [] }), '');
  });

  test('makes render say to use renderAsync', () => {
    const render = (name) => () =>
      engineWith(ROWS, ROW, { load: { [name]: () => ({}) } }).render('page.html', { ids: [1] });
    assert.throws(render('x-row'), located('async', 'page.html:1:15', /renderAsync/));
    assert.throws(render('page.html'), { code: 'async', message: /renderAsync/ });
  });

  test('runs for a part in an attribute template, or in an include', async () => {
    const templates = {
      'a.htm': '<p g-define="a"><x-row g-outer-repeat="[[ .ids ]]" :id="." /></p>',
      'b.html': '{{include "a" .}}',
    };
    const engine = engineWith('', ROW, {
      templates,
      load: { 'x-row': async () => ({ name: 'n' }) },
    });
    for (const name of ['a', 'b.html']) {
      assert.equal(await engine.renderAsync(name, { ids: [1] }), '<p><x-row>1n</x-row></p>');
    }
  });
});

describe('loaders at the same time', () => {
  test('twenty rows are all in flight, and print in order however they finish', async () => {
    const { calls, load } = gate();
    const ids = Array.from({ length: 20 }, (_, id) => id);
    const page = engineWith(ROWS, ROW, { load: { 'x-row': load } }).renderAsync('page.html', {
      ids,
    });
    await settle();
    assert.equal(calls.length, 20);
    for (const { data, resolve } of calls.toReversed()) resolve({ name: `n${data.id}` });
    assert.equal(await page, ids.map((id) => `<x-row>${id}n${id}(${id})</x-row>`).join(''));
  });

  test('an inner part waits only for the part that it is in', async () => {
    const [outer, inner] = [gate(), gate()];
    const parts = { ...ROW, 'x-outer': '<x-row :id=".id"></x-row>' };
    const load = { 'x-outer': outer.load, 'x-row': inner.load };
    const page = engineWith('<x-outer></x-outer><x-outer></x-outer>', parts, { load }).renderAsync(
      'page.html',
    );
    await settle();
    outer.calls[1].resolve({ id: 2 });
    await settle();
    assert.deepEqual(
      inner.calls.map(({ data }) => data),
      [{ id: 2 }],
    );
    outer.calls[0].resolve({ id: 1 });
    await settle();
    for (const { resolve } of inner.calls) resolve();
    assert.equal(
      await page,
      '<x-outer><x-row>1</x-row></x-outer><x-outer><x-row>2</x-row></x-outer>',
    );
  });

  test('a child that is sure to be shown does not wait for its host', async () => {
    const { calls, load } = gate();
    const parts = { ...ROW, 'x-box': '{{.name}}[<slot>none</slot>]' };
    const page = '{{range .}}<x-box> {{if .}}<x-row :id="."></x-row>{{end}}</x-box>{{end}}';
    const engine = engineWith(page, parts, { load: { 'x-box': load, 'x-row': load } });
    const rendered = engine.renderAsync('page.html', [1, 0]);
    await settle();
    assert.equal(calls.length, 3);
    for (const { resolve } of calls) resolve({ name: 'n' });
    assert.equal(await rendered, '<x-box>n[ <x-row>1n</x-row>]</x-box><x-box>n[none]</x-box>');
  });

  test('a child loads only if its host shows the slot', async () => {
    const parts = { ...ROW, 'x-guard': '{{if .allowed}}<slot></slot>{{end}}' };
    const load = { 'x-guard': async () => ({ allowed: false }), 'x-row': assert.fail };
    const engine = engineWith('<x-guard><x-row></x-row></x-guard>', parts, { load });
    assert.equal(await engine.renderAsync('page.html'), '<x-guard></x-guard>');
  });

  test('two renders keep their output apart', async () => {
    const { calls, load } = gate();
    const engine = engineWith(ROWS, ROW, { load: { 'x-row': load } });
    const pages = [1, 2].map((id) => engine.renderAsync('page.html', { ids: [id] }));
    await settle();
    for (const { resolve } of calls.toReversed()) resolve();
    assert.deepEqual(await Promise.all(pages), ['<x-row>1(1)</x-row>', '<x-row>2(2)</x-row>']);
  });
});

describe('giving up', () => {
  // The test runner fails a test that leaves a rejection unhandled.
  async function start(options = {}, renderOptions = {}) {
    const { calls, load } = gate();
    const engine = engineWith(ROWS, ROW, { load: { 'x-row': load }, ...options });
    const page = engine.renderAsync('page.html', { ids: [1, 2] }, renderOptions);
    page.catch(() => {});
    await settle();
    return { calls, page };
  }

  test('a failure is located at the tag, and aborts its siblings', async () => {
    const { calls, page } = await start();
    const cause = new Error('no database');
    const { signal } = calls[1].context;
    assert.equal(signal.aborted, false);
    calls[0].reject(cause);
    await assert.rejects(page, located('thrown', 'page.html:1:15', /<x-row> failed: no database/));
    await assert.rejects(page, { cause });
    assert.equal(signal.aborted, true);
    calls[1].reject(new Error('too late'));
    await settle();
  });

  test('a failure of the page aborts the loaders that it had started', async () => {
    const { calls, load } = gate();
    const engine = engineWith('<x-row></x-row>{{.a.b}}', ROW, { load: { 'x-row': load } });
    await assert.rejects(engine.renderAsync('page.html', { a: null }), { code: 'value' });
    assert.equal(calls[0].context.signal.aborted, true);
    calls[0].reject(new Error('too late'));
    await settle();
  });

  test("the render's signal aborts every loader", async () => {
    const stop = new AbortController();
    const { calls, page } = await start({}, { signal: stop.signal });
    stop.abort('gone');
    await assert.rejects(page, { code: 'aborted', cause: 'gone' });
    assert.deepEqual(
      calls.map(({ context }) => context.signal.aborted),
      [true, true],
    );
  });

  test('so does the time limit, which is 30 seconds', async (t) => {
    t.mock.timers.enable({ apis: ['setTimeout'] });
    const { calls, page } = await start();
    t.mock.timers.tick(29_999);
    assert.equal(calls[0].context.signal.aborted, false);
    t.mock.timers.tick(1);
    await assert.rejects(page, located('limit', 'page.html:1:15', /limits\.loadTimeout is 30000/));
    assert.equal(calls[0].context.signal.aborted, true);
  });
});
