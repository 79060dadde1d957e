/** Requests a second through each framework, with every server in a process of its own. */
import { fork } from 'node:child_process';
import { siteEngine } from '../lib/gopherview.js';
import { CONNECTIONS, loadGenerator } from '../lib/load.js';
import { byName, geometricMean, interleave, mapValues } from '../lib/measure.js';
import { dataOf, inBench } from '../lib/pages.js';
import { atLeast, figure, paragraph, table, times } from '../lib/report.js';
import { assertSameBytes, assertSamePage } from '../lib/verify.js';

const CONTESTS = [
  { framework: 'Fastify', peer: 'Eta', bound: 2.3, what: 'our plugin against `@fastify/view`' },
  { framework: 'Express', peer: 'EJS', bound: 1.7, what: '`expressViews` against Express' },
];

export async function run(options) {
  const targets = [];
  for (const contest of CONTESTS) {
    if (options.engines.includes(contest.peer)) targets.push(await compare(contest, options));
  }
  return targets;
}

async function compare({ framework, peer, bound, what }, { pages, quick }) {
  const load = loadGenerator();
  const servers = byName(['gopherview', peer], (name) =>
    fork(inBench('probes', 'server.js'), [`${framework} ${name}`], { execArgv: [] }),
  );
  try {
    const [ours, theirs] = await Promise.all(Object.values(servers).map(originOf));
    const engine = siteEngine();
    for (const page of pages) {
      const expected = engine.renderBytes(`${page}.html`, dataOf(page));
      assertSameBytes(`${page} from ${framework}`, await get(`${ours}/${page}`), expected);
      assertSamePage(
        `${peer}'s ${page} from ${framework}`,
        await get(`${theirs}/${page}`),
        expected,
      );
    }
    const samplers = byName(pages, (page) =>
      mapValues({ ours, theirs }, (origin) => () => load(`${origin}/${page}`, 1)),
    );
    const rates = await interleave(samplers, { rounds: quick ? 1 : 5, warmUps: 1 });
    const lead = (rate) => rate.ours / rate.theirs;

    paragraph(`${framework}: requests a second, by ${load.name} over ${CONNECTIONS} connections.`);
    table(
      Object.entries(rates).map(([Page, rate]) => ({
        Page,
        gopherview: figure(rate.ours),
        [peer]: figure(rate.theirs),
        Lead: times(lead(rate)),
      })),
    );
    const mean = geometricMean(Object.values(rates).map(lead));
    return atLeast(`${framework}: ${what} with ${peer}, geometric mean`, bound, mean);
  } finally {
    for (const server of Object.values(servers)) server.kill();
  }
}

function originOf(server) {
  return new Promise((resolve, reject) => {
    server.once('message', resolve).once('error', reject);
    server.once('exit', () => reject(new Error('A server ended before it listened')));
  });
}

async function get(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return Buffer.from(await response.arrayBuffer());
}
