/** A hook that answers with a page ends the request, whatever the page waits for. */
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect } from 'node:http2';
import { describe, test } from 'node:test';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { appOf, gate, setups } from './fastify-versions.ts';

const templates = {
  'denied.html': 'denied',
  'loads.html': 'denied',
  'defers.html': 'denied<x-part defer></x-part>',
  'parts/x-part.html': '<template>late</template>',
  'broken.html': '{{index 1 1}}',
};

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'];

const guards = {
  returned: (page) => async (_request, reply) => reply.code(403).view(page),
  awaited: (page) => async (_request, reply) => void (await reply.code(403).view(page)),
  'not returned': (page) => async (_request, reply) => void reply.code(403).view(page),
  'sent later': (page) => async (_request, reply) =>
    reply.code(403).send(await reply.viewAsync(page)),
  'sent later, not returned': (page) => async (_request, reply) =>
    void reply.code(403).send(await reply.viewAsync(page)),
  'kept and sent, not returned': (page) => async (_request, reply) => {
    const html = await reply.viewAsync(page);
    reply.code(403).send(html);
  },
};

/** Each place where an answer can wait, given the function that does the waiting. */
const waits = {
  locals: (wait) => ({ page: 'denied', options: { locals: wait }, hooks: HOOKS }),
  renderOptions: (wait) => ({ page: 'denied', options: { renderOptions: wait } }),
  loader: (wait) => ({ page: 'loads', options: { load: { loads: wait } } }),
  'deferred part': (wait) => ({ page: 'defers', options: { load: { 'x-part': wait } } }),
  'onSend hook': (wait) => ({ page: 'denied', onSend: wait }),
  'error handler': (wait) => ({ page: 'broken', onError: wait, status: 500 }),
  'error page': (wait) => ({
    page: 'broken',
    options: { errorPage: 'loads', load: { loads: wait } },
    status: 500,
  }),
};

/** A loader that outlasts the test. */
function endless(t) {
  const { open, opened } = gate();
  t.after(() => open());
  return () => opened;
}

async function overHttp1(_t, { open }) {
  return async (path) => {
    const request = (await open(path)).on('error', () => {});
    return () => request.destroy();
  };
}

async function overHttp2(t, { url }) {
  const session = connect(await url());
  t.sessions.push(session);
  return (path) => {
    const request = session.request({ ':path': path }).on('error', () => {});
    return () => request.destroy();
  };
}

for (const { name, Fastify, register } of setups) {
  describe(name, { timeout: 30_000 }, () => {
    /** Serves every style of guard. `passed` gathers the requests that got past theirs. */
    async function guarded(
      t,
      { page, options, onSend, onError, hooks = ['preHandler'] },
      server?,
      before?,
    ) {
      t.sessions = [];
      t.after(() => t.sessions.forEach((session) => session.destroy()));
      const made = appOf(t, Fastify, server);
      const { app } = made;
      const passed = [];
      const paths = [];
      await register(app, { templates, ...options });
      if (before) app.addHook('onRequest', before);
      if (onSend) app.addHook('onSend', async () => void (await onSend()));
      if (onError) app.setErrorHandler(() => onError().then(() => 'denied'));
      for (const hook of hooks) {
        for (const [style, guard] of Object.entries(guards)) {
          const path = `/${hook}/${style.replace(/\W+/g, '-')}`;
          const pass = async () => void passed.push(path);
          app.get(path, { [hook]: [guard(page), pass] }, pass);
          paths.push(path);
        }
      }
      return { ...made, passed, paths };
    }

    for (const [place, waitingIn] of Object.entries(waits)) {
      test(`a guard that waits in its ${place} sends its page, and nothing after it runs`, async (t) => {
        const setup = waitingIn(() => setTimeout(1));
        const { get, paths, passed, logs } = await guarded(t, setup);
        for (const path of paths) {
          const { status, text } = await get(path);
          assert.deepEqual([status, text.slice(0, 6)], [setup.status ?? 403, 'denied'], path);
        }
        assert.deepEqual(passed, []);
        assert.equal(logs.length, place === 'error page' ? paths.length : 0, logs[0]);
      });

      for (const [over, http2] of [
        [overHttp1, false],
        [overHttp2, true],
      ]) {
        test(`nor if the client leaves during the ${place}${http2 ? ', over HTTP/2' : ''}`, async (t) => {
          let waiting, leaving, closed;
          const setup = waitingIn(() => (waiting.open(), leaving.opened));
          const made = await guarded(t, setup, { http2 }, (_request, reply, done) => {
            closed = once(reply.raw, 'close');
            done();
          });
          const start = await over(t, made);
          for (const path of made.paths) {
            [waiting, leaving] = [gate(), gate()];
            const leave = await start(path);
            await waiting.opened;
            leave();
            await closed;
            await setImmediate();
            leaving.open();
            await setImmediate();
          }
          assert.deepEqual(made.passed, []);
          if (!setup.status) assert.deepEqual(made.logs, []);
        });
      }

      test(`nor if the client left before a guard that waits in its ${place}`, async (t) => {
        let arrived, left;
        const setup = waitingIn(() => setImmediate());
        const made = await guarded(t, setup, {}, async (_request, reply) => {
          arrived.open();
          await once(reply.raw, 'close');
          left.open();
        });
        const start = await overHttp1(t, made);
        for (const path of made.paths) {
          [arrived, left] = [gate(), gate()];
          const leave = await start(path);
          await arrived.opened;
          leave();
          await left.opened;
        }
        await setTimeout(10);
        assert.deepEqual(made.passed, []);
      });
    }

    test('a guard holds if it is added before the plugin, and goes on after it renders', async (t) => {
      const { app, get } = appOf(t, Fastify);
      const [handler, ended] = [t.mock.fn(), gate()];
      app.addHook('onRequest', async (_request, reply) => {
        reply.code(403).view('denied');
        await setImmediate();
        void setImmediate().then(ended.open);
      });
      app.get('/', handler);
      register(app, { templates, locals: () => ended.opened });
      assert.deepEqual([(await get()).text, handler.mock.callCount()], ['denied', 0]);
    });

    test('a hook that renders only a string lets the request go on', async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates, locals: () => setImmediate() });
      const preHandler = async (request, reply) => {
        request.mail = await reply.viewAsync('denied');
      };
      app.get('/', { preHandler }, async ({ mail }) => `mailed ${mail}`);
      assert.equal((await get()).text, 'mailed denied');
    });

    test('an awaited reply is unsent until its page has gone, so a timer can still answer', async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates, load: { loads: endless(t) } });
      app.get('/', async (_request, reply) => {
        void setTimeout(1).then(() => void (reply.sent || reply.code(504).send('late')));
        await reply.view('loads');
      });
      assert.equal((await get()).status, 504);
    });

    test('onSend hooks find the reply of a handler unsent', async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates, load: { loads: () => setImmediate() } });
      const seen = [];
      const note = async (_request, reply) => void seen.push(reply.sent);
      const noteLater = (request, reply) => setImmediate().then(() => note(request, reply));
      const onSend = [note, note, noteLater];
      app.get('/:method/:page', { onSend }, async ({ params }, reply) =>
        reply[params.method](params.page),
      );
      for (const path of ['/view/denied', '/view/loads', '/viewAsync/denied']) {
        await get(path);
        assert.deepEqual(seen.splice(0), [false, false, false], path);
      }
    });

    test('an async error handler can pass on a failure of the page or of an onSend hook', async (t) => {
      const { app, get } = appOf(t, Fastify);
      await register(app, { templates });
      app.setErrorHandler((error) => setImmediate().then(() => Promise.reject(error)));
      const onSend = (_request, reply, _payload, done) =>
        done(reply.statusCode === 200 ? new Error('no') : null);
      app.get('/:page', { onSend }, ({ params }, reply) => void reply.view(params.page));
      for (const path of ['/broken', '/denied']) assert.equal((await get(path)).status, 500);
    });

    if (name.includes('5.0')) return;

    test('handlerTimeout still answers for a page that waits too long', async (t) => {
      const { app, get } = appOf(t, Fastify, { handlerTimeout: 5 });
      const handler = t.mock.fn();
      await register(app, { templates, load: { loads: endless(t) } });
      app.addHook('onSend', async () => {});
      app.setErrorHandler((_error, _request, reply) => void reply.code(503).view('denied'));
      app.get('/handler', (_request, reply) => void reply.view('loads'));
      app.get('/guard', { preHandler: guards['not returned']('loads') }, handler);
      for (const path of ['/handler', '/guard']) assert.equal((await get(path)).status, 503);
      assert.equal(handler.mock.callCount(), 0);
    });
  });
}
