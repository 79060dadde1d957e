/** What the responder makes of a request: its options, its nonce, and what its client can show. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { adaptersThatCan, inProduction } from './servers.ts';

const templates = {
  'base.html': '<main>{{template "main" .}}</main>',
  'layouts/wide.html': '<wide>{{template "main" .}}</wide>',
  'says.html': '{{define "main"}}{{block "word" .}}{{t "hi"}}{{end}} {{u}} {{.who}}{{end}}',
  'broken.html': '{{index 1 1}}',
  '500.html': '{{t "sorry"}}',
  'parts/x-feed.html': '<template>feed {{.id}}</template>',
  'parts/x-outer.html': '<template><x-feed defer :id="inner"></x-feed></template>',
  'defers.html': '<x-feed defer :id="a"><i slot="fallback">wait</i></x-feed>',
  'defers-more.html':
    '<x-outer defer></x-outer><x-feed defer :id="fails"><i slot="error">oops</i></x-feed>' +
    '<x-feed defer :id="hangs"><i slot="error">late</i></x-feed>',
};
const load = {
  async 'x-feed'({ id }) {
    if (id === 'fails') throw new Error('no feed');
    if (id === 'hangs') await new Promise(() => {});
  },
};
const byQuery = ({ render, request }) => render(request.query.page, {});

for (const { name, serve, can } of adaptersThatCan('request')) {
  describe(name, () => {
    test("renderOptions lie beneath a render's own, and their funcs are merged", async (t) => {
      for (const wrap of [(options) => options, async (options) => options]) {
        const funcs = (lang) => ({ t: (word) => `${lang}:${word}`, u: () => 'shared' });
        const renderOptions = t.mock.fn(({ query }) =>
          wrap({ layout: 'wide', funcs: funcs(query.lang), locals: { who: 'Ann' } }),
        );
        const own = { layout: 'base', funcs: { u: () => 'own' }, locals: { who: 'Bo' } };
        const options = [undefined, own, { layout: undefined, funcs: undefined }];
        const { get } = await serve(t, { templates, renderOptions, htmx: true }, (route) =>
          route.render('says', {}, options[route.request.query.at]),
        );
        assert.equal((await get('/?lang=fr&at=0')).text, '<wide>fr:hi shared Ann</wide>');
        assert.equal((await get('/?lang=de&at=1')).text, '<main>de:hi own Bo</main>');
        assert.equal((await get('/?lang=it&at=2')).text, '<wide>it:hi shared Ann</wide>');
        const headers = { 'HX-Request': 'true' };
        assert.equal((await get('/?lang=es&at=0', { headers })).text, 'es:hi shared Ann');
        await get('/no-page-here');
        assert.equal(renderOptions.mock.callCount(), 4);
      }
    });

    test('an option that the adapter does not know reaches the engine', async (t) => {
      const engine = createEngine({ templates: { 'a.html': 'a' }, cache: true });
      const { mock } = t.mock.method(engine, 'renderBody');
      const renderOptions = () => ({ first: 'shared', second: 'shared' });
      const { get } = await serve(t, { engine, renderOptions }, ({ render, request }) =>
        render('a', {}, request.query.second && { second: request.query.second }),
      );
      assert.deepEqual([(await get()).text, (await get('/?second=own')).text], ['a', 'a']);
      assert.deepEqual(
        mock.calls.map(({ arguments: [, , { first, second }] }) => `${first} ${second}`),
        ['shared shared', 'shared own'],
      );
    });

    test('a field that an instance lacks is found in the locals', async (t) => {
      class Row {
        own = 'row';
      }
      const options = {
        templates: { 'a.html': '{{.own}} {{.data}} {{.option}} {{.route}}' },
        data: { data: 1 },
        locals: () => ({ own: 'hidden', option: 2 }),
      };
      const { get } = await serve(t, options, (route) => {
        route.locals({ route: 3 });
        return route.render('a', new Row());
      });
      assert.equal((await get()).text, 'row 1 2 3');
    });

    test('the error page gets the same renderOptions, but for their fragment', async (t) => {
      const renderOptions = t.mock.fn(() => ({
        funcs: { t: (word) => `${word}!` },
        fragment: 'x',
      }));
      const { get } = await serve(t, { templates, renderOptions, errorPage: '500' }, byQuery);
      const { status, text } = await get('/?page=broken');
      assert.deepEqual([status, text, renderOptions.mock.callCount()], [500, 'sorry!', 1]);
    });

    test('renderOptions that fail, or give no object, are a 500 that says so', async (t) => {
      inProduction(t);
      const faults = [
        [() => assert.fail('secret'), /the renderOptions function failed: secret/],
        [async () => assert.fail('secret'), /the renderOptions function failed: secret/],
        [() => 'wide', /renderOptions must give an object/],
      ];
      for (const [renderOptions, message] of faults) {
        const { get, logs } = await serve(t, { templates, renderOptions }, byQuery);
        const { status, text } = await get('/?page=500');
        assert.equal(status, 500);
        assert.doesNotMatch(text, /secret/);
        assert.match(logs.join(), message);
      }
    });

    test('with htmx, a Turbo Frame gets the layout only if it needs it', async (t) => {
      const framed = {
        'base.html':
          '<head>{{block "head" .}}{{end}}</head><turbo-frame title="a > b" id=nav></turbo-frame>{{template "main" .}}',
        'list.html':
          '{{define "main"}}<turbo-frame data-id="nav" id="{{"row"}}"></turbo-frame>{{end}}',
        'login.html':
          '{{define "head"}}<meta content="reload" name="turbo-visit-control">{{end}}{{define "main"}}in{{end}}',
      };
      const locals = t.mock.fn();
      const { get } = await serve(t, { templates: framed, htmx: true, locals }, byQuery);
      const isWhole = async (page, frame) =>
        (await get(`/?page=${page}`, { headers: { 'Turbo-Frame': frame } })).text.includes(
          '<head>',
        );
      assert.equal(await isWhole('list', 'row'), false);
      assert.equal(await isWhole('list', 'nav'), true);
      assert.equal(await isWhole('login', 'row'), true);
      assert.equal(locals.mock.callCount(), 3);
    });

    if (!can.stream) return;

    test('htmx and Turbo get deferred parts in place, and each may still fail alone', async (t) => {
      const limits = { loadTimeout: 50 };
      const { get, logs } = await serve(t, { templates, load, limits }, byQuery);
      for (const header of ['HX-Request', 'Turbo-Frame', 'X-Turbo-Request-Id']) {
        const { text } = await get('/?page=defers', { headers: { [header]: 'true' } });
        assert.equal(text, '<x-feed>feed a</x-feed>');
        assert.match((await get('/?page=defers')).headers.vary, new RegExp(header));
      }
      const { status, text } = await get('/?page=defers-more', {
        headers: { 'HX-Request': 'true' },
      });
      assert.equal(
        text,
        '<x-outer><x-feed>feed inner</x-feed></x-outer>' +
          '<x-feed><i slot="error">oops</i></x-feed><x-feed><i slot="error">late</i></x-feed>',
      );
      assert.deepEqual([status, logs.length], [200, 2]);
    });

    test("finds the script's nonce in the locals, or else in the policy", async (t) => {
      const policy = (text) => (route) => route.header('Content-Security-Policy', text);
      const places = [
        [(route) => route.locals({ cspNonce: 'yes' }), 'yes'],
        [(route) => route.locals({ cspNonce: { script: 'yes', style: 'no' } }), 'yes'],
        [
          policy("default-src 'nonce-no'; style-src 'nonce-no';script-src 'self' 'nonce-yes'"),
          'yes',
        ],
        [policy("script-src-attr 'nonce-no'; default-src 'nonce-yes'"), 'yes'],
        [policy("style-src 'nonce-no'"), undefined],
      ];
      const { get } = await serve(t, { templates, load }, (route) => {
        places[route.request.query.at][0](route);
        return route.render('defers', {});
      });
      for (const [at, [, nonce]] of places.entries()) {
        assert.equal(/<script(?: nonce="(.*?)")?>/.exec((await get(`/?at=${at}`)).text)[1], nonce);
      }
    });
  });
}
