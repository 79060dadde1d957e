/** The first render of a page, with reading and compiling it. */
import { node, probe } from '../lib/child.js';
import { loadFirstRender, PRECOMPILED } from '../lib/first-render.js';
import { siteEngine } from '../lib/gopherview.js';
import {
  byName,
  geometricMean,
  interleave,
  mapCells,
  mapValues,
  millisecondsOf,
  repeating,
} from '../lib/measure.js';
import { dataOf, inBench } from '../lib/pages.js';
import { atLeast, atMost, figure, paragraph, table, times } from '../lib/report.js';
import { assertSamePage } from '../lib/verify.js';

const ENGINES = ['gopherview', 'Handlebars', 'Pug'];

export async function run({ pages, quick }) {
  const renders = {};
  for (const name of ENGINES) renders[name] = await loadFirstRender(name);

  const inThisProcess = byName(pages, (page) => {
    const data = dataOf(page);
    const expected = renders.gopherview(page, data);
    return mapValues(renders, (render, name) => {
      assertSamePage(`${name}'s ${page}`, render(page, data), expected);
      return repeating(() => render(page, data), 40);
    });
  });
  const freshEngine = await interleave(inThisProcess, { rounds: quick ? 3 : 9, warmUps: 2 });

  const inRunningEngine = mapValues(inThisProcess, (samplers, page) => ({
    ...samplers,
    gopherview: () => nextPageMicroseconds(page),
  }));
  const runningEngine = await interleave(inRunningEngine, { rounds: quick ? 3 : 9 });

  return [
    ...(await startUp(pages, quick)),
    report(
      'by a fresh engine in a warm process',
      mapCells(freshEngine, (us) => us / 1000),
    ),
    report(
      'by an engine that has served another page',
      mapCells(runningEngine, (us) => us / 1000),
    ),
  ];
}

/** A new process's import and first page together, since work can move from one to the other. */
async function startUp(pages, quick) {
  await precompile(pages);
  const names = ['gopherview', 'precompiled', 'Handlebars', 'Pug'];
  const samplers = byName(pages, (page) =>
    byName(names, (name) => () => probe('cold', name, page)),
  );
  const medians = await interleave(samplers, { rounds: quick ? 1 : 9 });
  const totals = mapCells(medians, ({ totalMs }) => totalMs);

  paragraph('Milliseconds for a new process to import an engine and render its first page.');
  table(Object.entries(totals).map(([Page, ms]) => ({ Page, ...mapValues(ms, figure) })));
  const imports = names.map((name) => {
    const ms = geometricMean(pages.map((page) => medians[page][name].importMs));
    return `${name} ${figure(ms)} ms`;
  });
  paragraph(`Of that, the import takes: ${imports.join(', ')}.`);

  const worst = (name) => Math.max(...Object.values(totals).map((ms) => ms[name] / ms.Handlebars));
  return [
    atMost(
      "Time of import and first page against Handlebars's, worst page",
      1,
      worst('gopherview'),
    ),
    atMost('The same with precompiled views', 0.5, worst('precompiled')),
  ];
}

async function precompile(pages) {
  const [cli, config] = [inBench('..', 'dist', 'cli', 'main.js'), inBench('lib', 'config.js')];
  node(cli, 'build', '--config', config, '--out', PRECOMPILED);
  const [compiling, precompiled] = [
    await loadFirstRender('gopherview'),
    await loadFirstRender('precompiled'),
  ];
  for (const page of pages) {
    const data = dataOf(page);
    assertSamePage(`The precompiled ${page}`, precompiled(page, data), compiling(page, data));
  }
}

/** The folder is then read and the layout parsed already, as for all but a server's first page. */
function nextPageMicroseconds(page) {
  const other = page === 'inbox' ? 'article' : 'inbox';
  const [data, otherData] = [dataOf(page), dataOf(other)];
  const samples = 25;
  let total = 0;
  for (let sample = 0; sample < samples; sample++) {
    const engine = siteEngine();
    engine.renderBytes(`${other}.html`, otherData);
    total += millisecondsOf(() => engine.renderBytes(`${page}.html`, data));
  }
  return (total * 1000) / samples;
}

function report(when, medians) {
  const lead = (ms) => Math.min(ms.Handlebars, ms.Pug) / ms.gopherview;
  paragraph(`Milliseconds to read, compile and render a page ${when}.`);
  table(
    Object.entries(medians).map(([Page, ms]) => ({
      Page,
      ...mapValues(ms, figure),
      Lead: times(lead(ms)),
    })),
  );
  const worst = Math.min(...Object.values(medians).map(lead));
  return atLeast(`Against the faster of Handlebars and Pug, ${when}, worst page`, 1, worst);
}
