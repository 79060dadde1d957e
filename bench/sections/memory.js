/** Whether memory returns to where it was, after very many renders and one very large one. */
import { probe } from '../lib/child.js';
import { atMost, figure, megabytes, paragraph, table } from '../lib/report.js';

/** Room for optimised code. A leak of one object a render is many times this. */
const SLACK = 1e6;

export function run({ quick }) {
  const renders = quick ? 100_000 : 1_000_000;
  const { hugeBytes, before, afterHuge, after } = probe('memory', renders);
  const moments = { Before: before, 'Just after the large one': afterHuge, 'At the end': after };

  paragraph(`${figure(renders)} renders, one of them ${megabytes(hugeBytes)}, less garbage.`);
  table(
    Object.entries(moments).map(([When, { heapUsed, external, rss }]) => ({
      When,
      Heap: megabytes(heapUsed),
      External: megabytes(external),
      Resident: megabytes(rss),
    })),
  );
  const growth = (kind) => Math.max(afterHuge[kind], after[kind]) - before[kind];
  return [
    atMost('Growth of the heap', SLACK, growth('heapUsed'), megabytes),
    atMost('Growth of external memory', SLACK, growth('external'), megabytes),
  ];
}
