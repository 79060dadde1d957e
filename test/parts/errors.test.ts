import assert from 'node:assert/strict';
import { test } from 'node:test';
import { engineWith, located } from './support.ts';

const PARTS = {
  'x-a': '<slot name="title"></slot><slot></slot>',
  'x-b': '{{.user.name}}',
  'x-z': '<template shadowrootmode="closed"></template>',
  'x-s': '<template shadowrootmode="open"><slot name="title"></slot></template>',
};

for (const [page, column, message, code = 'markup'] of [
  ['<p><x-a>text</p>', 4, /<x-a> is never closed/],
  ['{{if .a}}<x-a>{{end}}</x-a>', 10, /never closed[^]*the same block/],
  ['{{if .a}}<x-a {{else}}<x-a {{end}}></x-a>', 10, /begin and end in the same block/],
  ['<x-a><b slot="title">a</x-a>', 6, /<b> is never closed/],
  ['<x-a><b slot="titel"></b></x-a>', 9, /<x-a> has no slot "titel"[^]*Did you mean "title"\?/],
  ['<x-s><b slot="other"></b></x-s>', 9, /no slot "other"[^]*named slots are "title"/],
  ['<x-b>  text</x-b>', 8, /<x-b> has no default slot/],
  ['<x-s>{{if .a}}<b></b>{{end}}</x-s>', 15, /no default slot/],
  ['<x-a><b slot="fallback"></b></x-a>', 9, /Add defer/],
  ['<x-a><b slot="{{.a}}"></b></x-a>', 9, /only a part with shadow DOM/],
  ['<x-a {{if .a}}:b="c"{{end}}></x-a>', 15, /:b cannot begin or end inside a block/],
  ['<x-a :a-b="1" :aB="2"></x-a>', 15, /\.aB is given twice/],
  ['<x-a :__proto__=".a"></x-a>', 6, /cannot name a prop/],
  ['<x-a :b=".c{{.d}}"></x-a>', 6, /is a pipeline already/],
  ['<x-a :b="(print &quot;a&quot; ^)"></x-a>', 31, /\^ cannot stand/, 'syntax'],
  ['<x-a :b="(nope 1)"></x-a>', 11, /nope/, 'unknown-function'],
  ['{{$item := 1}}<x-a :b="$itme"></x-a>', 24, /no variable \$itme[^]*Did you mean "\$item"/],
  ['<x-a>{{$b := 1}}{{$b}}</x-a>{{$b}}', 31, /no variable \$b here/],
  ['<x-z defer></x-z>', 6, /closed shadow root/],
  ['<x-a defer="{{.a}}"></x-a>', 6, /defer takes no value/],
  ['{{range .a}}<x-a>a{{break}}</x-a>{{end}}', 19, /cannot leave the children/],
  ['{{range .a}}<x-a>{{break}}</x-a>{{end}}', 18, /cannot leave the children/],
  ['{{$a := 1}}<x-a>{{$a = 2}}</x-a>', 19, /\$a/],
]) {
  test(page, () => {
    const render = () => engineWith(page, PARTS).render('page.html', {});
    assert.throws(render, located(code, `page.html:1:${column}`, message));
  });
}

for (const [part, where, message] of [
  ['\n<p>a</p>', '2:1', /the part <x-c> has no <template> element/],
  ['', '1:1', /has no <template>/],
  ['<template>a', '1:1', /<template> is never closed/],
  ['<template></template>\n<style></style>', '2:1', /outside the <template>/],
  ['<template></template><template></template>', '1:22', /outside the <template>/],
  ['<template shadowrootmode="opne"></template>', '1:11', /"open" or "closed"/],
  ['<template><slot name="{{.a}}"></slot></template>', '1:17', /only shadow DOM/],
  [
    '<template>{{block "a" .}}<slot></slot>{{end}}</template>',
    '1:26',
    /cannot see the part's children/,
  ],
  ['<template><b data-g-define="a"></b></template>', '1:14', /Go's syntax/],
]) {
  test(`a part file of ${JSON.stringify(part)}`, () => {
    const engine = engineWith('<x-c></x-c>', {}, { templates: { 'parts/x-c.html': part } });
    const render = () => engine.render('page.html');
    assert.throws(render, located('markup', `parts/x-c.html:${where}`, message));
  });
}

test('a failure in a part cites the tag that used it', () => {
  const engine = engineWith('\n<x-b :user=".user"></x-b>', { 'x-b': '{{.user.a.b}}' });
  const render = () => engine.render('page.html', { user: { a: null } });
  assert.throws(render, located('value', 'parts/x-b.html:1:13', /called from page.html:2:1/));
});

test('a part that never stops using itself meets the depth limit', () => {
  const engine = engineWith('<x-r></x-r>', { 'x-r': '<x-r></x-r>' });
  assert.throws(() => engine.render('page.html'), { code: 'limit', message: /limits\.depth/ });
});

test('parts nest only as deep as the limit', () => {
  const page = (depth) => `${'<x-a>'.repeat(depth)}a${'</x-a>'.repeat(depth)}`;
  assert.equal(engineWith(page(200), PARTS).render('page.html'), page(200));
  const render = () => engineWith(page(20_000), PARTS).render('page.html');
  assert.throws(render, located('limit', 'page.html:1:1001', /limits\.nesting is 200/));
});

test('plain markup round a part may be of any depth', () => {
  const page = `${'<div>'.repeat(30_000)}<x-a>${'<b>'.repeat(30_000)}</x-a>${'</i>'.repeat(30_000)}`;
  assert.equal(engineWith(page, PARTS).render('page.html'), page);
});
