/** No excuse for a disagreement with Go may hide a fault elsewhere in the same page. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { MUTANTS, withMutant } from './agreement/mutants.ts';

// These load `src`, so they must wait until the faults are planted.
const { DIFFERENCES } = await import('./agreement/differences.ts');
const { agrees, compare, explain } = await import('./agreement/explain.ts');

for (const mutant of MUTANTS) {
  test(`no difference excuses a page in which ${mutant.name}`, () => {
    const cases = DIFFERENCES.map(({ example }) => ({
      ...example,
      source: mutant.probe + example.source,
    }));
    // Where Go fails anyway, a page that fails here too needs no excuse.
    const disagreements = () => compare(cases).filter((each) => !agrees(each));

    const sound = explain(disagreements());
    assert.ok(sound.length > 10 && !sound.includes(undefined), 'Sound pages must be excused.');

    withMutant(mutant, () => {
      const faulty = disagreements();
      assert.ok(faulty.length > 10);
      const hidden = explain(faulty).flatMap((name, at) =>
        name ? `${name}: ${faulty[at].input.source}` : [],
      );
      assert.deepEqual(hidden, []);
    });
  });
}
