import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { launchBrowser } from '../support/browser.ts';
import { assertAccessible, selectInXml } from '../support/example.ts';
import { serverTests } from './wiki-server.ts';
import { prepareWiki, startWiki } from './wiki-support.ts';

const AWKWARD = `</textarea></title><img src=x onerror=alert(1)> "a" 'b' &amp; {{.}} [[ . ]] \\ $& (.*) שלום 🦫`;
let browser;

before(async () => {
  prepareWiki();
  browser = await launchBrowser();
});
after(() => browser?.close());

/** A wiki of its own, and a tab at its front page. A script error or CSP report fails the test. */
async function open(t, NODE_ENV = 'production', options = {}) {
  const wiki = await startWiki(t, { NODE_ENV });
  const context = await browser.newContext({ baseURL: wiki.url, ...options });
  const faults = [];
  context.on('weberror', (fault) => faults.push(fault.error().message));
  context.on('console', (line) => /Security Policy/.test(line.text()) && faults.push(line.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  const page = await context.newPage();
  await page.goto('/');
  return { wiki, page, faults };
}

/** Saves the text, and gives the status of the page that follows. */
async function save(page, text) {
  await page.getByLabel('Text').fill(text);
  const button = page.getByRole('button', { name: 'Save' });
  const [response] = await Promise.all([page.waitForNavigation(), button.click()]);
  return response.status();
}

const follow = (page, name) =>
  Promise.all([page.waitForNavigation(), page.getByRole('link', { name }).first().click()]);
const pathOf = (page) => decodeURIComponent(new URL(page.url()).pathname);
const texts = (page, selector) => page.locator(selector).allTextContents();
const setChanged = (wiki, key, time) =>
  utimesSync(join(wiki.folder, `page-${key}.txt`), new Date(time), new Date(time));

for (const mode of ['development', 'production']) {
  test(`in ${mode}, a link leads to a new page, which is written, listed and edited`, async (t) => {
    const { page } = await open(t, mode);
    assert.equal(pathOf(page), '/view/FrontPage');
    await follow(page, 'Sandbox');
    assert.equal(pathOf(page), '/edit/Sandbox');

    const others = '[no link] [javascript:alert(1)] ["><b>] [../a]';
    const text = `\n${AWKWARD}\n\n[Gophers][[Café]] ${others}`;
    assert.equal(await save(page, text), 200);
    assert.equal(pathOf(page), '/view/Sandbox');
    assert.deepEqual(await texts(page, 'article p'), [`\n${AWKWARD}`, `Gophers[Café] ${others}`]);
    assert.deepEqual(await texts(page, 'article p *'), ['Gophers', 'Café']);
    assert.equal((await texts(page, 'recent-changes li a'))[0], 'Sandbox');
    assert.equal(await page.locator('[slot=fallback]').count(), 0);

    await follow(page, 'Edit');
    assert.equal(await page.getByLabel('Text').inputValue(), text);
    await follow(page, 'Cancel');
    await follow(page, 'Café');
    await save(page, 'Coffee');
    assert.equal(await page.title(), 'Café · Gopher Wiki');

    await follow(page, 'All pages');
    assert.equal(await page.title(), 'All pages · Gopher Wiki');
    const titles = ['Burrows', 'Café', 'FrontPage', 'Gophers', 'HowToEdit', 'Sandbox'];
    assert.deepEqual(await texts(page, 'td a'), titles);
    await follow(page, 'Café');
    assert.deepEqual(await texts(page, 'article p'), ['Coffee']);
  });

  test(`in ${mode}, typing fetches only the results, from the same page`, async (t) => {
    const { wiki, page } = await open(t, mode);
    await wiki.save('Odd', `Before ${AWKWARD} after`);
    await follow(page, 'Search');
    const answer = page.waitForResponse(/q=burrow$/);
    await page.getByRole('searchbox').pressSequentially('burrow');
    const fragment = await (await answer).text();
    assert.match(fragment, /^\s*<p class="status">[^]*<\/ul>\s*<nav [^]*<\/nav>$/);
    await page.getByText('3 pages mention').waitFor();
    assert.deepEqual(await texts(page, '.results a'), ['Burrows', 'FrontPage', 'Gophers']);
    const [results] = fragment.split(/\s*<nav /);
    assert.ok((await (await page.reload()).text()).includes(`aria-live="polite">${results}`));

    await page.getByRole('searchbox').fill(AWKWARD);
    await page.getByText('1 page mentions').waitFor();
    assert.deepEqual(await texts(page, 'q, mark'), [AWKWARD, AWKWARD]);
    await follow(page, 'Odd');
    await page.goBack();
    assert.equal(await page.getByRole('searchbox').inputValue(), AWKWARD);
  });

  test(`in ${mode}, a page that fails is one clean 500, and only the log says why`, async (t) => {
    const { wiki, page } = await open(t, mode);
    const response = await page.goto('/broken');
    assert.equal(response.status(), 500);
    assert.doesNotMatch(await response.text(), /This much|broken\.html|author/);
    assert.deepEqual(await texts(page, 'h1'), ['Internal Server Error']);
    assert.equal((await page.goto('/nowhere')).status(), 404);
    assert.deepEqual(await texts(page, 'h1'), ['Not Found']);
    assert.match(wiki.log(), /pages\/broken\.html:6:13: .*out of range/);
  });
}

test('reading, editing and searching need no JavaScript', async (t) => {
  const { page } = await open(t, 'production', { javaScriptEnabled: false });
  assert.ok(await page.getByRole('link', { name: 'when each page changed' }).isVisible());
  await follow(page, 'Search');
  await page.getByRole('searchbox').fill('Moles');
  await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')]);
  await follow(page, 'Start the page Moles');
  await save(page, AWKWARD);
  assert.deepEqual(await texts(page, 'h1, article p'), ['Moles', AWKWARD]);
  await page.goto(`/search?${new URLSearchParams({ q: AWKWARD })}`);
  assert.deepEqual(await texts(page, 'mark'), [AWKWARD]);
});

test('the header is a styled shadow root, with the edit link in its slot', async (t) => {
  const { page } = await open(t);
  const header = await page.locator('page-header').evaluate((host) => ({
    heading: host.shadowRoot.querySelector('h1').textContent,
    display: getComputedStyle(host).display,
    slot: host.querySelector('a').assignedSlot.name,
  }));
  assert.deepEqual(header, { heading: 'FrontPage', display: 'grid', slot: 'action' });
});

test('the island starts from the props in its attribute', async (t) => {
  const { wiki, page } = await open(t);
  await wiki.save('Odd', AWKWARD);
  await page.goto('/edit/Odd');
  await page.getByText(`No changes · ${AWKWARD.length} / 50,000`).waitFor();
  await page.getByLabel('Text').fill('abc');
  await page.getByText('Not saved · 3 / 50,000').waitFor();
});

test('a text that is too long, or that would undo another edit, comes back', async (t) => {
  const { wiki, page } = await open(t);
  await follow(page, 'Edit');
  await wiki.save('FrontPage', 'Theirs');
  for (const [text, status, problem] of [
    [AWKWARD.padEnd(50_001, 'a '), 422, /too long/],
    [AWKWARD, 409, /Someone saved/],
  ]) {
    assert.equal(await save(page, text), status);
    assert.match(await page.getByRole('alert').textContent(), problem);
    assert.equal(await page.getByLabel('Text').inputValue(), text);
    assert.equal(wiki.file('frontpage'), 'FrontPage\nTheirs');
  }
  assert.equal(await save(page, AWKWARD), 200);
  assert.equal(wiki.file('frontpage'), `FrontPage\n${AWKWARD}`);
});

test('the policy stops a script that lacks the nonce, which is new each time', async (t) => {
  const { page, faults } = await open(t);
  const policy = async () => (await page.reload()).headers()['content-security-policy'];
  assert.notEqual(await policy(), await policy());
  await assert.rejects(page.addScriptTag({ content: 'window.ran = true' }), /Security Policy/);
  assert.equal(await page.evaluate(() => window.ran), undefined);
  assert.equal(faults.splice(0).length, 1);
});

test("another site's form is refused", async (t) => {
  const { wiki, page } = await open(t);
  await page.goto('about:blank');
  await page.setContent(`<form method="post" action="${wiki.url}/save/Spam">
    <textarea name="body" aria-label="Text"></textarea><button>Save</button></form>`);
  assert.equal(await save(page, 'Spam'), 403);
  assert.ok(!readdirSync(wiki.folder).includes('page-spam.txt'));
});

test('if the recent changes cannot be read, the rest of the page stands', async (t) => {
  const { wiki, page } = await open(t);
  mkdirSync(join(wiki.folder, 'page-unreadable.txt'));
  assert.equal((await page.reload()).status(), 200);
  assert.equal(await page.locator('recent-changes').innerText(), 'The list could not be read.');
  assert.equal(await page.locator('article p').count(), 2);
});

test('no page is wider than a phone, even with the longest title', async (t) => {
  const { wiki, page } = await open(t, 'production', { viewport: { width: 320, height: 640 } });
  const title = 'W'.repeat(40);
  await wiki.save(title, 'W'.repeat(300));
  for (const path of [`/view/${title}`, `/edit/${title}`, '/search?q=WW', '/pages', '/broken']) {
    await page.goto(path);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, path);
  }
});

for (const mode of ['development', 'production']) {
  test(`in ${mode}, the language switch keeps the query, and is remembered`, async (t) => {
    const { wiki, page } = await open(t, mode, { locale: 'fr-CA' });
    await wiki.save('Odd', AWKWARD);
    await follow(page, 'Rechercher');
    await page.getByRole('searchbox').fill(AWKWARD);
    await page.getByText('1 page mentionne').waitFor();
    assert.deepEqual(await texts(page, '[aria-current=true]'), ['Rechercher', 'Français']);

    await follow(page, 'English');
    assert.equal(await page.getByRole('searchbox').inputValue(), AWKWARD);
    assert.match(await page.innerText('.status'), /^1 page mentions/);
    await follow(page, 'Odd');
    assert.equal(await page.getAttribute('html', 'lang'), 'en');
    assert.deepEqual(await texts(page, 'aside h2, [slot=action]'), ['Edit', 'Recent changes']);

    await page.goto(`${wiki.url}//other.example/`);
    await follow(page, 'Français');
    assert.equal(page.url(), `${wiki.url}//other.example/?lang=fr`);
    assert.deepEqual(await texts(page, 'h1'), ['Page introuvable']);
  });

  test(`in ${mode}, the feed is XML, newest first, whatever a page holds`, async (t) => {
    const { wiki, page } = await open(t, mode);
    const text = `${AWKWARD} ]]> </content>`;
    await wiki.save('Café', `${text} \x01 [Gophers]`);
    // Only a file that was made by hand can have such a title.
    const title = `<b>&amp;"']]>#?`;
    writeFileSync(join(wiki.folder, `page-${title}.txt`), 'Text');
    setChanged(wiki, 'café', '2101-01-01T00:00:00Z');
    setChanged(wiki, title, '2100-01-01T00:00:00Z');

    const response = await wiki.send(await page.getAttribute('link[rel=alternate]', 'href'));
    assert.match(response.headers.get('content-type'), /^application\/atom\+xml/);
    const [updated, titles, ids, links, contents] = await selectInXml(
      page,
      await response.text(),
      ...['feed > updated', 'entry title', 'entry id', 'entry link', 'entry content'],
    );
    assert.deepEqual(updated, ['2101-01-01T00:00:00Z']);
    assert.deepEqual([titles.length, ...titles.slice(0, 2)], [6, 'Café', title]);
    assert.deepEqual(ids, links);
    assert.deepEqual(
      links.map((link) => decodeURIComponent(new URL(link).pathname)),
      titles.map((each) => `/view/${each}`),
    );
    await page.goto(links[0]);
    assert.deepEqual(await texts(page, 'h1'), ['Café']);
    await page.setContent(contents[0]);
    assert.deepEqual(await texts(page, 'body *'), [`${text} \ufffd Gophers`, 'Gophers']);

    for (const name of readdirSync(wiki.folder)) rmSync(join(wiki.folder, name));
    const empty = await (await wiki.send('/feed.atom?lang=fr')).text();
    assert.deepEqual(await selectInXml(page, empty, 'title'), [
      ['Modifications récentes · Gopher Wiki'],
    ]);
  });
}

test('dates and numbers follow the language, also in a deferred part and the island', async (t) => {
  const { wiki, page } = await open(t);
  setChanged(wiki, 'frontpage', '2100-03-05T14:30:00Z');
  for (const [language, date, limit] of [
    ['en', /^Mar 5, 2100, 2:30\sPM UTC$/, /No changes · \d+ \/ 50,000/],
    ['fr', /^5 mars 2100, 14:30 UTC$/, /Aucune modification · \d+ \/ 50\s000/],
  ]) {
    await page.goto(`/view/FrontPage?lang=${language}`);
    const [inHeader, inList] = await texts(page, 'time');
    assert.match(inHeader, date);
    assert.match(inList, date);
    await page.goto('/edit/FrontPage');
    assert.match(await page.textContent('.status:not(:empty)'), limit);
  }
});

test('the order and the search filter come back as they were chosen', async (t) => {
  const { wiki, page } = await open(t);
  setChanged(wiki, 'gophers', '2100-01-01T00:00:00Z');
  await follow(page, 'All pages');
  await page.getByLabel('Order').selectOption('Newest first');
  await Promise.all([page.waitForNavigation(), page.getByRole('button', { name: 'Sort' }).click()]);
  await follow(page, 'Français');
  assert.equal(await page.getByLabel('Ordre').inputValue(), 'changed');
  assert.equal((await texts(page, 'td a'))[0], 'Gophers');

  await page.goto('/search?q=burrow');
  await page.getByLabel('Titres seulement').check();
  await page.getByText('1 page mentionne').waitFor();
  await follow(page, 'English');
  assert.ok(await page.getByLabel('Titles only').isChecked());
  assert.deepEqual(await texts(page, '.results a'), ['Burrows']);
});

for (const locale of ['en', 'fr']) {
  test(`axe-core finds no fault in any page, in ${locale}`, async (t) => {
    const { wiki, page } = await open(t, 'production', { locale });
    const paths = [
      '/view/FrontPage',
      '/pages',
      '/search?q=burrow',
      '/nowhere',
      '/broken',
      '/edit/New',
    ];
    for (const path of paths) {
      await page.goto(path);
      assert.equal(await page.getAttribute('html', 'lang'), locale);
      await assertAccessible(page, 'fastify');
    }
    await wiki.save('New', 'Theirs');
    await page.click('.primary');
    await page.getByRole('alert').waitFor();
    await assertAccessible(page, 'fastify');
    assert.equal(await page.locator('#languages').count(), 0);
  });
}

describe('with no browser', serverTests);
