/** What a helper's declaration refuses, the helper refuses too. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Decimal } from 'decimal.js';
import { library, signatureForCall } from '../../src/core/compile/library.ts';
import { createEngine, safe } from '../../src/index.ts';
import { checkApplication, named, TSCONFIG } from './support.ts';

/** A value of each kind, as code. */
const VALUES = {
  string: 'String(2)',
  integer: 'Number(1)',
  boolean: 'Boolean(1)',
  date: 'new Date(0)',
  list: '[String(1)]',
  sequence: 'new Set([String(1)])',
  map: '{ a: 1 }',
  table: 'new Map([[String(1), 1]])',
  instance: 'new Decimal(1)',
  url: 'new URL("http://localhost/")',
  query: 'new URLSearchParams()',
  trusted: 'safe.html("1")',
  nil: 'null',
  missing: 'undefined',
};
const NUMERIC = ['string', 'integer', 'boolean', 'instance', 'trusted', 'nil', 'missing'];
const DATA = `{ ${Object.entries(VALUES).map(([name, code]) => `${name}: ${code}`)} }`;

/** Each function with a fit value in every place but one. */
const calls = [...library.values()].flatMap(({ name, min, max }) =>
  [min, min + 1]
    .filter((count) => count <= max)
    .flatMap((count) => {
      const { parameters } = signatureForCall(name, count)!;
      const fit = parameters.map(({ kinds }) => kinds.find((kind) => kind in VALUES) ?? 'integer');
      // Arithmetic reads what is no number as 0, which is a mistake though it renders.
      const othersAt = (at: number) =>
        parameters[at].kinds.includes('numeric') ? NUMERIC : Object.keys(VALUES);
      return fit.flatMap((_, at) =>
        othersAt(at).map((other) => [name, ...fit.with(at, other)].join(' .')),
      );
    }),
);

it('no call that renders is refused', () => {
  const { report } = checkApplication(
    {
      'tsconfig.json': TSCONFIG,
      'src/app.ts': `/// <reference types="node" />
        import { Decimal } from 'decimal.js';
        import { createEngine, safe } from 'gopherview';
        createEngine().render('all.html', ${DATA});`,
      'views/all.html': calls.map((call) => `{{$x := ${call}}}`).join('\n'),
    },
    { packages: named('decimal.js', '@types/node') },
  );
  const data = new Function('Decimal', 'safe', `return ${DATA}`)(Decimal, safe);
  const engine = createEngine({ templates: {}, onWarning() {} });
  const renders = (call: string) => {
    try {
      return !engine.renderSource(`{{print (${call})}}`, data).includes('%!');
    } catch {
      return false;
    }
  };
  const refused = new Set<string>(report.errors.map(({ line }) => calls[line - 1]));
  assert.ok(refused.size > calls.length / 4);
  // These never look at the value, or find no attribute in it.
  const idle = /^(?:eq \.integer \.integer \S+|index \S+|attrs \.query)$/;
  assert.deepEqual(
    [...refused].filter((call) => !idle.test(call) && renders(call)),
    [],
  );
});
