/** One server process: `server.js express|fastify ROOT`. servers.js starts it, and gives it commands. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { TemplateError } from 'gopherview';
import { orderOf } from './orders.js';

const [framework, root] = process.argv.slice(2);
const tally = { served: 0, errorsHandled: 0, loadersWaiting: 0, cutStreams: 0, cutPages: 0 };

async function loadNote({ id, isLate }, { signal }) {
  const { fault, isDropped, failsLate } = orderOf(id);
  tally.loadersWaiting++;
  // For a client that will leave, nothing but the signal ends the wait.
  if (!isDropped) await sleep(id % 3);
  else if (!signal.aborted) await once(signal, 'abort');
  tally.loadersWaiting--;
  if (isLate ? failsLate : fault === 'loader') throw new Error('a planned failure');
  return { note: `note ${id}` };
}

function sign(id) {
  if (orderOf(id).fault === 'function') throw new Error('a planned failure');
  return `signed ${id}`;
}

const options = {
  root,
  cache: true,
  check: true,
  errorPage: '500.html',
  funcs: { sign },
  load: { 'x-note': loadNote },
  locals: ({ query: { id } }) => ({ visitor: `visitor ${id}`, nonce: `n${id}` }),
};

/** Gives a request's data, and notes whether its client left while the response was being sent. */
function begin(request, response) {
  const { id, kind, fault, rows, text } = orderOf(Number(request.query.id));
  const { socket } = response;
  tally.served++;
  response.once('close', () => {
    if (!response.headersSent || !socket.destroyed) return;
    if (kind === 'deferred' && !response.writableEnded) tally.cutStreams++;
    if (kind === 'huge') tally.cutPages++;
  });
  return {
    id,
    rows: Array.from({ length: rows }, (_, row) => ({ id, row, text })),
    isLoaded: kind === 'loaded' || fault === 'loader',
    isDeferred: kind === 'deferred',
    author: fault === 'null field' ? null : { name: `author ${id}` },
  };
}

const frameworks = {
  async express() {
    const { default: express } = await import('express');
    const { expressViews } = await import('gopherview/express');
    const app = express();
    const engine = expressViews(app, options);
    app.get('/', (req, res) => res.render('page', begin(req, res)));
    app.use((error, req, res, next) => {
      tally.errorsHandled++;
      next(error);
    });
    return { engine, server: createServer(app) };
  },

  async fastify() {
    const { default: Fastify } = await import('fastify');
    const { fastifyViews } = await import('gopherview/fastify');
    const app = Fastify();
    await app.register(fastifyViews, options);
    app.get('/', (request, reply) => reply.view('page', begin(request, reply.raw)));
    app.setErrorHandler((error, request, reply) => {
      tally.errorsHandled++;
      reply.send(error);
    });
    await app.ready();
    return { engine: app.viewEngine, server: app.server };
  },
};

const { engine, server } = await frameworks[framework]();

const commands = {
  async listen() {
    // A connection that timed out just as the client reused it would pass for a fault.
    server.keepAliveTimeout = 0;
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return server.address().port;
  },

  reload() {
    try {
      engine.reload();
      return true;
    } catch (error) {
      if (error instanceof TemplateError) return false;
      throw error;
    }
  },

  async measure() {
    // The last clients to leave may not have been noticed yet.
    for (let tries = 0; tries < 100 && tally.loadersWaiting > 0; tries++) await sleep(20);
    // Buffers and streams are freed in steps, some time after the collection that finds them.
    for (let pass = 0; pass < 3; pass++) await sleep(20).then(() => globalThis.gc());
    const { heapUsed, external } = process.memoryUsage();
    return { ...tally, memory: heapUsed + external };
  },
};

// The planned failures are logged by the thousand. Anything else that is printed fails the soak.
const { error: log } = console;
console.error = (error, ...rest) => error instanceof TemplateError || log(error, ...rest);

process.on('message', async (command) => process.send(await commands[command]()));
process.on('disconnect', () => process.exit());
process.send('ready');
