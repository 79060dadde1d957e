/** Express's adapter beside other packages, and beside code that wraps Express's methods. */
import compression from 'compression';
import flash from 'express-flash';
import minify from 'express-minify-html-2';
import session from 'express-session';
import helmet from 'helmet';
import i18next from 'i18next';
import { handle, LanguageDetector } from 'i18next-http-middleware';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { createGunzip } from 'node:zlib';
import nunjucks from 'nunjucks';
import { expressViews } from '../../src/adapters/express/index.ts';
import { expresses, folder, listen } from './servers.ts';

const templates = {
  'base.html': '<main>  {{template "main" .}}  </main>',
  'page.html': '{{define "main"}}<p>  {{.name}}{{.messages.info}}  </p>{{end}}',
  'dot.html': '{{.}}',
  'broken.html': '{{index 1 1}}',
  '500.html': 'sorry',
  'parts/x-late.html': '<template>late</template>',
  'defers.html': '<x-late defer></x-late>',
};
const HTMX = { headers: { 'HX-Request': 'true' } };
const squeezed = ({ text }) => text.replaceAll(' ', '');
const byQuery = (req, res) => res.render(req.query.page, { name: 'Ann' });

const wrapped = new WeakSet();

/** Replaces a method until the test ends, as a tracer or a plug-in would. */
function wrap(t, owner, method, around) {
  const original = owner[method];
  owner[method] = function (...args) {
    return around((...given) => original.apply(this, given), ...args);
  };
  // Hooks run in the order in which they were added, so only the first may put it back.
  if (!wrapped.has(original)) t.after(() => (owner[method] = original));
  wrapped.add(owner[method]);
}

for (const [version, express] of Object.entries(expresses)) {
  describe(version, () => {
    function appWith(options?) {
      const app = express();
      expressViews(app, { templates, ...options });
      return app;
    }

    /** Sets the adapter up before `other`, and then on another app after it. */
    function* inEitherOrder(other, options = { templates }) {
      const steps = [(app) => expressViews(app, options), other];
      for (const order of [steps, steps.toReversed()]) {
        const app = express();
        for (const step of order) step(app);
        yield app;
      }
    }

    const owners = {
      'app.render': (app) => app,
      'app.response.render': (app) => app.response,
      'express.response.render': () => express.response,
    };
    for (const [method, ownerIn] of Object.entries(owners)) {
      test(`a wrapper of ${method} sees the call, and a deferred page still streams`, async (t) => {
        let seen;
        const trace = (app) => {
          const calls = (seen = []);
          wrap(t, ownerIn(app), 'render', (render, name, data, callback) => {
            calls.push(`${name} ${data.name}`);
            return render(name, data, callback);
          });
        };
        for (const app of inEitherOrder(trace)) {
          app.get('/', byQuery).get('/view', (_req, res) => res.view('dot', [1], {}));
          const { get } = await listen(t, app);
          assert.equal((await get('/?page=dot')).text, 'map[name:Ann]');
          assert.equal((await get('/view')).text, '[1]');
          assert.match((await get('/?page=defers')).text, /<script>/);
          assert.deepEqual(seen, ['dot Ann', 'dot undefined', 'defers Ann']);
        }
      });
    }

    test('a wrapper of app.render may wait, and change the name, the data and the page', async (t) => {
      const change = (app) =>
        wrap(t, app, 'render', async (render, name, data, callback) => {
          await null;
          render(name.replace('alias', 'dot'), { ...data, more: 1 }, (error, html) =>
            callback(error, html?.toUpperCase()),
          );
        });
      for (const app of inEitherOrder(change)) {
        const { get } = await listen(t, app.get('/', byQuery));
        assert.equal((await get('/?page=alias')).text, 'MAP[MORE:1 NAME:ANN]');
        assert.equal((await get('/?page=defers')).text, '<X-LATE>LATE</X-LATE>');
        assert.equal((await get('/?page=broken')).status, 500);
        assert.equal(await promisify(app.render).call(app, 'dot', {}), 'MAP[MORE:1]');
      }
    });

    test('a getter of the data is called only if the page reads it', async (t) => {
      const data = {
        name: 'Ann',
        get costly() {
          return assert.fail('it was read');
        },
      };
      const app = appWith().get('/', (_req, res) => res.render('page#main', data));
      assert.equal(squeezed(await (await listen(t, app)).get()), '<p>Ann</p>');
    });

    test('Express caches no view for the names that are asked for', async (t) => {
      const app = appWith().enable('view cache').get('/', byQuery);
      await (await listen(t, app)).get('/?page=absent');
      assert.deepEqual(Object.keys(app.cache), []);
    });

    test('a wrapper of res.send gets a string, and Express itself gets bytes', async (t) => {
      const shout = (send, body) => send(body.toUpperCase());
      const places = [
        (app) => app.use((_req, res, next) => (wrap(t, res, 'send', shout), next())),
        () => wrap(t, express.response, 'send', shout),
      ];
      const app = appWith().get('/', byQuery);
      const etag = t.mock.fn();
      const from = t.mock.method(Buffer, 'from');
      await (await listen(t, app.set('etag', etag))).get('/?page=dot');
      assert.equal(String(etag.mock.calls[0].arguments[0]), 'map[name:Ann]');
      assert.ok(from.mock.calls.every((call) => call.arguments[0] !== 'map[name:Ann]'));
      for (const place of places) {
        for (const app of inEitherOrder(place)) {
          const { get } = await listen(t, app.get('/', byQuery));
          assert.equal((await get('/?page=dot')).text, 'MAP[NAME:ANN]');
        }
      }
    });

    test("express-flash's messages reach res.view, which keeps its options", async (t) => {
      const app = appWith().use(
        session({ secret: 's', resave: false, saveUninitialized: false }),
        flash(),
      );
      app.get('/', (req, res) => {
        req.flash('info', 'saved');
        res.view('page', {}, { layout: false });
      });
      assert.equal(squeezed(await (await listen(t, app)).get()), '<p>[saved]</p>');
    });

    test('a wrapper of res.render may call res.view', async (t) => {
      const app = appWith().use((_req, res, next) => {
        res.render = (name, data) => res.view(name, data, { layout: false });
        next();
      });
      app.get('/', byQuery).get('/view', (_req, res) => res.view('page', {}, { layout: 'base' }));
      const { get } = await listen(t, app);
      assert.equal(squeezed(await get('/?page=page')), '<p>Ann</p>');
      assert.equal(squeezed(await get('/view')), '<main><p></p></main>');
    });

    test("express-minify-html-2 leaves htmx on, but a route's own callback gets the layout", async (t) => {
      const app = appWith({ htmx: true, errorPage: '500' });
      app.get('/min', minify(), (_req, res) => res.renderMin('page', { name: 'Ann' }));
      app.use(minify({ override: true })).get('/', byQuery);
      app.get('/view', (_req, res) => res.view('page', { name: 'Ann' }, { fragment: 'main' }));
      app.get('/mail', (_req, res) => res.render('page', {}, (_error, html) => res.send(html)));
      const { get, logs } = await listen(t, app);
      assert.equal((await get('/?page=page')).text, '<main><p>Ann</p></main>');
      for (const path of ['/?page=page', '/min']) {
        const { text, headers } = await get(path, HTMX);
        assert.equal(text, '<p>Ann</p>');
        assert.match(headers.vary, /HX-Request/);
      }
      assert.equal((await get('/view')).text, '<p>Ann</p>');
      assert.equal((await get('/mail', HTMX)).text, '<main><p></p></main>');
      const { status, text } = await get('/?page=broken');
      assert.deepEqual([status, text, logs.length], [500, 'sorry', 1]);
    });

    test('a callback that throws gives one 500', async (t) => {
      const rethrow = (error) => {
        if (error) throw error;
        throw new Error('of its own');
      };
      const callbacks = [rethrow, async (error) => rethrow(error)];
      const app = appWith({ errorPage: '500' }).get('/', ({ query }, res) =>
        res.status(404).render(query.page, callbacks[query.at]),
      );
      const { get, logs } = await listen(t, app);
      for (const at of [0, 1]) {
        const { status, text } = await get(`/?page=broken&at=${at}`);
        assert.deepEqual([status, text], [500, 'sorry']);
        assert.equal((await get(`/?page=dot&at=${at}`)).status, 500);
      }
      assert.equal(logs.length, 4);
    });

    test("i18next's function reaches res.render through renderOptions", async (t) => {
      const i18n = i18next.createInstance().use(LanguageDetector);
      const resources = {
        de: { translation: { hi: 'Hallo' } },
        fr: { translation: { hi: 'Salut' } },
      };
      await i18n.init({ resources });
      const app = appWith({
        templates: { 'hi.html': '{{t "hi"}}' },
        renderOptions: (req) => ({ funcs: { t: req.t } }),
      });
      const { get } = await listen(t, app.use(handle(i18n)).get('/', byQuery));
      const answers = await Promise.all([get('/?page=hi&lng=de'), get('/?page=hi&lng=fr')]);
      assert.deepEqual(
        answers.map(({ text }) => text),
        ['Hallo', 'Salut'],
      );
    });

    test('renderOptions is called once for a request that renders twice', async (t) => {
      const renderOptions = t.mock.fn(async () => ({ layout: false }));
      const app = appWith({ renderOptions }).get('/', (_req, res) =>
        res.render('page', (_error, name) => res.render('page', { name })),
      );
      assert.equal(squeezed(await (await listen(t, app)).get()), '<p>&lt;p&gt;&lt;/p&gt;</p>');
      assert.equal(renderOptions.mock.callCount(), 1);
    });

    test(
      'compression is flushed, also through a wrapper that rewrites each chunk',
      { timeout: 30_000 },
      async (t) => {
        const app = appWith({ load: { 'x-late': () => new Promise(() => {}) } }).use(compression());
        app.get('/', (_req, res) => {
          wrap(t, res, 'write', (write, chunk) => write(String(chunk).toUpperCase()));
          res.render('defers');
        });
        const { open } = await listen(t, app);
        const request = open('/', { headers: { 'Accept-Encoding': 'gzip' } });
        const [response] = await once(request, 'response');
        assert.match(String(await once(response.pipe(createGunzip()), 'data')), /^<X-LATE/);
      },
    );

    test('a streamed page with a fresh ETag is a 304', async (t) => {
      const app = appWith().get('/', (_req, res) => res.set('ETag', '"1"').render('defers'));
      const { get } = await listen(t, app);
      const { status, text } = await get('/', { headers: { 'If-None-Match': '"1"' } });
      assert.deepEqual([status, text], [304, '']);
      assert.match((await get('/', { headers: { 'If-None-Match': '"0"' } })).text, /late/);
    });

    test("helmet's nonce is found, wherever the app keeps it", async (t) => {
      const directives = { scriptSrc: ["'self'", (req) => `'nonce-${req.query.id}'`] };
      const app = appWith().use(helmet({ contentSecurityPolicy: { directives } }));
      const { get } = await listen(t, app.get('/', byQuery));
      assert.match((await get('/?page=defers&id=abc')).text, /<script nonce="abc">/);
    });

    const theirs = {
      'old.njk': 'njk {{ name }}',
      'older.html': 'html {{ name }}',
      'dot.html': 'their dot',
    };

    test('Nunjucks keeps its pages on the same app', async (t) => {
      const root = folder(t, theirs);
      const configure = (app) =>
        nunjucks.configure(root, { express: app.set('view engine', 'njk') });
      const pages = {
        'old.njk': 'njk Ann',
        old: 'njk Ann',
        'older.html': 'html Ann',
        dot: 'map[name:Ann]',
        'dot.html': 'map[name:Ann]',
      };
      for (const app of inEitherOrder(configure)) {
        const { get } = await listen(t, app.get('/', byQuery));
        for (const [page, text] of Object.entries(pages)) {
          assert.equal((await get(`/?page=${page}`)).text, text, page);
          assert.equal(await promisify(app.render).call(app, page, { name: 'Ann' }), text, page);
        }
      }
    });

    test("on a mounted app, Nunjucks's pages come before the parent's", async (t) => {
      const root = folder(t, theirs);
      const mount = (app) => {
        const inner = express().get('/', byQuery);
        nunjucks.configure(root, { express: inner });
        app.use('/in', inner);
      };
      const pages = {
        '/in?page=old.njk': 'njk Ann',
        '/in?page=older.html': 'html Ann',
        '/in?page=dot.html': 'their dot',
        '/in?page=500.html': 'sorry',
        '/?page=dot.html': 'map[name:Ann]',
      };
      for (const app of inEitherOrder(mount)) {
        const { get } = await listen(t, app.get('/', byQuery));
        for (const [path, text] of Object.entries(pages))
          assert.equal((await get(path)).text, text, path);
      }
    });

    test('res.view renders its own page, even where res.render would take another', async (t) => {
      const app = appWith().engine('html', (_path, _data, callback) => callback(null, 'other'));
      app.get('/', (_req, res) => res.view('dot.html', 1));
      assert.equal((await (await listen(t, app)).get()).text, '1');
    });
  });
}
