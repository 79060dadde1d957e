import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { expressEngine, expressViews, viewRoute } from '../../src/adapters/express/index.ts';
import { __express } from '../../src/index.ts';
import { expresses, folder, listen } from './servers.ts';

const templates = {
  'dot.html': '{{.}}',
  'name.html': '{{.name}}',
  'home.page.tmpl': 'home',
  'broken.html': '{{index 1 1}}',
};

/** Renders the page that the query names. */
const byQuery = (req, res) => res.render(req.query.page, { name: 'Ann' });

for (const [version, express] of Object.entries(expresses)) {
  describe(version, () => {
    function appWith(options = { templates }) {
      const app = express();
      expressViews(app, options);
      return app;
    }

    test('arrays, instances, primitives and frozen objects are dot as they stand', async (t) => {
      class User {
        #name = 'Bo';
        get name() {
          return this.#name;
        }
      }
      const renders = [
        ['dot', [1, 2], '[1 2]'],
        ['name', new User(), 'Bo'],
        ['dot', 0, '0'],
        ['dot', Object.freeze({ _locals: 1, cache: true }), 'map[_locals:1 cache:true]'],
        ['home.page', undefined, 'home'],
      ];
      const app = appWith().get('/:at', ({ params }, res) =>
        res.render(...renders[params.at].slice(0, 2)),
      );
      const { get } = await listen(t, app);
      for (const [at, [, , text]] of renders.entries())
        assert.equal((await get(`/${at}`)).text, text);
    });

    test('app.locals lie beneath res.locals, and reach app.render', async (t) => {
      const app = appWith();
      Object.assign(app.locals, { a: 1, b: 1 });
      app.get('/', (_req, res) => ((res.locals.b = 2), res.render('dot')));
      assert.equal((await (await listen(t, app)).get()).text, 'map[a:1 b:2]');
      assert.equal(await promisify(app.render).call(app, 'dot', { b: 3 }), 'map[a:1 b:3]');
      await assert.rejects(promisify(app.render).call(app, 'broken'), { file: 'broken.html' });
    });

    test('options in place of a callback give one 500 that points to res.view', async (t) => {
      const app = appWith().get('/', (_req, res) => res.render('dot', {}, { layout: false }));
      const { status, text } = await (await listen(t, app)).get();
      assert.equal(status, 500);
      assert.match(text, /write res\.view\(name, data, options\)/);
    });

    test('a callback is called once, later, and nothing is sent', async (t) => {
      const calls = [];
      const app = appWith().get('/', ({ query }, res) => {
        let hasReturned = false;
        res.status(202).render(query.page, (error, html) => {
          calls.push([hasReturned, error?.code, html]);
          res.send('mine');
        });
        hasReturned = true;
      });
      const { get } = await listen(t, app);
      for (const page of ['home.page', 'broken', 'absent']) {
        const { status, text } = await get(`/?page=${page}`);
        assert.deepEqual([status, text], [202, 'mine']);
      }
      assert.deepEqual(calls, [
        [true, undefined, 'home'],
        [true, 'value', undefined],
        [true, 'not-found', undefined],
      ]);
    });

    test('an unchanged page is a 304, and a type gets its charset', async (t) => {
      const app = appWith().get('/', (_req, res) => res.type('svg').render('home.page'));
      const { get } = await listen(t, app);
      const { headers } = await get();
      assert.equal(headers['content-type'], 'image/svg+xml; charset=utf-8');
      assert.equal((await get('/', { headers: { 'If-None-Match': headers.etag } })).status, 304);
    });

    test('views and view cache are the defaults, even when set afterwards', async (t) => {
      const root = folder(t, { 'a.html': 'before' });
      const app = express();
      const engine = expressViews(app);
      app.set('views', root).enable('view cache').get('/', byQuery);
      const { get } = await listen(t, app);
      assert.equal((await get('/?page=a')).text, 'before');
      writeFileSync(join(root, 'a.html'), 'after');
      assert.equal((await get('/?page=a')).text, 'before');
      engine.reload();
      assert.equal((await get('/?page=a')).text, 'after');
      assert.equal(engine.render('a'), 'after');
    });

    for (const cache of [false, true]) {
      test(`other engines keep their pages, with the cache ${cache ? 'on' : 'off'}`, async (t) => {
        const root = folder(t, {
          'old.ejs': 'ejs <%= name %>',
          'both.ejs': 'ejs both',
          'both.html': 'go both',
          'new.html': 'go {{.name}}',
          'own.tpl': '{{not go',
        });
        const app = express().set('views', root).set('view engine', 'ejs').set('view cache', cache);
        app.engine('tpl', (_path, _data, callback) => callback(null, 'own'));
        expressViews(app);
        const { get } = await listen(t, app.get('/', byQuery));
        const pages = {
          'old.ejs': 'ejs Ann',
          old: 'ejs Ann',
          both: 'ejs both',
          'both.html': 'go both',
          new: 'go Ann',
          'own.tpl': 'own',
        };
        for (const [page, text] of [...Object.entries(pages), ...Object.entries(pages)]) {
          assert.equal((await get(`/?page=${page}`)).text, text, page);
        }
      });
    }

    test('a mounted app inherits the engine, adds views to it, or has its own', async (t) => {
      const app = appWith({
        root: folder(t, { 'a.html': 'parent', 'base.html': '[{{template "main" .}}]' }),
      });
      const views = folder(t, { 'a.html': '{{define "main"}}added{{end}}', 'b.ejs': 'ejs' });
      app.use('/inherits', express().get('/', byQuery));
      app.use('/adds', express().set('views', views).get('/', byQuery));
      app.use('/own', appWith({ templates: { 'a.html': 'own' } }).get('/', byQuery));
      const { get } = await listen(t, app.get('/', byQuery));
      const pages = {
        '/inherits?page=a': 'parent',
        '/adds?page=a': '[added]',
        '/adds?page=b.ejs': 'ejs',
        '/own?page=a': 'own',
        '/?page=a': 'parent',
      };
      for (const [path, text] of Object.entries(pages))
        assert.equal((await get(path)).text, text, path);
    });

    test("the development page yields to a parent's handler, and to one added late", async (t) => {
      const app = express();
      app.use('/direct', appWith().get('/', byQuery));
      app.use('/routed', express.Router().use(appWith().get('/', byQuery)));
      const { get } = await listen(t, app);
      const paths = ['/direct?page=broken', '/routed?page=broken'];
      for (const path of paths) assert.match((await get(path)).text, /<h1>/);
      app.use((error, _req, res, next) => (error.code ? res.send('handled') : next(error)));
      for (const path of paths) assert.equal((await get(path)).text, 'handled');
    });

    test("no development page is shown if an app's env is production, or its parent's", async (t) => {
      for (const which of [0, 1]) {
        const apps = [express(), appWith().get('/', byQuery)];
        apps[which].set('env', 'production');
        const { status, text } = await (await listen(t, apps[0].use(apps[1]))).get('/?page=broken');
        assert.equal(status, 500);
        assert.doesNotMatch(text, /broken/);
      }
    });

    test('a render after the response has ended goes to the error handler', async (t) => {
      const codes = [];
      const app = appWith().get('/', (_req, res) => (res.send('sent'), res.render('broken')));
      app.use((error, _req, _res, next) => (codes.push(error.code), next()));
      assert.equal((await (await listen(t, app)).get()).text, 'sent');
      assert.deepEqual(codes, ['value']);
    });

    test('viewRoute mounts a page with its loader', async (t) => {
      const load = { name: async ({ params, query }) => ({ name: params.id + query.q }) };
      const app = appWith({ templates, load }).get('/users/:id', viewRoute('name'));
      assert.equal((await (await listen(t, app)).get('/users/7?q=x')).text, '7x');
    });

    test('one __express serves apps with different views', async (t) => {
      for (const text of ['one', 'two']) {
        const app = express().engine('html', __express);
        app.set('views', [folder(t, {}), folder(t, { 'in/a.html': text })]);
        assert.equal(await promisify(app.render).call(app, 'in/a.html'), text);
      }
    });
  });
}

test('__express can be called without Express', async (t) => {
  const path = join(folder(t, { 'a.html': '{{.}}' }), 'a.html');
  assert.equal(await promisify(__express)(path, { cache: true }), 'map[cache:true]');
});

test('the plain hook refuses options that need the request', () => {
  assert.throws(
    () => expressEngine({ errorPage: '500' }),
    /errorPage needs the request.*expressViews/s,
  );
});

test('expressViews refuses what is no app', () => {
  assert.throws(() => expressViews({ root: 'views' }), /must be an Express app/);
});
