/** Runs docs/recipes.md from its own text. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { read, tokensIn } from '../docs/manual.ts';
import { folderOf, save } from '../views/support.ts';
import { asTested, install, pack, run, tsc } from './install.ts';

const PAGE = '<h1>Hello, &lt;Ann&gt;</h1>';

const blocks = tokensIn(read('docs/recipes.md'), 'code');
const files = Object.fromEntries(
  blocks.filter(({ lang }) => lang !== 'sh').map(({ lang, text }) => [lang.split(' ')[1], text]),
);
const commands = blocks.filter(({ lang }) => lang === 'sh').flatMap(({ text }) => text.split('\n'));

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a program, and gives its answer to the first request that reaches it. */
async function answerOf(t, app: string, program: string): Promise<Response> {
  const port = await freePort();
  const env = { ...process.env, NODE_ENV: 'production', PORT: String(port) };
  const server = spawn(process.execPath, [program], {
    cwd: app,
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  t.after(() => server.kill());
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  while (server.exitCode === null && server.signalCode === null) {
    const response = await fetch(`http://127.0.0.1:${port}/?name=<Ann>`).catch(() => undefined);
    if (response) return response;
    await setTimeout(100, undefined, { signal: t.signal });
  }
  throw new Error(`${program} has stopped.\n${log}`);
}

test('the recipes', async (t) => {
  const app = folderOf(t, { ...files, 'package.json': '{ "private": true, "type": "module" }' });
  install(
    app,
    pack(folderOf(t)),
    ...asTested('hono', '@hono/node-server', 'esbuild', '@types/express', '@types/node'),
    ...['common', 'core', 'platform-express', 'platform-fastify'].map((it) => `@nestjs/${it}@12`),
    'koa@3',
  );
  const flags = '--strict --skipLibCheck --module nodenext --types node --experimentalDecorators';
  run(app, process.execPath, tsc, ...flags.split(' '), 'nest-express.ts', 'nest-fastify.ts');

  await t.test('the bundle for Lambda runs alone', async (t) => {
    for (const line of commands) run(app, ...line.split(' '));
    const alone = join(folderOf(t), 'index.mjs');
    cpSync(join(app, 'lambda/index.mjs'), alone);
    const { handler } = await import(alone);
    assert.equal((await handler({ queryStringParameters: { name: '<Ann>' } })).body, PAGE);
  });

  const programs = ['nest-express.js', 'nest-fastify.js', 'koa.js', 'hono.js'];
  for (const program of programs) {
    await t.test(`${program} serves the page`, { timeout: 120_000 }, async (t) => {
      const response = await answerOf(t, app, program);
      assert.equal(await response.text(), PAGE);
      assert.equal(response.status, 200);
      assert.equal(response.headers.get('content-type'), 'text/html; charset=utf-8');
    });
  }

  save(app, { 'views/hello.html': 'secret {{index .name 99}}' });
  for (const program of programs) {
    await t.test(`${program} gives a plain 500 for a failure`, { timeout: 120_000 }, async (t) => {
      const response = await answerOf(t, app, program);
      assert.equal(response.status, 500);
      assert.doesNotMatch(await response.text(), /secret|hello\.html/);
    });
  }
});
