import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TemplateError, TextTemplate } from '../../src/index.ts';
import { readTopics } from '../support/fixtures.ts';
import type { Case } from '../support/oracle.ts';
import { GENERATORS } from './generate/cases.ts';
import { Random, words } from './generate/random.ts';
import { setFor } from './render.ts';

function withoutPositions(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutPositions);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([key]) => key !== 'start' && key !== 'end');
  return Object.fromEntries(entries.map(([key, inner]) => [key, withoutPositions(inner)]));
}

function treesOf(input: Case) {
  try {
    return setFor({ ...input, mode: 'text' })
      .templates()
      .flatMap(({ tree }) => tree ?? []);
  } catch (error) {
    if (error instanceof TemplateError) return [];
    throw error;
  }
}

function assertRoundTrips(cases: Case[]) {
  let checked = 0;
  for (const input of cases) {
    for (const tree of treesOf(input)) {
      const { delims, stubs } = input;
      const again = setFor({ mode: 'text', source: String(tree), delims, stubs }).tree;
      const message = `${JSON.stringify(input.source)} printed as ${JSON.stringify(String(tree))}`;
      assert.deepEqual(withoutPositions(again.body), withoutPositions(tree.body), message);
      checked++;
    }
  }
  assert.ok(checked > cases.length / 20, `Only ${checked} trees were checked.`);
}

test('a tree prints as tidy source', () => {
  const { tree } = new TextTemplate('a').parse('a {{- if  .b|not }}{{$c:=(len  `d`)}}{{end}}');
  assert.equal(String(tree), 'a{{if .b | not}}{{$c := (len "d")}}{{end}}');
});

test('every fixture prints as source that parses to the same tree', () => {
  assertRoundTrips(readTopics().flatMap(({ fixtures }) => fixtures.map(({ input }) => input)));
});

for (const { name, generate } of GENERATORS) {
  test(`so do generated cases: ${name}`, () => {
    const random = new Random(1);
    assertRoundTrips(Array.from({ length: 500 }, () => generate(random)));
  });
}

for (const delims of words('{{…}} [[…]] <%…%> |…| (…) ((…)) <!--…--> $…$ aba…z {…;')) {
  test(`so does text that is nearly a delimiter: ${delims}`, () => {
    const random = new Random(1);
    const [left, right] = delims.split('…');
    const contents = words('/**/ 1 -1 . $ .a "b" (1) ((1)␣) 1␣|␣not $a␣:=␣1');
    const action = () =>
      left +
      random.pick(['', ' ', '- ']) +
      random.pick(contents) +
      random.pick(['', ' ', ' -']) +
      right;
    const text = () => random.text(1, 3, [...left, ...right, ' ', '-', 'x']);
    const source = () => random.many(1, 4, () => random.either(action, text)).join('');
    assertRoundTrips(random.many(500, 500, () => ({ source: source(), delims: [left, right] })));
  });
}
