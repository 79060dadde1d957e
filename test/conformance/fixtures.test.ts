import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readTopics } from '../support/fixtures.ts';
import { render } from './render.ts';

/** A fixture must fail for the same kind of reason as in Go, not by luck. */
const CODES = {
  parse: ['syntax', 'unknown-function'],
  escape: ['context', 'unknown-template'],
  execute: ['value', 'thrown', 'missing-key', 'unknown-template', 'not-found', 'syntax'],
};

for (const { name, fixtures } of readTopics()) {
  describe(name, () => {
    for (const { title, input, recorded } of fixtures) {
      test(title, () => {
        assert.ok(recorded, 'This fixture has no result yet. Run `npm run record`.');
        const { output, error } = render(input);
        if (!recorded.stage) assert.ifError(error);
        assert.equal(output, recorded.output);
        if (!error) return;
        assert.ok(CODES[recorded.stage].includes(error.code), `${error.code}: ${error.message}`);
        if (input.source && !input.execute) assert.ok(error.line && error.column && error.frame);
      });
    }
  });
}
