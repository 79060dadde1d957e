import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { createEngine } from '../../src/index.ts';
import config from '../cli/site/config.js';
import { answers } from '../cli/site/requests.js';
import { builtSite, projectOf, site } from '../cli/support.ts';
import { launchBrowser } from '../support/browser.ts';

async function bundle(resolveDir: string, contents: string): Promise<string> {
  const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
  const { outputFiles } = await build({ ...options, stdin: { contents, resolveDir } });
  return outputFiles[0].text;
}

test('a bundle gives the same answers in a browser whose policy forbids eval', async (t) => {
  const script = await bundle(
    builtSite(t).root,
    `import { createEngine } from './views.js';
    import { supplied } from './config.js';
    import { answers } from './requests.js';
    window.answers = answers(createEngine(supplied));
    window.evalFails = window.answers.then(() => Function('')).then(() => false, () => true);`,
  );
  const server = createServer(({ url }, response) => {
    const isScript = url === '/app.js';
    response.setHeader('Content-Security-Policy', "script-src 'self'");
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(isScript ? script : '<script type="module" src="/app.js"></script>');
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchBrowser();
  t.after(() => browser.close().then(() => server.close()));

  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const live = createEngine({ ...config, root: join(site, 'views'), cache: true });
  assert.deepEqual(await page.evaluate(() => window.answers), await answers(live));
  assert.equal(await page.evaluate(() => window.evalFails), true);
});

test('a simple page and all that it needs take under 20 kB gzipped', async (t) => {
  const { root, run } = projectOf(t, {
    'views/list.html':
      '<h1>{{.title}}</h1><ul>{{range .links}}<li><a href="{{.url}}">{{.text}}</a></li>{{end}}</ul>',
  });
  assert.equal(run('build views --out views.js').status, 0);
  const script = await bundle(root, "export { default, createEngine } from './views.js';");
  const { length } = gzipSync(script);
  t.diagnostic(`${length} bytes`);
  assert.ok(length < 20_000, `${length} bytes`);
});
