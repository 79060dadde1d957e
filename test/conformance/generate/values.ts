/** Data for generated templates. */
import { safe } from '../../../src/index.ts';
import { Money, Point, Sequence, User } from '../../support/oracle-twins.ts';
import { words, type Random } from './random.ts';

const PIECES = [
  ...words(`a b Z 0 7 f ␣ ␣ < > & " ' \` = + - / \\ ? # % : ; , . ( ) [ ] { } $ @ ! * | ^ ~ _
    é ß İ ſ € 😀 </script> <!-- --> ]]> <b> </b> <i␣title="x"> &amp; &#39; &lt %20 %zz \\3c \\" \${
    javascript: http:// HTTPS: mailto: data: // /* */ url( expression -- 1x 2w onclick title href`),
  ...'\0\t\n\v\f\r\x1f\x7f\x85\xa0\xad\u2028\u2029\ufeff\ufdd0\ufffd\uffff\u{e0001}',
];

const WHOLE_STRINGS = ['', ...words('red title /a/b.png #fff 10px /a.png␣1x,␣/b.png␣2x')];
const INTEGERS = [0, 0, 1, 1, 2, 3, -1, 65, 255, -4096, 0x1f600, 2 ** 31, 2 ** 53 - 1];
const FRACTIONS = [0.5, 1.5, 2.5, -0.25, 0.1, 1.005, 0.001, 99.995, 12345.678];

export function text(random: Random): string {
  return random.oneIn(5) ? random.pick(WHOLE_STRINGS) : random.text(1, 5, PIECES);
}

const trusted = (random: Random) => random.pick(Object.values(safe))(text(random));

function rarity(random: Random): unknown {
  return random.either<unknown>(
    () => random.pick([2n ** 53n + 1n, -(2n ** 63n), 5n]),
    () => random.pick([NaN, Infinity, -Infinity]),
    () => new TextEncoder().encode(text(random)),
    () => new Date(random.below(2 ** 31) * 1000 + random.pick([0, 120, 999])),
    () => new Point(random.below(9), -random.below(9) - 1),
    () => new Money(random.below(500)),
    () => new User(text(random)),
  );
}

export function value(random: Random, depth = 2): unknown {
  const inner = () => value(random, depth - 1);
  if (depth > 0 && random.oneIn(4)) {
    return random.oneIn(2) ? random.many(0, 3, inner) : record(random, inner);
  }
  return random.either<unknown>(
    () => text(random),
    () => text(random),
    () => text(random),
    () => trusted(random),
    () => random.pick(INTEGERS),
    () => random.pick(FRACTIONS),
    () => random.pick([true, false, null]),
    () => rarity(random),
  );
}

function record(random: Random, inner: () => unknown) {
  const key = () => (random.oneIn(2) ? random.pick(['a', 'b', '10', '9']) : text(random));
  return Object.fromEntries(random.many(0, 3, () => [key(), inner()]));
}

/** Dot, with the keys that expressions.ts reads. It has no key `absent`. */
export function data(random: Random) {
  const inner = () => value(random, 1);
  return {
    text: text(random),
    trusted: trusted(random),
    count: random.below(4),
    flag: random.oneIn(2),
    nothing: null,
    any: value(random),
    other: value(random),
    list: random.many(0, 3, inner),
    record: record(random, inner),
    user: new User(text(random), random.oneIn(2) ? new User('Bo') : null),
    // Go prints an iterator as an address, so only `range` may see one.
    steps: new Sequence(random.many(0, 3, inner)),
  };
}
