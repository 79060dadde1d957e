/** What `g-trans` takes from data, against what an HTML parser makes of the result. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { html, parse, serialize } from 'parse5';
import { SPECIAL_ELEMENTS, VOID_ELEMENTS } from '../../src/core/runtime/markup/tag-names.ts';
import { createEngine } from '../../src/index.ts';

/** The parser's own table has every name that it treats in a way of its own. */
const NAMES = new Set([
  ...Object.values(html.TAG_NAMES).map((name) => name.toLowerCase()),
  ...'abbr audio canvas data datalist q slot time video my-element'.split(' '),
]);

const TABLE = '<table>@</table>';
const CASES = [
  ['span', 'a<b>b</b>'],
  ['h2', 'a<a>b</a>'],
  ['div', '<b><p>a</p></b>'],
  ['div', '<h3>a</h3><form><button>b</button></form><nobr>c</nobr>'],
  ['ul', '<li>a</li>'],
  ['dl', '<dt>a</dt><dd>b</dd>'],
  ['li', 'a<i>b</i><ul><li>c</li></ul>', '<ul>@</ul>'],
  ['table', '<tbody><tr><td>a</td></tr></tbody>'],
  ['caption', 'a', TABLE],
  ['colgroup', '<col>', TABLE],
  ['tbody', '<tr><td>a</td></tr>', TABLE],
  ['tr', '<td>a</td>', '<table><tbody>@</tbody></table>'],
  ['td', 'a<b>b</b>', '<table><tbody><tr>@</tr></tbody></table>'],
  ['datalist', '<option>a</option>'],
  ['select', '<option>a</option>'],
  ['option', 'a', '<select>@</select>'],
  ['optgroup', '<option>a</option>', '<select>@</select>'],
  ['br'],
  ['col', undefined, '<table><colgroup>@</colgroup></table>'],
];

function survives(markup) {
  const page = `<!DOCTYPE html><html><head></head><body>${markup}z</body></html>`;
  return serialize(parse(page)) === page;
}

for (const [written, content, around = '@'] of CASES) {
  const element = (name, attribute = '') =>
    around.replace(
      '@',
      `<${name}${attribute}>${content === undefined ? '' : `${content}</${name}>`}`,
    );

  test(`data renames ${element(written)} to just what a parser leaves whole`, () => {
    const source = `<div g-define="page">${element(written, ' g-trans="[[ . ]]"')}</div>`;
    const engine = createEngine({ templates: { 'page.htm': source }, cache: true });
    for (const name of NAMES) {
      const expected = `<div>${element(name)}</div>`;
      const isAlike = VOID_ELEMENTS.has(name) === VOID_ELEMENTS.has(written);
      if (survives(expected) && isAlike && !SPECIAL_ELEMENTS.has(name)) {
        assert.equal(engine.render('page', name), expected);
      } else {
        assert.throws(() => engine.render('page', name), /g-trans cannot turn/, name);
      }
    }
  });
}

test('sample content has no say in the name', () => {
  const source = `<div g-define="page" g-trans="[[ . ]]"><div g-ignore>a</div><b g-inner-text="b"><p>c</p></b></div>`;
  const engine = createEngine({ templates: { 'page.htm': source } });
  assert.equal(engine.render('page', 'p'), '<p><b>b</b></p>');
});
