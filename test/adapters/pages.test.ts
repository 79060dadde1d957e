import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { benchData, benchPages, benchViews, digestOf, recorded } from './record.ts';
import { adapters, folder, inProduction } from './servers.ts';

const files = {
  'base.html': '<title>{{block "title" .}}Shop{{end}}</title>{{template "main" .}}',
  'home.html': '{{define "main"}}<a href="/?q={{.q}}">{{.q}}</a>{{end}}',
  'shop/cart.html':
    '{{define "title"}}Cart{{end}}{{define "main"}}{{block "n" .}}{{.n}}{{end}} €{{end}}',
  'keys.html': '{{range $key, $_ := .}}{{$key}} {{end}}',
  'who.html': '{{.a}} {{.b}} {{.c}} {{.d}} {{with 1}}{{(locals).c}}{{end}}',
};
const CART = '<title>Cart</title>2 €';
const cart = ({ render }) => render('shop/cart.html', { n: 2 });

for (const { name, serve, can } of adapters) {
  describe(name, () => {
    test('serves the pages of the benchmark byte for byte as Go renders them', async (t) => {
      const { get } = await serve(t, { root: benchViews }, ({ render, request }) =>
        render(`${request.query.page}.html`, benchData(request.query.page)),
      );
      for (const page of benchPages) {
        assert.deepEqual(digestOf((await get(`/?page=${page}`)).bytes), recorded()[page], page);
      }
    });

    test('sends a page in its layout, escaped, with its type and length', async (t) => {
      const { get } = await serve(t, { root: folder(t, files) }, ({ render }) =>
        render('home', { q: '<é>' }),
      );
      const { status, headers, text, bytes } = await get();
      assert.equal(text, '<title>Shop</title><a href="/?q=%3c%c3%a9%3e">&lt;é&gt;</a>');
      assert.equal(status, 200);
      assert.equal(headers['content-type'], 'text/html; charset=utf-8');
      assert.equal(headers['content-length'], String(bytes.length));
      assert.equal(headers.vary, undefined);
    });

    test('keeps the status and the content type that the route set', async (t) => {
      const { get } = await serve(t, { root: folder(t, files) }, (route) => {
        route.status(422);
        route.header('Content-Type', 'application/xml; charset=utf-8');
        return cart(route);
      });
      const { status, headers, text } = await get();
      assert.deepEqual(
        [status, headers['content-type'], text],
        [422, 'application/xml; charset=utf-8', CART],
      );
    });

    test('answers HEAD with the headers alone', async (t) => {
      const { get } = await serve(t, { root: folder(t, files) }, cart);
      const { status, headers, text } = await get('/', { method: 'HEAD' });
      assert.deepEqual([status, headers['content-length'], text], [200, '24', '']);
    });

    test("adds none of the framework's keys to dot", async (t) => {
      const { get } = await serve(t, { root: folder(t, files) }, ({ render }) =>
        render('keys', { a: 1 }),
      );
      assert.equal((await get()).text, 'a ');
    });

    test('reads no key of the data as an option', async (t) => {
      const elsewhere = folder(t, { 'keys.html': 'wrong folder' });
      const data = { layout: 'nope', cache: 'x', settings: { views: elsewhere }, fragment: 'n' };
      const { get } = await serve(t, { root: folder(t, files) }, ({ render }) =>
        render('keys', { ...data }),
      );
      assert.equal((await get()).text, 'cache fragment layout settings ');
    });

    test("puts the response's locals beneath the data, and no other request's", async (t) => {
      const { get } = await serve(t, { root: folder(t, files) }, ({ render, locals, request }) => {
        if (request.query.in) locals({ c: 'local', d: 'local' });
        return render('who', { d: 'data' });
      });
      assert.equal((await get('/?in=1')).text, '  local data local');
      assert.equal((await get()).text, '   data ');
    });

    for (const production of [false, true]) {
      test(
        production ? 'keeps its pages in production' : 'follows edits in development',
        async (t) => {
          if (production) inProduction(t);
          const root = folder(t, { 'a.html': 'before' });
          const { get } = await serve(t, { root }, ({ render }) => render('a'));
          assert.equal((await get()).text, 'before');
          writeFileSync(join(root, 'a.html'), 'after');
          assert.equal((await get()).text, production ? 'before' : 'after');
        },
      );
    }

    if (!can.options) return;

    test('renders with an engine that it is given', async (t) => {
      const root = folder(t, { 'a.html': '{{shout "a"}}' });
      const engine = createEngine({ root, funcs: { shout: (text) => `${text}!` } });
      const before = (app) => app.set?.('views', root);
      const { get } = await serve(t, { engine }, ({ render }) => render('a'), { before });
      assert.equal((await get()).text, 'a!');
    });

    test('refuses wrong options at start-up', async (t) => {
      const engine = createEngine({ templates: {} });
      const refusals = [
        [{ errorpage: 'x' }, /Did you mean "errorPage"\?/],
        [{ timeZone: 'Mars/Base' }, /no time zone/],
        [{ locals: {} }, /locals must be a function/],
        [{ engine: {} }, /engine must be an engine/],
        [{ engine, funcs: {} }, /"funcs" has no effect beside/],
      ];
      for (const [options, message] of refusals) {
        await assert.rejects(serve(t, options, cart), {
          name: 'TemplateError',
          code: 'option',
          message,
        });
      }
    });

    test('with check, refuses to start and names every fault', async (t) => {
      const templates = { 'a.html': '{{nope}}', 'b.html': '{{if}}', 'c.html': 'fine' };
      await assert.rejects(
        serve(t, { templates, check: true }, cart),
        /2 faults.*a\.html:1:3.*b\.html:1/s,
      );
      await serve(t, { templates: { 'c.html': 'fine' }, check: true }, cart);
    });

    if (!can.request) return;

    test("merges the engine's data, the locals option, the response's locals and the data", async (t) => {
      for (const wrap of [(locals) => locals, async (locals) => locals]) {
        let calls = 0;
        const locals = ({ query }) => (calls++, wrap({ b: query.b, c: 'option', d: 'option' }));
        const options = { templates: files, data: { a: 'engine', b: 'engine' }, locals };
        const { get } = await serve(t, options, (route) => {
          route.locals({ c: 'route', d: 'route' });
          return route.render('who', { d: 'data' });
        });
        assert.equal((await get('/?b=query')).text, 'engine query route data route');
        await get('/no-page-here');
        assert.equal(calls, 1);
      }
    });

    test('takes fragments and options for one render', async (t) => {
      const renders = [
        [['cart#n', { n: 2 }], '2'],
        [['cart.html#n', { n: 2 }], '2'],
        [['cart', { n: 2 }, { layout: false }], '2 €'],
        [['cart', { n: 2 }, { fragment: ['title', 'n'] }], 'Cart2'],
        [['who', {}, { locals: { c: 'given' } }], '  given  given'],
      ];
      const { get } = await serve(t, { templates: files }, ({ render, request }) =>
        render(...renders[request.query.at][0]),
      );
      for (const [at, [, text]] of renders.entries())
        assert.equal((await get(`/?at=${at}`)).text, text);
    });

    test('with htmx, leaves out the layout only where the client swaps in a piece', async (t) => {
      const { get } = await serve(t, { templates: files, htmx: true }, (route) => {
        route.header('Vary', 'Cookie, hx-request');
        return cart(route);
      });
      const htmx = { 'HX-Request': 'true' };
      const answers = [
        [{}, CART],
        [htmx, '2 €'],
        [{ ...htmx, 'HX-Request-Type': 'partial' }, '2 €'],
        [{ 'Turbo-Frame': 'cart' }, '2 €'],
        [{ ...htmx, 'HX-Boosted': 'true' }, CART],
        [{ ...htmx, 'HX-History-Restore-Request': 'true' }, CART],
        [{ ...htmx, 'HX-Request-Type': 'full' }, CART],
      ];
      const vary =
        'Cookie, hx-request, HX-Boosted, HX-History-Restore-Request, HX-Request-Type, Turbo-Frame';
      for (const [headers, text] of answers) {
        const answer = await get('/', { headers });
        assert.deepEqual([answer.text, answer.headers.vary], [text, vary]);
      }
    });

    test('without htmx, sends such a client the whole page', async (t) => {
      const { get } = await serve(t, { templates: files }, cart);
      assert.equal((await get('/', { headers: { 'HX-Request': 'true' } })).text, CART);
    });
  });
}
