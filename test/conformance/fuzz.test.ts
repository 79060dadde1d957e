// For a long run: CASES=1000000 SEED=2 node --import tsx --test test/conformance/fuzz.test.ts
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readTopics } from '../support/fixtures.ts';
import type { Case } from '../support/oracle.ts';
import { GENERATORS } from './generate/cases.ts';
import { MARKUP } from './generate/places.ts';
import { Random, words } from './generate/random.ts';
import { render } from './render.ts';

const count = Number(process.env.CASES ?? 6000) / 3;
const seed = Number(process.env.SEED ?? 1);

const SPLINTERS = [
  ...MARKUP,
  ...words('{{ }} {{- -}} {{end}} {{else}} {{.}} {{break}} {{if␣.}} {{range␣.}} | $ := nil'),
  ...['\0', '\r', '\u2028', '\ufeff', '\ud83d', '\ude00', '😀'],
];

function mutate(random: Random, source: string): string {
  const from = random.below(source.length + 1);
  const to = from + random.below(8);
  const replacement = random.either(
    () => '',
    () => random.pick(SPLINTERS),
    () => random.pick(SPLINTERS) + source.slice(from, to),
    () => source.slice(random.below(source.length)).slice(0, random.below(30)),
  );
  return source.slice(0, from) + replacement + source.slice(to);
}

function damaged(random: Random, input: Case): Case {
  let source = input.source ?? '';
  for (let edits = 1 + random.below(3); edits > 0; edits--) source = mutate(random, source);
  return { ...input, source };
}

/** `render` itself fails the test on anything thrown but a `TemplateError`. */
function fuzz(generate: (random: Random) => Case) {
  const random = new Random(seed);
  for (let done = 0; done < count; done++) {
    const input = generate(random);
    const { output, error } = render(input);
    const about = `${JSON.stringify(input.source)}: ${error?.stack}`;
    if (!error) assert.ok(output.isWellFormed(), about);
    else if (!input.execute) assert.ok(error.line >= 1 && error.column >= 1, about);
    // A fault of ours during a render would be reported as something that a function threw.
    if (error?.cause) assert.match(error.cause.message, /^(boom|refused|wrong arguments)$/, about);
  }
}

test('a damaged fixture gives a page or a located error', () => {
  const cases = readTopics().flatMap(({ fixtures }) => fixtures.map(({ input }) => input));
  fuzz((random) => damaged(random, random.pick(cases)));
});

test('a damaged generated case gives a page or a located error', () => {
  fuzz((random) => damaged(random, random.pick(GENERATORS).generate(random)));
});

test('noise gives a page or a located error', () => {
  fuzz((random) => ({ source: random.text(0, 12, SPLINTERS), data: [1, '<'] }));
});
