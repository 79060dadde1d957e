/** Every adapter behind one interface, served on a loopback socket. */
import { createAdaptorServer } from '@hono/node-server';
import express5 from 'express';
import oldest4 from 'express-oldest4';
import oldest5 from 'express-oldest5';
import express4 from 'express4';
import newestFastify from 'fastify';
import { Hono } from 'hono';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { expressEngine, expressViews } from '../../src/adapters/express/index.ts';
import { fetchViews } from '../../src/adapters/fetch/index.ts';
import { __express } from '../../src/index.ts';
import { setups } from './fastify-versions.ts';

export const expresses = {
  'Express 4.16': oldest4,
  'Express 4': express4,
  'Express 5.0': oldest5,
  'Express 5': express5,
};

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

/** Serves an Express app, or a Node server. `logs` gathers what it writes to the console. */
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
export function fastifyApp(t, Fastify = newestFastify) {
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
  (Fastify, install) =>
  async (t, options, route, { onError, before } = {}) => {
    const { app, start } = fastifyApp(t, Fastify);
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

/** A Hono app as a Node server. */
export const serverFor = (app) =>
  createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });

async function overHono(t, options, route, { before } = {}) {
  const app = new Hono();
  await before?.(app);
  const views = fetchViews(options);
  app.get('/', (c) => {
    // The suite's routes and loaders read these two, which a Node request has.
    const request = Object.assign(c.req.raw, {
      query: c.req.query(),
      socket: c.env.incoming.socket,
    });
    const set = { status: 200, headers: {}, locals: {} };
    return route({
      request,
      status: (code) => (set.status = code),
      header: (name, value) => (set.headers[name] = value),
      locals: (locals) => Object.assign(set.locals, locals),
      render: (name, data, given) =>
        views.respond(request, name, data, {
          ...set,
          ...given,
          locals: { ...set.locals, ...given?.locals },
        }),
    });
  });
  return listen(t, serverFor(app));
}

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
  ...Object.entries(expresses).map(([version, express]) => ({
    name: `expressViews in ${version}`,
    framework: 'express',
    serve: overExpress(express, expressViews),
    can: { options: true, request: true, stream: true, handle: true, reload: true },
  })),
  // These two are one hook, so they share the versions.
  ...['Express 4.16', 'Express 5'].map((version) => ({
    name: `expressEngine in ${version}`,
    framework: 'express',
    serve: overExpress(expresses[version], hook(expressEngine)),
    can: { options: true, handle: true },
  })),
  ...['Express 4', 'Express 5.0'].map((version) => ({
    name: `__express in ${version}`,
    framework: 'express',
    serve: overExpress(
      expresses[version],
      hook(() => __express),
    ),
    can: { handle: true },
  })),
  ...setups.map(({ name, Fastify, register, streams }) => ({
    name,
    framework: 'fastify',
    serve: overFastify(Fastify, register),
    can: { options: true, request: true, stream: streams, handle: true, reload: true },
  })),
  {
    name: 'fetchViews in Hono',
    framework: 'hono',
    serve: overHono,
    can: { options: true, request: true, stream: true },
  },
];

export const adaptersThatCan = (feature) => adapters.filter(({ can }) => can[feature]);

/** For tests that are slow, or that no framework's version bears on. */
export const newestThatCan = (feature) => [
  ...new Map(adaptersThatCan(feature).map((each) => [each.name.split(' in ')[0], each])).values(),
];
