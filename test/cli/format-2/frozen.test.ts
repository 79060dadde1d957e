import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fetchViews } from '../../../src/adapters/fetch/index.ts';
import { supplied } from '../site/config.js';
import { answer } from '../site/requests.js';
import { createEngine } from './views.js';

const engine = createEngine(supplied);

test('a module in format 2 still loads, and prints what it did', async () => {
  const recorded = JSON.parse(readFileSync(new URL('answers.json', import.meta.url), 'utf8'));
  for (const { request, text, error } of recorded) {
    const now = await answer(engine, request);
    assert.equal(now.text, text, request[1]);
    // A later release may word an error better, but not move it.
    for (const key of ['code', 'file', 'line', 'column'])
      assert.equal(now.error?.[key], error?.[key], request[1]);
  }
});

test('its pages keep their media types', async () => {
  const { respond } = fetchViews({ engine });
  const types = { welcome: 'text/html', report: 'text/csv', feed: 'application/atom+xml' };
  for (const [name, type] of Object.entries(types)) {
    const { status, headers } = await respond(new Request('http://localhost/'), name, { name });
    assert.deepEqual([status, headers.get('content-type')], [200, `${type}; charset=utf-8`]);
  }
});
