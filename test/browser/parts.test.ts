import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { newestThatCan } from '../adapters/servers.ts';
import { gate } from '../parts/support.ts';
import { launchBrowser } from '../support/browser.ts';

const NONCE = 'c2VjcmV0';
const shadow = (markup) => `<template shadowrootmode="open">${markup}</template>`;
const PARTS = {
  'parts/x-feed.html': '<template><p>feed {{.id}}</p></template>',
  'parts/x-red.html': shadow('<style>p{color:rgb(255,0,0)}</style><p>red {{.id}}</p><slot></slot>'),
  'parts/x-frame.html': shadow('<x-feed defer :id="inner"><i slot="fallback">wait</i></x-feed>'),
  'parts/x-outer.html':
    '<template><x-feed defer :id="inner"><i slot="fallback">wait</i></x-feed></template>',
};
const feed = (id) =>
  `<x-feed id="${id}" defer :id="${id}"><i slot="fallback">wait</i><b slot="error">sorry</b></x-feed>`;

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

for (const adapter of newestThatCan('stream')) {
  /** Opens a page whose `waiting` parts load only when the test says so. */
  async function visit(t, body, waiting = ['x-feed']) {
    const { calls, load } = gate();
    const html = `<!doctype html><html><head><title>Parts</title></head><body>${body}<hr></body></html>`;
    const options = {
      templates: { 'page.html': html, ...PARTS },
      load: Object.fromEntries(waiting.map((tag) => [tag, load])),
    };
    const server = await adapter.serve(t, options, ({ header, locals, render }) => {
      header(
        'content-security-policy',
        `default-src 'none'; script-src 'nonce-${NONCE}'; style-src 'unsafe-inline'; require-trusted-types-for 'script'`,
      );
      locals({ nonce: NONCE });
      return render('page.html', {});
    });
    const page = await browser.newPage();
    t.after(() => page.close());
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'console',
      (message) => /policy/i.test(message.text()) && complaints.push(message.text()),
    );
    await page.goto(server.url, { waitUntil: 'commit' });
    await page.locator('hr').waitFor({ state: 'attached' });
    return {
      page,
      calls,
      logs: server.logs,
      shows: (text) => page.getByText(text, { exact: true }).waitFor(),
      color: (text) =>
        page.getByText(text, { exact: true }).evaluate((p) => getComputedStyle(p).color),
      /** The body, once the response has ended. */
      async ended() {
        await page.waitForLoadState('load');
        assert.deepEqual(complaints, []);
        return page.evaluate(() => document.body.innerHTML);
      },
    };
  }

  describe(adapter.name, () => {
    test("a shadow part's styles stay inside it, and the page's stay outside", async (t) => {
      const body =
        '<style>p{font-style:italic}</style><x-red :id="1"><p>child</p></x-red><p>outside</p>';
      const { page, color } = await visit(t, body, []);
      assert.equal(await color('red 1'), 'rgb(255, 0, 0)');
      assert.equal(await color('child'), 'rgb(0, 0, 0)');
      assert.equal(await color('outside'), 'rgb(0, 0, 0)');
      assert.equal(
        await page.getByText('red 1').evaluate((p) => getComputedStyle(p).fontStyle),
        'normal',
      );
    });

    test('deferred parts arrive out of order under a strict CSP', async (t) => {
      const { page, calls, shows, ended } = await visit(t, feed('a') + feed('b'));
      assert.deepEqual(await page.locator('x-feed').allInnerTexts(), ['wait', 'wait']);
      calls[1].resolve();
      await shows('feed b');
      assert.deepEqual(await page.locator('x-feed').allInnerTexts(), ['wait', 'feed b']);
      calls[0].resolve();
      assert.equal(
        await ended(),
        '<x-feed id="a"><p>feed a</p></x-feed><x-feed id="b"><p>feed b</p></x-feed><hr>',
      );
    });

    test('a late failure shows the error child, and the document ends', async (t) => {
      const { calls, logs, ended } = await visit(t, feed('a'));
      calls[0].reject(new Error('no database'));
      assert.equal(await ended(), '<x-feed id="a"><b slot="error">sorry</b></x-feed><hr>');
      assert.match(logs.join(), /page\.html:1:\d+: .*no database/);
    });

    test('a deferred shadow part gets its root, its styles and its children', async (t) => {
      const body = '<x-red defer :id="1"><i slot="fallback">wait</i><u>child</u></x-red>';
      const { calls, shows, color, ended } = await visit(t, body, ['x-red']);
      await shows('wait');
      calls[0].resolve();
      assert.equal(await ended(), '<x-red><u>child</u></x-red><hr>');
      assert.equal(await color('red 1'), 'rgb(255, 0, 0)');
      await shows('child');
    });

    test('a deferred part finds its place in a shadow root, a table or another deferred part', async (t) => {
      const table = (cell) => `<table><tbody><tr><td>${cell}</td></tr></tbody></table>`;
      const { page, calls, ended } = await visit(
        t,
        `<x-frame></x-frame>${table(feed('a'))}<x-outer defer></x-outer>`,
      );
      assert.equal(calls.length, 3);
      for (const { resolve } of calls) resolve();
      const inner = '<x-feed><p>feed inner</p></x-feed>';
      assert.equal(
        await ended(),
        `<x-frame></x-frame>${table('<x-feed id="a"><p>feed a</p></x-feed>')}<x-outer>${inner}</x-outer><hr>`,
      );
      assert.equal(
        await page.locator('x-frame').evaluate((host) => host.shadowRoot.innerHTML),
        inner,
      );
    });
  });
}
