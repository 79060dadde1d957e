import assert from 'node:assert/strict';
import { test } from 'node:test';
import { helperNames } from '../../src/core/compile/library.ts';
import { safe } from '../../src/index.ts';
import { words, type Random } from '../conformance/generate/random.ts';
import { renderWithGo } from '../support/oracle.ts';
import { text } from '../values/support.ts';
import { agreeExactly, generate, type Probe } from './agreement/exactly.ts';

const NUMERALS = words(`12 -7 +3 010 09 0x1F 0b11 0o7 1_000 1__0 2.0 2.50 .5 5. 1e3 1e999 ␣4 abc -
  9223372036854775807 9223372036854775808`);

const MAKERS = {
  text: (random: Random) => random.text(0, 5, [...'aab ,_-"\n\x85\xa0\ufeffßéİΣǆᾳŉა世😀1$&']),
  short: (random: Random) => random.text(0, 1, [...'ab ,é$&']),
  ascii: (random: Random) => random.text(0, 9, [...'abc ']),
  small: (random: Random) => random.below(14) - 4,
  bool: (random: Random) => random.oneIn(2),
  number: (random: Random): unknown =>
    random.either<unknown>(
      () => random.below(200) - 100,
      () => (random.below(200_000) - 50_000) / 1000,
      () => random.pick([0, 0.1, 0.2, 2 ** 53 - 1, 2n ** 62n, -(2n ** 63n), true, null, [1]]),
      () => random.pick(NUMERALS),
    ),
  any: (random: Random): unknown =>
    random.pick([
      null,
      true,
      false,
      0,
      1,
      1.5,
      '',
      'a',
      '<"é>',
      [],
      [1],
      [[1]],
      {},
      { a: 1 },
      { a: [null] },
      safe.html('a'),
      Buffer.from('a'),
      new Date(0),
    ]),
  list: (random: Random): unknown => random.many(0, 5, () => MAKERS.any(random)),
  map: (random: Random) => random.pick([{}, { a: 1 }, { b: null }, { '': 'x' }, null]),
  tree: (random: Random, depth = 2): unknown =>
    Object.fromEntries(
      random.many(0, 3, () => [
        MAKERS.key(random),
        depth > 0 && random.oneIn(2)
          ? MAKERS.tree(random, depth - 1)
          : random.pick([null, 0, 1, '', 'x', true, false, [], [1]]),
      ]),
    ),
  key: (random: Random) => random.pick(['a', 'b']),
  positive: (random: Random) => random.below(4) + 1,
  lines: (random: Random) => random.text(0, 6, [...'a \n\r$&é']),
  layout: (random: Random) => random.pick(['2006-01-02', 'Mon 3:04PM', '']),
  instant: (random: Random) => random.pick([0, 1_700_000_000, -5, new Date(1e12)]),
};

/** Each helper with the arguments to give it. A `*` repeats one, from none to twice. */
const CALLS = {
  'dict list coalesce quote': 'any* any*',
  default: 'any any*',
  'empty toJson toString': 'any',
  ternary: 'any any bool',
  'get hasKey': 'map short',
  keys: 'map*',
  'pick omit': 'tree key*',
  pluck: 'key tree*',
  'merge mergeOverwrite': 'tree tree*',
  'first last reverse uniq rest initial compact sortAlpha': 'list',
  'append prepend': 'list any',
  concat: 'list*',
  without: 'list any*',
  chunk: 'positive list',
  untilStep: 'small small small',
  seq: 'small* small*',
  substr: 'small small ascii',
  'indent nindent': 'small lines',
  b64enc: 'text',
  has: 'any list',
  until: 'small',
  'add addf': 'number* number*',
  'mul max min subf mulf divf': 'number number*',
  'sub div mod': 'number number',
  round: 'number small',
  'int add1 float64 ceil floor': 'number',
  'upper lower title trim': 'text',
  'trimPrefix trimSuffix contains hasPrefix hasSuffix splitList': 'short text',
  'trunc abbrev': 'small ascii',
  repeat: 'small text',
  replace: 'short short text',
  join: 'short list',
  plural: 'short short small',
  date: 'layout instant',
};

// JSON tells 1 from "1". Go's empty results are sometimes nil slices, and its zero can be -0.
const SHOWN_BY = {
  rest: 'print',
  initial: 'print',
  concat: 'print',
  round: 'addf | toJson',
  ceil: 'addf | toJson',
};

function call(name: string, args: unknown[]): Probe {
  const operands = args.map((_, at) => `(index . ${at})`).join(' ');
  const show = Object.hasOwn(SHOWN_BY, name) ? SHOWN_BY[name] : 'toJson';
  // Sprig formats in the zone of the process.
  const timeZone = name === 'date' ? Intl.DateTimeFormat().resolvedOptions().timeZone : 'UTC';
  return { sprig: true, source: `{{${name} ${operands} | ${show}}}`, data: args, timeZone };
}

for (const [names, parameters] of Object.entries(CALLS)) {
  for (const name of names.split(' ')) {
    test(name, (t) => {
      const probes = generate(150, (random) => {
        const args = parameters.split(' ').flatMap((parameter) => {
          const make = () => MAKERS[parameter.replace('*', '')](random);
          return parameter.endsWith('*') ? random.many(0, 2, make) : [make()];
        });
        // Now and then an argument is of the wrong type, or one too many or too few.
        // Not for `date`, which is stricter here, nor `round`, where Go tells 2 from 2.0.
        if (name !== 'date' && name !== 'round' && random.oneIn(8)) {
          args.splice(
            random.below(args.length + 1),
            random.below(2),
            ...random.many(0, 1, () => random.pick([null, 'a', 2, true, [], safe.html('a')])),
          );
        }
        return call(name, args);
      });
      agreeExactly(t, probes);
    });
  }
}

test('every helper that Sprig has is compared with it, except the clock', () => {
  const apart = 'b64dec dig fail toDate values';
  const compared = [...Object.keys(CALLS), apart].join(' ').split(' ');
  const others = helperNames.filter((name) => !compared.includes(name));
  assert.deepEqual(
    others.filter((name) => !/^(?:safe|format)/.test(name)),
    words(
      'include attrs checked classes csv once locals now push selected stack viewName withQuery',
    ),
  );
});

test('trunc and abbrev count bytes, so they agree wherever Sprig cuts no character', (t) => {
  const probes = generate(600, (random) => {
    const source = `{{${random.pick(['trunc', 'abbrev'])} ${random.below(20) - 8} .}}`;
    return { sprig: true, source, data: MAKERS.text(random) };
  });
  const results = renderWithGo(probes);
  agreeExactly(
    t,
    probes.filter((_, at) => !results[at].invalidUtf8),
  );
});

test('substr agrees wherever Sprig cuts no character', (t) => {
  const probes = generate(400, (random) => {
    const source = `{{substr ${random.below(8) - 1} ${random.below(12) - 1} .}}`;
    return { sprig: true, source, data: MAKERS.text(random) };
  });
  const results = renderWithGo(probes);
  agreeExactly(
    t,
    probes.filter((_, at) => !results[at].invalidUtf8),
  );
});

test('b64dec, values and fail', (t) => {
  const probes = generate(150, (random) => ({
    sprig: true,
    source: random.pick(['{{.s | b64enc | b64dec}}', '{{values .map | sortAlpha}}', '{{fail .s}}']),
    data: { s: MAKERS.text(random), map: MAKERS.tree(random) },
  }));
  agreeExactly(t, probes);
});

test('dig, where there is no nil on the way', (t) => {
  const probes = generate(300, (random) =>
    call('dig', [...random.many(0, 3, () => MAKERS.key(random)), 'none', MAKERS.tree(random)]),
  );
  const results = renderWithGo(probes);
  agreeExactly(
    t,
    probes.filter((_, at) => !results[at].error?.includes('is nil, not map')),
  );
});

const DATE_PIECES =
  words(`2006 06 January Jan 1 01 Monday Mon 2 02 _2 002 __2 15 3 03 PM pm 4 04 5 05
  05.000 05,999 MST -07 -0700 -07:00 Z07:00 Z0700 -07:00:00`);

for (const timeZone of ['UTC', 'Europe/Paris', 'America/New_York']) {
  test(`toDate in ${timeZone} reads what Sprig reads, and fails where that gives the year 1`, (t) => {
    // Sprig reads in the zone of the process.
    const before = process.env.TZ;
    process.env.TZ = timeZone;
    t.after(() => (before === undefined ? delete process.env.TZ : (process.env.TZ = before)));
    const probes = generate(500, (random) => {
      const pieces = random.many(1, 6, () => random.pick(DATE_PIECES) + random.pick([...' /T|']));
      const layout = `2006 ${pieces.join('')}`;
      const date = new Date(1e12 + random.below(1e9) * 701);
      const zone = random.pick([timeZone, 'UTC', 'Asia/Tokyo', 'America/Chicago']);
      const letters = [...text('{{.date.Format .layout}}', { date, layout }, zone)];
      if (random.oneIn(3)) {
        letters.splice(
          5 + random.below(letters.length - 5),
          random.below(2),
          random.pick(['', ...'039 ']),
        );
      }
      const source =
        '{{$d := toDate .layout .s}}{{if $d.IsZero}}{{fail ""}}{{end}}{{$d.Truncate 1000000}} {{$d.Unix}}';
      return { sprig: true, source, data: { layout, s: letters.join('') }, timeZone };
    });
    agreeExactly(t, probes);
  });
}

test('round with a threshold', (t) => {
  const probes = generate(150, (random) =>
    call('round', [MAKERS.number(random), random.below(3), random.pick([0.1, 0.5, 0.75])]),
  );
  agreeExactly(t, probes);
});

test('the case of every letter up to Georgian and Greek Extended', (t) => {
  // U+019B and U+0264 got capitals after Unicode 15, which is the version that Go has.
  const ranges = [
    [0x20, 0x19a],
    [0x19c, 0x263],
    [0x265, 0x58f],
    [0x10a0, 0x10ff],
    [0x1e00, 0x1fff],
    [0xfb00, 0xfb17],
  ];
  const probes = ranges.flatMap(([from, to]) => {
    const letters = Array.from({ length: to - from + 1 }, (_, at) =>
      String.fromCodePoint(from + at),
    );
    return words('upper lower title').map((name) => call(name, [letters.join(' ')]));
  });
  agreeExactly(t, probes);
});
