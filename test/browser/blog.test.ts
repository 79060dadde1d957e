import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { after, before, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import {
  assertAccessible,
  assertTyposAreFound,
  installExample,
  newFolder,
  selectInXml,
  startExample,
} from '../support/example.ts';

const example = join(import.meta.dirname, '../../examples/express');
const AWKWARD = `</title></textarea><img src=x onerror=alert(1)> "a" 'b' &amp; {{.}} \\ '); -- שלום 🦫`;
const TEN_MB = 10 * 1024 * 1024;

let browser;

before(async () => {
  installExample('express');
  browser = await launchBrowser();
});
after(() => browser?.close());

/** A blog of its own, and a tab at its front page. A script error, CSP report or warning fails the test. */
async function open(t, { folder = newFolder(t), env = {}, javaScriptEnabled = true } = {}) {
  const blog = await startExample('express', { DATA_DIR: folder, ...env });
  const page = await browser.newPage({ baseURL: blog.url, javaScriptEnabled, locale: 'en-GB' });
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (line) => /Security Policy/.test(line.text()) && faults.push(line.text()));
  t.after(async () => {
    await page.close();
    await blog.stop();
    assert.deepEqual([...faults, ...blog.warnings()], []);
  });
  await page.goto('/');
  return { blog, page, folder, images: () => readdirSync(join(folder, 'images')) };
}

/** Presses a button, and gives the status of the page that follows. */
async function press(page, name) {
  const button = page.getByRole('button', { name, exact: true });
  const [response] = await Promise.all([page.waitForNavigation(), button.click()]);
  return response.status();
}

async function write(page, title, text) {
  await page.getByRole('link', { name: 'New article' }).click();
  await page.getByLabel('Title').fill(title);
  await page.locator('trix-editor').click();
  await page.keyboard.insertText(text);
}

const texts = (page, selector) => page.locator(selector).allTextContents();
const picture = (page, type) =>
  page.screenshot({ type, clip: { x: 0, y: 0, width: 9, height: 9 } });
const attach = (page, buffer, name = 'photo.png', mimeType = 'image/png') =>
  page.setInputFiles('#image', { name, mimeType, buffer });

function runSql(folder, sql) {
  const Database = createRequire(join(example, 'server.js'))('libsql');
  const database = new Database(join(folder, 'blog.db'));
  database.exec(sql);
  database.close();
}

test('an article is written, listed, edited and deleted, and its text stays text', async (t) => {
  const { page } = await open(t);
  const samples = await texts(page, '.card h2');
  assert.equal(samples.length, 5);
  assert.match(await page.innerText('footer'), new RegExp(`© ${new Date().getFullYear()} `));

  await write(page, AWKWARD, AWKWARD);
  await page.keyboard.press('Enter');
  await page.getByTitle('Bold').click();
  await page.keyboard.type('loud');
  assert.equal(await press(page, 'Publish'), 200);
  assert.equal(await page.title(), `${AWKWARD} · The Burrow`);
  assert.deepEqual(await texts(page, '.flash, h1, .prose strong'), [
    `Published “${AWKWARD}”.`,
    AWKWARD,
    'loud',
  ]);
  assert.equal(await page.innerText('.prose'), `${AWKWARD}\nloud`);
  const body = await page.innerHTML('.prose');

  await page.goto('/');
  assert.deepEqual(await texts(page, '.flash, .card h2'), [AWKWARD, ...samples.slice(0, 4)]);
  await page.getByRole('link', { name: AWKWARD }).click();
  await page.getByRole('link', { name: 'Edit' }).click();
  assert.equal(await page.inputValue('#title'), AWKWARD);
  await page.fill('#title', `${AWKWARD}!`);
  assert.equal(await press(page, 'Save'), 200);
  assert.deepEqual(await texts(page, '.flash, h1'), [`Saved “${AWKWARD}!”.`, `${AWKWARD}!`]);
  assert.equal(await page.innerHTML('.prose'), body);

  const address = page.url();
  const questions = [];
  page.on('dialog', (dialog) =>
    questions.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept(),
  );
  await page.getByRole('button', { name: 'Delete' }).click();
  assert.equal(await press(page, 'Delete'), 200);
  assert.deepEqual(questions, Array(2).fill(`Delete “${AWKWARD}!”?`));
  assert.deepEqual(await texts(page, '.flash, .card h2'), [`Deleted “${AWKWARD}!”.`, ...samples]);
  assert.equal((await page.goto(address)).status(), 404);
});

test('without scripts, faulty forms come back as typed, and markup is cleaned', async (t) => {
  const { page } = await open(t, { javaScriptEnabled: false });
  await page.goto('/articles/1/edit');
  for (const [title, body, errors] of [
    [' ', `\n${AWKWARD}`, ['Give the article a title.', '']],
    [AWKWARD, '<script>1</script>', ['', 'Write some text.']],
    ['é'.repeat(121), 'x', ['Keep the title to 120 characters.', '']],
    ['Long', 'x '.repeat(25_001), ['', 'This is too long for one article.']],
    ['Deep', `${'<b>'.repeat(16_000)}x`, ['', 'The formatting is nested too deeply.']],
  ]) {
    await page.fill('#title', title);
    await page.fill('#body', body);
    assert.equal(await press(page, 'Save'), 422);
    assert.deepEqual(await texts(page, '#title-error, #body-error'), errors);
    assert.equal(await page.inputValue('#title'), title.trim());
    assert.equal(await page.inputValue('#body'), body);
  }

  const hostile = `</div></main><p onclick="x()" style="top:0">a<script>x()</script><img src=x>
<a href=" jaVascript:x()">b</a><a href="/?c&d">c</a><svg><style>*{}</style></svg><em>d`;
  await page.fill('#body', hostile);
  await press(page, 'Save');
  assert.equal(
    await page.innerHTML('.prose'),
    '<p>a\n<a>b</a><a href="/?c&amp;d">c</a><em>d</em></p>',
  );
});

test('a wrong or too large upload brings the form back, and stores nothing', async (t) => {
  const { page, images } = await open(t);
  const png = await picture(page, 'png');
  const padded = (size) => Buffer.concat([png], size);
  const wrong = 'That file is not a JPEG, PNG, GIF, WebP or AVIF image.';
  const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>');
  await write(page, AWKWARD, AWKWARD);
  for (const [error, ...file] of [
    [wrong, Buffer.from('<script>alert(1)</script>')],
    [wrong, Buffer.alloc(0)],
    [wrong, svg, 'drawing.svg', 'image/svg+xml'],
    ['That image is larger than 10 MB.', padded(TEN_MB + 1)],
  ]) {
    await attach(page, ...file);
    assert.equal(await press(page, 'Publish'), 422);
    assert.deepEqual(await texts(page, '.error, trix-editor'), ['', AWKWARD, '', error]);
    assert.equal(await page.inputValue('#title'), AWKWARD);
  }
  assert.deepEqual(images(), []);

  await attach(page, padded(TEN_MB));
  assert.equal(await press(page, 'Publish'), 200);
  assert.equal(images().length, 1);
});

test('an image is known by its bytes, and its file goes when it does', async (t) => {
  const { page, images } = await open(t);
  const [png, jpeg] = [await picture(page, 'png'), await picture(page, 'jpeg')];
  const extensions = () => images().map((name) => name.split('.')[1]);
  async function edit(change) {
    await page.goto('/articles/1/edit');
    await change();
    return press(page, 'Save');
  }

  await edit(() => attach(page, jpeg, '../<b>"page".html', 'text/html'));
  assert.deepEqual(extensions(), ['jpg']);
  assert.equal(await page.$eval('.cover', (image) => image.naturalWidth), 9);
  await edit(() => page.fill('#title', 'Another title'));
  assert.equal(await page.getAttribute('.cover', 'src'), `/images/${images()[0]}`);

  await edit(() => page.fill('#title', '').then(() => attach(page, png)));
  assert.equal(await page.textContent('#image-error'), 'Choose the image again.');
  assert.deepEqual(extensions(), ['jpg']);
  await edit(() => attach(page, png));
  assert.deepEqual(extensions(), ['png']);
  await edit(() => page.getByLabel('Remove this image').check());
  assert.deepEqual([images(), await texts(page, '.cover')], [[], []]);

  await edit(() => attach(page, png));
  page.on('dialog', (dialog) => dialog.accept());
  await press(page, 'Delete');
  assert.deepEqual(images(), []);
});

test('no form is taken without its token, multipart or not', async (t) => {
  const { page, images } = await open(t);
  const titles = await texts(page, '.card h2');
  const image = { name: 'a.png', mimeType: 'image/png', buffer: await picture(page, 'png') };
  for (const path of ['/articles', '/articles/1?_method=PUT', '/articles/1?_method=DELETE']) {
    for (const token of [{}, { _csrf: 'f'.repeat(64) }]) {
      const form = { ...token, title: 'Forged', body: 'Forged' };
      for (const request of [{ form }, { multipart: { ...form, image } }]) {
        assert.equal((await page.request.post(path, request)).status(), 403);
      }
    }
  }
  await page.goto('/articles/1?_method=DELETE');
  await page.goto('/');
  assert.deepEqual([await texts(page, '.card h2'), images()], [titles, []]);
});

for (const NODE_ENV of ['development', 'production']) {
  test(`error pages are whole, and the blog's own, in ${NODE_ENV}`, async (t) => {
    const { blog, page } = await open(t, { env: { NODE_ENV } });
    for (const [path, status, heading] of [
      ['/articles/0x1', 404, 'Not found'],
      ['/articles/%E0', 400, 'Request refused'],
      ['/broken', 500, 'Something went wrong'],
    ]) {
      assert.equal((await page.goto(path)).status(), status);
      assert.deepEqual(await texts(page, '.brand, h1'), ['The Burrow', heading]);
    }
    assert.equal((await page.content()).includes('broken.html'), NODE_ENV === 'development');
    assert.equal((await page.goto('/')).status(), 200);
    assert.equal(await blog.stop('SIGINT'), 0);
    assert.equal(blog.log().match(/pages\/broken\.html:8:11: .*out of range/g).length, 1);
  });
}

test('articles and an open form outlive a killed server', async (t) => {
  const env = { NODE_ENV: 'production' };
  const { blog, page, folder } = await open(t, { env });
  await write(page, 'Before', 'Text');
  await press(page, 'Publish');
  await write(page, 'After', 'Text');
  await blog.stop('SIGKILL');

  const again = await open(t, { folder, env: { ...env, PORT: new URL(blog.url).port } });
  assert.equal(await press(page, 'Publish'), 200);
  await page.goto('/');
  assert.deepEqual((await texts(page, '.card h2')).slice(0, 2), ['After', 'Before']);
  assert.equal(await again.blog.stop('SIGTERM'), 0);
});

test('a version 1 database opens as it was, and one from the future is refused', async (t) => {
  const folder = newFolder(t);
  runSql(folder, readFileSync(join(example, 'test/version-1.sql'), 'utf8'));
  const { blog, page } = await open(t, { folder, env: { TZ: 'UTC', SESSION_SECRET: 'given' } });
  assert.deepEqual(await texts(page, '.card :is(time, h2, p)'), [
    ...['29 February 2024', '写真', 'With an image.'],
    ...['15 November 2023', 'Tea & <jam>', 'Kept as it was.'],
  ]);
  assert.equal(await page.getAttribute('.card img', 'src'), '/images/kept.png');
  await write(page, 'Next', 'Text');
  await press(page, 'Publish');
  assert.equal(page.url(), `${blog.url}/articles/10`);
  assert.deepEqual(readdirSync(folder).sort(), ['blog.db', 'images']);

  await blog.stop();
  runSql(folder, 'PRAGMA user_version = 99');
  await assert.rejects(startExample('express', { DATA_DIR: folder }), /blog\.db has version 99/);
});

/** Adds articles that are older than the samples, each older than the one before. */
function addArticles(folder, titles) {
  const rows = titles.map((title, n) => `('${title.replaceAll("'", "''")}', 'Text', ${1e9 - n})`);
  runSql(folder, `INSERT INTO articles (title, body, created) VALUES ${rows}`);
}

const follow = (page, name) =>
  Promise.all([page.waitForNavigation(), page.getByRole('link', { name, exact: true }).click()]);

test('paging keeps the search, and the rest of the query', async (t) => {
  const { page, folder } = await open(t);
  const query = `${AWKWARD} &page=9#%_+ É`;
  const titles = Array.from({ length: 11 }, (_, n) => `${query.toLowerCase()} ${n}`);
  addArticles(folder, titles);
  await page.getByRole('searchbox').fill(query);
  await press(page, 'Search');
  await page.goto(`${page.url()}&tag=a&tag=b`);

  const shown = () => texts(page, '.card h2, .paging > *');
  assert.deepEqual(await shown(), [...titles.slice(0, 5), 'Page 1 of 3', 'Older']);
  await follow(page, 'Older');
  await follow(page, 'Older');
  assert.deepEqual(await shown(), [titles[10], 'Newer', 'Page 3 of 3']);
  await follow(page, 'Newer');
  assert.deepEqual(await shown(), [...titles.slice(5, 10), 'Newer', 'Page 2 of 3', 'Older']);
  assert.equal(await page.getByRole('searchbox').inputValue(), query);
  assert.deepEqual([...new URL(page.url()).searchParams].flat(), [
    'q',
    query,
    'tag',
    'a',
    'tag',
    'b',
    'page',
    '2',
  ]);

  await page.goto(`/?${new URLSearchParams({ q: `${query}!` })}`);
  assert.deepEqual(await texts(page, 'q, .card, .paging'), [`${query}!`]);
});

test('a page number that is no page gives the nearest one', async (t) => {
  const { blog, page } = await open(t);
  for (const [number, paths] of [
    [1, ['/?page=0', '/?page=-1', '/?page=x', '/?page=1.5', '/?page=%E0&q=&q=a', '//']],
    [2, ['/?page=2&page=1', '/?page=3', '/?page=1e999']],
  ]) {
    for (const path of paths) {
      await page.goto(blog.url + path);
      assert.deepEqual(await texts(page, '.paging span'), [`Page ${number} of 2`], path);
    }
  }
});

test("dates are in the visitor's locale, and in the server's zone", async (t) => {
  const { blog, folder } = await open(t, { env: { TZ: 'Pacific/Honolulu' } });
  runSql(folder, `UPDATE articles SET created = unixepoch('2024-03-06T01:00:00Z')`);
  for (const [locale, date] of [
    ['en-US', 'March 5, 2024'],
    ['de-DE', '5. März 2024'],
  ]) {
    const page = await browser.newPage({ locale });
    t.after(() => page.close());
    const response = await page.goto(`${blog.url}/articles/1`);
    assert.deepEqual(await texts(page, 'time'), [date]);
    assert.equal(response.headers().vary, 'Accept-Language');
  }
  for (const header of ['', '*', 'zz', 'en_US;;q=x,,-', '"><b>\xff', 'a-'.repeat(4000)]) {
    const response = await fetch(blog.url, { headers: { 'accept-language': header } });
    assert.match(await response.text(), />5 March 2024<\/time>/, header);
  }
});

test('the sitemap is XML that lists every article, and robots.txt leads to it', async (t) => {
  const { blog, page, folder } = await open(t);
  addArticles(folder, [`${AWKWARD} ]]> \x01`]);
  const robots = await (await page.request.get('/robots.txt')).text();
  const response = await page.request.get(/^Sitemap: (.*)$/m.exec(robots)[1]);
  assert.match(response.headers()['content-type'], /^application\/xml/);
  const paths = ['/', ...[6, 5, 4, 3, 2, 1, 7].map((id) => `/articles/${id}`)];
  assert.deepEqual(await selectInXml(page, await response.text(), 'urlset > url > loc'), [
    paths.map((path) => blog.url + path),
  ]);

  const host = `a"<b>&]]>`;
  const [odd] = await once(get(`${blog.url}/sitemap.xml`, { headers: { host } }), 'response');
  assert.deepEqual(await selectInXml(page, await text(odd), 'url:first-child'), [
    [`http://${host}/`],
  ]);
});

test('axe-core finds no fault in any page', async (t) => {
  const { page } = await open(t);
  const lists = ['/', '/?page=2', '/?q=none+such'];
  for (const path of [
    ...lists,
    '/articles/6',
    '/articles/6/edit',
    '/nowhere',
    '/articles/%E0',
    '/broken',
  ]) {
    await page.goto(path);
    await assertAccessible(page, 'express');
  }
  await page.goto('/articles/new');
  assert.equal(await press(page, 'Publish'), 422);
  await assertAccessible(page, 'express');
});

test('its typecheck sees the types of pages, partials, locals and the sitemap', (t) => {
  assertTyposAreFound(t, 'express', [
    ['pages/article.html', '.article.title', '.article.titel'],
    ['pages/sitemap.xml', '.id', '.di'],
    ['partials/card.html', '.title', '.titel'],
    ['partials/fields.html', '.errors.body', '.errors.bdy'],
    ['base.html', '.flash', '.falsh'],
  ]);
});
