import fastifyStatic from '@fastify/static';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hideTemplates as hideInExpress } from '../../src/adapters/express/index.ts';
import { hideTemplates as hideInFastify } from '../../src/adapters/fastify/index.ts';
import { versions } from './fastify-versions.ts';
import { expresses, fastifyApp, folder, listen } from './servers.ts';

const SOURCE = '{{source}}';
const sources = [
  'page.html',
  'index.html',
  'in/index.html',
  'LOUD.TMPL',
  'mail.txt',
  'page.html~',
  'page.html.bak',
];
const assets = ['site.css', 'in/jquery.tmpl.js', 'LICENSE'];
const files = Object.fromEntries([
  ...sources.map((name) => [name, SOURCE]),
  ...assets.map((name) => [name, 'asset']),
]);

const spellings = [
  ...sources.map((name) => `/${name}`),
  ...['/', '/in', '/in/', '/page', '/page.html?a.css', '/page.html#a.css', '//page.html'],
  ...['/page%2ehtml', '/page.%68tm%6C', '/in/../page.html', '/in/%2e%2e/page.html'],
  ...['/page.html/.', '/page.html%2f.', '/page.html/a.css/..', '/in%2findex.html'],
];

const servers = {
  ...Object.fromEntries(
    Object.entries(expresses).map(([version, express]) => [
      `express.static in ${version}`,
      (t, root, guard) => {
        const serveStatic = guard ? hideInExpress(express.static, guard) : express.static;
        return listen(t, express().use(serveStatic(root, { extensions: ['html'] })));
      },
    ]),
  ),
  ...Object.fromEntries(
    versions.map(({ version, Fastify }) => [
      `@fastify/static in ${version}`,
      (t, root, guard) => {
        const { app, start } = fastifyApp(t, Fastify);
        app.register(fastifyStatic, {
          root,
          extensions: ['html'],
          allowedPath: guard && hideInFastify(guard),
        });
        return start();
      },
    ]),
  ),
};

for (const [name, serve] of Object.entries(servers)) {
  test(`${name} serves template source only without the guard`, async (t) => {
    const root = folder(t, files);
    const [open, guarded] = [await serve(t, root), await serve(t, root, { extensions: ['.txt'] })];
    const leaking = async ({ get }) => {
      const answers = await Promise.all(spellings.map((path) => get(path)));
      return spellings.filter((_path, at) => answers[at].text === SOURCE);
    };
    assert.ok((await leaking(open)).length > sources.length);
    assert.deepEqual(await leaking(guarded), []);
    for (const asset of assets) assert.equal((await guarded.get(`/${asset}`)).text, 'asset');
  });
}

test('the guard knows the spellings that only other file systems accept', () => {
  const isAllowed = hideInFastify();
  const paths = [
    '/PAGE.HTML',
    '/page.html.',
    '/page.html%20',
    '/page.html::$DATA',
    '/page.html\\.',
  ];
  assert.deepEqual(paths.filter(isAllowed), []);
});
