/* global expect, test */
const { once } = require('node:events');
const { expressViews } = require('gopherview/express');
const { fastifyViews } = require('gopherview/fastify');

const PAGE = '<h1>Hello, &lt;Ann&gt;</h1>';

test('serves in Express', async () => {
  const app = require('express')();
  expressViews(app);
  app.get('/', (_req, res) => res.render('home', { name: '<Ann>' }));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}`);
  const page = await response.text();
  server.close();
  expect(page).toBe(PAGE);
});

test('gives a web Response', async () => {
  const { respond } = require('gopherview/fetch').fetchViews();
  const response = await respond(new Request('http://127.0.0.1/'), 'home', { name: '<Ann>' });
  expect(await response.text()).toBe(PAGE);
});

test('serves in Fastify, and loads the watcher', async () => {
  const errors = [];
  const stream = { write: (line) => errors.push(line) };
  const app = require('fastify')({ logger: { level: 'error', stream } });
  await app.register(fastifyViews, { liveReload: true });
  app.get('/', (_request, reply) => reply.view('home', { name: '<Ann>' }));
  // Not app.inject, which needs an ES module that Jest cannot load.
  const response = await fetch(await app.listen({ host: '127.0.0.1', port: 0 }));
  const page = await response.text();
  await app.close();
  expect(page).toContain(PAGE);
  expect(errors).toEqual([]);
});
