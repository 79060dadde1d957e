import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { builtinNames, helperNames } from '../../src/core/compile/library.ts';
import * as intrinsics from '../../src/core/runtime/intrinsics.ts';
import { DATA, engineWith, table } from './support.ts';

const OTHERS = '<i g-define="c" g-ignore="outer-only" title="t">[[ .Age ]]</i>';
const C = '<i title="t">30</i>';
const PART = { 'parts/x-y.html': '<template>{{.v}}</template>' };
const ROWS = [
  [`[[ :c | html ]]`, '&lt;i title=&#34;t&#34;&gt;30&lt;/i&gt;'],
  [`[[ (:c) ]]`, C],
  [`<p g-inner-html="[[ 'a' :c ]]"></p>`, `<p>a${C}</p>`],
  [`<x-y :v="[[ :c ]]"></x-y>`, `<x-y>${C}</x-y>`],
  [`<input checked="[[ .No ]]" g-attif-checked="[[ .Yes ]]">`, '<input>'],
  [`<p g-use="c" g-override-att="id" id="[[ .Items[0] ]]"></p>`, '<i title="t" id="a">30</i>'],
  [`<p g-if="[[ !.No ]]" g-with="[[ .User ]]">[[ .Name == 'Di' ]]</p>`, '<p>true</p>'],
];

describe('markup means the same when every function is replaced', () => {
  const names = [...builtinNames, ...helperNames, ...Object.keys(intrinsics), 'props'];
  const funcs = Object.fromEntries(
    names.filter((name) => name !== 'html').map((name) => [name, () => 'replaced']),
  );
  table(ROWS, OTHERS, { funcs, templates: PART });
});

test("an include that is written out is still the user's", () => {
  const engine = engineWith(`[[ include 'c' . ]]`, OTHERS, { funcs: { include: () => 'mine' } });
  assert.equal(engine.render('page', DATA), '<main>\nmine</main>');
});

test('check finds a template that a join names and no file defines', () => {
  const reasons = engineWith(`[[ 'a' :gone ]]`)
    .check()
    .map(({ reason }) => reason);
  assert.deepEqual(reasons, ['there is no template named "gone"']);
});
