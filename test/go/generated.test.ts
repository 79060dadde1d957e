// For a long run: CASES=1000000 SEED=2 node --import tsx --test test/go/generated.test.ts
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { GENERATORS } from '../conformance/generate/cases.ts';
import { Random } from '../conformance/generate/random.ts';
import { Tally } from './agreement/tally.ts';

const total = Number(process.env.CASES ?? 20_000);
const seed = Number(process.env.SEED ?? 1);
const BATCH = 5000;

test('generated cases agree with Go', (t) => {
  const tally = new Tally();
  for (const { name, share, generate } of GENERATORS) {
    const random = new Random(seed);
    let printed = 0;
    for (let left = (total * share) / 10; left > 0; left -= BATCH) {
      printed += tally.add(Array.from({ length: Math.min(left, BATCH) }, () => generate(random)));
    }
    assert.ok(printed > 0, `No case of ${name} printed anything.`);
  }
  tally.report(t);
});
