/** A shortcut must give what the general code gives, which is all that runs with the cache off. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { defaultLimits } from '../../src/core/limits.ts';
import { clockOf, yearDayOf } from '../../src/core/runtime/time/clock.ts';
import { createEngine, safe } from '../../src/index.ts';

const RUNS = { seed: 18, numRuns: 150 };
const PLACES = ['<p>@</p>', '<title>@</title>', '<p title="@">', '<a href="/@">', '<a href="?@">'];

class Row {
  on() {
    return true;
  }
  broken() {
    throw new Error('broken');
  }
}

const text = fc.oneof(
  fc.string({ maxLength: 8 }),
  fc.constantFrom('', ' a ', 'é<&+"\0', '\ud83d', '\ude00', '/a b%', 'https://a/?b&c', 'data:x'),
);
const number = fc.oneof(
  fc.integer(),
  fc.nat(1100),
  fc.integer({ min: -99_999, max: 99_999 }).map((units) => units / 1000),
  fc.double(),
  fc.constantFrom(-0, 0.125, 2.5, -0.001, 2 ** 31, 21_474_836.47),
);
const date = fc.oneof(
  fc.date(),
  fc.date({ min: new Date('0000-01-01'), max: new Date('2100-01-01') }),
  fc.constant(Object.assign(new Date(0), { Format: (layout) => `own ${layout}` })),
);
const other = fc.constantFrom<unknown>(undefined, null, true, false, 7n, ['a'], safe.html('<b>'));
const anything = fc.oneof(text, number, date, other);

function outcome(engine, name, data, options?) {
  try {
    return engine.render(name, data, options);
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

function assertSameAsGeneral(templates, data, options = {}, renderOptions?) {
  const [cached, general] = [true, false].map((cache) =>
    createEngine({ templates, cache, onWarning() {}, ...options }),
  );
  const property = fc.property(data, (value) => {
    for (const name of Object.keys(templates)) {
      const expected = outcome(general, name, value, renderOptions);
      assert.equal(outcome(cached, name, value, renderOptions), expected, templates[name]);
    }
  });
  fc.assert(property, RUNS);
}

/** Each action in each place, and in a text view. */
function viewsOf(...actions: string[]) {
  const pages = actions.flatMap((action, at) => [
    ...PLACES.map((place, each) => [`p${at}-${each}.html`, place.replace('@', () => action)]),
    [`p${at}.txt`, action],
  ]);
  return Object.fromEntries(pages);
}

const withText = { formats: { '.txt': 'text' } };

it('prints dates', () => {
  const layout = '"2006-01-02 15:04:05.000 <1/2> Jan Monday 3PM _2 002 06 MST -07:00 é"';
  const views = viewsOf(`{{date ${layout} .a}}`, `{{.a | date "2"}}`, `{{.a.Format ${layout}}}`);
  const data = fc.record({ a: fc.oneof(date, anything) });
  for (const timeZone of ['UTC', 'Asia/Kathmandu']) {
    assertSameAsGeneral(views, data, { ...withText, timeZone });
  }
});

it('prints by a constant format', () => {
  const formats = [
    '<%d%%>',
    '%06d',
    '%4d',
    '%.2f',
    '%.0f',
    '%f',
    '%.9f',
    '%s',
    '%+d',
    '%d %d',
    '',
    '%v',
    '%#v',
  ];
  const views = viewsOf(...formats.map((format) => `{{printf "${format}" .a}}`));
  assertSameAsGeneral(views, fc.record({ a: fc.oneof(number, anything) }), withText);
  const pairs = viewsOf('{{printf "%s%s" .a .b}}', '{{.b | printf "%s & %s" .a}}');
  assertSameAsGeneral(pairs, fc.record({ a: text, b: text }), withText);
});

it('prints a URL by a constant format', () => {
  const formats = [
    '/a b/%v?%v',
    'https://a/%s/%d',
    '%s/%s',
    '/%s20%v',
    '/%s%%%v',
    '/%v%d',
    'a:%v%v',
  ];
  const views = formats.map((format, at) => [
    `${at}.html`,
    `<a href="{{printf "${format}" .a .b}}">`,
  ]);
  const value = fc.oneof(text, number, fc.constantFrom<unknown>('%', '%4', 41, null));
  assertSameAsGeneral(Object.fromEntries(views), fc.record({ a: value, b: value }));
});

it('prints every count as JavaScript does', () => {
  const engine = createEngine({ templates: {}, cache: true });
  const counts = [...Array(10_100).keys(), ...fc.sample(fc.nat(), RUNS), 1e8, 2 ** 31 - 1];
  for (const width of [1, 2, 3, 4, 5, 9, 20]) {
    const printed = engine.renderSource(`{{range .}}{{printf "%0${width}d " .}}{{end}}`, counts);
    assert.equal(printed, counts.map((count) => `${count} `.padStart(width + 1, '0')).join(''));
  }
});

it('prints selected and checked', () => {
  const page = '<i {{selected .a .b}} {{checked .a}} {{.b | checked .row.on}} {{checked .row.on}}>';
  const value = fc.oneof(fc.constantFrom<unknown>(1, '1', ['1', 2], 'true'), anything);
  const data = fc.record({ a: value, b: value, row: fc.constant(new Row()) });
  assertSameAsGeneral({ 'page.html': page }, data);
});

it('prints attributes whose names are written out', () => {
  const pairs = NAMES.flatMap((name) => ['aria-on', 'href', 'z'].map((other) => [name, other]));
  const views = pairs.map(([a, b], at) => [
    `${at}.html`,
    `<a {{attrs (dict "${a}" .a "${b}" .b)}}>`,
  ]);
  const data = fc.record({ a: fc.oneof(text, other, number), b: fc.oneof(text, other) });
  const attributes = { z: 'js', title: 'url' };
  assertSameAsGeneral(Object.fromEntries(views), data, { escaping: { attributes } });
});

it('prints classes', () => {
  const views = viewsOf(
    '{{classes " a&b " (dict "z" .a " y " .b) (dict "m" .a "m" .row.on)}}',
    '{{classes "a" (dict "b" .a "c" .row.broken)}}',
    '{{classes "" (dict "b" .a "" .b)}}',
    '{{.a | classes "a"}}',
    '{{classes .a (dict "<" .b) "c" .b}}',
    '{{classes (dict "z" .a "y" .b) .row.on}}',
  );
  const data = fc.record({ a: anything, b: anything, row: fc.constant(new Row()) });
  assertSameAsGeneral(views, data, withText);
});

const NAMES = 'href src title Title class aria-on data-url style srcdoc x-on onclick 1'.split(' ');
const attributes = fc.dictionary(fc.constantFrom(...NAMES), fc.oneof(text, other, number), {
  maxKeys: 3,
});

it('joins simple classes as it joins those in a list', () => {
  const engine = createEngine({ templates: {}, cache: true });
  const value = fc.oneof(text, other, fc.dictionary(text, anything, { maxKeys: 3 }));
  const property = fc.property(fc.record({ a: value, b: value }), (data) => {
    const expected = engine.renderSource('{{classes (list .a .b)}}', data);
    assert.equal(engine.renderSource('{{classes .a .b}}', data), expected);
  });
  fc.assert(property, RUNS);
});

it('prints attributes', () => {
  const views = { 'page.html': '<a {{attrs .a}}>' };
  const data = fc.record({ a: fc.oneof({ arbitrary: attributes, weight: 9 }, anything) });
  assertSameAsGeneral(views, data);
  assertSameAsGeneral(views, data, { escaping: { presets: ['alpine'] } });
  const simple = fc.dictionary(
    fc.constantFrom('class', 'id', 'aria-on', 'href'),
    fc.constantFrom<unknown>('/a b', ' /c ', '/', '', null, undefined, false, true),
  );
  const several = fc.record({ a: simple, b: fc.option(simple), c: fc.oneof(simple, attributes) });
  assertSameAsGeneral({ 'page.html': '<a {{attrs .a .b}}><b {{attrs .a .b .c}}>' }, several);
});

it('prints a value in a tag the same, whether or not text keeps it apart', () => {
  const engine = createEngine({ templates: {}, cache: true, onWarning() {} });
  const data = { a: { id: 1 }, name: 'lang', trusted: safe.htmlAttr('dir="ltr"') };
  for (const action of [
    '{{attrs .a}}',
    '{{checked 1}}',
    '{{checked 0}}',
    '{{.name}}',
    '{{.trusted}}',
  ]) {
    const render = (middle) => engine.renderSource(`<a {{checked 1}} ${middle} b {{.name}}>`, data);
    assert.equal(render(action), render(`{{if true}}${action}{{end}}`));
  }
});

it("gives way to a render's own functions, and to the limit on strings", () => {
  const views = {
    ...viewsOf('{{date "2" .day}}', '{{classes "a" (dict "b" 1)}}'),
    'attrs.html': '<a {{attrs (dict "id" 1)}} {{checked 1}} {{selected 1 1}}>',
  };
  const data = fc.constant({ day: new Date(0), long: 'x'.repeat(200) });
  for (const name of ['date', 'classes', 'dict', 'attrs', 'checked', 'selected']) {
    assertSameAsGeneral(views, data, withText, { funcs: { [name]: () => 'own' } });
  }
  const long = { 'a.html': '{{printf "%s" .long}}', 'b.html': '<a {{attrs (dict "id" .long)}}>' };
  assertSameAsGeneral(long, data, { limits: { output: 100 } });
});

it("reads the calendar as Date's getters do", () => {
  const env = { timeZone: 'UTC', limits: defaultLimits };
  const cycle = Array.from({ length: 146_097 }, (_, day) => new Date(day * 86_400_001));
  const ends = [new Date(-8.64e15), new Date(8.64e15)];
  for (const each of [...cycle, ...ends, ...fc.sample(fc.date({ noInvalidDate: true }), RUNS)]) {
    const { year, month, day, weekday, hour, minute } = clockOf(each, env);
    const days = [
      each.getUTCFullYear(),
      each.getUTCMonth() + 1,
      each.getUTCDate(),
      each.getUTCDay(),
    ];
    const expected = [...days, each.getUTCHours(), each.getUTCMinutes()];
    assert.equal([year, month, day, weekday, hour, minute].join(), expected.join());
  }
  assert.equal(yearDayOf(clockOf(new Date('2024-12-31'), env)), 366);
});
