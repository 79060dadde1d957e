/** What parts and `data-g-*` attributes cost, beside plain actions that print the same bytes. */
import { createEngine } from '../lib/gopherview.js';
import { interleave, mapValues, repeating } from '../lib/measure.js';
import { dataOf, inBench } from '../lib/pages.js';
import { atMost, figure, paragraph, table } from '../lib/report.js';
import { assertSameBytes } from '../lib/verify.js';

const PAIRS = {
  'Parts against `{{template}}`': { page: 'parts.html', twin: 'parts.html', bound: 1.2 },
  'Attributes against `{{ }}`': {
    page: 'attributes.htm#shop',
    twin: 'attributes.html',
    bound: 1.1,
  },
};

export async function run({ quick }) {
  // The twins print the parts' tags too, so they need an engine to which those are not parts.
  const engines = mapValues({ page: 'pages', twin: 'twins' }, (folder) =>
    createEngine({ root: inBench('syntaxes', folder), cache: true }),
  );
  const data = dataOf('catalog');
  const samplers = mapValues(PAIRS, (pair) => {
    const renders = mapValues(
      engines,
      (engine, side) => () => engine.renderBytes(pair[side], data),
    );
    assertSameBytes(pair.page, renders.page(), renders.twin());
    return mapValues(renders, (render) => repeating(render, 40));
  });
  const medians = Object.entries(
    await interleave(samplers, { rounds: quick ? 9 : 41, warmUps: 3 }),
  );

  paragraph("Microseconds from the catalog's data to UTF-8 bytes.");
  table(medians.map(([Pair, us]) => ({ Pair, Page: figure(us.page), Twin: figure(us.twin) })));
  return medians.map(([pair, us]) => atMost(`${pair}, time`, PAIRS[pair].bound, us.page / us.twin));
}
