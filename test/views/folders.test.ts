import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { cases, data, recorded } from './folders.ts';

const expected = recorded();
const open = (options, cache) => createEngine({ ...options, cache, onWarning() {} });

for (const { title, name, engine, options } of cases) {
  test(`${title} is what Go prints`, () => {
    for (const cache of [true, false]) {
      assert.equal(open(engine, cache).render(name, data, options), expected[title]);
    }
  });
}

test('no page changes what another prints', () => {
  const engines = new Map();
  for (const { title, name, engine, options } of [...cases, ...cases.toReversed()]) {
    const key = JSON.stringify(engine);
    if (!engines.has(key)) engines.set(key, open(engine, true));
    assert.equal(engines.get(key).render(name, data, options), expected[title], title);
  }
});

test('check finds nothing wrong in any of the folders', () => {
  for (const { title, engine } of cases) assert.deepEqual(open(engine, true).check(), [], title);
});
