import fastifyStatic from '@fastify/static';
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { expressViews, hideTemplates as hideInExpress } from '../../src/adapters/express/index.ts';
import { hideTemplates as hideInFastify } from '../../src/adapters/fastify/index.ts';
import { createEngine } from '../../src/index.ts';
import { expresses, fastifyApp, folder, listen } from '../adapters/servers.ts';
import { precompiled } from '../cli/precompile.ts';
import { fails, save } from '../views/support.ts';
import { formats } from './support.ts';

const plain = {
  'about.html': '<!-- A note. -->\r\n<p class="row g-md-2">About<other-widget></other-widget></p>',
  'index.html': 'Home',
  'a b/é.html': 'Spaced',
  'robots.txt': 'User-agent: *',
  'site.css': 'a{b:{{c}}}',
};
const secret = {
  'action.html': 'secret {{.x}}',
  'in/index.html': 'secret {{.x}}',
  'comment.html': '{{/* secret */}}',
  'defines.html': '{{define "a"}}secret{{end}}',
  'broken.html': 'secret {{if',
  'attribute.htm': '<p data-g-define="a">secret</p>',
  'idle.html': '<p data-g-if="a">secret</p>',
  'uses.html': '<user-card>secret</user-card>',
  'mail.txt': 'secret {{.x}}',
  'base.html': 'secret',
  'partials/nav.html': 'secret',
  'listed.html': 'secret',
  'parts/user-card.html': '<template><slot>secret</slot></template>',
  'about.html~': 'secret',
  'about.html.gz': 'secret',
};
const options = { formats, partials: ['listed.html'] };
const otherSpellings = [
  '/in/',
  '/in',
  '/action',
  '/a/../action',
  '/%61ction.html',
  '/%61ction',
].concat('/about.html/../base.html', '/alias/nav.html', '/action.html/.', '/action/.');

const servers = {
  ...Object.fromEntries(
    Object.entries(expresses).map(([version, express]) => [
      version,
      (t, root, engine) =>
        listen(
          t,
          express().use(hideInExpress(express.static, { engine })(root, { extensions: ['html'] })),
        ),
    ]),
  ),
  Fastify(t, root, engine) {
    const { app, start } = fastifyApp(t);
    app.register(fastifyStatic, {
      root,
      extensions: ['html'],
      allowedPath: hideInFastify({ engine }),
    });
    return start();
  },
};

for (const [name, serve] of Object.entries(servers)) {
  test(`${name} serves plain pages, and no template`, async (t) => {
    const root = folder(t, { ...plain, ...secret });
    symlinkSync(join(root, 'partials'), join(root, 'alias'), 'junction');
    const { get } = await serve(t, root, createEngine({ root, ...options }));
    for (const [path, text] of Object.entries({ ...plain, '': 'Home', about: plain['about.html'] }))
      assert.equal((await get(encodeURI(`/${path}`))).text, text, path);
    for (const path of [...Object.keys(secret).map((each) => `/${each}`), ...otherSpellings])
      assert.doesNotMatch((await get(path)).text, /secret/, path);
  });

  test(`${name} judges the file on disk, whatever the engine has cached`, async (t) => {
    const root = folder(t, { 'views/a.html': 'A', 'views/_b.html': 'B', '_c.html': 'C' });
    const engine = createEngine({ root: join(root, 'views'), cache: true });
    const { get } = await serve(t, root, engine);
    const statuses = () =>
      Promise.all(
        ['/views/a.html', '/views/_b.html', '/_c.html'].map(
          async (path) => (await get(path)).status,
        ),
      );
    assert.deepEqual(await statuses(), [200, 404, 200]);
    save(root, { 'views/a.html': '{{.}}' });
    assert.deepEqual(await statuses(), [404, 404, 200]);
  });
}

test("the engine's own delimiters tell what an action is", async (t) => {
  const express = expresses['Express 5'];
  const root = folder(t, { 'vue.html': '{{ a }}', 'page.html': '<% .a %>' });
  const app = express();
  const engine = expressViews(app, { root, delims: ['<%', '%>'] });
  const { get } = await listen(t, app.use(hideInExpress(express.static, { engine })(root)));
  assert.deepEqual([(await get('/vue.html')).status, (await get('/page.html')).status], [200, 404]);
});

test('an engine that reads no files is refused', async () => {
  const { default: engine } = await precompiled({ templates: { 'a.html': '' } });
  fails(() => hideInFastify({ engine }), 'option', /precompiled/);
});
