import fastifyCompress from '@fastify/compress';
import compression from 'compression';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { createGunzip } from 'node:zlib';
import { adaptersThatCan, folder, inProduction } from './servers.ts';

const files = {
  'parts/x-feed.html': '<template>feed {{.text}}</template>',
  'loads.html': '{{.text}} {{.given}}',
  'waits.html': 'first bytes <x-feed></x-feed>',
  'defers.html':
    '<body>top <x-feed defer><i slot="fallback">wait</i><i slot="error">oops</i></x-feed></body>',
  'defers-broken.html': 'first bytes <x-feed defer></x-feed>{{index 1 1}}',
  'many.html': '{{range 200}}<x-feed defer></x-feed>{{end}}',
};

/** A loader that the test settles. `called` gives its context. */
function heldLoader() {
  const held = {};
  held.called = new Promise((called) => {
    held.load = (_data, context) =>
      new Promise((resolve, reject) => {
        Object.assign(held, { resolve, reject });
        called({ ...context });
      });
  });
  return held;
}

/** Reads a response piece by piece: `until(text)` and `rest()` give all that has come. */
async function reading(request) {
  const [response] = await once(request, 'response');
  const isZipped = response.headers['content-encoding'] === 'gzip';
  const chunks = (isZipped ? response.pipe(createGunzip()) : response)[Symbol.asyncIterator]();
  let text = '';
  async function until(wanted?) {
    while (!wanted || !text.includes(wanted)) {
      const { done, value } = await chunks.next();
      if (done) break;
      text += value;
    }
    return text;
  }
  return { response, until, rest: () => until() };
}

// Hono's compress holds a stream back until its end.
const compressors = {
  express: (app) => app.use(compression()),
  fastify: (app) => app.register(fastifyCompress),
};

const page =
  (name) =>
  ({ render }) =>
    render(name, { given: 'data' });

for (const { name, serve, can, framework } of adaptersThatCan('options')) {
  describe(name, { timeout: 30_000 }, () => {
    const compress = compressors[framework];
    const serveWith = (t, load, name, more?) =>
      serve(t, { root: folder(t, files), load }, page(name), more);

    test("awaits a page's loader unasked", async (t) => {
      const load = async (_data, { request }) => ({ text: request?.query.q ?? 'hidden' });
      const { get } = await serveWith(t, { 'loads.html': load }, 'loads');
      const { text, headers } = await get('/?q=asked');
      assert.equal(text, can.request ? 'asked data' : 'hidden data');
      assert.equal(headers['content-length'], String(text.length));
    });

    test('a loader that fails gives a whole 500, located at the tag', async (t) => {
      inProduction(t);
      const load = () => Promise.reject(Object.assign(new Error('no feed'), { status: 404 }));
      const { get, logs } = await serveWith(t, { 'x-feed': load }, 'waits');
      const { status, text } = await get();
      assert.equal(status, 500);
      assert.doesNotMatch(text, /first bytes|waits|no feed/);
      assert.equal(logs.length, 1, logs.join());
      assert.match(logs[0], /waits\.html:1:13.*no feed/);
    });

    if (!can.stream) {
      test('renders a deferred part in place', async (t) => {
        const { get } = await serveWith(t, { 'x-feed': async () => ({ text: 'A' }) }, 'defers');
        assert.equal((await get()).text, '<body>top <x-feed>feed A</x-feed></body>');
      });
    }
    if (!can.request) return;

    for (const name of can.stream ? ['waits', 'defers'] : ['waits']) {
      test(`aborts the loaders of a page that ${name} when the client leaves, and logs nothing`, async (t) => {
        const feed = heldLoader();
        const onError = t.mock.fn();
        const { open, logs } = await serveWith(t, { 'x-feed': feed.load }, name, {
          onError,
          before: compress,
        });
        const request = open('/', { headers: { 'Accept-Encoding': 'gzip' } }).on('error', () => {});
        if (name === 'defers') await (await reading(request)).until('wait');
        const { signal } = await feed.called;
        request.destroy();
        await once(signal, 'abort');
        feed.reject(signal.reason);
        await setTimeout(30);
        assert.deepEqual([logs, onError.mock.callCount()], [[], 0]);
      });
    }

    test('aborts a loader at once if the client left before the render', async (t) => {
      const feed = heldLoader();
      const { open } = await serve(
        t,
        { templates: files, load: { 'x-feed': feed.load } },
        async ({ render, request }) => {
          client.destroy();
          await once(request.socket, 'close');
          return render('waits');
        },
      );
      const client = open('/').on('error', () => {});
      const { signal } = await feed.called;
      assert.equal(signal.aborted, true);
    });
    if (!can.stream) return;

    for (const encoding of compress ? [undefined, 'gzip'] : [undefined]) {
      test(`sends the page before its deferred part${encoding ? ', compressed' : ''}`, async (t) => {
        const feed = heldLoader();
        const { open } = await serveWith(t, { 'x-feed': feed.load }, 'defers', {
          before: compress,
        });
        const headers = { 'Accept-Encoding': encoding ?? 'br;q=0, identity' };
        const { response, until, rest } = await reading(open('/', { headers }));
        assert.equal(response.headers['content-encoding'], encoding);
        assert.equal(response.headers['content-type'], 'text/html; charset=utf-8');
        assert.doesNotMatch(await until('wait</i>'), /feed A|<\/body>/);
        await feed.called;
        feed.resolve({ text: 'A' });
        assert.match(await rest(), /^<body>top .*wait.*feed A.*<\/script><\/body>$/);
      });
    }

    test('logs a late failure, and still ends the document', async (t) => {
      const load = () => Promise.reject(new Error('no feed'));
      const { get, logs } = await serveWith(t, { 'x-feed': load }, 'defers');
      const { status, text } = await get();
      assert.equal(status, 200);
      assert.match(text, /oops.*<\/body>$/);
      assert.equal(logs.length, 1, logs.join());
      assert.match(logs[0], /defers\.html:1:11.*no feed/);
    });

    test('a fault outside the deferred part is still a clean 500', async (t) => {
      inProduction(t);
      const { get } = await serveWith(t, { 'x-feed': heldLoader().load }, 'defers-broken');
      const { status, text } = await get();
      assert.equal(status, 500);
      assert.doesNotMatch(text, /first bytes/);
    });

    test('HEAD does not wait for a deferred part', async (t) => {
      const load = { 'x-feed': heldLoader().load };
      const { get, logs } = await serveWith(t, load, 'defers', { before: compress });
      const { status, text } = await get('/', {
        method: 'HEAD',
        headers: { 'Accept-Encoding': 'gzip' },
      });
      assert.deepEqual([status, text, logs], [200, '', []]);
    });

    test('writes no faster than the client reads', async (t) => {
      const text = 'x'.repeat(200_000);
      let socket;
      const load = async (_data, { request }) => (({ socket } = request), { text });
      const { open } = await serveWith(t, { 'x-feed': load }, 'many');
      const [response] = await once(open('/'), 'response');
      await setTimeout(300);
      assert.ok(
        socket.writableLength < 5 * text.length,
        `${socket.writableLength} bytes are queued`,
      );
      const whole = String(Buffer.concat(await response.toArray()));
      assert.equal(whole.split('feed x').length - 1, 200);
    });
  });
}
