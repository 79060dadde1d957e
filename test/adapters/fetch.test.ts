import { Hono } from 'hono';
import { NONCE, secureHeaders } from 'hono/secure-headers';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fetchViews } from '../../src/adapters/fetch/index.ts';
import { fetchViews as portableViews } from '../../src/adapters/fetch/portable.ts';
import { createEngine } from '../../src/index.ts';
import { listen, serverFor } from './servers.ts';

const templates = {
  'page.html': 'é {{.}}',
  'secret.html': '{{index 1 1}}',
  'parts/x-late.html': '<template>late</template>',
  'defers.html': '<x-late defer></x-late>',
};
const request = () => new Request('http://localhost/');

test('takes headers in any form, and leaves them unchanged', async () => {
  const { respond, engine } = fetchViews({ templates });
  const pairs = [
    ['Set-Cookie', 'a=1'],
    ['Set-Cookie', 'b=2'],
  ];
  const given = new Headers(pairs);
  for (const headers of [pairs, given]) {
    const response = await respond(request(), 'page', 1, { status: 422, headers });
    assert.deepEqual([response.status, await response.text()], [422, engine.render('page', 1)]);
    assert.deepEqual(response.headers.getSetCookie(), ['a=1', 'b=2']);
  }
  assert.equal(given.has('content-type'), false);
});

test('a status that allows no body gets none', async () => {
  const views = fetchViews({ templates });
  for (const page of ['page', 'defers']) {
    const { status, body } = await views.respond(request(), page, 1, { status: 204 });
    assert.deepEqual([status, body], [204, null]);
  }
});

test('a failure drops the headers that described the page', async (t) => {
  t.mock.method(console, 'error', () => {});
  const headers = { ETag: '"1"', 'Cache-Control': 'max-age=60', 'Set-Cookie': 'a=1' };
  const response = await fetchViews({ templates }).respond(request(), 'secret', {}, { headers });
  assert.deepEqual(
    Object.keys(headers).map((name) => response.headers.get(name)),
    [null, 'no-store', 'a=1'],
  );
});

test("takes the nonce of Hono's secureHeaders from the locals", async (t) => {
  const views = fetchViews({ templates });
  const app = new Hono().use(secureHeaders({ contentSecurityPolicy: { scriptSrc: [NONCE] } }));
  app.get('/', (c) => views.respond(c.req.raw, 'defers', {}, { locals: c.var }));
  const { text, headers } = await (await listen(t, serverFor(app))).get();
  const nonce = /<script nonce="(.+?)">/.exec(text)[1].replaceAll('&#43;', '+');
  assert.equal(headers['content-security-policy'], `script-src 'nonce-${nonce}'`);
});

test('says what is wrong with its arguments', async () => {
  const engine = createEngine({ templates });
  await assert.rejects(fetchViews({ engine }).respond('page'), /must be a Request.*c\.req\.raw/s);
  assert.throws(() => fetchViews({ liveReload: true }), /has no liveReload/);
  assert.throws(
    () => portableViews({ root: 'views' }),
    /needs the option "engine".*gopherview build/s,
  );
  assert.throws(() => portableViews({ engine, funcs: {} }), /"funcs" is not one of/);
  assert.throws(() => portableViews({ engine, htmx: 1 }), /htmx must be a boolean/);
});
