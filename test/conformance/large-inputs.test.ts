import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LARGE_SOURCES } from './generate/large.ts';
import { render } from './render.ts';

const SOURCE_SIZE = 200_000;
/** Each takes about a second at most. This is for work that grows far faster than its input. */
const CAP_MS = 30_000;

for (const [name, make] of Object.entries(LARGE_SOURCES)) {
  test(`a large source gives a page or a located error: ${name}`, () => {
    const source = make(100 * Math.ceil(SOURCE_SIZE / (make(200).length - make(100).length)));
    const started = performance.now();
    const { error } = render({ source, data: { a: 1 } });
    assert.ok(performance.now() - started < CAP_MS);
    if (!error) return;
    assert.equal(error.cause, undefined);
    assert.ok(error.line >= 1, error.message);
  });
}
