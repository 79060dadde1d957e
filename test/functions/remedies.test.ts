/**
 * What a function advises gives the right page, with no warning, when it is followed. The advice on
 * fields is in test/engine/remedies.test.ts, and most warnings are in test/warnings.
 */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Decimal } from 'decimal.js';
import { safe } from '../../src/index.ts';
import { examine } from '../warnings/support.ts';

const at = new Date('2024-03-05T00:00:00Z');
const later = new Date('2024-03-06T00:00:00Z');
const decimals = { a: new Decimal('9.5'), b: new Decimal('10') };
const cyclic = () => {
  const node = { id: 1 };
  return Object.assign(node, { self: node });
};

class Family {
  self = this;
  toString() {
    return 'family';
  }
  toJSON() {
    return 'kin';
  }
}

/** Each row: the action, its data, what is advised, the action or data that follows it, and the page. */
const REMEDIES = [
  ['eq .a "2"', { a: 2 }, /string of the number with print/, 'eq (print .a) "2"', 'true'],
  ['ne "2" .a', { a: 2 }, /string of the number with print/, 'ne "2" (print .a)', 'false'],
  ['eq .a .b', { a: { id: 1 }, b: { id: 1 } }, /a field of each/, 'eq .a.id .b.id', 'true'],
  ['gt .a 10', { a: '9.50' }, /number of the string.*addf/, 'gt (addf .a) 10', 'false'],
  ['le 10 .a', { a: '9.50' }, /number of the string.*addf/, 'le 10 (addf .a)', 'false'],
  ['lt .a 10', decimals, /is a decimal.*addf/, 'lt (addf .a) 10', 'true'],
  ['lt .a .b', decimals, /are decimals.*addf/, 'lt (addf .a) (addf .b)', 'true'],
  ['lt .a .b', { a: at, b: later }, /\.Before and \.After/, '.a.Before .b', 'true'],
  ['gt .a .b', { a: at, b: later }, /\.Before and \.After/, '.a.After .b', 'false'],
  ['eq .a 1709596800', { a: at }, /\.Unix \(seconds\)/, 'eq .a.Unix 1709596800', 'true'],
  ['lt .a .b', { a: at, b: +later }, /\.UnixMilli/, 'lt .a.UnixMilli .b', 'true'],
  ['ternary 1 2 .a', { a: 'x' }, /\(not \(empty …\)\)/, 'ternary 1 2 (not (empty .a))', '1'],
  ['upper .a', {}, /Test it first/, 'with .a}}{{upper .}}{{end', ''],
  ['trim .a', { a: null }, /Test it first/, 'if .a}}{{trim .a}}{{end', ''],
  ['trunc 2 .a', { a: 123 }, /plain string of it with print/, 'trunc 2 (print .a)', '12'],
  ['upper .a', { a: safe.html('b') }, /plain string of it with print/, 'upper (print .a)', 'B'],
  ['index . 1', { 1: 'a' }, /plain string of it with print/, 'index . (print 1)', 'a'],
  ['date "2006" .a', { a: null }, /Test it first/, 'with .a}}{{date "2006" .}}{{end', ''],
  ['date "2006" .a', { a: at.toISOString() }, /Make a Date/, { a: at }, '2024'],
  ['date "2006" .a', { a: 1709596800.5 }, /Make a Date/, { a: at }, '2024'],
  ['first .a', { a: [Promise.resolve(1)] }, /Await it/, { a: [1] }, '1'],
  ['get . "a"', { a: Promise.resolve(1) }, /Await it/, { a: 1 }, '1'],
  ['print .a', { a: cyclic() }, /a toString or toJSON/, { a: new Family() }, 'family'],
  ['toJson .a', { a: cyclic() }, /a toString or toJSON/, { a: new Family() }, '&#34;kin&#34;'],
  ['sub 2.5 1', {}, /Write subf/, 'subf 2.5 1', '1.5'],
  ['div 2.5 2', {}, /Write divf/, 'divf 2.5 2', '1.25'],
  ['min 1.5 2', {}, /ternary a b \(lt a b\)/, 'ternary 1.5 2 (lt 1.5 2)', '1.5'],
  ['int .a', { a: '2.5' }, /\(addf …\)/, 'int (addf .a)', '2'],
  ['round .a 0', { a: '2,5' }, /Pass it a number/, { a: 2.5 }, '3'],
  ['printf "%0*d" .a 7', { a: '3' }, /\(int …\) around it/, 'printf "%0*d" (int .a) 7', '007'],
];

for (const [action, data, advice, change, page] of REMEDIES) {
  test(`{{${action}}}: ${advice.source.replaceAll('\\', '')}`, () => {
    const { output, rendered } = examine(`{{${action}}}`, data);
    assert.match(output.hint ?? rendered[0].message, advice);
    const followed =
      typeof change === 'string'
        ? examine(`{{${change}}}`, data)
        : examine(`{{${action}}}`, change);
    assert.deepEqual(followed, { checked: [], rendered: [], output: page });
  });
}

test('a function that meets a limit names the option that lifts it', () => {
  for (const [action, limit] of [
    ['len (until 50)', 'rangeSteps'],
    ['len (splitList "," (repeat 49 ","))', 'rangeSteps'],
    ['len (repeat 50 "a")', 'output'],
  ]) {
    const within = (size) => examine(`{{${action}}}`, {}, { limits: { [limit]: size } }).output;
    assert.match(within(49).message, new RegExp(`limits\\.${limit}`));
    assert.equal(within(50), '50');
  }
});
