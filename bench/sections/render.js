/** Warm renders, from data to UTF-8 bytes. All pages run in one process, as in a server. */
import { writeFileSync } from 'node:fs';
import { drawChart } from '../lib/chart.js';
import { buildOracle, goVersion } from '../lib/go.js';
import { siteEngine } from '../lib/gopherview.js';
import { byName, geometricMean, interleave, mapValues, repeating } from '../lib/measure.js';
import { dataOf } from '../lib/pages.js';
import { atLeast, figure, paragraph, table, times } from '../lib/report.js';
import { assertSameBytes, assertSamePage } from '../lib/verify.js';
import { peers } from '../peers/index.js';

export async function run({ pages, engines, quick, chart }) {
  const sampleMs = quick ? 20 : 60;
  const rivals = {};
  for (const name of engines) if (name in peers) rivals[name] = await peers[name]();
  const go = engines.includes('Go') && goVersion() && buildOracle();
  if (engines.includes('Go') && !go) {
    paragraph('Go is not installed, so it is not timed, and our bytes are not compared with its.');
  }

  const engine = siteEngine();
  const sizes = {};
  const samplers = byName(pages, (page) => {
    const data = dataOf(page);
    const file = `${page}.html`;
    const ours = engine.renderBytes(file, data);
    sizes[page] = ours.length;
    if (go) assertSameBytes(`gopherview's ${page}`, ours, go(page).output);
    assertSameBytes(`gopherview's ${page} as a string`, engine.render(file, data), ours);

    const work = { gopherview: () => engine.renderBytes(file, data) };
    const toString = { 'gopherview string': () => engine.render(file, data) };
    for (const [name, peer] of Object.entries(rivals)) {
      const render = peer.compile(page);
      assertSamePage(`${name}'s ${page}`, render(data), ours);
      work[name] = () => Buffer.from(render(data));
      toString[`${name} string`] = () => flatten(render(data));
    }
    return {
      ...mapValues({ ...work, ...toString }, (each) => repeating(each, sampleMs)),
      ...(go && { Go: () => go(page, sampleMs).nsPerRender / 1000 }),
    };
  });

  const medians = await interleave(samplers, { rounds: quick ? 5 : 15, warmUps: quick ? 2 : 3 });
  const names = ['gopherview', ...Object.keys(rivals), ...(go ? ['Go'] : [])];
  const toBytes = mapValues(medians, (row) => byName(names, (name) => row[name]));
  const targets = [...reportBytes(toBytes, sizes), ...reportStrings(medians)];
  if (chart) writeFileSync(chart, drawChart(toBytes, sizes));
  return targets;
}

/** V8 puts off joining a concatenated string until it is read, which any use of a page does. */
function flatten(text) {
  return text.charCodeAt(text.length >> 1);
}

function reportBytes(medians, sizes) {
  const pages = Object.keys(medians);
  const names = Object.keys(medians[pages[0]]);
  const row = (Engine, cell) => ({ Engine, ...byName(pages, cell) });
  const lead = (rivals) =>
    mapValues(medians, (us) => Math.min(...rivals.map((name) => us[name])) / us.gopherview);
  const nodePeers = names.filter((name) => name in peers);
  const overPeers = nodePeers.length > 0 && lead(nodePeers);
  const overGo = names.includes('Go') && lead(['Go']);

  paragraph('Microseconds from data to UTF-8 bytes.');
  table([
    row('(size in kB)', (page) => figure(sizes[page] / 1000)),
    ...names.map((name) => row(name, (page) => figure(medians[page][name]))),
    ...(overPeers ? [row('Lead over the fastest peer', (page) => times(overPeers[page]))] : []),
    ...(overGo ? [row('Lead over Go', (page) => times(overGo[page]))] : []),
  ]);

  const targets = [];
  if (overPeers) {
    const leads = Object.values(overPeers);
    targets.push(
      atLeast('`renderBytes` against the fastest peer, geometric mean', 3.3, geometricMean(leads)),
      atLeast('`renderBytes` against the fastest peer, worst page', 2, Math.min(...leads)),
    );
  }
  if (overGo) {
    const mean = geometricMean(Object.values(overGo));
    targets.push(atLeast('`renderBytes` against Go, geometric mean', 8, mean));
  }
  return targets;
}

function reportStrings(medians) {
  const rows = Object.entries(medians).map(([Page, us]) => {
    const rivals = Object.keys(peers).filter((name) => name in us);
    const [peer] = rivals.sort((a, b) => us[`${a} string`] - us[`${b} string`]);
    return { Page, peer, ours: us['gopherview string'], theirs: us[`${peer} string`] };
  });
  if (!rows[0].peer) return [];
  paragraph('Microseconds from data to a string.');
  table(
    rows.map(({ Page, peer, ours, theirs }) => ({
      Page,
      gopherview: figure(ours),
      'Fastest peer': `${peer} ${figure(theirs)}`,
      Lead: times(theirs / ours),
    })),
  );
  const mean = geometricMean(rows.map(({ ours, theirs }) => theirs / ours));
  return [atLeast('`render` against the fastest peer, geometric mean', 1.5, mean)];
}
