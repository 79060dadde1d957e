import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { DIFFERENCES } from './agreement/differences.ts';
import { explain } from './agreement/explain.ts';

const manual = readFileSync(new URL('../../docs/differences.md', import.meta.url), 'utf8');

for (const { name, example } of DIFFERENCES) {
  test(`an excuse is needed, and the manual lists it: ${name}`, () => {
    assert.deepEqual(explain([example]), [name]);
    assert.ok(manual.includes(`**${name}.**`));
  });
}

test('a difference that is not listed has no excuse', () => {
  // Sprig has this function, and an engine does not.
  const unlisted = { source: '{{nospace "a"}}', sprig: true };
  const besideListed = {
    ...unlisted,
    source: '{{printf "%f" 1}}{{.}}{{nospace "a"}}',
    data: Infinity,
  };
  assert.deepEqual(explain([unlisted, besideListed]), [undefined, undefined]);
});
