import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { appOf, setups } from '../adapters/fastify-versions.ts';
import { adaptersThatCan, folder } from '../adapters/servers.ts';
import { precompiled } from '../cli/precompile.ts';

const formats = {
  ...Object.fromEntries(['.txt', '.json', '.md', '.ics', '.csv.tmpl'].map((it) => [it, 'text'])),
  ...Object.fromEntries(['.xml', '.rss', '.atom'].map((it) => [it, 'xml'])),
};
const TYPES = {
  'a.html': 'text/html',
  'a.txt': 'text/plain',
  'a.json': 'application/json',
  'a.md': 'text/markdown',
  'a.ics': 'text/calendar',
  'a.csv.tmpl': 'text/csv',
  'a.xml': 'application/xml',
  'a.rss': 'application/rss+xml',
  'a.atom': 'application/atom+xml',
};
const files = {
  ...Object.fromEntries(Object.keys(TYPES).map((name) => [name, 'é{{.x}}'])),
  'base.xml': '<feed><body>{{template "content" .}}</body></feed>',
  'feed.xml': '{{define "content"}}{{.x}}{{end}}',
  'broken.xml': '<a>{{.x.y.z}}</a>',
  'error.html': '<p>Sorry</p>',
};

const byName = ({ request, render, header }) => {
  const { name, type } = request.query;
  if (type) header('Content-Type', type);
  return render(name, { x: 1 });
};

for (const { name, serve, can } of adaptersThatCan('request')) {
  describe(name, () => {
    it('sends each view as its type, live or precompiled', async (t) => {
      const options = { root: folder(t, files), formats };
      const engines = [createEngine(options), (await precompiled(options)).default];
      for (const given of [options, ...engines.map((engine) => ({ engine }))]) {
        const before = (app) => app.response && app.set('views', options.root);
        const { get } = await serve(t, given, byName, { before });
        for (const [page, type] of Object.entries({
          ...TYPES,
          a: 'text/html',
          feed: 'application/xml',
        })) {
          const { headers, text } = await get(`/?name=${page}`);
          assert.equal(headers['content-type'], `${type}; charset=utf-8`, page);
          assert.equal(text, page === 'feed' ? '<feed><body>1</body></feed>' : 'é1');
        }
      }
    });

    it("lets the route's own type win", async (t) => {
      const { get } = await serve(t, { templates: files, formats }, byName);
      const { headers } = await get('/?name=a.xml&type=image/svg%2Bxml');
      assert.match(headers['content-type'], /^image\/svg\+xml\b/);
    });

    it('leaves other formats alone for htmx and live reload', async (t) => {
      const options = {
        root: folder(t, files),
        formats,
        htmx: true,
        ...(can.reload && { liveReload: true }),
      };
      const { get } = await serve(t, options, byName);
      for (const headers of [{}, { 'HX-Request': 'true' }, { 'Turbo-Frame': 'x' }]) {
        const answer = await get('/?name=feed.xml', { headers });
        assert.deepEqual(
          [answer.text, answer.headers.vary],
          ['<feed><body>1</body></feed>', undefined],
        );
      }
      assert.match((await get('/?name=a.html')).headers.vary, /HX-Request/);
    });

    it('answers a failure in HTML', async (t) => {
      for (const errorPage of [undefined, 'error.html']) {
        const { get } = await serve(t, { templates: files, formats, errorPage }, byName);
        for (const page of ['broken.xml', 'gone.xml']) {
          const { status, headers } = await get(`/?name=${page}`);
          assert.deepEqual([status, headers['content-type']], [500, 'text/html; charset=utf-8']);
        }
      }
    });
  });
}

for (const { name, Fastify, register } of setups) {
  it(`${name} gives a page its own type after an email was rendered`, async (t) => {
    const { app, get } = appOf(t, Fastify);
    await register(app, { templates: files, formats });
    app.get('/:first/:second', async ({ params }, reply) => {
      await reply.viewAsync(params.first, { x: 1 });
      return reply.viewAsync(params.second, { x: 1 });
    });
    for (const [first, second] of [
      ['a.txt', 'a.html'],
      ['a.html', 'a.json'],
    ]) {
      const { headers, text } = await get(`/${first}/${second}`);
      assert.deepEqual([headers['content-type'], text], [`${TYPES[second]}; charset=utf-8`, 'é1']);
    }
  });
}
