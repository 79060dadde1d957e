import assert from 'node:assert/strict';
import { test } from 'node:test';
import { askGo, recorded } from '../views/folders.ts';

test('the recorded pages of the template folders are what the installed Go prints', () => {
  assert.deepEqual(recorded(), askGo());
});
