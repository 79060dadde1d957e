/** Real pages that have no mistake get no warning. test/docs and `npm run typecheck` watch the others. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { helpers } from '../../bench/lib/helpers.js';
import { dataOf, inBench, pageNames } from '../../bench/lib/pages.js';
import { assemble } from '../../src/api/create-engine.ts';

function warningsIn(root, render?) {
  const found = [];
  const onWarning = (warning) => found.push(warning);
  const { engine, audit } = assemble({ root, funcs: helpers, cache: false, onWarning });
  render?.(engine);
  return [...found, ...audit().warnings()].map(({ message }) => message);
}

it("the benchmark's pages", () => {
  const renderAll = (engine) => pageNames.forEach((page) => engine.render(page, dataOf(page)));
  assert.deepEqual(warningsIn(inBench('views'), renderAll), []);
  assert.deepEqual(warningsIn(inBench('syntaxes/pages')), []);
});
