/** This package changes Express 4 for the whole process, so it has a file to itself. */
import express from 'express4';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { compileFunction } from 'node:vm';
import { expressViews } from '../../src/adapters/express/index.ts';
import { listen } from './servers.ts';

// It asks for `express`, which here is version 5.
const require = createRequire(import.meta.url);
const source = readFileSync(require.resolve('express-async-errors'), 'utf8');
compileFunction(source, ['require'])((path) => require(path.replace('express', 'express4')));

test('errorPage is sent under express-async-errors', async (t) => {
  const app = express();
  expressViews(app, { templates: { '500.html': 'sorry' }, errorPage: '500' });
  app.get('/', async (_req, res) => res.render('absent'));
  app.get('/teapot', () => Promise.reject(Object.assign(new Error(), { status: 418 })));
  const { get } = await listen(t, app);
  assert.equal((await get('/teapot')).status, 418);
  for (const { status, text } of [await get(), await get()]) {
    assert.deepEqual([status, text], [500, 'sorry']);
  }
});
