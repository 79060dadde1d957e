import assert from 'node:assert/strict';
import { test } from 'node:test';
import express from 'express';
import { expressViews } from '../../src/adapters/express/index.ts';
import { listen } from '../adapters/servers.ts';
import { gate } from '../parts/support.ts';
import { launchBrowser } from '../support/browser.ts';

const part = (name) =>
  `<template>{{if once "${name}"}}{{push "head" (include "style" "${name}")}}{{push "foot" (include "script" "${name}")}}{{end}}<p class="${name}">${name} {{.id}}</p></template>`;

const templates = {
  'layouts/main.html': `<!doctype html><html><head>{{stack "head"}}</head><body>{{template "content" .}}{{stack "foot"}}<hr></body></html>`,
  'page.html': '<x-red :id="1"/><x-red :id="2"/><x-blue defer :id="1"/><x-blue defer :id="2"/>',
  'parts/x-red.html': part('red'),
  'parts/x-blue.html': part('blue'),
  'partials/style.html': '<link rel="stylesheet" href="/{{.}}.css">',
  'partials/script.html': `<script>(window.ran ??= []).push({{.}} + ' ' + getComputedStyle(document.querySelector('.' + {{.}})).color)</script>`,
};

test('each part has its stylesheet and then its script, once, whether deferred or not', async (t) => {
  const { calls, load } = gate();
  const app = express();
  expressViews(app, {
    templates,
    layout: 'main',
    load: { 'x-red': async () => ({}), 'x-blue': load },
  });
  app.get('/', (_, res) => res.render('page'));
  for (const name of ['red', 'blue']) {
    app.get(`/${name}.css`, (_, res) => res.type('css').send(`.${name} { color: ${name} }`));
  }
  const server = await listen(t, app);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url, { waitUntil: 'commit' });
  await page.locator('hr').waitFor({ state: 'attached' });
  calls[1].resolve();
  await page.getByText('blue 2').waitFor();
  calls[0].resolve();
  await page.waitForLoadState('load');

  const seen = await page.evaluate(() => ({
    links: [...document.querySelectorAll('link')].map(
      (link) => `${link.parentNode.localName} ${link.getAttribute('href')}`,
    ),
    paragraphs: document.querySelectorAll('p').length,
    ran: window.ran,
  }));
  assert.deepEqual(seen, {
    links: ['head /red.css', 'body /blue.css'],
    paragraphs: 4,
    ran: ['red rgb(255, 0, 0)', 'blue rgb(0, 0, 255)'],
  });
  assert.deepEqual(server.logs, []);
});
