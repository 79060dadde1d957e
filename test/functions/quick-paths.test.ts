/** Some helpers do common cases by themselves. Each is held to an answer that is found another way. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { helpers, TextTemplate, createEngine } from '../../src/index.ts';

const RUNS = { seed: 18, numRuns: 1500 };

function templateOf(source: string) {
  const template = new TextTemplate('t').funcs(helpers).parse(source);
  return (data) => template.execute(data);
}

function viewOf(source: string) {
  const engine = createEngine({
    templates: { 'a.txt': source },
    formats: { '.txt': 'text' },
    cache: true,
  });
  return (data, options) => engine.render('a.txt', data, options);
}

const locale = fc.constantFrom('en-US', 'de-CH', 'fr', 'es', 'hi', 'ar-EG', 'he', 'ja', 'th', 'nl');
const digits = (most: number) =>
  fc.string({ unit: fc.constantFrom(...'0015789'), minLength: 1, maxLength: most });
const decimal = fc
  .tuple(
    fc.constantFrom('', '-'),
    fc.oneof(digits(4), digits(20)),
    fc.option(fc.oneof(digits(3), digits(11))),
  )
  .map(([sign, whole, fraction]) => sign + whole + (fraction === null ? '' : `.${fraction}`));

test('numbers and money are written as Intl writes them', () => {
  const render = viewOf('{{formatNumber .options .value}}');
  const options = fc.constantFrom<Intl.NumberFormatOptions>(
    {},
    { minimumFractionDigits: 1, minimumIntegerDigits: 5, signDisplay: 'always' },
    { signDisplay: 'exceptZero' },
    { maximumSignificantDigits: 2 },
    { notation: 'compact' },
    { style: 'percent' },
    { style: 'currency', currency: 'EUR' },
    { style: 'currency', currency: 'JPY', currencySign: 'accounting' },
    { style: 'currency', currency: 'USD', currencyDisplay: 'name', minimumFractionDigits: 0 },
    { style: 'currency', currency: 'USD', trailingZeroDisplay: 'stripIfInteger' },
  );
  const value = fc.oneof(decimal, decimal.map(Number), fc.bigInt(-9999n, 9999n));
  const property = fc.property(locale, options, value, (locale, options, value) => {
    assert.equal(
      render({ options, value }, { locale }),
      new Intl.NumberFormat(locale, options).format(value),
    );
  });
  fc.assert(property, RUNS);
});

test('a day ends where Intl ends it', () => {
  const render = viewOf('{{formatDate .options .time}}');
  const options = fc.constantFrom<Intl.DateTimeFormatOptions>(
    { dateStyle: 'full' },
    { dateStyle: 'short', timeStyle: 'short' },
    { month: 'long', timeZoneName: 'short' },
    { dayPeriod: 'long' },
  );
  const zone = fc.constantFrom('UTC', 'America/Sao_Paulo', 'Asia/Kathmandu');
  // In São Paulo, the clocks changed at midnight on the fourth.
  const time = fc.nat(300).map((quarters) => Date.UTC(2018, 10, 3) + quarters * 900_000);
  const property = fc.property(
    fc.constantFrom('en-US', 'th'),
    options,
    zone,
    time,
    (locale, options, timeZone, time) => {
      const expected = new Intl.DateTimeFormat(locale, { ...options, timeZone }).format(time);
      assert.equal(render({ options, time }, { locale, timeZone }), expected);
    },
  );
  fc.assert(property, RUNS);
});

test('decimal arithmetic loses no digit', () => {
  const Exact = Decimal.clone({ precision: 200 });
  const render = templateOf('{{addf .a .b .a}} {{subf .a .b}} {{mulf .a .b .b}} {{divf .a .b}}');
  const number = fc.oneof(decimal.map(Number), fc.constantFrom(100, 8, 0.1, 1e15 - 1, 1e-7));
  const property = fc.property(number, number.filter(Boolean), (a, b) => {
    const first = new Exact(a);
    const exact = [
      first.plus(b).plus(a),
      first.minus(b),
      first.times(b).times(b),
      first.div(b).toDP(16),
    ];
    assert.equal(render({ a, b }), exact.map((each) => each.toNumber()).join(' '));
  });
  fc.assert(property, RUNS);
});

test('short text changes as the start of long text does', () => {
  const tail = ' .'.repeat(3000);
  const renders = ['title .', 'replace "aa" "$&" .'].map((call) => templateOf(`{{${call}}}`));
  const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...'aaZ_9 -é') }));
  const property = fc.property(text, (text) => {
    for (const render of renders) assert.equal(render(text) + tail, render(text + tail));
  });
  fc.assert(property, { ...RUNS, numRuns: 300 });
});
