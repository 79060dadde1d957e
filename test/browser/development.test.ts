import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { folder, newestThatCan } from '../adapters/servers.ts';
import { launchBrowser } from '../support/browser.ts';

const files = {
  'base.html': '<!doctype html>\n<body>{{template "main" .}}</body>',
  'home.html': '{{define "main"}}<h1>Before</h1>{{end}}',
  'snippet.html': '{{define "main"}}{{template "byline.html" .}}{{end}}',
  'partials/byline.html':
    '<script>window.ran = true</script>\n<span>by {{.Snippet.Author.Name}}</span>',
};
const data = { Snippet: { Author: null }, '<img src=x onerror="window.ran = true">': 1 };

/** Serves the page that the query names, under a policy that admits scripts by nonce alone. */
function route({ render, header, locals, request }) {
  header('Content-Security-Policy', "default-src 'self'; script-src 'nonce-abc123'");
  locals({ nonce: 'abc123' });
  return render(request.query.page, data);
}

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function openTab(t) {
  const tab = await browser.newPage({ viewport: { width: 1000, height: 700 } });
  t.after(() => tab.close());
  return tab;
}

for (const { name, serve } of newestThatCan('reload')) {
  describe(name, { timeout: 120_000 }, () => {
    test('the error page shows the message, the frame, the calls and the keys of dot', async (t) => {
      const { url } = await serve(t, { templates: files }, route);
      const tab = await openTab(t);
      const response = await tab.goto(`${url}/?page=snippet`);
      const textsOf = (selector) => tab.locator(selector).allTextContents();

      assert.equal(response.status(), 500);
      assert.deepEqual(await textsOf('h1'), ['.Snippet.Author is null, so it has no field Name']);
      assert.match(await tab.title(), /^partials\/byline\.html:2:/);
      assert.match(
        (await textsOf('pre'))[0],
        /1 \| <script>window\.ran = true<\/script>\n.*\n.*\^+$/,
      );
      assert.deepEqual(
        (await textsOf('ol li')).map((call) => call.split(':')[0]),
        ['snippet.html', 'base.html'],
      );
      assert.deepEqual((await textsOf('ul li')).sort(), [...Object.keys(data), 'nonce'].sort());
      assert.equal(await tab.locator('script, img').count(), 0);
      const weight = await tab
        .locator('mark')
        .evaluate((mark) => getComputedStyle(mark).fontWeight);
      assert.equal(weight, '700', "the app's policy must not block the page's style");

      // Set SCREENSHOTS to a folder to look at the page.
      for (const colorScheme of process.env.SCREENSHOTS ? ['light', 'dark'] : []) {
        await tab.emulateMedia({ colorScheme });
        await tab.screenshot({ path: join(process.env.SCREENSHOTS, `error-${colorScheme}.png`) });
      }
    });

    test('an edit reloads the page, into the error page and out of it', async (t) => {
      const root = folder(t, files);
      const { url, close } = await serve(t, { root, liveReload: true }, route);
      const tab = await openTab(t);
      let loads = 0;
      tab.on('domcontentloaded', () => loads++);
      await tab.goto(`${url}/?page=home`);

      const edits = [
        ['<h1>After</h1>', 'After'],
        ['{{nope}}', /"nope"/],
        ['<h1>Mended</h1>', 'Mended'],
      ];
      for (const [source, heading] of edits) {
        writeFileSync(join(root, 'home.html'), `{{define "main"}}${source}{{end}}`);
        await tab.getByRole('heading', { name: heading, level: 1 }).waitFor();
      }
      await tab.waitForTimeout(300);
      assert.equal(loads, 1 + edits.length);
      // The tab is still open, and listening.
      await close();
    });
  });
}
