import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine, TemplateError } from '../../src/index.ts';
import { testFuncs } from '../support/oracle-twins.ts';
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

test('an engine, with its helpers and markup, gives the same pages', () => {
  const engine = createEngine({ templates: {}, funcs: testFuncs, onWarning: () => {} });
  for (const { title, input, recorded } of readTopics().flatMap(({ fixtures }) => fixtures)) {
    const { mode, source, data, ...options } = input;
    if (mode !== 'html' || Object.keys(options).length > 0) continue;
    const run = () => engine.renderSource(source, data);
    if (recorded.stage) assert.throws(run, TemplateError, title);
    else assert.equal(run(), recorded.output, title);
  }
});
