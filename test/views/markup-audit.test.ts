import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineOf, located, auditOf } from './support.ts';

const CARD = { 'parts/user-card.html': '<template>{{.id}}</template>' };
const audit = (files) => auditOf({ templates: { ...CARD, ...files } });

test('check finds each custom element that is given a pipeline, and is no part', () => {
  const files = {
    'a.html': '<user-crad :id=".id"></user-crad>\n<x-new :all="."/>\n<ui-tag :id="$.id"/>',
    'b.htm': '<p g-define="b"><x-new :id=".id"></x-new></p>',
    'parts/ui/ui-tag.html': '<template></template>',
  };
  const errors = engineOf({ ...CARD, ...files }).check();
  assert.deepEqual(located(errors), [
    'a.html 1 1 unknown-part',
    'a.html 2 1 unknown-part',
    'a.html 3 1 unknown-part',
    'b.htm 1 17 unknown-part',
  ]);
  assert.deepEqual(
    errors.slice(0, 3).map(({ hint }) => hint),
    [
      'Did you mean "user-card"?',
      'Add parts/x-new.html, or give it in the parts option.',
      'To make parts/ui/ui-tag.html a part, put it directly in a folder named parts, or add parts: ["parts/ui/ui-tag.html"] to the options.',
    ],
  );
});

test("check passes over other libraries' elements, and what is no element", () => {
  const page = `<sl-card :open="isOpen" :a="$store.a" :b=".5" :c="(a)"></sl-card><user-carts/>
    <!-- <x-a :b=".c"> --><script>'<x-a :b=".c">'</script>{{/* <x-a :b=".c"> */}}
    {{\`<x-a :b=".c">\`}}<user-card :id=".id"/>`;
  assert.deepEqual(audit({ 'a.html': page }), { errors: [], warnings: [] });
});

test("check warns of a name that is one slip from a part's", () => {
  const { errors, warnings } = audit({ 'a.html': '<user-crad></user-crad>' });
  assert.deepEqual([errors, located(warnings)], [[], ['a.html 1 1 unknown-part']]);
  assert.match(warnings[0].message, /Did you mean <user-card>\?/);
});

test('check warns of attributes in a file that defines nothing', () => {
  const { warnings } = audit({
    'a.htm': '<p data-g-defin="a" data-g-if="[[ .a ]]"></p>',
    'parts/x-b.html': '<template><b g-if="[[ .a ]]"></b></template>',
  });
  assert.deepEqual(located(warnings), [
    'a.htm 1 4 idle-attribute',
    'parts/x-b.html 1 14 idle-attribute',
  ]);
});

test('check finds the wrong attribute on every element of a file, each once', () => {
  const { errors } = audit({
    'a.htm': '<p g-define="a" g-iff>\n<b g-clas="a"></b>\n<b g-use="a" g-inner-use="a"></b></p>',
  });
  assert.deepEqual(located(errors), ['a.htm 1 17 markup', 'a.htm 2 4 markup', 'a.htm 3 14 markup']);
});

test('a slip in a part or an attribute file is told how to mend it', () => {
  const hintFor = (text) => audit({ 'a.htm': text }).errors[0].hint;
  assert.match(hintFor('<user-card :id="./a.png"/>'), /write :id='\("\.\/a\.png"\)'/);
  for (const value of ['(printf "%d" .a)', '.a | default "b"', '(join " " .a)']) {
    assert.match(hintFor(`<user-card :id="${value}"/>`), /single quotes/);
  }
  assert.match(hintFor('<user-card defer><b slot="fallbak"></b></user-card>'), /"fallback"/);
  assert.match(hintFor('{{define "b"}}{{end}}<p g-define="a"><i g-use="b"/></p>'), /scaffolding/);
});
