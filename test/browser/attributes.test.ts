import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { adaptersThatCan, folder } from '../adapters/servers.ts';
import { launchBrowser } from '../support/browser.ts';

const FILE = `<!doctype html>
<html lang="en" data-g-define="tasks">
  <head>
    <title data-g-inner-text="[[ .Title ]]">Sample tasks</title>
    <style>.done { text-decoration: line-through }</style>
  </head>
  <body>
    <p data-g-ignore>This is a preview.</p>
    <ul>
      <li data-g-outer-repeat="[[ .Tasks ]]">
        <input type="checkbox" checked data-g-att-checked="[[ .Done ]]">
        <a href="#sample" data-g-href="/tasks?name=[[ .Name ]]" data-g-inner-text="[[ .Name ]]"
           class="done" data-g-attif-class="[[ .Done ]]">Water the plants</a>
      <li data-g-ignore><input type="checkbox"><a href="#other">Feed the cat</a>
    </ul>
  </body>
</html>`;

const DATA = {
  Title: 'Mine & yours',
  Tasks: [
    { Name: '<img src=x onerror="document.title=1">', Done: false },
    { Name: 'a&b', Done: true },
  ],
};

let browser;
before(async () => (browser = await launchBrowser()));
after(() => browser.close());

async function look(t, url) {
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(url);
  return page.evaluate(() => ({
    mode: document.compatMode,
    title: document.title,
    notice: document.querySelector('p')?.innerText ?? null,
    directives: /data-g-/.test(document.documentElement.outerHTML),
    rows: [...document.querySelectorAll('li')].map((row) => {
      const link = row.querySelector('a');
      const name = new URL(link.href).searchParams.get('name');
      const line = getComputedStyle(link).textDecorationLine;
      return [link.innerText, name, row.querySelector('input').checked, line];
    }),
  }));
}

for (const adapter of adaptersThatCan('stream')) {
  test(`one file is a preview from disk, and a page from ${adapter.name}`, async (t) => {
    const root = folder(t, { 'tasks.htm': FILE });
    assert.deepEqual(await look(t, pathToFileURL(join(root, 'tasks.htm')).href), {
      mode: 'CSS1Compat',
      title: 'Sample tasks',
      notice: 'This is a preview.',
      directives: true,
      rows: [
        ['Water the plants', null, true, 'line-through'],
        ['Feed the cat', null, false, 'underline'],
      ],
    });

    const server = await adapter.serve(t, { root }, ({ render }) => render('tasks', DATA));
    assert.deepEqual(await look(t, server.url), {
      mode: 'CSS1Compat',
      title: 'Mine & yours',
      notice: null,
      directives: false,
      rows: DATA.Tasks.map(({ Name, Done }) => [
        Name,
        Name,
        Done,
        Done ? 'line-through' : 'underline',
      ]),
    });
  });
}
