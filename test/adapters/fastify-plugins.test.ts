/** The adapter beside Fastify's own plugins. */
import fastifyCompress from '@fastify/compress';
import fastifyHelmet from '@fastify/helmet';
import Fastify56 from 'fastify-5.6';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import * as zlib from 'node:zlib';
import { fastifyViews, forFastifyView } from '../../src/adapters/fastify/index.ts';
import { appOf, gate, setups, versions } from './fastify-versions.ts';

const large = 'A long page. '.repeat(10_000);
const templates = {
  'defers.html': '<body>top <x-feed defer><i slot="fallback">wait</i></x-feed></body>',
  'parts/x-feed.html': '<template>feed</template>',
  'large.html': '{{.}}',
  'name.html': '{{.name}}',
  'greets.html': '{{t "hello"}} {{mark}}',
  'broken.html': '{{index 1 1}}',
  'sorry.html': 'sorry',
};

const decompressors = {
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
  br: zlib.createBrotliDecompress,
  ...(zlib.createZstdDecompress && { zstd: zlib.createZstdDecompress }),
};

/** Serves each page under its name. The deferred part waits for `feed`, and `asked` gives its signal. */
async function serving(t, Fastify, before?, options?) {
  const made = appOf(t, Fastify);
  const [feed, asked] = [gate(), gate()];
  const load = { 'x-feed': (_props, { signal }) => (asked.open(signal), feed.opened) };
  await before?.(made.app);
  await made.app.register(fastifyViews, { templates, load, ...options });
  made.app.get('/:page', ({ params }, reply) => reply.view(params.page));
  return { ...made, feed, asked };
}

const aborted = async (signal) => signal.aborted || once(signal, 'abort');

for (const { version, Fastify } of [...versions, { version: 'Fastify 5.6', Fastify: Fastify56 }]) {
  test(`HEAD of a deferred page is a 200 that stops its loaders, in ${version}`, async (t) => {
    for (const before of [undefined, (app) => app.register(fastifyCompress)]) {
      const { get, logs, asked } = await serving(t, Fastify, before);
      const request = { method: 'HEAD', headers: { 'Accept-Encoding': 'gzip' } };
      const { status, headers } = await get('/defers', request);
      assert.deepEqual(
        [status, headers['content-type'], headers['content-length']],
        [200, 'text/html; charset=utf-8', undefined],
      );
      await aborted(await asked.opened);
      assert.deepEqual(logs, []);
    }
  });
}

for (const { version, Fastify, fastifyView } of versions) {
  describe(`@fastify/compress in ${version}`, { timeout: 30_000 }, () => {
    const compress = (options?) => (app) => app.register(fastifyCompress, options);
    const accepting = (encoding) => ({ headers: { 'Accept-Encoding': encoding } });
    const onlyBrotli = {
      encodings: ['br'],
      onUnsupportedEncoding: (_encoding, _request, reply) => (reply.code(406), 'unsupported'),
    };

    for (const [encoding, options] of [
      ...Object.keys(decompressors).map((encoding) => [encoding]),
      ['br', onlyBrotli],
    ]) {
      test(`sends a page before its deferred part, in ${encoding}${options ? ' alone' : ''}`, async (t) => {
        const { open, feed, logs } = await serving(t, Fastify, compress(options));
        const [response] = await once(await open('/defers', accepting(encoding)), 'response');
        assert.equal(response.headers['content-encoding'], encoding);
        let text = '';
        for await (const chunk of response.pipe(decompressors[encoding]())) {
          text += chunk;
          if (text.endsWith('wait</i></x-feed>')) feed.open();
        }
        assert.match(text, /^<body>top .*wait.*feed.*<\/script><\/body>$/);
        assert.deepEqual(logs, []);
      });
    }

    test("follows the plugin's options, as any page does", async (t) => {
      const refusing = await serving(t, Fastify, compress(onlyBrotli));
      const { status, text } = await refusing.get('/defers', accepting('gzip'));
      assert.deepEqual([status, text], [406, 'unsupported']);
      await aborted(await refusing.asked.opened);

      const { get, feed } = await serving(t, Fastify, compress({ global: false }));
      feed.open();
      assert.match((await get('/defers', accepting('gzip'))).text, /^<body>top/);
    });

    test('an onSend hook that fails on a deferred page gives a 500 that can be read', async (t) => {
      const { get, asked } = await serving(t, Fastify, async (app) => {
        await app.register(fastifyCompress);
        app.addHook('onSend', async (_request, reply) => {
          if (reply.statusCode === 200) throw new Error('refused');
        });
      });
      const { status, headers, text } = await get('/defers', accepting('gzip'));
      assert.deepEqual(
        [status, headers['content-encoding'], JSON.parse(text).message],
        [500, undefined, 'refused'],
      );
      await aborted(await asked.opened);
    });

    test('an async handler need not return the reply', async (t) => {
      const { app, get, feed, logs } = await serving(t, Fastify, compress());
      app.get('/void/:page', async ({ params }, reply) => void reply.view(params.page, large));
      feed.open();
      const textOf = async (path) =>
        String(zlib.gunzipSync((await get(path, accepting('gzip'))).bytes));
      assert.equal(await textOf('/void/large'), large);
      assert.match(await textOf('/void/defers'), /feed.*<\/body>$/);
      assert.deepEqual(logs, []);
    });

    test('the error page is compressed, and is the only thing sent', async (t) => {
      const options = { errorPage: 'sorry' };
      const { get } = await serving(t, Fastify, compress({ threshold: 1 }), options);
      const { status, bytes } = await get('/broken', accepting('gzip'));
      assert.deepEqual([status, String(zlib.gunzipSync(bytes))], [500, 'sorry']);
    });
  });

  test(`@fastify/helmet's script nonce reaches the added scripts, in ${version}`, async (t) => {
    const helmet = (app) => app.register(fastifyHelmet, { enableCSPNonces: true });
    const copied = async (app) => {
      await helmet(app);
      app.addHook('preHandler', async (_request, reply) => {
        reply.locals.cspNonce = reply.cspNonce;
      });
    };
    for (const before of [helmet, copied]) {
      const { get, feed } = await serving(t, Fastify, before, { liveReload: true });
      feed.open();
      const { headers, text } = await get('/defers');
      const [, nonce] = /script-src [^;]*'nonce-(\w+)'/.exec(headers['content-security-policy']);
      const nonces = text.match(/<script[^>]*>/g).map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]);
      assert.deepEqual(nonces, [nonce, nonce]);
    }
  });

  describe(`forFastifyView in ${version}`, () => {
    test('serves two sets of views under two names, each with its error page', async (t) => {
      const { app, get } = appOf(t, Fastify);
      for (const propertyName of ['shop', 'admin']) {
        const own = { 'a.html': `${propertyName} {{.name}}`, 'e.html': `sorry ${propertyName}` };
        const options = { templates: own, errorPage: 'e' };
        app.register(fastifyView, forFastifyView(options, { propertyName }));
      }
      app.get('/:method/:page', ({ params }, reply) => {
        reply.locals.name = 'Ann';
        return reply[params.method](params.page);
      });
      for (const name of ['shop', 'admin']) {
        for (const method of [name, `${name}Async`]) {
          assert.equal((await get(`/${method}/a`)).text, `${name} Ann`);
          assert.equal((await get(`/${method}/absent`)).text, `sorry ${name}`);
        }
        assert.equal(await app[name]('a', { name: 'Bo' }), `${name} Bo`);
      }
    });

    test("a raw source gets the request's locals and renderOptions", async (t) => {
      const { app, get } = appOf(t, Fastify);
      const locals = async () => ({ name: 'Ann' });
      const renderOptions = ({ query }) => ({ funcs: { t: (key) => `${query.lang}:${key}` } });
      await app.register(fastifyView, forFastifyView({ templates, locals, renderOptions }));
      app.get('/', (_request, reply) => reply.view({ raw: '{{t .name}}' }));
      assert.equal((await get('/?lang=de')).text, 'de:Ann');
      assert.equal(await app.view({ raw: '{{.name}}' }, { name: 'Bo' }), 'Bo');
    });

    test('keeps the order of defaultContext and locals, and has clearCache', async (t) => {
      const { app, get } = appOf(t, Fastify);
      const extras = { defaultContext: { name: 'default' } };
      await app.register(fastifyView, forFastifyView({ templates }, extras));
      assert.equal(await app.view('large', [1, 2]), '[1 2]');
      app.get('/', ({ query }, reply) => ((reply.locals = { ...query }), reply.view('name')));
      app.get('/raw', (_request, reply) => {
        reply.locals.name = 'reply';
        return reply.view({ raw: '{{.name}}' }, {}, { locals: { name: 'render' } });
      });
      assert.deepEqual([(await get()).text, (await get('/?name=Ann')).text], ['default', 'Ann']);
      assert.equal((await get('/raw')).text, 'render');
      assert.equal(typeof app.view.clearCache, 'function');
    });
  });
}

for (const { name, Fastify, register } of setups) {
  describe(name, () => {
    test("a render's locals win over the reply's, and its data over both", async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates });
      app.get('/', ({ query }, reply) => {
        reply.locals.name = 'reply';
        return reply.view('name', { ...query }, { locals: { name: 'render' } });
      });
      assert.deepEqual([(await get()).text, (await get('/?name=data')).text], ['render', 'data']);
    });

    test('an object assigned to reply.locals can still be written to', async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates });
      app.get('/', (_request, reply) => {
        const locals = (reply.locals = {});
        locals.name = 'Ann';
        return reply.view('name');
      });
      assert.equal((await get()).text, 'Ann');
    });

    test("renderOptions gives a request's functions to view and viewAsync", async (t) => {
      const { app, get } = appOf(t, Fastify);
      const renderOptions = t.mock.fn(async ({ query }) => {
        await setImmediate();
        return { funcs: { t: (key) => `${query.lang}:${key}`, mark: () => 'shared' } };
      });
      await register(app, { templates, renderOptions });
      app.get('/', async (_request, reply) => {
        reply.header('X-First', await reply.viewAsync('greets'));
        return reply.view('greets', {}, { funcs: { mark: () => 'own' } });
      });
      const { headers, text } = await get('/?lang=de');
      assert.deepEqual(
        [headers['x-first'], text, renderOptions.mock.callCount()],
        ['de:hello shared', 'de:hello own', 1],
      );
    });

    if (!name.startsWith('fastifyViews')) return;

    test('a page that waits for nothing is sent before view returns', async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates, locals: () => ({}), renderOptions: () => ({}) });
      let hasEnded;
      app.get('/', (_request, reply) => void (hasEnded = reply.view('sorry').raw.writableEnded));
      assert.deepEqual([(await get()).text, hasEnded], ['sorry', true]);
    });
  });
}
