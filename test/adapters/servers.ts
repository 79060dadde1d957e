/** Every adapter behind one interface, served on a loopback socket. */
import fastifyView from '@fastify/view';
import express5 from 'express';
import express4 from 'express4';
import Fastify from 'fastify';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { expressEngine, expressViews } from '../../src/adapters/express/index.ts';
import { fastifyViews, forFastifyView } from '../../src/adapters/fastify/index.ts';
import { __express } from '../../src/index.ts';

export const expresses = { 'Express 4': express4, 'Express 5': express5 };

/** A folder of files that lasts as long as the test. */
export function folder(t, files) {
  const root = mkdtempSync(join(tmpdir(), 'gopherview-'));
  t.after(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

export function inProduction(t) {
  const before = process.env.NODE_ENV;
  process.env.NODE_ENV = 'production';
  t.after(() => (before ? (process.env.NODE_ENV = before) : delete process.env.NODE_ENV));
}

/** Sends the path exactly as written, which `fetch` would not. */
function clientOf(port) {
  const open = (path, { headers, method } = {}) =>
    request({ host: '127.0.0.1', port, path, headers, method, agent: false }).end();
  async function get(path = '/', options?) {
    const [response] = await once(open(path, options), 'response');
    const bytes = Buffer.concat(await response.toArray());
    // Express logs a failure only after it has answered.
    await setImmediate();
    return { status: response.statusCode, headers: response.headers, bytes, text: String(bytes) };
  }
  return { url: `http://127.0.0.1:${port}`, open, get };
}

/** Serves an Express app. `logs` gathers what it writes to the console. */
export async function listen(t, app) {
  const logs = [];
  t.mock.method(console, 'error', (error) => logs.push(inspect(error)));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => new Promise((resolve) => server.close(resolve));
  t.after(() => (server.closeAllConnections(), close()));
  return { ...clientOf(server.address().port), logs, close };
}

/** A Fastify app, and `start` to serve it. `logs` gathers its warnings and errors. */
export function fastifyApp(t) {
  const logs = [];
  const stream = { write: (line) => logs.push(line) };
  const app = Fastify({ logger: { level: 'warn', stream } });
  t.after(() => (app.server.closeAllConnections(), app.close()));
  async function start() {
    await app.listen({ host: '127.0.0.1', port: 0 });
    return { ...clientOf(app.server.address().port), logs, close: () => app.close() };
  }
  return { app, start };
}

const overExpress =
  (express, install) =>
  async (t, options, route, { onError, before } = {}) => {
    const app = express();
    await before?.(app);
    install(app, options);
    app.get('/', (request, res) =>
      route({
        request,
        status: (code) => res.status(code),
        header: (name, value) => res.setHeader(name, value),
        locals: (locals) => Object.assign(res.locals, locals),
        render: (name, data, given) =>
          given ? res.view(name, data, given) : res.render(name, data),
      }),
    );
    if (onError) {
      app.use((error, _request, res, next) => {
        const answer = onError(error);
        if (answer === undefined) next(error);
        else res.send(answer);
      });
    }
    return listen(t, app);
  };

const overFastify =
  (install) =>
  async (t, options, route, { onError, before } = {}) => {
    const { app, start } = fastifyApp(t);
    await before?.(app);
    await install(app, options);
    if (onError)
      app.setErrorHandler((error, _request, reply) => reply.send(onError(error) ?? error));
    app.get('/', (request, reply) =>
      route({
        request,
        status: (code) => reply.code(code),
        header: (name, value) => reply.header(name, value),
        locals: (locals) => (reply.locals = { ...reply.locals, ...locals }),
        render: (...args) => reply.view(...args),
      }),
    );
    return start();
  };

const hook =
  (engineOf) =>
  (app, { root, ...options }) => {
    app.engine('html', engineOf(options)).set('view engine', 'html');
    if (root) app.set('views', root);
  };

/**
 * `serve(t, options, route, { onError, before })` serves `route` at `/`. An `onError` that gives
 * nothing passes the error on. `can` says which of the adapter's features there are to test.
 */
export const adapters = [
  ...Object.entries(expresses).flatMap(([version, express]) => [
    {
      name: `expressViews in ${version}`,
      framework: 'express',
      serve: overExpress(express, expressViews),
      can: { options: true, request: true, stream: true },
    },
    {
      name: `expressEngine in ${version}`,
      framework: 'express',
      serve: overExpress(express, hook(expressEngine)),
      can: { options: true },
    },
    {
      name: `__express in ${version}`,
      framework: 'express',
      serve: overExpress(
        express,
        hook(() => __express),
      ),
      can: {},
    },
  ]),
  {
    name: 'fastifyViews',
    framework: 'fastify',
    serve: overFastify((app, options) => app.register(fastifyViews, options)),
    can: { options: true, request: true, stream: true },
  },
  {
    name: '@fastify/view',
    framework: 'fastify',
    serve: overFastify((app, options) => app.register(fastifyView, forFastifyView(options))),
    can: { options: true, request: true },
  },
];

export const adaptersThatCan = (feature) => adapters.filter(({ can }) => can[feature]);
