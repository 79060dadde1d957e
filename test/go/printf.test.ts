import { test } from 'node:test';
import { safe } from '../../src/index.ts';
import { words, type Random } from '../conformance/generate/random.ts';
import { GoFloat } from '../support/oracle-data.ts';
import { Money, Point } from '../support/oracle-twins.ts';
import { agreeExactly, generate, type Probe } from './agreement/exactly.ts';

function directive(random: Random, verbs: string): string {
  const width = random.pick(['', '', '1', '3', '8', '25']);
  const precision = random.pick([
    '',
    '',
    '',
    '.',
    '.0',
    '.1',
    '.2',
    '.2',
    '.3',
    '.6',
    '.13',
    '.30',
  ]);
  return `%${random.text(0, 3, [...'+-# 0'])}${width}${precision}${random.pick([...verbs])}`;
}

function call(format: string, args: unknown[], goArgs = args): Probe {
  const operands = args.map((_, at) => `(index .args ${at})`).join(' ');
  const source = `{{printf .format ${operands}}}`;
  return { mode: 'text', source, data: { format, args }, goData: { format, args: goArgs } };
}

function anyFloat(random: Random): number {
  const size = random.either(
    () => random.below(100_000) / 1000,
    () => random.below(4096) / 2 ** random.below(12), // Exact ties.
    () => Number(`${random.text(1, 17, [...'0599'])}e${random.below(50) - 30}`),
    () =>
      new Float64Array(Uint32Array.of(random.below(2 ** 32), random.below(0x7ff00000)).buffer)[0],
    () => random.pick([NaN, Infinity, 5e-324, 2.5e-320, Number.MAX_VALUE, 999999.5, 0.00009995]),
  );
  return random.oneIn(3) ? 0 - size : size;
}

const CHARACTERS = [
  ...'aZ 0"\'`\\\n\t\0\x07\x7f\x80\xa0\xadé\u0301\u2028\ufeff\ufffd世😀\u{e0001}',
];

test('integers', (t) => {
  const integer = (random: Random) =>
    random.either<number | bigint>(
      () => random.below(600) - 300,
      () => random.pick(CHARACTERS).codePointAt(0)!,
      () => random.pick([0, 0xd800, 0x110000, 2 ** 53 - 1, -(2n ** 63n), 2n ** 63n - 1n]),
    );
  agreeExactly(
    t,
    generate(2000, (random) => call(directive(random, 'dvbcoOqxXUstpTwz'), [integer(random)])),
  );
});

test('floats, and whole numbers under the verbs of floats', (t) => {
  const probes = generate(4000, (random) => {
    const value = anyFloat(random);
    const verbs = Number.isInteger(value) ? 'feEFgG' : 'fffeEFggGxXb';
    return call(directive(random, verbs), [value], [new GoFloat(value)]);
  });
  agreeExactly(t, probes);
});

test('strings and bytes', (t) => {
  const probes = generate(2500, (random) => {
    const value = random.either<unknown>(
      () => random.text(0, 5, CHARACTERS),
      () => Buffer.from(random.text(0, 3, CHARACTERS)),
      () =>
        Uint8Array.from(
          random.many(0, 4, () => random.pick([65, 0x80, 0xc3, 0xe2, 0xed, 0xa0, 0xf0, 0x9f])),
        ),
    );
    return call(directive(random, 'sqqxXvdUt'), [value]);
  });
  agreeExactly(t, probes);
});

test('nil, lists, maps and structs', (t) => {
  const value = (random: Random, depth: number): unknown =>
    depth === 0 || random.oneIn(3)
      ? random.pick([null, true, 7, -1.5, 'a b', safe.html('<b>'), Buffer.from('hi')])
      : random.either<unknown>(
          () => random.many(0, 3, () => value(random, depth - 1)),
          () => ({ b: value(random, depth - 1), a: value(random, depth - 1) }),
        );
  agreeExactly(t, [
    ...generate(2000, (random) => call(directive(random, 'vvsdqxtTw'), [value(random, 2)])),
    ...words('%v %+v %d %s %5v %-12s| %q %x').flatMap((format) =>
      [new Point(1, -2), new Money(5), [new Money(5)]].map((struct) => call(format, [struct])),
    ),
  ]);
});

test('indexes, stars and malformed formats', (t) => {
  const pieces = words(
    '% % % % d d s v * * . [1] [2] [3] [0] [9] [ ] [] [x] 2 0 - é 99999999999 !',
  );
  const probes = generate(4000, (random) =>
    call(
      random.text(1, 9, pieces),
      random.many(0, 3, () => random.pick([2, -4, 5, 'ab', null, 2e6])),
    ),
  );
  agreeExactly(t, probes);
});
