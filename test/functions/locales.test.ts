import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { Decimal } from 'decimal.js';
import mongoose from 'mongoose';
import { createEngine, helpers, TextTemplate } from '../../src/index.ts';
import { fails, html } from '../values/support.ts';

const engine = createEngine({ templates: {}, onWarning() {} });

/** Releases of ICU differ in which kind of space they print. */
const render = (source, data?, options?) =>
  engine.renderSource(source, data, options).replace(/\s/g, ' ');

const at = new Date('2024-03-05T23:30:00Z');

test('the defaults are en-US and UTC', () => {
  assert.equal(
    render(
      '{{formatNumber 1234.5}}|{{formatMoney "EUR" "1234.5"}}|{{formatDate "long" .}}|{{formatDate .}}',
      at,
    ),
    '1,234.5|€1,234.50|March 5, 2024|Mar 5, 2024',
  );
});

test("a render's locale and zone win over the engine's, for that render only", () => {
  const german = createEngine({ templates: {}, locale: 'de', timeZone: 'Europe/Berlin' });
  const source = '{{formatDate "long" .}}|{{date "15" .}}|{{.Hour}}|{{.Format "MST"}}';
  const options = { locale: 'fr', timeZone: 'America/New_York' };
  assert.equal(german.renderSource(source, at, options), '5 mars 2024|18|18|EST');
  assert.equal(german.renderSource(source, at), '6. März 2024|00|0|CET');
});

test("a render's locale may be any header, and falls back to the engine's", () => {
  const german = createEngine({ templates: {}, locale: 'de' });
  const months = [
    ['fr-CH, fr;q=0.9, en;q=0.8, *;q=0.5', 'mars'],
    ['en;q=0.2, es; Q=0.7', 'marzo'],
    ['tlh, !!, pt_BR', 'março'],
    [['xx', 'fr'], 'mars'],
    [new Intl.Locale('fr'), 'mars'],
    ...[
      '*',
      '',
      'fr;q=0',
      'fr;q=x',
      'tlh',
      '<b>',
      'a'.repeat(1e5),
      null,
      false,
      7,
      Object.create(null),
    ].map((locale) => [locale, 'März']),
  ];
  for (const [locale, month] of months) {
    assert.equal(
      german.renderSource('{{formatDate (dict "month" "long") .}}', at, { locale }),
      month,
    );
  }
});

test("a malformed locale of an engine's, and any unknown zone, is an option error", () => {
  for (const locale of ['en_US', '', 'fr,en', 5, null]) {
    assert.throws(() => createEngine({ locale }), { code: 'option', message: /no locale/ });
  }
  assert.throws(() => render('a', {}, { timeZone: 'Paris' }), {
    code: 'option',
    message: /no time zone "Paris"/,
  });
});

test("the machine's locale and zone play no part, even for a locale that is not supported", () => {
  const program = `
    import { createEngine } from ${JSON.stringify(new URL('../../src/index.ts', import.meta.url).href)};
    const source = '{{formatNumber 1234.5}}|{{formatDate "long" 0}}|{{formatList (list 1 2)}}|' +
      '{{formatRelative now}}|{{formatDate (dict "hour" "numeric" "hour12" false) "2024-03-05T10:00"}}';
    console.log((1234.5).toLocaleString(), new Date(0).getDate());
    console.log(createEngine({ templates: {}, locale: 'tlh' }).renderSource(source, {}, { locale: 'xx' }));`;
  const env = { ...process.env, LC_ALL: 'de_DE.UTF-8', TZ: 'America/Los_Angeles' };
  const args = ['--import', 'tsx', '--input-type=module', '-e', program];
  const [machine, page] = execFileSync(process.execPath, args, { env, encoding: 'utf8' }).split(
    '\n',
  );
  if (process.platform !== 'win32') assert.equal(machine, '1.234,5 31');
  assert.equal(page, '1,234.5|January 1, 1970|1 and 2|now|10');
});

test('money loses no digit', () => {
  const digits = '123456789012345678901234.57';
  for (const amount of [
    digits,
    new Decimal(digits),
    mongoose.Types.Decimal128.fromString(digits),
  ]) {
    assert.equal(
      render('{{formatMoney "USD" .a}}', { a: amount }),
      '$123,456,789,012,345,678,901,234.57',
    );
  }
  assert.equal(render('{{formatMoney "JPY" .}}', 2n ** 64n + 1n), '¥18,446,744,073,709,551,617');
  assert.equal(
    render('{{formatMoney "USD" "1.005"}} {{formatNumber "9007199254740993"}}'),
    '$1.01 9,007,199,254,740,993',
  );
});

test('each helper takes a map of options', () => {
  const calls = {
    'formatNumber (dict "minimumFractionDigits" 2) 1': '1.00',
    'formatNumber (dict "minimumFractionDigits" 3 "style" nil) 1': '1.000',
    'formatNumber .map 0.5': '50%',
    'formatMoney (dict "currency" "USD" "currencySign" "accounting") -1': '($1.00)',
    'formatDate (dict "timeStyle" "short") .at': '11:30 PM',
    'formatDate (dict "timeStyle" "short" "timeZone" "Asia/Tokyo") .at': '8:30 AM',
    'formatDate (dict "timeStyle" "short") (.at.In "Asia/Tokyo")': '8:30 AM',
    'formatRelative (dict "numeric" "auto") (now.AddDate 0 0 -1)': 'yesterday',
    'formatList (dict "type" "disjunction") (list 1 nil "<")': '1 or &lt;',
  };
  const data = { at, map: new Map([['style', 'percent']]) };
  for (const [call, text] of Object.entries(calls)) assert.equal(render(`{{${call}}}`, data), text);
});

test('a date may be an ISO string, milliseconds, or an object whose JSON is one', () => {
  class Moment {
    toJSON() {
      return at.toISOString();
    }
  }
  const source = '{{formatDate (dict "dateStyle" "short" "timeStyle" "short") .at}}';
  const strings = [
    '2024-03-05T23:30Z',
    '2024-03-06T05:00:00.123456+05:30',
    '2024-03-05 18:30:00-05',
    '2024-03-06 00:30:00',
  ];
  for (const value of [+at, BigInt(+at), new Moment(), ...strings]) {
    assert.equal(render(source, { at: value }, { timeZone: 'Europe/Paris' }), '3/6/24, 12:30 AM');
  }
});

test('a date with no time is that day in every zone', () => {
  // São Paulo had no midnight on the first of these days, and Samoa left the second out.
  for (const timeZone of ['America/Sao_Paulo', 'Pacific/Apia', 'Pacific/Pago_Pago']) {
    const source = `{{range .}}{{formatDate .}} {{formatDate (dict "timeZone" "${timeZone}") .}};{{end}}`;
    assert.equal(
      render(source, ['2018-11-04', '2011-12-30'], { timeZone }),
      'Nov 4, 2018 11/4/2018;Dec 30, 2011 12/30/2011;',
    );
  }
});

test('formatRelative rounds to the nearest unit, and counts days on the calendar', (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: at });
  const day = 86_400;
  const spans = [
    [0.2, 'now'],
    [-45, '45 seconds ago'],
    [59.7, 'in 1 minute'],
    [-3 * 3600, '3 hours ago'],
    [3 * day - 1, 'in 3 days'],
    [-3 * day, '3 days ago'],
    [-14 * day, '2 weeks ago'],
    [-30 * day, '1 month ago'],
    [364 * day, 'in 1 year'],
  ];
  for (const [seconds, text] of spans)
    assert.equal(render('{{formatRelative .}}', +at + seconds * 1000), text);
  assert.equal(render('{{formatRelative "2024-03-05"}}'), 'today');
  assert.equal(
    render('{{formatRelative "2024-03-05"}}', {}, { timeZone: 'Asia/Tokyo', locale: 'de' }),
    'vor 1 Tag',
  );
});

test('what is no number or date is an error with a place', () => {
  const neither = [
    undefined,
    null,
    NaN,
    Infinity,
    '',
    ' ',
    'soon',
    true,
    {},
    [],
    new Decimal(NaN),
    new Date(NaN),
  ];
  for (const name of ['formatNumber', 'formatMoney "EUR"']) {
    for (const v of [...neither, '1,234', '0x10', '1e999', '1e-999999999999', at]) {
      fails(() => render(`{{${name} .v}}`, { v }), 'value', /needs a (finite )?number/);
    }
  }
  for (const name of ['formatDate "long"', 'formatRelative']) {
    for (const v of [
      ...neither,
      9e15,
      '5',
      '2023-02-29',
      '2024-13-01',
      '2024-03-05T25:00',
      '3/5/2024',
    ]) {
      fails(() => render(`{{${name} .v}}`, { v }), 'value', /needs a date|invalid Date/);
    }
  }
});

test('a wrong style, currency or option is an error that names it', () => {
  fails(() => render('{{formatDate "2006-01-02" 0}}'), 'value', /no style "2006-01-02".*use date/s);
  fails(() => render('{{formatMoney "euro" 1}}'), 'value', /currency code/i);
  fails(() => render('{{formatMoney 1 "EUR"}}'), 'value', /a currency code first/);
  fails(() => render('{{formatNumber 2 1.5}}'), 'value', /a map of options first/);
  fails(
    () => render('{{formatNumber (dict "styel" "percent") 1}}'),
    'value',
    /no option "styel".*"style"/s,
  );
  fails(() => render('{{formatList "a"}}'), 'value', /needs a list/);
  fails(
    () => html('{{formatList (until 60)}}', {}, { limits: { output: 200 } }),
    'limit',
    /limits\.output/,
  );
});

test('formatters are reused, and only so many are kept', (t) => {
  const made = t.mock.method(Intl, 'NumberFormat').mock;
  const source =
    '{{range 50}}{{formatMoney "CHF" .}}{{formatNumber (dict "notation" "compact") .}}{{end}}';
  for (let turn = 0; turn < 20; turn++) render(source, {}, { locale: `it-x-${turn}` });
  assert.equal(made.callCount(), 2);

  const codes = Array.from({ length: 26 * 26 }, (_, at) =>
    String.fromCharCode(88, 65 + at / 26, 65 + (at % 26)),
  );
  render('{{range .}}{{formatMoney . 1}}{{end}}', codes);
  made.resetCalls();
  render('{{formatMoney "CHF" 1}}', {}, { locale: 'it' });
  assert.equal(made.callCount(), 1);
});

test('a template set has a locale too', () => {
  const set = new TextTemplate('a', { locale: 'de', timeZone: 'Asia/Tokyo' }).funcs(helpers);
  assert.equal(set.parse('{{formatDate "long" .}}').execute(at), '6. März 2024');
});
