import { test } from 'node:test';
import { safe } from '../../src/index.ts';
import { words, type Random } from '../conformance/generate/random.ts';
import { Money, Point, User } from '../support/oracle-twins.ts';
import { agreeExactly, generate } from './agreement/exactly.ts';

const text = (random: Random) =>
  random.text(0, 4, [...'aB <&>"\'=+~*\\/\0\b\f\n\x1f\x7f\xa0é\u2028\uffff😀\u{e0001}']);

function value(random: Random, depth = 2): unknown {
  const inner = () => value(random, depth - 1);
  if (depth === 0 || random.oneIn(3)) {
    return random.either<unknown>(
      () => text(random),
      () => random.pick([null, true, false, 0, -3, 0.25, NaN, 2n ** 62n, safe.html('<b>')]),
      () => random.pick([new Date(1e12 + 120), Buffer.from('hi!?'), new Point(1, 2), new Money(3)]),
    );
  }
  return random.either<unknown>(
    () => random.many(0, 3, inner),
    () => Object.fromEntries(random.many(0, 3, () => [text(random), inner()])),
    () => new User(text(random), inner()),
  );
}

test('data as text and as JSON', (t) => {
  const actions = words('.a print␣.a␣.b println␣.a␣.b html␣.a␣.b js␣.a␣.b urlquery␣.a␣.b not␣.a');
  const probes = generate(2500, (random) => {
    const data = { a: value(random), b: value(random, 0) };
    return random.oneIn(3)
      ? { source: '<script>f({{.a}})</script>', data, timeZone: 'Europe/Paris' }
      : { mode: 'text', source: `{{${random.pick(actions)}}}`, data };
  });
  agreeExactly(t, probes);
});

test('comparisons', (t) => {
  const groups = [
    [
      null,
      undefined,
      true,
      false,
      1,
      2,
      2n,
      2n ** 62n,
      '',
      'a',
      safe.html('a'),
      '\uffff',
      '😀',
      [1],
      {},
    ],
    [0.5, 1.5, NaN, Infinity, null],
    [new Money(1), new Money(1), new Money(2), null],
  ];
  const probes = groups.flatMap((group) =>
    words('eq ne lt le gt ge').flatMap((name) =>
      group.flatMap((a) => group.map((b) => ({ source: `{{${name} .a .b}}`, data: { a, b } }))),
    ),
  );
  agreeExactly(t, probes);
});

test('len, index and slice', (t) => {
  const probes = generate(2000, (random) => {
    const of = random.pick([
      text(random),
      'aé世',
      [1, [2], null],
      { a: { b: 1 } },
      safe.html('<b>'),
      null,
      3,
    ]);
    const keys = random.many(0, 3, () => random.pick(words('0 0 1 1 2 3 -1 9 "a" "b" 1.5 .none')));
    const action = random.oneIn(8)
      ? 'len .of'
      : `${random.pick(['index', 'slice'])} .of ${keys.join(' ')}`;
    return { source: `{{${action}}}`, data: { of } };
  });
  agreeExactly(t, probes);
});
