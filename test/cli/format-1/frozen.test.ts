import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { supplied } from '../site/config.js';
import { answer } from '../site/requests.js';
import { createEngine } from './views.js';

const recorded = JSON.parse(readFileSync(new URL('answers.json', import.meta.url), 'utf8'));

/** A later release may word an error better, but not move it. */
const lasting = ({ text, error }) => text ?? [error.code, error.file, error.line, error.column];

test('a module in format 1 still loads, and prints what it did', async () => {
  const engine = createEngine(supplied);
  for (const { request, ...expected } of recorded) {
    assert.deepEqual(lasting(await answer(engine, request)), lasting(expected), request[1]);
  }
});
