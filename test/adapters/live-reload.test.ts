import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { expressViews } from '../../src/adapters/express/index.ts';
import { fastifyViews } from '../../src/adapters/fastify/index.ts';
import { createEngine } from '../../src/index.ts';
import { adaptersThatCan, expresses, fastifyApp, folder, inProduction, listen } from './servers.ts';

const PAGE = '<body>é {{block "row" .}}row{{end}}</body></html>\n';
const TAG = /<script src="([^"]+)" data-version="([^"]+)"[^>]*><\/script>/;

const route = ({ render, header, request: { query } }) => {
  if (query.type) header('Content-Type', query.type);
  return render(query.page ?? 'a');
};

/** Does what the page's script does. `next` gives the next version that the server announces. */
async function follow({ get, open }, path = '/') {
  const [, src, version] = TAG.exec((await get(path)).text);
  const [response] = await once(
    open(src, { headers: { Accept: 'text/event-stream' } }),
    'response',
  );
  const events = response[Symbol.asyncIterator]();
  const next = async () => /data: (.*)/.exec((await events.next()).value ?? '')?.[1];
  assert.equal(await next(), version);
  return { version, next };
}

const watchers = () =>
  process.getActiveResourcesInfo().filter((kind) => kind === 'FSEventWrap').length;

for (const { name, serve } of adaptersThatCan('reload')) {
  describe(name, { timeout: 30_000 }, () => {
    test('adds its script to whole HTML pages alone', async (t) => {
      const { get } = await serve(
        t,
        { root: folder(t, { 'a.html': PAGE }), liveReload: true },
        route,
      );
      const plain = '<body>é row</body></html>\n';
      assert.equal((await get()).text.replace(TAG, '*'), '<body>é row*</body></html>\n');
      assert.equal((await get('/?page=a%23row')).text, 'row');
      assert.equal((await get('/?type=text/xml')).text, plain);
      assert.equal((await get('/', { headers: { 'HX-Request': 'true' } })).text, plain);
    });

    test('does nothing in production', async (t) => {
      inProduction(t);
      const { get } = await serve(
        t,
        { root: folder(t, { 'a.html': 'a' }), liveReload: true },
        route,
      );
      assert.equal((await get()).text, 'a');
      assert.equal((await get('/__gopherview/reload')).status, 404);
    });

    test('announces an edit to a given engine, and brings it past the cache', async (t) => {
      const root = folder(t, { 'a.html': 'before' });
      const server = await serve(
        t,
        { engine: createEngine({ root, cache: true }), liveReload: true },
        route,
      );
      const { version, next } = await follow(server);
      writeFileSync(join(root, 'a.html'), 'after');
      assert.notEqual(await next(), version);
      assert.match((await server.get()).text, /^after/);
    });

    test('closing the server ends its connections and its watcher', async (t) => {
      const server = await serve(
        t,
        { root: folder(t, { 'a.html': 'a' }), liveReload: true },
        route,
      );
      const { next } = await follow(server);
      assert.ok(watchers() > 0);
      await server.close();
      assert.equal(await next(), undefined);
      while (watchers() > 0) await setTimeout(10, undefined, { signal: t.signal });
    });
  });
}

test('works in a mounted app, behind a route that takes every path', async (t) => {
  for (const express of Object.values(expresses)) {
    const inner = express().use((_req, res) => res.render('a'));
    expressViews(inner, { root: folder(t, { 'a.html': 'a' }), liveReload: true });
    await follow(await listen(t, express().use('/admin', inner)), '/admin/users');
  }
});

test(
  'watches the views that a mounted app adds to a parent with none',
  { timeout: 30_000 },
  async (t) => {
    const express = expresses['Express 5'];
    const [app, views] = [express(), folder(t, { 'a.html': 'a' })];
    expressViews(app, { root: join(views, 'absent'), liveReload: true });
    app.use(
      express()
        .set('views', views)
        .use((_req, res) => res.render('a')),
    );
    const { version, next } = await follow(await listen(t, app));
    writeFileSync(join(views, 'a.html'), 'edited');
    assert.notEqual(await next(), version);
  },
);

test('adds its script once to a streamed page', async (t) => {
  const templates = {
    'a.html': '<body><x-y defer></x-y></body>',
    'parts/x-y.html': '<template>late</template>',
  };
  for (const { serve } of adaptersThatCan('reload').filter(({ can }) => can.stream)) {
    const { text } = await (await serve(t, { templates, liveReload: true }, route)).get();
    assert.match(text.replace(TAG, '*'), /^<body><x-y>.*<\/x-y>\*<template.*late.*<\/body>$/);
    assert.equal(text.split('__gopherview').length, 2);
  }
});

test('works in scopes that share a prefix', async (t) => {
  const { app, start } = fastifyApp(t);
  for (const path of ['/one', '/two']) {
    const scope = async (scope) => {
      await scope.register(fastifyViews, { root: folder(t, { 'a.html': 'a' }), liveReload: true });
      scope.get(path, (_request, reply) => reply.view('a'));
    };
    app.register(scope, { prefix: '/admin' });
  }
  const server = await start();
  const [one, two] = [await follow(server, '/admin/one'), await follow(server, '/admin/two')];
  assert.notEqual(one.version, two.version);
});
