/** Each function does what its declaration says, and a bundle holds no more of them than it needs. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Decimal } from 'decimal.js';
import { build } from 'esbuild';
import { library } from '../../src/core/compile/library.ts';
import * as functions from '../../src/core/functions/index.ts';
import { SafeString } from '../../src/core/runtime/safe.ts';
import { createEngine, safe } from '../../src/index.ts';
import { projectOf, repository } from '../cli/support.ts';

const SAMPLES = {
  any: 'a',
  held: 'a',
  boolean: true,
  string: 'a',
  trusted: safe.html('a'),
  integer: 1,
  number: 0.5,
  numeric: '2',
  date: new Date(0),
  list: ['a'],
  sequence: new Set(['a']),
  map: { a: 'b' },
  instance: new (class {
    a = 'b';
  })(),
  function: () => 'a',
  nil: null,
};

const DIGITS = { string: '1.5', instance: new Decimal(1) };
const MOMENT = {
  string: '2024-03-05',
  instance: new (class {
    toJSON = () => '2024-03-05';
  })(),
};
const OPTIONS = { map: {} };

/** For the parameters that do not take just any value of a kind. */
const OWN_SAMPLES = {
  'b64dec s': { string: 'YQ==' },
  'dig map': {
    map: { a: { a: 1 } },
    instance: new (class {
      a = {};
    })(),
  },
  'formatDate style': { string: 'long', map: {} },
  'formatDate value': MOMENT,
  'formatList options': OPTIONS,
  'formatMoney amount': DIGITS,
  'formatMoney currency': { string: 'EUR', map: { currency: 'EUR' } },
  'formatNumber options': OPTIONS,
  'formatNumber value': DIGITS,
  'formatRelative options': OPTIONS,
  'formatRelative value': MOMENT,
  'withQuery url': { instance: new URL('https://example.com'), sequence: new URLSearchParams() },
};

const sampleFor = (name, parameter, kind) =>
  OWN_SAMPLES[`${name} ${parameter.name}`]?.[kind] ?? SAMPLES[kind];

const engine = createEngine({ templates: { 'a.html': 'A' }, onWarning() {} });

function resultOf(name, args) {
  let result;
  const call = `${name} ${args.map((_, at) => `(index . ${at})`).join(' ')}`;
  if (library.get(name).standsAlone) return safe.html(engine.renderSource(`{{${call}}}`, args));
  engine.renderSource(`{{keep (${call})}}`, args, {
    funcs: { keep: (value) => ((result = value), '') },
  });
  return result;
}

const itemsIn = (all) => (Symbol.iterator in all ? [...all] : Object.values(all));

/** `given` has the arguments of each parameter, by its name. */
function fits(value, kind, given) {
  if (kind.oneOf) return kind.oneOf.flatMap((name) => given[name]).includes(value);
  if (kind.sameAs) return value.constructor === given[kind.sameAs][0].constructor;
  if (kind.itemOf) return itemsIn(given[kind.itemOf][0]).includes(value);
  if (kind.keyOf) return given[kind.keyOf].some((map) => value in map);
  if (kind.resultOf) return value === given[kind.resultOf][0]();
  if (kind.mapOfPairs) return given[kind.mapOfPairs][0] in value;
  if (kind.listOf) return Array.isArray(value) && value.every((it) => fits(it, kind.listOf, given));
  if (kind.memberOf) return value === (given[kind.memberOf][0]?.[given[kind.at][0]] ?? '');
  if (kind === 'any') return value !== undefined;
  if (kind === 'integer') return Number.isInteger(value);
  if (kind === 'trusted') return SafeString.kindOf(value) !== undefined;
  return kind === 'locals'
    ? typeof value === 'object'
    : value.constructor === SAMPLES[kind].constructor;
}

for (const { name, parameters, result } of library.values()) {
  if (name === 'fail') continue;
  test(`${name} takes the kinds that it declares, and gives the kind that it declares`, () => {
    const turns = Math.max(1, ...parameters.map(({ kinds }) => kinds.length));
    for (let turn = 0; turn < turns; turn++) {
      const kinds = parameters.map(({ kinds }) => kinds[turn % kinds.length]);
      const args = kinds.map((kind, at) => sampleFor(name, parameters[at], kind));
      if (name === 'withQuery') args.unshift('key');
      // In these two, the first argument decides what the others may be.
      if (name === 'slice') args.splice(3);
      if (name === 'index' && !['map', 'instance'].includes(kinds[0])) continue;
      const given = Object.fromEntries(parameters.map((each, at) => [each.name, [args[at]]]));
      assert.ok(fits(resultOf(name, args), result, given), kinds.join());
    }
  });
}

test('a function refuses a value of a kind that it does not declare', () => {
  for (const { name, parameters } of library.values()) {
    parameters.forEach(({ kinds }, at) => {
      if (['any', 'held', 'numeric'].includes(kinds[0])) return;
      const args = parameters.map((each) => sampleFor(name, each, each.kinds[0]));
      args[at] = kinds[0] === 'boolean' ? 1 : true;
      assert.throws(() => resultOf(name, args), { code: 'value' }, `${name}, argument ${at + 1}`);
    });
  }
});

test('the files of functions export only declarations, each with a name of its own', () => {
  const declared = [...library.values()].flatMap(({ exported }) => exported ?? []);
  assert.deepEqual(declared, Object.keys(functions).sort());
  for (const { name, exported, max } of library.values()) {
    assert.ok((functions[exported]?.length ?? 0) <= max, `${name} reads more than it takes`);
  }
});

test('the manual has every function', () => {
  const manual = readFileSync(join(repository, 'docs/functions.md'), 'utf8');
  const absent = [...library.keys()].filter((name) => !new RegExp(`\`${name}[ \`]`).test(manual));
  assert.deepEqual(absent, []);
});

test('a bundle holds only the functions that its pages call, and no description', async (t) => {
  const source = '{{upper .a}}{{len .a}}{{trunc 1 .a}}{{viewName}}';
  const { root, run } = projectOf(t, { 'views/a.html': source });
  assert.equal(run('build views --out views.js').status, 0);
  const bundleOf = async (contents) => {
    const stdin = { contents, resolveDir: root };
    const options = { bundle: true, minify: true, format: 'esm', write: false } as const;
    return (await build({ ...options, stdin })).outputFiles[0].text;
  };
  const page = await bundleOf("export { default } from './views.js';");
  assert.equal(page.match(/\btakes:/g).length, 4);
  const all = await bundleOf("export * from 'gopherview/runtime';");
  assert.deepEqual(all.match(/\babout:(?!"")\S+/g), null);
});
