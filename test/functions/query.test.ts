import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import mongoose from 'mongoose';
import { parseFragment } from 'parse5';
import { createEngine, helpers, safe } from '../../src/index.ts';
import { fails, html } from '../values/support.ts';

const engine = createEngine({ templates: {}, cache: true, onWarning() {} });

/** The link as a browser reads it. */
const hrefOf = (value, data) =>
  parseFragment(engine.renderSource(`<a href="${value}">`, data)).childNodes[0].attrs[0].value;

test('keys are set in place, removed and repeated, and the rest stays as it was', () => {
  const id = new mongoose.Types.ObjectId('0'.repeat(24));
  const cases = [
    [['page', 2, 'q', null, '/o?sort=id&q=a'], '/o?sort=id&page=2'],
    [['a', 0, '/o?z=1&a=1&z=2&a=2&flag&x=%7e+#top?a=1'], '/o?z=1&a=0&z=2&flag&x=%7e+#top?a=1'],
    [['t', ['a b', null, '&'], 'u', new Set([1]), 'v', [], '/o?v=1'], '/o?t=a%20b&t=%26&u=1'],
    [['a b[]', 1, '%', 2, '/o?a+b%5B%5D=0&%=0'], '/o?a%20b%5B%5D=1&%25=2'],
    [['a', 1, 'a', false, 'b', '', '/o#f'], '/o?a=false&b=#f'],
    [['at', new Date(0), 'id', id, '/'], `/?at=1970-01-01T00%3A00%3A00.000Z&id=${id}`],
    [['a', '\ud800', '/'], '/?a=%EF%BF%BD'],
    [['q', undefined, '/o?q=a#f'], '/o#f'],
    [['q', null, '?q=a'], '?'],
  ];
  for (const [args, url] of cases) assert.equal(helpers.withQuery(...args), url);
});

test('a URL and URLSearchParams are read, and left as they are', () => {
  const url = new URL('https://example.com/o?q=a+%26&page=1#f');
  const data = { url, query: url.searchParams };
  assert.equal(
    hrefOf('{{.url | withQuery "page" 2}}', data),
    'https://example.com/o?q=a+%26&page=2#f',
  );
  assert.equal(hrefOf('{{.query | withQuery "page" 2}}', data), '?q=a+%26&page=2');
  assert.equal(hrefOf('/list{{.query | withQuery "page" 2}}', data), '/list?q=a+%26&page=2');
  assert.equal(url.search, '?q=a+%26&page=1');
});

test('a link gives back any keys and values, alone, after a path, and as a value in another', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a:/?#&=+% "\'<é😀\n'), maxLength: 5 });
  const pairs = fc.array(fc.tuple(text, text), { maxLength: 3 });
  const property = fc.property(pairs, text, text, (others, key, value) => {
    const data = { query: new URLSearchParams(others), key, value };
    const expected = new URLSearchParams(others);
    expected.set(key, value);
    const action = '{{withQuery .key .value .query}}';
    const read = (href) => new URL(href, 'https://example.com/?old=1').searchParams;
    assert.deepEqual([...read(hrefOf(action, data))], [...expected]);
    assert.deepEqual([...read(hrefOf(`/o${action}`, data))], [...expected]);
    assert.deepEqual(
      [...read(read(hrefOf(`/in?next=${action}`, data)).get('next'))],
      [...expected],
    );
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a colon in a query with no path is not taken for a scheme', () => {
  assert.equal(hrefOf('{{withQuery "a" 1 .}}', '?at=10:30'), '?at=10%3A30&a=1');
});

test('a script is refused, in whatever form it comes', () => {
  const script = 'javascript:run()//';
  for (const url of [
    script,
    ' JavaScript:run()',
    'java\nscript:run()',
    new URL(script),
    safe.url(script),
  ]) {
    assert.equal(hrefOf('{{withQuery "a" 1 .url}}', { url }), '#ZgotmplZ');
  }
});

test('mistakes are errors that name the cause', () => {
  fails(() => html('{{withQuery "page" "/o"}}'), 'value', /in pairs/);
  fails(
    () => html('{{withQuery "a" 1 .no}}', {}),
    'value',
    /URLSearchParams last, but was given a missing/,
  );
  fails(() => html('{{withQuery "a" (dict) "/"}}'), 'value', /was given an object/);
  fails(() => html('{{withQuery (repeat 9999 "a") (until 9999) "/"}}'), 'limit', /limits\.output/);
});
