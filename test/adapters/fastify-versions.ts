/** The oldest and newest Fastify, each with both ways to give it views. */
import fastifyView from '@fastify/view';
import newest from 'fastify';
import oldest from 'fastify-oldest';
import oldestView from 'fastify-view-oldest';
import { once } from 'node:events';
import { request } from 'node:http';
import { fastifyViews, forFastifyView } from '../../src/adapters/fastify/index.ts';

/** An app on a loopback socket. `logs` gathers its warnings and errors. */
export function appOf(t, Fastify, options = {}) {
  const logs = [];
  const stream = { write: (line) => logs.push(line) };
  const app = Fastify({ logger: { level: 'warn', stream }, ...options });
  t.after(() => (app.server.closeAllConnections?.(), app.close()));
  let listening;
  const url = () => (listening ??= app.listen({ host: '127.0.0.1', port: 0 }));
  const open = async (path = '/', options = {}) =>
    request((await url()) + path, { agent: false, ...options }).end();
  async function get(path?, options?) {
    const [response] = await once(await open(path, options), 'response');
    const bytes = Buffer.concat(await response.toArray());
    return { status: response.statusCode, headers: response.headers, bytes, text: String(bytes) };
  }
  return { app, logs, url, open, get };
}

export const versions = [
  { version: 'Fastify 5.0', Fastify: oldest, fastifyView: oldestView },
  { version: 'the newest Fastify', Fastify: newest, fastifyView },
];

export const setups = versions.flatMap(({ version, Fastify, fastifyView }) => [
  {
    name: `fastifyViews in ${version}`,
    Fastify,
    streams: true,
    register: (app, options) => app.register(fastifyViews, options),
  },
  {
    name: `@fastify/view in ${version}`,
    Fastify,
    streams: false,
    register: (app, options) => app.register(fastifyView, forFastifyView(options)),
  },
]);

/** A promise that the test settles. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}
