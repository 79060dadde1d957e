/** Real htmx and Turbo against the responder. Its adapters differ in nothing that they see. */
import express from 'express';
import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { after, before, describe, test } from 'node:test';
import { expressViews } from '../../src/adapters/express/index.ts';
import { listen } from '../adapters/servers.ts';
import { launchBrowser } from '../support/browser.ts';

const { resolve } = createRequire(import.meta.url);
const libraries = {
  'htmx 2': resolve('htmx2/dist/htmx.js'),
  'htmx 4': resolve('htmx4/dist/htmx.js'),
  Turbo: resolve('@hotwired/turbo/dist/turbo.es2017-umd.js'),
};

const FEED = '<x-feed defer><i slot="fallback">wait</i></x-feed>';
const RELOAD = '<meta name="turbo-visit-control" content="reload">';
const main = (markup) => `{{define "main"}}${markup}{{end}}`;
const templates = {
  'base.html': `<!doctype html><head><script src="/library.js"></script>{{block "head" .}}{{end}}</head>
    <body><nav><turbo-frame id="nav">in {{viewName}} <a href="/feed">nav</a></turbo-frame></nav>{{template "main" .}}</body>`,
  'parts/x-feed.html': '<template>the feed</template>',
  'feed.html': main(`<turbo-frame id="box"><div id="picked">${FEED}</div></turbo-frame>`),
  'login.html': `{{define "head"}}${RELOAD}{{end}}${main('Sign in')}`,
  'framed-login.html': main(`${RELOAD}<turbo-frame id="box">Sign in</turbo-frame>`),
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

/** Opens a page that has `markup`, under a policy whose nonce changes with each response. */
async function open(t, library, markup, htmx) {
  const app = express();
  const load = { 'x-feed': async () => ({}) };
  expressViews(app, { templates: { ...templates, 'start.html': main(markup) }, load, htmx });
  app.use((_req, res, next) => {
    res.locals.nonce = randomUUID();
    res.set('Content-Security-Policy', `script-src 'self' 'nonce-${res.locals.nonce}'`);
    next();
  });
  app.get('/library.js', (_req, res) => res.sendFile(libraries[library], { dotfiles: 'allow' }));
  app.get('/relocate', ({ query }, res) => res.set('HX-Location', query.to).end());
  app.get('/favicon.ico', (_req, res) => res.end());
  app.get('/:page', (req, res) => res.render(req.params.page));
  const { url } = await listen(t, app);
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(`${url}/start`);
  return {
    page,
    click: (text) => page.getByText(text, { exact: true }).click(),
    shows: (text) => page.getByText(text).waitFor({ timeout: 15_000 }),
  };
}

const askers = [
  ['Turbo', 'in a frame', '<turbo-frame id="box"><a href="/feed">go</a></turbo-frame>'],
  ['Turbo', 'after a link', '<a href="/feed">go</a>'],
  ...['htmx 2', 'htmx 4'].flatMap((library) => [
    [library, 'in an answer', '<div hx-get="/feed">go</div>'],
    [library, 'under hx-select', '<div hx-get="/feed" hx-select="#picked">go</div>'],
    [library, 'after a boosted link', '<a hx-boost="true" href="/feed">go</a>'],
  ]),
];

for (const htmx of [false, true]) {
  describe(`with htmx: ${htmx}`, () => {
    for (const [library, where, markup] of askers) {
      test(`${library} shows a deferred part ${where}`, async (t) => {
        const { page, click, shows } = await open(t, library, markup, htmx);
        await page.evaluate(() => (window.isFirstDocument = true));
        await click('go');
        await shows('the feed');
        assert.equal(await page.evaluate(() => window.isFirstDocument), true);
      });
    }
  });
}

test('Turbo finds a frame that lives in the layout', async (t) => {
  const { page, click, shows } = await open(t, 'Turbo', 'stays', true);
  await click('nav');
  await shows('in feed.html');
  assert.match(await page.locator('body').innerText(), /stays/);
});

for (const [name, owner] of [
  ['login', 'its layout'],
  ['framed-login', 'it'],
]) {
  test(`Turbo leaves a frame for a page if ${owner} prints turbo-visit-control`, async (t) => {
    const markup = `<turbo-frame id="box"><a href="/${name}">go</a></turbo-frame>`;
    const { page, click, shows } = await open(t, 'Turbo', markup, true);
    await click('go');
    await shows('Sign in');
    assert.match(page.url(), /login$/);
  });
}

// The request that htmx 2 makes for a bare path looks like any other, so it needs the manual's recipe.
const locations = {
  'htmx 2': JSON.stringify({ path: '/feed', headers: { 'HX-Request-Type': 'full' } }),
  'htmx 4': '/feed',
};
for (const [library, to] of Object.entries(locations)) {
  test(`${library} keeps the layout after HX-Location`, async (t) => {
    const markup = `<div hx-get="/relocate?to=${encodeURIComponent(to)}">go</div>`;
    const { page, click, shows } = await open(t, library, markup, true);
    await click('go');
    await shows('the feed');
    assert.match(await page.locator('nav').innerText(), /in feed\.html/);
  });
}
