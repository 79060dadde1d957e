import assert from 'node:assert/strict';
import { test } from 'node:test';
import { located } from '../parts/support.ts';
import { DATA, engineWith } from './support.ts';

const OTHERS =
  '<b g-define="card"></b><script g-define="code"></script><title g-define="name"></title>';

for (const [markup, column, message, code = 'markup'] of [
  [
    '<b data-g-iner-text="a"></b>',
    4,
    /no attribute data-g-iner-text[^]*Did you mean "data-g-inner-text"\?/,
  ],
  ['<b g-repeat="[[ . ]]"></b>', 4, /Did you mean "g-outer-repeat"\?/],
  ['<b g-attr-title="a"></b>', 4, /Did you mean "g-att-title"\?/],
  ['<b g-placeholder="a"></b>', 4, /write g-att-placeholder/],
  ['</main><main g-defin="a">', 14, /Did you mean "g-define"\?/],
  ['<b g-if="a" g-if="b"></b>', 13, /on this element twice/],
  ['<b g-inner-text="a" g-inner-html="b"></b>', 21, /g-inner-html conflicts with g-inner-text/],
  ['<b g-outer-repeat="a" g-inner-repeat="b"></b>', 23, /conflicts/],
  ['<b g-use="a" g-inner-use="b"></b>', 14, /conflicts/],
  ['<b g-use="a" g-outer-text="b"></b>', 14, /conflicts/],
  ['<b g-as-template g-as-unsafe-template></b>', 18, /conflicts/],
  ['<b g-class="a" g-att-class="b"></b>', 16, /g-att-class conflicts with g-class/],
  ['<b g-define="page"></b>', 4, /"page" is defined twice: here, and at a.htm:1:7/],
  ['<b g-define></b>', 4, /has no name/],
  ['<b g-use=""></b>', 4, /names no template/],
  ['<b g-use="crad"></b>', 4, /"crad"[^]*Did you mean "card"\?/, 'unknown-template'],
  [`<b g-use="[[ 'crad' ]]"></b>`, 4, /Did you mean "card"\?/, 'unknown-template'],
  ['<b g-override-att="a"></b>', 4, /needs a g-use/],
  ['<b g-use="card" g-override-att="[[ .a ]]"></b>', 17, /cannot take its value from data/],
  ['<b g-use="card" g-override-att="g-inner-text"></b>', 17, /is printed[^]*g-define-slot/],
  ['<b g-else></b>', 4, /write g-if="\[\[ !/],
  ['<b g-for="a in b"></b>', 4, /write g-outer-repeat/],
  ['<b g-define-slot="[[ .a ]]"></b>', 4, /cannot take its value from data/],
  ['<b g-use="card"><i><u g-use-slot="a"></u></i></b>', 23, /direct child of a g-use/],
  ['<b g-ignore="outter"></b>', 4, /Did you mean "outer"\?/],
  ['<b g-ignore="[[ .Yes ]]"></b>', 4, /g-ignore cannot be "true"/],
  ['<b g-if=".Yes"></b>', 4, /Write g-if="\[\[ \.Yes \]\]"/],
  ['<b g-outer-repeat="Items"></b>', 4, /needs one \[\[ \]\] value/],
  ['<input g-inner-text="a">', 8, /<input> has no content/],
  ['<b g-trans="a b"></b>', 4, /not a tag's name/],
  ['<script g-trans="[[ .Tag ]]"></script>', 9, /data cannot rename it/],
  ['<div><b g-if="true"></div>', 6, /<b> is never closed/],
  ['<p g-if="false"><div>a</div></p>', 1, /<p> ends at <div>/],
  ['<b>[[ .Name ]</b>', 4, /never closed with \]\]/],
  ['<b g-if="[[ .Age > 1 ]]"></b>', 18, /> is not an operator[^]*Write gt/],
  ['[[ .Yes && .No ]]', 9, /Write and/],
  ['[[ .Yes ? 1 : 2 ]]', 9, /begins a comparison/],
  ['[[ (len .Items ]]', 4, /\( is never closed/],
  ['[[ .Age == ]]', 9, /expected a value/],
  ['[[ .Items[0] | 1 ]]', 16, /piped only into/, 'syntax'],
  ['<p g-ignore>sample</p><b g-if="true"></b><a b"c></a>', 46, /"/, 'context'],
  ['[[ $nope ]]', 4, /no variable \$nope/],
  ['[[ Name ]]', 4, /Name/, 'unknown-function'],
  ['<b id="{{if .Yes}}"></b>', 8, /never closed/, 'syntax'],
  ['<b g-as-template>{{ .Name ^ }}</b>', 27, /cannot stand here/, 'syntax'],
  ['<b id="[[ .Users[0].Name.First ]]"></b>', 11, /\.Users\[0\]\.Name is a string/, 'value'],
  ['<b g-with="[[ $ ]]">[[ .Nil.Name ]]</b>', 24, /\.Nil is null/, 'value'],
]) {
  test(markup, () => {
    const render = () => engineWith(markup, OTHERS).render('a.htm#page', DATA);
    assert.throws(render, located(code, `a.htm:2:${column}`, message));
  });
}

test('content that was escaped for its root is not handed out without it', () => {
  for (const name of ['code', 'name']) {
    const render = () => engineWith(`<b g-inner-use="${name}"></b>`, OTHERS).render('page');
    assert.throws(render, {
      code: 'markup',
      message: /g-inner-use cannot change[^]*called from a.htm:2:4/,
    });
  }
});

test("a caller cannot change a script's type", () => {
  const markup = '<b g-use="code" g-override-att="type" type="text/html"></b>';
  assert.throws(() => engineWith(markup, OTHERS).render('page'), /g-override-att cannot change/);
});

test('elements and expressions nest only as deep as the limit', () => {
  const nested = (depth) =>
    '<b g-outer-repeat="[[ . ]]" g-with="[[ . ]]" g-if="true">'.repeat(depth) +
    '</b>'.repeat(depth);
  assert.equal(engineWith(nested(199)).render('page', 1).length, 199 * 7 + 14);
  for (const markup of [
    nested(5000),
    ...['(', '!', '.a[', '.a[0]'].map(
      (each) => `[[ ${each.repeat(5000)}${each.endsWith('[') ? ']'.repeat(5000) : ''} ]]`,
    ),
  ]) {
    assert.throws(() => engineWith(markup).render('a.htm#page'), {
      code: 'limit',
      message: /limits\.nesting/,
    });
  }
});

test('templates inside templates cannot multiply a file past its limit', () => {
  const opens = Array.from({ length: 20 }, (_, index) => `<b g-define="t${index}">`).join('');
  const engine = engineWith(opens + 'a'.repeat(500) + '</b>'.repeat(20), '', {
    limits: { fileSize: 2000 },
  });
  assert.throws(() => engine.render('a.htm#page'), { code: 'limit', message: /limits\.fileSize/ });
});
