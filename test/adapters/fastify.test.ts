import fastifyEtag from '@fastify/etag';
import ejs from 'ejs';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { fastifyViews, forFastifyView, viewRoute } from '../../src/adapters/fastify/index.ts';
import { setups, versions } from './fastify-versions.ts';
import { fastifyApp, folder, inProduction } from './servers.ts';

const templates = {
  'dot.html': '{{.}}',
  'name.html': '{{.name}}',
  'slow.html': '{{.name}}',
  'home.page.tmpl': 'home',
  'secret.html': '{{index 1 1}}',
};
const load = { slow: () => setTimeout(5, { name: 'late' }) };

for (const { name, Fastify, register, streams } of setups) {
  describe(name, () => {
    async function appWith(t, options = { templates, load }) {
      const made = fastifyApp(t, Fastify);
      await register(made.app, options);
      return made;
    }

    test('every style of handler sends the page once', async (t) => {
      const { app, start } = await appWith(t);
      const styles = [
        ({ params }, reply) => void reply.view(params.page),
        ({ params }, reply) => reply.view(params.page),
        async ({ params }, reply) => reply.view(params.page),
        async ({ params }, reply) => void (await reply.view(params.page)),
        async ({ params }, reply) => reply.viewAsync(params.page),
        async ({ params }, reply) =>
          reply.type('text/html; charset=utf-8').send(await app.view(params.page)),
      ];
      if (streams) styles.push(async ({ params }, reply) => void reply.view(params.page));
      styles.forEach((handler, at) => app.get(`/${at}/:page`, handler));
      const { get, logs } = await start();
      for (const at of styles.keys()) {
        for (const [page, expected] of [
          ['home.page', 'home'],
          ['slow', 'late'],
        ]) {
          const { text, headers } = await get(`/${at}/${page}`);
          assert.deepEqual(
            [text, headers['content-type']],
            [expected, 'text/html; charset=utf-8'],
            `style ${at}`,
          );
        }
      }
      assert.deepEqual(logs, []);
    });

    test('arrays, instances and primitives are dot as they stand', async (t) => {
      class User {
        get name() {
          return 'Bo';
        }
      }
      const renders = [
        ['dot', [1, 2], '[1 2]'],
        ['name', new User(), 'Bo'],
        ['dot', 0, '0'],
        ['dot', { a: 1 }, 'map[a:1]'],
      ];
      const { app, start } = await appWith(t);
      app.get('/:method/:at', ({ params }, reply) =>
        reply[params.method](...renders[params.at].slice(0, 2)),
      );
      const { get } = await start();
      for (const [at, [page, data, text]] of renders.entries()) {
        assert.equal(await app.view(page, data), text);
        assert.equal((await get(`/view/${at}`)).text, text);
        assert.equal((await get(`/viewAsync/${at}`)).text, text);
      }
    });

    test('app.view takes a callback', async (t) => {
      const view = promisify((await appWith(t)).app.view);
      assert.equal(await view('name', { name: 'Ann' }), 'Ann');
      assert.equal(await view('name'), '');
      await assert.rejects(view('secret', {}), { file: 'secret.html' });
    });

    test('however a failure leaves the route, onError runs once and the client learns nothing', async (t) => {
      inProduction(t);
      const { app, start } = await appWith(t);
      const seen = [];
      app.addHook(
        'onError',
        async (_request, reply, error) => void seen.push([error.file, reply.statusCode]),
      );
      const schema = {
        response: { 500: { type: 'object', properties: { message: { type: 'string' } } } },
      };
      app.get('/view', { schema }, async (_request, reply) => reply.code(404).view('secret'));
      app.get('/async', async (_request, reply) => reply.code(404).viewAsync('secret'));
      app.get('/app', async (_request, reply) => (reply.code(404), app.view('secret')));
      app.get('/engine', () => app.viewEngine.render('secret'));
      const { get, logs } = await start();
      for (const path of ['/view', '/async', '/app', '/engine']) {
        const { status, text } = await get(path);
        const plain = 'Internal Server Error';
        assert.deepEqual(
          [status, JSON.parse(text)],
          [500, { statusCode: 500, error: plain, message: plain }],
        );
        assert.deepEqual(seen.splice(0), [['secret.html', 500]], path);
        assert.match(logs.splice(0).join(), /secret\.html:1/);
      }
    });

    test('a route can recover from a failed viewAsync', async (t) => {
      const { app, start } = await appWith(t);
      app.get('/', (_request, reply) => reply.viewAsync('secret').catch(() => 'recovered'));
      const { status, text } = await (await start()).get();
      assert.deepEqual([status, text], [200, 'recovered']);
    });

    test('error and not-found handlers can render, and can fail safely', async (t) => {
      inProduction(t);
      const { app, start } = await appWith(t);
      app.setErrorHandler((_error, { query }, reply) => reply.view(query.page));
      app.setNotFoundHandler((_request, reply) => reply.code(404).view('home.page'));
      app.get('/', (_request, reply) => reply.view('secret'));
      app.get('/own', () => Promise.reject(new Error('own')));
      const { get } = await start();
      assert.equal((await get('/absent')).text, 'home');
      assert.equal((await get('/?page=slow')).text, 'late');
      for (const path of ['/?page=secret', '/own?page=secret']) {
        const { status, text } = await get(path);
        assert.equal(status, 500);
        assert.doesNotMatch(text, /secret/);
      }
    });

    test('each scope has its own registration', async (t) => {
      const site = (text) => ({
        templates: { 'a.html': text, 'e.html': `sorry ${text}` },
        errorPage: 'e',
      });
      const { app, start } = await appWith(t, site('outer'));
      const route = ({ params }, reply) => reply.view(params.page);
      for (const prefix of ['/one', '/two']) {
        app.register(
          async (scope) => (await register(scope, site(prefix)), void scope.get('/:page', route)),
          { prefix },
        );
      }
      app.register(async (scope) => void scope.get('/inner/:page', route));
      const { get } = await start();
      for (const [prefix, text] of [
        ['/one', '/one'],
        ['/two', '/two'],
        ['/inner', 'outer'],
      ]) {
        assert.equal((await get(`${prefix}/a`)).text, text);
        assert.equal((await get(`${prefix}/absent`)).text, `sorry ${text}`);
      }
    });

    test('an unchanged page is a 304 under @fastify/etag', async (t) => {
      const { app, start } = await appWith(t);
      await app.register(fastifyEtag);
      app.get('/', (_request, reply) => reply.view('home.page'));
      const { get } = await start();
      const headers = { 'If-None-Match': (await get()).headers.etag };
      assert.equal((await get('/', { headers })).status, 304);
    });

    test('viewRoute mounts a page with its loader, also under inject', async (t) => {
      const load = { name: async ({ params, query }) => ({ name: params.id + query.q }) };
      const { app } = await appWith(t, { templates, load });
      app.get('/users/:id', viewRoute('name'));
      assert.equal((await app.inject('/users/7?q=x')).body, '7x');
    });

    test('serves, and notices a client leave, over HTTP/2', async (t) => {
      const app = Fastify({ http2: true });
      let onWait;
      const waits = new Promise((resolve) => (onWait = resolve));
      const name = (_data, { signal }) => new Promise(() => onWait(signal));
      await register(app, { templates, load: { ...load, name } });
      app.get('/:page', ({ params }, reply) => reply.view(params.page));
      const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
      t.after(() => (session.destroy(), app.close()));
      assert.equal(String(await session.request({ ':path': '/slow' }).toArray()), 'late');
      const request = session.request({ ':path': '/name' });
      const signal = await waits;
      request.close();
      await once(signal, 'abort');
    });
  });
}

for (const { version, Fastify, fastifyView } of versions) {
  describe(version, () => {
    test('fastifyViews takes an array as dot, beside locals', async (t) => {
      const { app } = fastifyApp(t, Fastify);
      await app.register(fastifyViews, { templates, logLevel: 'warn' });
      app.get('/', (_request, reply) => ((reply.locals.a = 1), reply.view('dot', [1, 2])));
      assert.equal((await app.inject('/')).body, '[1 2]');
    });

    test('fastifyViews lives beside @fastify/view with another engine', async (t) => {
      const { app } = fastifyApp(t, Fastify);
      const root = folder(t, { 'a.ejs': 'ejs <%= name %>' });
      await app.register(fastifyViews, { templates });
      await app.register(fastifyView, { engine: { ejs }, root, propertyName: 'old' });
      app.addHook('preHandler', async (_request, reply) => void (reply.locals.name = 'Ann'));
      app.get('/old', (_request, reply) => reply.old('a.ejs'));
      app.get('/new', (_request, reply) => reply.view('name'));
      assert.deepEqual(
        [(await app.inject('/old')).body, (await app.inject('/new')).body],
        ['ejs Ann', 'Ann'],
      );
    });

    test("forFastifyView passes on @fastify/view's own options, and its raw sources", async (t) => {
      const { app } = fastifyApp(t, Fastify);
      const extras = { propertyName: 'page', defaultContext: { name: '<Ann>' } };
      await app.register(fastifyView, forFastifyView({ templates }, extras));
      app.get('/', (_request, reply) => reply.page({ raw: '<b>{{.name}}</b>' }));
      assert.equal((await app.inject('/')).body, '<b>&lt;Ann&gt;</b>');
      assert.equal(await app.page('name'), '&lt;Ann&gt;');
    });

    test('a spread copy renders, and keeps a failure to the log in production', async (t) => {
      inProduction(t);
      const { app, start } = fastifyApp(t, Fastify);
      await app.register(fastifyView, {
        ...forFastifyView({ templates }),
        defaultContext: { name: 'Ann' },
      });
      app.get('/:page', ({ params }, reply) => reply.code(404).view(params.page));
      const { get, logs } = await start();
      assert.equal((await get('/name')).text, 'Ann');
      const { status, text } = await get('/secret');
      assert.equal(status, 500);
      assert.doesNotMatch(text, /secret|index/);
      assert.match(logs.join(), /secret\.html:1/);
    });

    test('a spread copy refuses options that it cannot honour', async (t) => {
      const { app } = fastifyApp(t, Fastify);
      await app.register(fastifyView, { ...forFastifyView({ templates, htmx: true }) });
      await assert.rejects(app.view('name'), /htmx needs the request/);
    });

    test('the module itself can be registered', async (t) => {
      const { app } = fastifyApp(t, Fastify);
      await app.register(import('../../src/adapters/fastify/index.ts'), { templates });
      assert.equal(await app.view('home.page'), 'home');
    });
  });
}
