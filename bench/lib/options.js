import { parseArgs } from 'node:util';
import { peers } from '../peers/index.js';
import { inBench, pageNames } from './pages.js';

const SECTIONS = [
  'render',
  'apps',
  'http',
  'cold',
  'scale',
  'memory',
  'syntaxes',
  'types',
  'editor',
];
const ENGINES = ['gopherview', ...Object.keys(peers), 'Go'];

const USAGE = `Usage: npm run bench -- [section…] [options]

Sections: ${SECTIONS.join(', ')}. By default, all.

  --quick          fewer and shorter rounds
  --pages a,b      of ${pageNames.join(', ')}
  --engines a,b    for render and http, of ${ENGINES.join(', ')}
  --chart FILE     draw render's figures there; a full run draws docs/benchmark.svg`;

export function optionsFrom(args) {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        quick: { type: 'boolean', default: false },
        pages: { type: 'string' },
        engines: { type: 'string' },
        chart: { type: 'string' },
        help: { type: 'boolean', short: 'h' },
      },
    });
    if (values.help) {
      console.log(USAGE);
      process.exit(0);
    }
    return {
      sections: choose('section', SECTIONS, positionals),
      pages: choose('page', pageNames, values.pages?.split(',')),
      engines: choose('engine', ENGINES, values.engines?.split(',')),
      quick: values.quick,
      chart: args.length === 0 ? inBench('..', 'docs', 'benchmark.svg') : values.chart,
    };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function choose(kind, known, given = []) {
  const chosen = given.map((name) => {
    const found = known.find((each) => each.toLowerCase() === name.toLowerCase());
    if (!found) throw new Error(`There is no ${kind} "${name}".`);
    return found;
  });
  return known.filter((name) => chosen.length === 0 || chosen.includes(name));
}
