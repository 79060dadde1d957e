// Prints what each adapter serves. `node serve.cjs import|require [module of a precompiled engine]`
const [how, precompiled] = process.argv.slice(2);
const load = async (name) => (how === 'require' ? require(name) : import(name));
const data = { name: '<Ann>' };

async function main() {
  const { __express } = await load('gopherview');
  const { expressEngine, expressViews } = await load('gopherview/express');
  const { fastifyViews, forFastifyView } = await load('gopherview/fastify');
  const options = precompiled ? { engine: (await load(precompiled)).default } : {};

  const expressSetups = [(app) => expressViews(app, options)];
  if (!precompiled) {
    expressSetups.push(
      (app) => app.engine('html', expressEngine()),
      (app) => app.engine('html', __express),
    );
  }
  for (const setUp of expressSetups) {
    const app = require('express')();
    setUp(app);
    app.get('/', (_req, res) => res.render('home.html', { ...data }));
    const server = app.listen(0, '127.0.0.1');
    await require('node:events').once(server, 'listening');
    await print(`http://127.0.0.1:${server.address().port}`);
    server.close();
  }

  for (const plugin of [
    [fastifyViews, options],
    [require('@fastify/view'), forFastifyView(options)],
  ]) {
    const app = require('fastify')();
    await app.register(...plugin);
    app.get('/', (_request, reply) => reply.view('home.html', data));
    await print(await app.listen({ host: '127.0.0.1', port: 0 }));
    await app.close();
  }
}

async function print(url) {
  console.log(await (await fetch(url)).text());
}

main();
