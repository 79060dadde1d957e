import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine, type TemplateWarning } from '../../src/index.ts';

function warningsOf(source: string, values: unknown[], cache = false) {
  const warnings: TemplateWarning[] = [];
  const onWarning = (warning: TemplateWarning) => warnings.push(warning);
  const engine = createEngine({ templates: { 'page.html': source }, cache, onWarning });
  for (const x of values) engine.render('page.html', { x });
  return warnings;
}

const refusals: [source: string, value: string, advice: RegExp][] = [
  ['<a href="{{.x}}">', 'secret:1', /escaping\.urlSchemes.*safe\.url/],
  ['<img srcset="{{.x}}">', 'secret.png 1.5x', /safe\.srcset/],
  ['<p style="color: {{.x}}">', 'secret()', /safe\.css/],
  ['<p {{.x}}="a">', 'onsecret', /safe\.htmlAttr/],
  ['<p {{.x}}="a">', 'a secret', /letters and digits/],
  ['<s{{.x}}>', 'cript', /cannot complete a name/],
  ['<p id={{.x}}>', '', /Put quotes around it/],
];

for (const [source, value, advice] of refusals) {
  test(`ZgotmplZ for "${value}" in ${source} is explained once, without the data`, () => {
    const [warning, ...others] = warningsOf(source, [value, value]);
    assert.equal(warning.code, 'unsafe-value');
    assert.equal(warning.file, 'page.html');
    assert.equal(warning.column, source.indexOf('.x') + 1);
    assert.match(warning.message, advice);
    assert.doesNotMatch(warning.message, /secret|\n/);
    assert.deepEqual(others, []);
  });
}

test('data that itself reads ZgotmplZ is not warned of', () => {
  assert.deepEqual(warningsOf('<a href="{{.x}}">', ['#ZgotmplZ']), []);
});

test('with the cache on, nothing is warned of', () => {
  assert.deepEqual(warningsOf('<a href="{{.x}}">', ['tel:1'], true), []);
});
