/** Warm renders of pages as applications write them, against the same pages in plain JavaScript. */
import kita from '@kitajs/html';
import { Eta } from 'eta';
import { esc } from 'tempura';
import { appData } from '../apps/data.js';
import { createEngine } from '../lib/gopherview.js';
import { geometricMean, interleave, mapValues, repeating } from '../lib/measure.js';
import { inBench } from '../lib/pages.js';
import { atLeast, figure, paragraph, table, times } from '../lib/report.js';
import { assertSamePage } from '../lib/verify.js';

const ESCAPERS = { Kita: kita.escapeHtml, Eta: new Eta().config.escapeFunction, Tempura: esc };

export async function run({ quick }) {
  const rivals = {};
  for (const [name, escape] of Object.entries(ESCAPERS)) {
    // Each has a copy of the module, so that V8 optimises it for one escaper.
    rivals[name] = (await import(`../apps/plain.js?${name}`)).pagesWith(escape);
  }
  const engine = createEngine({ root: inBench('apps', 'views'), cache: true });
  const samplers = mapValues(appData, (data, page) => {
    const work = { gopherview: () => engine.renderBytes(page, data) };
    for (const [name, { [page]: render }] of Object.entries(rivals)) {
      assertSamePage(`${name}'s ${page}`, render(data), work.gopherview());
      work[name] = () => Buffer.from(render(data));
    }
    return mapValues(work, (each) => repeating(each, quick ? 20 : 60));
  });
  const medians = await interleave(samplers, { rounds: quick ? 5 : 15, warmUps: 3 });
  const lead = ({ gopherview, ...others }) => Math.min(...Object.values(others)) / gopherview;

  paragraph(
    'Microseconds from data to UTF-8 bytes. A rival is plain JavaScript with that escaper.',
  );
  table(
    Object.entries(medians).map(([Page, us]) => ({
      Page,
      ...mapValues(us, figure),
      Lead: times(lead(us)),
    })),
  );
  const leads = Object.values(medians).map(lead);
  return [
    atLeast('Application pages against the fastest rival, geometric mean', 2, geometricMean(leads)),
    atLeast('Application pages against the fastest rival, worst page', 1.6, Math.min(...leads)),
  ];
}
