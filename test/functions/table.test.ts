/** The exported `helpers`, and users' own functions that have a helper's name. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { helperNames } from '../../src/core/compile/library.ts';
import { createEngine, helpers, HtmlTemplate, TextTemplate } from '../../src/index.ts';
import { fails } from '../values/support.ts';

const text = (source, data?, options?, funcs = helpers) =>
  new TextTemplate('main', options).funcs(funcs).parse(source).execute(data);

class Row {
  label(short) {
    return short ? 'a' : 'all';
  }
}

test('a set gets every helper that needs no page', () => {
  assert.deepEqual(
    helperNames.filter((name) => !Object.hasOwn(helpers, name)),
    ['include', 'locals', 'push', 'stack', 'viewName'],
  );
  assert.equal(
    text('ports:{{.ports | sortAlpha | join "\\n" | nindent 2}} {{upper .row.label}}', {
      ports: [80, 443],
      row: new Row(),
    }),
    'ports:\n  443\n  80 ALL',
  );
  assert.equal(
    new HtmlTemplate('a').funcs(helpers).parse('{{safeHTML "<b>"}}{{upper "<b>"}}').execute(),
    '<b>&lt;B&gt;',
  );
  assert.throws(() => text('{{upper "a"}}', {}, {}, {}), { code: 'unknown-function' });
});

test("a helper has the set's options and located errors, also renamed or wrapped", () => {
  const funcs = { ...helpers, day: helpers.date, euros: (n) => helpers.formatMoney('EUR', n) };
  const options = { locale: 'de', timeZone: 'Asia/Tokyo', limits: { rangeSteps: 5 } };
  assert.equal(text('{{day "15" 0}} {{euros 1}}', {}, options, funcs), '09 1,00\xa0€');
  fails(() => text('{{until 6}}', {}, options), 'limit', /rangeSteps is 5/);
  fails(() => text('{{upper}}'), 'value', /upper takes 1 argument/);
});

test('a helper can be called with no template', () => {
  assert.equal(helpers.formatMoney('EUR', '1234.5'), '€1,234.50');
  assert.throws(() => helpers.upper(1), { name: 'TemplateError', code: 'value' });
});

test("a user's function wins over each helper, and gets its arguments as they are", () => {
  const own = (method, ...more) => `${method(true)}${more.length}`;
  for (const name of helperNames) {
    const templates = { 'a.html': `{{${name} .row.label}} {{5 | ${name} .row.label 2 3 4}}` };
    const [funcs, data] = [{ [name]: own }, { row: new Row() }];
    assert.equal(
      createEngine({ templates, funcs, onWarning: assert.fail }).render('a', data),
      'a0 a4',
    );
    assert.equal(createEngine({ templates, cache: true }).render('a', data, { funcs }), 'a0 a4');
  }
});
