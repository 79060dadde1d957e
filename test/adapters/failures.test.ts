import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { TemplateError } from '../../src/index.ts';
import { adapters, folder, inProduction } from './servers.ts';

const files = {
  'fine.html': 'fine',
  'secret-half.html': '<p>first bytes</p>\n{{.user.name}}',
  'secret-syntax.html': '<p>first bytes</p>{{if}}',
  'secret-throws.html': '<p>first bytes</p>{{.forbid}}',
  '500.html': 'Sorry ({{.status}}), {{.name}}{{with .error}}: {{.code}}{{end}}',
  'broken-500.html': 'Sorry{{index .status 1}}',
};
const failing = ['secret-half', 'secret-syntax', 'secret-throws', 'secret-missing'];

function route({ render, status, header, locals, request }) {
  status(Number(request.query.status ?? 200));
  header('Content-Type', 'application/xml');
  locals({ name: 'Ann' });
  const forbid = () => {
    throw Object.assign(new Error('secret cause'), { status: 403, statusCode: 403 });
  };
  return render(request.query.page ?? 'secret-half', { user: null, forbid, '<b>': 1 });
}

for (const { name, serve, can } of adapters) {
  const handlers = can.handle ? 1 : 0;
  describe(name, () => {
    test('in production, a failure is a bare 500 that is logged once, and the next request works', async (t) => {
      inProduction(t);
      const { get, logs } = await serve(t, { root: folder(t, files) }, route);
      for (const page of failing) {
        const { status, text } = await get(`/?page=${page}`);
        assert.equal(status, 500);
        assert.match(text, /Internal Server Error/);
        assert.doesNotMatch(text, /secret|first bytes|\{\{|\.html/);
        assert.equal(logs.length, 1);
        assert.match(
          logs.pop(),
          page === 'secret-half' ? /secret-half\.html:2:3.*\{\{\.user\.name\}\}/s : /secret-/,
        );
        assert.equal((await get('/?page=fine')).text, 'fine');
      }
    });

    test('the status is 500 whatever the route had set', async (t) => {
      const { get } = await serve(t, { root: folder(t, files) }, route);
      for (const status of [201, 404, 503])
        assert.equal((await get(`/?status=${status}`)).status, 500);
    });

    for (const production of can.handle ? [false, true] : []) {
      test(`the app's own handler gets the error once, and answers${production ? ' in production' : ''}`, async (t) => {
        if (production) inProduction(t);
        const errors = [];
        const onError = (error) => (errors.push(error), error.reason);
        const options = { root: folder(t, files), ...(can.request && { errorPage: '500' }) };
        const { get } = await serve(t, options, route, { onError });
        const { status, text } = await get();
        assert.equal(errors.length, 1);
        assert.ok(errors[0] instanceof TemplateError);
        assert.deepEqual([errors[0].file, errors[0].line], ['secret-half.html', 2]);
        assert.equal(text, errors[0].reason);
        if (can.request) assert.equal(status, 500);
      });
    }

    test('a handler that passes the error on gives nothing away in production', async (t) => {
      inProduction(t);
      const onError = t.mock.fn();
      const { get } = await serve(t, { root: folder(t, files) }, route, { onError });
      const { status, text } = await get();
      assert.deepEqual([status, onError.mock.callCount()], [500, handlers]);
      assert.doesNotMatch(text, /secret|user/);
    });

    if (!can.request) return;

    test('in development, a failure shows a page of its own, all escaped', async (t) => {
      const { get, logs } = await serve(t, { templates: files }, route);
      const { status, headers, text } = await get();
      assert.deepEqual([status, headers['content-type']], [500, 'text/html; charset=utf-8']);
      assert.match(text, /secret-half\.html:2:3/);
      assert.match(text, /&lt;p&gt;first bytes&lt;\/p&gt;/);
      assert.match(text, /Keys of dot.*&lt;b&gt;/);
      assert.doesNotMatch(text, /<b>|<p>first/);
      assert.equal(logs.length, 1);
      assert.doesNotMatch((await get('/?page=%3Cimg%3E')).text, /<img/);
    });

    for (const production of [false, true]) {
      test(`errorPage is sent ${production ? 'without' : 'with'} the error`, async (t) => {
        if (production) inProduction(t);
        const onError = t.mock.fn();
        const { get, logs } = await serve(t, { templates: files, errorPage: '500' }, route, {
          onError,
        });
        const { status, headers, text } = await get('/?status=404');
        assert.equal(text, production ? 'Sorry (500), Ann' : 'Sorry (500), Ann: value');
        assert.deepEqual([status, headers['content-type']], [500, 'text/html; charset=utf-8']);
        assert.deepEqual([logs.length, onError.mock.callCount()], [1, handlers]);
      });
    }

    test('an errorPage that fails too gives a plain 500, and both are logged', async (t) => {
      const { get, logs } = await serve(t, { templates: files, errorPage: 'broken-500' }, route);
      const { status, headers, text } = await get();
      assert.deepEqual(
        [status, headers['content-type'], text],
        [500, 'text/plain; charset=utf-8', 'Internal Server Error'],
      );
      assert.equal(logs.length, 2);
      assert.match(logs.join(), /secret-half\.html:2.*broken-500\.html:1/s);
    });

    test('a locals function that fails is a 500 too', async (t) => {
      inProduction(t);
      const cause = Object.assign(new Error('secret session'), { statusCode: 401 });
      const throws = () => {
        throw cause;
      };
      for (const locals of [throws, () => Promise.reject(cause)]) {
        const { get, logs } = await serve(t, { templates: files, locals }, route);
        const { status, text } = await get('/?page=fine');
        assert.equal(status, 500);
        assert.doesNotMatch(text, /secret/);
        assert.match(logs.join(), /the locals function failed: secret session/);
      }
    });

    if (!can.handle) return;

    test("leaves the app's other errors alone", async (t) => {
      const { get } = await serve(t, { templates: files, errorPage: '500' }, (given) => {
        if (given.request.query.own) throw Object.assign(new Error('teapot'), { status: 418 });
        return route(given);
      });
      await get();
      const { status, text } = await get('/?own=1');
      assert.equal(status, 418);
      assert.match(text, /teapot/);
    });
  });
}
