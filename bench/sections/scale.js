/** Whether ten times the work costs about ten times as much. Every sample is a fresh process. */
import { probe } from '../lib/child.js';
import { interleave, mapValues } from '../lib/measure.js';
import { atMost, figure, megabytes, paragraph, table, target } from '../lib/report.js';
import { PARTIALS } from '../lib/workloads.js';

const PAGES = 500;

const CASES = {
  rows: { size: 10_000, what: 'rows in one render' },
  template: { size: 200, what: 'sections in one template, compiled and rendered' },
  pages: { size: PAGES / 10, what: 'pages, compiled and rendered' },
  check: { size: PAGES / 10, what: 'pages through `check`' },
};

export async function run({ quick }) {
  const samplersOf = (quantity) =>
    mapValues(CASES, ({ size }, name) => ({
      small: () => probe('scale', quantity, name, size, size),
      large: () => probe('scale', quantity, name, size, size * 10),
    }));
  const time = await interleave(samplersOf('time'), { rounds: quick ? 1 : 5 });
  const memory = await interleave(samplersOf('memory'), { rounds: 1 });
  const medians = mapValues(time, (sizes, name) =>
    mapValues(sizes, (ms, size) => ({ ms, ...memory[name][size] })),
  );
  const results = Object.entries(CASES).map(([name, each]) => ({ ...each, ...medians[name] }));

  paragraph('Time, and the heap and external memory that the engine and the result then hold.');
  table(
    results.map(({ size, what, small, large }) => ({
      Work: `${figure(size)} → ${figure(size * 10)} ${what}`,
      Time: `${figure(small.ms)} → ${figure(large.ms)} ms`,
      Memory: `${megabytes(small.bytes)} → ${megabytes(large.bytes)}`,
    })),
  );

  // No file can be left unparsed, since each prints something. So as many parses means one each.
  const files = PAGES + PARTIALS + 1;
  const parses = probe('parses', PAGES);
  const crowded = probe('scale', 'memory', 'crowdedPages', 1, PAGES);
  const heap = (calls, bytes) =>
    atMost(`Whole heap: ${PAGES} warm pages, each calling ${calls}`, 100e6, bytes, megabytes);

  return [
    ...results.flatMap(({ what, small, large }) => [
      atMost(`Time for ten times the ${what}`, 12, large.ms / small.ms),
      atMost(`Memory for ten times the ${what}`, 12, large.bytes / small.bytes),
    ]),
    target(
      `Parses of ${PAGES} pages, ${PARTIALS} partials and a layout`,
      files,
      parses,
      parses === files,
    ),
    heap(`5 of ${PARTIALS} partials`, medians.pages.large.heap),
    heap(`all ${PARTIALS} partials`, crowded.heap),
  ];
}
