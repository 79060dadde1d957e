/** We escape otherwise than Go only where Go is unsafe. If a release mends a case, this says so. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { UNSAFE_IN_GO } from '../escaping/beyond-go.cases.ts';
import { structureOf } from '../escaping/structure.ts';
import { renderWithGo } from '../support/oracle.ts';

const cases = Object.entries(UNSAFE_IN_GO);
const harmless = renderWithGo(cases.map(([, { source }]) => ({ source, data: { x: 'a' } })));
const harmful = renderWithGo(cases.map(([, { source, x }]) => ({ source, data: { x } })));

for (const [at, [title]] of cases.entries()) {
  test(`in Go, data changes the structure with ${title}`, () => {
    assert.equal(harmful[at].error, undefined);
    assert.notDeepEqual(structureOf(harmful[at].output), structureOf(harmless[at].output));
  });
}
