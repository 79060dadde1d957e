/** Whether ten times the work costs about ten times as much. Every sample is a fresh process. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { node, probe, probeWith } from '../lib/child.js';
import { LOOPS } from '../lib/loops.js';
import { byName, interleave, mapValues, millisecondsOf } from '../lib/measure.js';
import { inBench } from '../lib/pages.js';
import { atMost, figure, megabytes, paragraph, table, target } from '../lib/report.js';
import { PARTIALS, writeIncludingSite, writeNestedSite } from '../lib/workloads.js';

const PAGES = 500;

const CASES = {
  rows: { size: 10_000, what: 'rows in one render' },
  template: { size: 200, what: 'sections in one template, compiled and rendered' },
  pages: { size: PAGES / 10, what: 'pages, compiled and rendered' },
  check: { size: PAGES / 10, what: 'pages through `check`' },
};

const TURNS = 2000;

const ESCAPED_PLACES = [
  '<p>{{.}}</p>',
  '<p title={{.}}>',
  '<a href="?{{.}}">',
  '<script>{{.}}</script>',
  '<script>"{{.}}"</script>',
  '<script>/{{.}}/</script>',
  '<style>p { content: "{{.}}" }</style>',
];

export async function run({ quick }) {
  const rounds = quick ? 1 : 5;
  return [
    ...(await sites(rounds)),
    ...(await loops(rounds)),
    ...(await commands(rounds)),
    hugeValues(),
  ];
}

async function sites(rounds) {
  const samplersOf = (quantity) =>
    mapValues(CASES, ({ size }, name) => ({
      small: () => probe('scale', quantity, name, size, size),
      large: () => probe('scale', quantity, name, size, size * 10),
    }));
  const time = await interleave(samplersOf('time'), { rounds });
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

async function loops(rounds) {
  const samplers = byName(LOOPS, (action) => ({
    small: () => probe('scale', 'time', action, TURNS, TURNS),
    large: () => probe('scale', 'time', action, TURNS, TURNS * 10),
  }));
  const time = await interleave(samplers, { rounds });
  return LOOPS.map((action) => {
    const what = `Time for \`${action}\` on ten times ${figure(TURNS)} rows and data`;
    return atMost(what, 12, time[action].large / time[action].small);
  });
}

/** Runs a command of the CLI. Gives its time, and the size of what it wrote. */
function written(command, root, name) {
  const [cli, out] = [inBench('..', 'dist', 'cli', 'main.js'), join(root, name)];
  const ms = millisecondsOf(() => node(cli, command, root, '--out', out));
  return { ms, bytes: statSync(out).size };
}

async function commands(rounds) {
  const sizes = mapValues({ small: 100, large: 1000 }, (pages) => {
    const root = writeIncludingSite(pages);
    return () => written('build', root, 'views.js');
  });
  const { small, large } = (await interleave({ build: sizes }, { rounds })).build;
  const [shallow, deep] = [8, 16].map((depth) =>
    written('types', writeNestedSite(depth), 'views.d.ts'),
  );
  const what = 'ten times 100 pages that include a name from data';
  return [
    atMost(`Time of \`build\` for ${what}`, 12, large.ms / small.ms),
    atMost(`Size of the module for ${what}`, 12, large.bytes / small.bytes),
    atMost('Size of `types` for twice 8 nested templates', 3, deep.bytes / shallow.bytes),
  ];
}

/** A probe that runs out of memory ends the run. */
function hugeValues() {
  const endings = ESCAPED_PLACES.map((page) => probeWith('--max-old-space-size=512', 'huge', page));
  const { length } = endings.filter((ending) => ending === 'page' || ending === 'limit');
  const what = 'Places where 23 MB of `<` in a 512 MB heap ends in the page or a `limit` error';
  return target(what, endings.length, length, length === endings.length);
}
