import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../conformance/generate/random.ts';
import { fails } from '../views/support.ts';
import { engineWith } from './support.ts';

const engine = engineWith({ 'one.csv': '{{csv .}}', 'many.csv': '{{csv .a .b .c}}' });
const cell = (value) => engine.render('one.csv', value);

test('text is quoted, and numbers are not', () => {
  assert.equal(cell('a,"b"\r\n<c>'), '"a,""b""\r\n<c>"');
  assert.equal(
    cell([-1.5, 2n, 1e21, '-12.50', true, -Infinity]),
    `-1.5,2,1e+21,"-12.50","true","'-Infinity"`,
  );
});

test('several values or a list make a row, in which a missing value is empty', () => {
  assert.equal(engine.render('many.csv', { b: new Set(['x', null]), c: 0 }), ',"x",,0');
});

test('nothing is left to run as a formula', () => {
  const formulas = ['=1+1', '+1', '-1+1', '@SUM(A1)', '\t=1', '\r=1', ' =1', '＝1', '-1\n=2'];
  for (const text of formulas) assert.equal(cell(text), `"'${text}"`);
  assert.equal(cell('a=1'), '"a=1"');
});

test('any row reads back as its cells', () => {
  const random = new Random(4180);
  for (let count = 0; count < 500; count++) {
    const row = random.many(1, 4, () => 'x' + random.text(0, 5, [...'",;\r\n\t=é ']));
    const text = cell(row);
    const cells = [...text.matchAll(/"((?:[^"]|"")*)"(?:,|$)/gy)];
    assert.equal(cells.map(([whole]) => whole).join(''), text);
    assert.deepEqual(
      cells.map(([, inner]) => inner.replaceAll('""', '"')),
      row,
    );
  }
});

test('a row is bound by the limit on output', () => {
  const small = engineWith({ 'a.csv': '{{len (csv .)}}' }, { limits: { output: 100 } });
  fails(() => small.render('a.csv', Array(50).fill('"')), 'limit');
});
