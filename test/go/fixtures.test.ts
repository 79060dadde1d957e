import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTopics } from '../support/fixtures.ts';
import { renderWithGo } from '../support/oracle.ts';
import { Tally } from './agreement/tally.ts';

const fixtures = readTopics().flatMap(({ fixtures }) => fixtures);
const cases = fixtures.map(({ input }) => input);

test('the recordings are what the installed Go gives', () => {
  renderWithGo(cases).forEach(({ output, stage }, at) => {
    const { title, recorded } = fixtures[at];
    const expected = { title, output: recorded?.output, stage: recorded?.stage };
    assert.deepEqual({ title, output, stage }, expected);
  });
});

test('the fixtures agree with the installed Go', (t) => {
  const tally = new Tally();
  tally.add(cases);
  tally.report(t);
});
