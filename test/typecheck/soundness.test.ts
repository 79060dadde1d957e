/** Holds `check --types` to real renders, for generated types and pages. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { Random } from '../conformance/generate/random.ts';
import { DECLARED_FUNCS, funcs, Generator, typeOf } from './generated.ts';
import { checkApplication, TSCONFIG } from './support.ts';

const SEED = Number(process.env.SEED ?? 1);
const PAGES = Number(process.env.PAGES ?? 450);
const VALUES = 20;

const generator = new Generator(new Random(SEED));
const pages = Array.from({ length: PAGES }, (_, at) => {
  const shape = generator.data();
  const isSound = at % 3 === 0;
  return { name: `p${at}.html`, shape, isSound, text: generator.page(shape, isSound ? 0 : 0.15) };
});

const { report } = checkApplication({
  'tsconfig.json': TSCONFIG,
  'src/app.ts': [
    `import { createEngine } from 'gopherview';`,
    `const engine = createEngine({ funcs: ${DECLARED_FUNCS} });`,
    ...pages.map(
      ({ name, shape }) => `(data: ${typeOf(shape)}) => engine.render('${name}', data);`,
    ),
  ].join('\n'),
  ...Object.fromEntries(pages.map(({ name, text }) => [`views/${name}`, text])),
});
const faultOf = ({ name }) => report.errors.find(({ file }) => file === name);

const templates = Object.fromEntries(pages.map(({ name, text }) => [name, text]));
const engine = createEngine({ templates, funcs, cache: true, onWarning() {} });

function failureOf({ name, shape }) {
  try {
    for (let count = 0; count < VALUES; count++) engine.render(name, generator.value(shape));
  } catch (error) {
    return error;
  }
}

/** The shortest few of the pages for which `whyOf` gives an error. */
function counterexamples(all, whyOf) {
  return all
    .flatMap((page) => {
      const why = whyOf(page);
      return why ? `${page.text} with ${typeOf(page.shape)}: ${why.reason}` : [];
    })
    .sort((a, b) => a.length - b.length)
    .slice(0, 5);
}

it('a page that is built to be sound always passes', () => {
  const sound = pages.filter(({ isSound }) => isSound);
  assert.deepEqual(counterexamples(sound, faultOf), []);
});

it('a page that passes never fails on a value of its type', () => {
  const passing = pages.filter((page) => !faultOf(page));
  assert.deepEqual(counterexamples(passing, failureOf), []);
});

it('many of the other pages do fail', () => {
  const failing = pages.filter((page) => faultOf(page) && failureOf(page));
  assert.ok(failing.length > PAGES / 10, `only ${failing.length} fail`);
  assert.equal(report.types.typed.length, PAGES);
});
