/** The wiki's tests that need no browser. wiki.test.ts runs them, so the example is installed once. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readdirSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertTyposAreFound, copyExample, newFolder } from '../support/example.ts';
import { startWiki } from './wiki-support.ts';

const SAMPLES = ['burrows', 'frontpage', 'gophers', 'howtoedit'].map((key) => `page-${key}.txt`);

export function serverTests() {
  test('a title is one word, in any script', async (t) => {
    const wiki = await startWiki(t);
    const wrong = [
      '',
      'a.b',
      'a%20b',
      '..%2Fa',
      'a%5Cb',
      'a%00',
      'a%0A',
      '%3Cb%3E',
      'a'.repeat(41),
    ];
    for (const title of [...wrong, 'a'.repeat(200)]) {
      const answers = [
        wiki.send(`/view/${title}`),
        wiki.send(`/edit/${title}`),
        wiki.save(title, 'a'),
      ];
      for (const response of await Promise.all(answers)) {
        assert.equal(response.status, 404, title);
        assert.match(await response.text(), /Go to the front page/, title);
      }
    }
    // What is no URL at all is refused by Fastify, before any route or page.
    assert.equal((await wiki.save('%zz', 'a')).status, 400);
    assert.deepEqual(readdirSync(wiki.folder).sort(), SAMPLES);

    for (const title of ['constructor', 'Con', '2026', 'हिन्दी', '𠮷'.repeat(40), 'ᾷ'.repeat(40)]) {
      const response = await wiki.save(title, 'Text');
      assert.equal(response.status, 303, title);
      const page = await wiki.send(response.headers.get('location'));
      assert.ok((await page.text()).includes(`<h1>${title}</h1>`), title);
    }
  });

  test('titles that differ only in case or composition are one page', async (t) => {
    const wiki = await startWiki(t);
    for (const [first, second, key] of [
      ['MyPage', 'MYPAGE', 'mypage'],
      ['Café', 'cafe\u0301', 'café'],
      ['ΟΔΟΣ', 'οδοσ', 'οδος'],
    ]) {
      await wiki.save(first, 'One');
      assert.equal((await wiki.save(second, 'Two', { version: '' })).status, 409);
      assert.equal(wiki.file(key), `${first}\nOne`);
      await wiki.save(second, 'Two');
      assert.equal(wiki.file(key), `${first}\nTwo`);
    }
    assert.equal(readdirSync(wiki.folder).length, SAMPLES.length + 3);
  });

  test('a page is the same however an editor saved its file', async (t) => {
    const wiki = await startWiki(t);
    const content = 'Note\nCafé\n\nSee [Gophers].';
    const utf16 = Buffer.from(`\ufeff${content}`, 'utf16le');
    const shown = async (bytes, action = 'view') => {
      writeFileSync(join(wiki.folder, 'page-note.txt'), bytes);
      const page = await (await wiki.send(`/${action}/Note`)).text();
      return page.match(/<h1>.*?<\/h1>|href="\/edit\/.*?"|<p (?:dir|class="problem").*?<\/p>/gs);
    };
    const expected = await shown(content);
    assert.ok(
      expected.includes('href="/edit/Note"') && expected.includes('<p dir="auto">Café</p>'),
    );
    for (const bytes of [
      `\ufeff${content}`,
      utf16,
      Buffer.from(utf16).swap16(),
      content.replaceAll('\n', '\r\n'),
      content.replaceAll('\n', '\r'),
      content.replace('Note', 'Note ').replace('\n\n', '\n \n'),
    ]) {
      assert.deepEqual(await shown(bytes), expected);
    }
    assert.deepEqual(await shown(''), ['<h1>note</h1>', 'href="/edit/note"']);
    assert.ok((await shown('No title')).includes('<p dir="auto">No title</p>'));
    assert.match(String(await shown(Buffer.from(content, 'latin1'), 'edit')), /not in UTF-8/);
  });

  test('of ten people who start a page at once, one saves and nine are told', async (t) => {
    const wiki = await startWiki(t);
    const saves = Array.from({ length: 10 }, (_, n) => wiki.save('Race', `${n}`, { version: '' }));
    const statuses = (await Promise.all(saves)).map(({ status }) => status);
    assert.deepEqual(statuses.toSorted(), [303, ...Array(9).fill(409)]);
    assert.equal(wiki.file('race'), `Race\n${statuses.indexOf(303)}`);
  });

  test('a post with no text, or from another origin, changes nothing', async (t) => {
    const wiki = await startWiki(t);
    await wiki.save('A', 'Kept', { headers: { origin: wiki.url } });
    for (const headers of [
      { origin: 'http://other.example' },
      { origin: 'null' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      assert.equal((await wiki.save('A', 'Lost', { headers })).status, 403);
    }
    for (const body of [
      undefined,
      new URLSearchParams('a=1'),
      new URLSearchParams('body=1&body=2'),
    ]) {
      assert.equal((await wiki.send('/save/A', { method: 'POST', body })).status, 400);
    }
    assert.equal(wiki.file('a'), 'A\nKept');
  });

  test('killed in the middle of a save, it keeps a whole page and every confirmed save', async (t) => {
    const DATA_DIR = newFolder(t);
    const textOf = (n) => `${n} `.padEnd(50_000, '語');
    let interrupted = 0;
    // A kill may land between two saves, so go on until three have left an unfinished file.
    for (let round = 0; interrupted < 3; round++) {
      assert.ok(round < 40, 'too few kills landed during a save');
      const wiki = await startWiki(t, { DATA_DIR });
      await wiki.save('A', textOf(0));
      assert.deepEqual(readdirSync(DATA_DIR).sort(), ['page-a.txt', ...SAMPLES]);

      let changes = 0;
      const watcher = watch(DATA_DIR, () => changes++ === round % 7 && wiki.stop('SIGKILL'));
      let confirmed = 0;
      while (await wiki.save('A', textOf(confirmed + 1)).catch(() => false)) confirmed++;
      watcher.close();
      assert.equal(await wiki.stop('SIGKILL'), null);

      const whole = [confirmed, confirmed + 1].map((n) => `A\n${textOf(n)}`);
      assert.ok(whole.includes(wiki.file('a')), `round ${round} damaged the page`);
      if (readdirSync(DATA_DIR).length > SAMPLES.length + 1) interrupted++;
    }
  });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    test(`${signal} stops it cleanly, though a tab is waiting for live reload`, async (t) => {
      const wiki = await startWiki(t, { NODE_ENV: 'development' });
      const headers = { accept: 'text/event-stream' };
      assert.equal((await wiki.send('/__gopherview/reload', { headers })).status, 200);
      assert.equal(await wiki.stop(signal), 0);
      assert.equal(wiki.log(), `The wiki is at ${wiki.url}/\n`);
    });
  }

  // Fastify's router makes functions from strings, so Node cannot be told to forbid that here.
  test('production needs no views folder', async (t) => {
    const script = `
    import { createApp } from './src/app.ts';
    import { openPages } from './src/pages.ts';
    const app = await createApp(await openPages('data', { A: 'Text' }), { isProduction: true });
    for (const path of ['/view/A', '/edit/A', '/search?q=A', '/pages', '/feed.atom']) {
      const { statusCode, body } = await app.inject(path);
      console.log(statusCode, body.includes('/view/A"'));
    }`;
    const options = { cwd: copyExample(t, 'fastify', 'views'), input: script, encoding: 'utf8' };
    const { stdout, stderr } = spawnSync(
      process.execPath,
      ['--import=tsx', '--input-type=module'],
      options,
    );
    assert.equal(stdout + stderr, '200 true\n'.repeat(5));
  });

  test('production says so if the views are not compiled', (t) => {
    const env = { ...process.env, NODE_ENV: 'production', PORT: '0' };
    const options = {
      cwd: copyExample(t, 'fastify', 'dist'),
      env,
      encoding: 'utf8',
      timeout: 30_000,
    };
    const { status, stderr } = spawnSync(process.execPath, ['server.js'], options);
    assert.equal(status, 1);
    assert.match(stderr, /Run "npm run build"/);
  });

  test('its typecheck sees the types of pages, parts, locals, the feed and messages', (t) => {
    assertTyposAreFound(t, 'fastify', [
      ['pages/view.html', '.page.changed', '.page.chaged'],
      ['pages/feed.atom', '{{.title', '{{.titel'],
      ['pages/edit.html', 't "save"', 't "svae"'],
      ['parts/recent-changes.html', '.title', '.titel'],
      ['base.html', '.nonce', '.nonse'],
    ]);
  });

  test('the language is the chosen one, or else the best that the browser accepts', async (t) => {
    const wiki = await startWiki(t);
    for (const [language, accepted, query = '', cookie = ''] of [
      ['fr', 'fr-CA,en;q=0.8'],
      ['fr', 'de, en;q=0.2, FR;q=0.5'],
      ['en', 'fr;q=0'],
      ['en', 'de'],
      ['en', '*'],
      ['en', ''],
      ['en', '"><b>;;q=x,,-,__proto__,\xff'],
      ['en', 'fr', '', 'lang=en'],
      ['fr', 'en', '?lang=fr', 'lang=en'],
      ['fr', 'fr', '?lang=constructor', 'lang=%E0; ='],
      ['en', 'en', '?lang=fr&lang=%0D%0Aa:b'],
    ]) {
      const headers = { 'accept-language': accepted, cookie };
      const response = await wiki.send(`/search${query}`, { headers });
      assert.equal(response.status, 200);
      assert.ok((await response.text()).includes(`<html lang="${language}">`), accepted + query);
      assert.equal(response.headers.get('vary'), 'Accept-Language, Cookie, HX-Request-Type');
      assert.equal(response.headers.has('set-cookie'), query === '?lang=fr');
    }
  });

  test('a request that is refused before its route is told so in its language', async (t) => {
    const wiki = await startWiki(t);
    for (const [status, more, reason] of [
      [403, { origin: 'null' }, /autre site/],
      [415, { 'content-type': 'a/b' }, /illisible/],
    ]) {
      const response = await wiki.save('A', 'a', { headers: { 'accept-language': 'fr', ...more } });
      assert.equal(response.status, status);
      assert.match(await response.text(), reason);
    }
  });
}
