import assert from 'node:assert/strict';
import { test } from 'node:test';
import { digestsFromGo, recorded } from '../adapters/record.ts';

test('the record of the pages that the adapters serve is what Go prints', () => {
  assert.deepEqual(recorded(), digestsFromGo());
});
