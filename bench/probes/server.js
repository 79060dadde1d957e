/** Serves every page on a loopback port, which it sends to its parent. The argument is the set-up. */
import { once } from 'node:events';
import { dirname } from 'node:path';
import express from 'express';
import Fastify from 'fastify';
import { dataOf, pageNames, siteOptions } from '../lib/pages.js';
import { ejsOptions, etaOptions, pathOf, peers } from '../peers/index.js';

const host = '127.0.0.1';

const folderOf = (peer) => dirname(pathOf(peer, 'page'));

async function peerDataOf(peer) {
  const { helpersOf } = await peers[peer]();
  return (page) => ({ dot: dataOf(page), h: helpersOf(page) });
}

async function serveFastify(plugin, options, dataFor) {
  const app = Fastify();
  await app.register(plugin, options);
  for (const page of pageNames) {
    const [file, data] = [`${page}.html`, dataFor(page)];
    app.get(`/${page}`, (request, reply) => reply.view(file, data));
  }
  await app.listen({ host, port: 0 });
  return app.server;
}

async function serveExpress(setUp, dataFor) {
  const app = express();
  setUp(app);
  for (const page of pageNames) {
    const [file, data] = [`${page}.html`, dataFor(page)];
    // Express writes into the object that it is given.
    app.get(`/${page}`, (request, response) => response.render(file, { ...data }));
  }
  const server = app.listen(0, host);
  await once(server, 'listening');
  return server;
}

const setUps = {
  async 'Fastify gopherview'() {
    const { fastifyViews } = await import('../../dist/fastify.js');
    return serveFastify(fastifyViews, siteOptions, dataOf);
  },

  async 'Fastify Eta'() {
    const [{ Eta }, view] = await Promise.all([import('eta'), import('@fastify/view')]);
    const eta = new Eta({ ...etaOptions, cache: true });
    const options = { engine: { eta }, root: folderOf('Eta'), production: true };
    return serveFastify(view.default, options, await peerDataOf('Eta'));
  },

  async 'Express gopherview'() {
    const { expressViews } = await import('../../dist/express.js');
    return serveExpress((app) => expressViews(app, siteOptions), dataOf);
  },

  async 'Express EJS'() {
    const { default: ejs } = await import('ejs');
    const options = { ...ejsOptions, cache: true };
    const render = (path, data, done) => ejs.renderFile(path, data, options, done);
    const setUp = (app) => app.engine('html', render).set('views', folderOf('EJS'));
    return serveExpress(setUp, await peerDataOf('EJS'));
  },
};

process.once('disconnect', () => process.exit());
const server = await setUps[process.argv[2]]();
process.send(`http://${host}:${server.address().port}`);
