/** Each row is a mistake, what is said of it, the template that follows the advice, and its page. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';

const DATA = {
  a: 1,
  no: false,
  name: 'Ada',
  html: '<b>',
  items: ['x', 'y'],
  nil: null,
  kind: 'nav',
  user: { name: 'Bo' },
  'first-name': 'Cy',
};
const SHARED = {
  'partials/nav.html': 'nav',
  'parts/x-y.html': '<template>{{.v}}<slot name="top"></slot></template>',
  'parts/no-slot.html': '<template>n</template>',
  'ui.htm': '<b g-define="card" class="c"><i g-define-slot></i></b>',
};

const engineOf = (files, options) =>
  createEngine({ templates: { ...SHARED, ...files }, onWarning() {}, ...options });

/** `filesOf` makes the files of a row's template, and `pageOf` the page of its output. */
function remedies(rows, filesOf = (page) => ({ 'page.html': page }), pageOf = (text) => text) {
  const render = (template, options, name = 'page') =>
    engineOf(typeof template === 'string' ? filesOf(template) : template, options).render(
      name,
      DATA,
    );
  for (const [mistake, advice, mended, expected, { before, after = before, name } = {}] of rows) {
    test(JSON.stringify(mistake), () => {
      assert.throws(
        () => render(mistake, before, name),
        ({ message }) => (assert.ok(message.includes(advice), message), true),
      );
      assert.equal(render(mended, after, name), pageOf(expected));
    });
  }
}

// prettier-ignore
describe('a wrong character', () => remedies([
  ['{{template “nav”}}', 'a curly quote (“, U+201C)', '{{template "nav"}}', 'nav'],
  ['{{template "nav”}}', 'Replace the curly quotes', '{{template "nav"}}', 'nav'],
  ['{{if\u00a0.a}}A{{end}}', 'a no-break space (U+00A0)', '{{if .a}}A{{end}}', 'A'],
  ['{{if\u2009.a}}A{{end}}', 'Replace it with an ordinary space', '{{if .a}}A{{end}}', 'A'],
  ['{{.a\u200b}}', 'Delete the invisible character', '{{.a}}', '1'],
  [' {{– .a}}', 'Replace the dash with a hyphen', ' {{- .a}}', '1'],
  ['{{$a ：= 1}}{{$a}}', 'Replace the full-width', '{{$a := 1}}{{$a}}', '1'],
  ['{{print "a\n  b"}}', '1:9: this string has a line break', '{{print "a b"}}', 'a b'],
  ['{{print "a\r\nb"}}', 'write it between backquotes', '{{print `a\r\nb`}}', 'a\nb'],
  ['{{print "a}}\n<a id="b">', 'this " is never closed', '{{print "a"}}\n<a id="b">', 'a\n<a id="b">'],
  [`<x-y :v='(print "a\n  b")'/>`, 'line break', `<x-y :v='(print "a b")'/>`, '<x-y>a b</x-y>'],
]));

// prettier-ignore
describe("another engine's syntax", () => remedies([
  ['{{#each items}}{{.}}{{/each}}', 'Write {{range .items}}', '{{range .items}}{{.}}{{end}}', 'xy'],
  ['{{#unless no}}A{{/unless}}', 'Write {{if not .value}}', '{{if not .no}}A{{end}}', 'A'],
  ['{{#with user}}{{.name}}{{/with}}', 'Write {{with .value}}', '{{with .user}}{{.name}}{{end}}', 'Bo'],
  ['{{#if a}}A{{/if}}', 'Write {{if .value}}', '{{if .a}}A{{end}}', 'A'],
  ['{{if .a}}A{{/if}}', 'closes with {{end}}', '{{if .a}}A{{end}}', 'A'],
  ['A{{ /* b */ }}', 'with no space inside the braces', 'A{{/* b */}}', 'A'],
  ['A{{!-- b --}}', 'A comment is {{/* … */}}', 'A{{/* b */}}', 'A'],
  ['{{> nav}}', 'Write {{template "name" .}}', '{{template "nav" .}}', 'nav'],
  ['{{{html}}}', 'write {{safeHTML .value}}', '{{safeHTML .html}}', '<b>'],
  [' {{-if .a}}A{{end}}', 'A trim marker needs a space', ' {{- if .a}}A{{end}}', 'A'],
  ['{{.a-}} ', 'A trim marker needs a space', '{{.a -}} ', '1'],
  ['{{.a} – it’s {{.a}}', 'closes with two braces', '{{.a}} – it’s {{.a}}', '1 – it’s 1'],
  ['{{range .items}}{{@index}}{{end}}', '{{range $index, $item := .items}}', '{{range $index, $item := .items}}{{$index}}{{end}}', '01'],
  ['{{with .user}}{{../name}}{{end}}', 'write {{$.name}}', '{{with .user}}{{$.name}}{{end}}', 'Ada'],
  ['{{template .kind}}', 'write {{include .name .}}', '{{include .kind .}}', 'nav'],
  ['{{template nav}}', 'Put the name in double quotes', '{{template "nav"}}', 'nav'],
  ['{{block "b"}}B{{end}}', 'write {{block "name" .}}', '{{block "b" .}}B{{end}}', 'B'],
  ['{{range $item in .items}}{{$item}}{{end}}', '{{range $item := .items}}', '{{range $item := .items}}{{$item}}{{end}}', 'xy'],
  ['{{if .a == 1}}A{{end}}', 'write eq .a .b', '{{if eq .a 1}}A{{end}}', 'A'],
  ['{{if !.no}}A{{end}}', 'not .a', '{{if not .no}}A{{end}}', 'A'],
  ['{{.no || "B"}}', 'or .a .b', '{{or .no "B"}}', 'B'],
  ['A{{.nil?.b}}', 'write {{with .a}}{{.b}}{{end}}', 'A{{with .nil}}{{.b}}{{end}}', 'A'],
  ['{{.no ? "A" : "B"}}', 'ternary .a .b .test', '{{ternary "A" "B" .no}}', 'B'],
  ['{{.items[0]}}', 'Write index .list 0', '{{index .items 0}}', 'x'],
  ['{{- .items.0 -}}', 'Write index .list 0', '{{- index .items 0 -}}', 'x'],
  ['{{.first-name}}', 'write index . "first-name"', '{{index . "first-name"}}', 'Cy'],
  ['{{.a + 1}}', 'write add .a 1', '{{add .a 1}}', '2'],
  ['{{"Hi " + .name}}', 'write print "a" .b', '{{print "Hi " .name}}', 'Hi Ada'],
  ['{{$b=1}}{{$b}}', 'write {{$name := value}}', '{{$b := 1}}{{$b}}', '1'],
  ['{{upper(.name)}}', 'write name .a .b', '{{upper .name}}', 'ADA'],
  ['{{.no | default: "B"}}', 'write .value | name "argument"', '{{.no | default "B"}}', 'B'],
  ['<%#if a%>A<%end%>', 'Write <%if .value%>', '<%if .a%>A<%end%>', 'A', { before: { delims: ['<%', '%>'] } }],
]));

// prettier-ignore
describe('a slip in a block', () => remedies([
  ['{{if .a}}A', 'Every block closes with {{end}}', '{{if .a}}A{{end}}', 'A'],
  ['{{if .no}}{{else range .items}}{{.}}{{end}}', 'Write {{else}}{{range …}} … {{end}}{{end}}', '{{if .no}}{{else}}{{range .items}}{{.}}{{end}}{{end}}', 'xy'],
  ['{{if .no}}{{else template "nav"}}{{end}}', 'Write {{else}}{{template …}}{{end}}.', '{{if .no}}{{else}}{{template "nav"}}{{end}}', 'nav'],
  ['{{if .a}}{{define "b"}}B{{end}}{{end}}', 'use {{block}}', '{{if .a}}{{block "b" .}}B{{end}}{{end}}', 'B'],
  ['{{$name := 1}}{{$nmae}}', 'Did you mean "$name"', '{{$name := 1}}{{$name}}', '1'],
  ['{{if .a}}{{$total := 1}}{{end}}{{$total}}', 'lasts until the {{end}}', '{{if .a}}{{$total := 1}}{{$total}}{{end}}', '1'],
  [`{{print 'ab'}}`, 'a string takes double quotes', '{{print "ab"}}', 'ab'],
]));

const inLayout = (layout) => ({ 'base.html': layout, 'page.html': '{{define "content"}}P{{end}}' });

// prettier-ignore
describe('a word that is no function', () => remedies([
  ['{{name}}', 'write .name, with a dot', '{{.name}}', 'Ada'],
  ['{{user.name}}', 'write .user.name, with a dot', '{{.user.name}}', 'Bo'],
  ['{{.name | uper}}', 'Did you mean "upper"?', '{{.name | upper}}', 'ADA'],
  ['{{shout .name}}', 'Supply it in funcs', '{{shout .name}}', 'Ada!', { after: { funcs: { shout: (text) => `${text}!` } } }],
  ['{{if .no}}{{elif .a}}B{{end}}', 'Write {{else if …}}', '{{if .no}}{{else if .a}}B{{end}}', 'B'],
  ['{{if .a}}A{{endif}}{{end}}', 'closes with {{end}}', '{{if .a}}A{{end}}', 'A'],
  ['{{each .items}}', 'Write {{range .items}}', '{{range .items}}{{.}}{{end}}', 'xy'],
  ['{{range item in .items}}{{end}}', 'write {{range $item := .items}}', '{{range $item := .items}}{{$item}}{{end}}', 'xy'],
  ['{{unless .no}}A', 'Write {{if not .value}}', '{{if not .no}}A{{end}}', 'A'],
  ['{{range .items}}{{this}}{{end}}', 'write {{.}}', '{{range .items}}{{.}}{{end}}', 'xy'],
  ['{{eq .nil null}}', 'Write nil', '{{eq .nil nil}}', 'true'],
  ['{{.html | safe}}', 'write {{safeHTML .value}}', '{{safeHTML .html}}', '<b>'],
  ['{{.items | length}}', 'Write len', '{{.items | len}}', '2'],
  ['{{partial "nav"}}', 'Write {{template "name" .}}', '{{template "nav" .}}', 'nav'],
  ['{{(GTemplate "nav" .)}}', 'Write {{include "name" .}}', '{{include "nav" .}}', 'nav'],
  [inLayout('[{{yield}}]'), '{{template "content" .}}', inLayout('[{{template "content" .}}]'), '[P]'],
  [inLayout('[{{{body}}}]'), '{{template "content" .}}', inLayout('[{{template "content" .}}]'), '[P]'],
  ['{{a2}}', 'begins with no digit', '{{a2}}', 'A', { before: { funcs: { '2a': () => 'A' } }, after: { funcs: { a2: () => 'A' } } }],
]));

// prettier-ignore
describe('a slip in an attribute template', () => remedies([
  ['<p g-iner-text="A"></p>', 'Did you mean "g-inner-text"', '<p g-inner-text="A"></p>', '<p>A</p>'],
  ['<p g-text="A"></p>', 'Did you mean "g-inner-text"', '<p g-inner-text="A"></p>', '<p>A</p>'],
  ['<p g-title="A"></p>', 'write g-att-title', '<p g-att-title="A"></p>', '<p title="A"></p>'],
  ['<p g-id="[[ .a ]]"></p>', 'write g-att-id', '<p g-att-id="[[ .a ]]"></p>', '<p id="1"></p>'],
  ['<img g-width="[[ .a ]]">', 'write g-att-width', '<img g-att-width="[[ .a ]]">', '<img width="1">'],
  ['<label g-for="a"></label>', 'write g-att-for', '<label g-att-for="a"></label>', '<label for="a"></label>'],
  ['<p g-else>A</p>', 'write g-if="[[ !.Name ]]"', '<p g-if="[[ !.no ]]">A</p>', '<p>A</p>'],
  ['<i g-each="[[ .items ]]">[[ . ]]</i>', 'write g-outer-repeat', '<i g-outer-repeat="[[ .items ]]">[[ . ]]</i>', '<i>x</i><i>y</i>'],
  ['<p g-include="nav"></p>', 'write g-use="name"', '<p g-use="nav"></p>', 'nav'],
  ['<p g-if="!.no">A</p>', 'Write g-if="[[ !.no ]]"', '<p g-if="[[ !.no ]]">A</p>', '<p>A</p>'],
  ['<p g-inner-text="A" g-inner-html="B"></p>', 'Keep one of them', '<p g-inner-text="A"></p>', '<p>A</p>'],
  ['<p g-ignore="iner">A</p>', 'Did you mean "inner"', '<p g-ignore="inner">A</p>', '<p></p>'],
  ['<p g-ignore="true">A</p>', 'It is one of "inner", "none", "outer"', '<p g-ignore="outer">A</p>', ''],
  ['<input g-inner-text="A">', 'write g-att-NAME', '<input g-att-value="A">', '<input value="A">'],
  ['<p g-define="">A</p>', 'Give it a name, or an id', '<p g-define="" id="b">A</p>', '<p id="b">A</p>'],
  ['<p g-define-slot="[[ .name ]]"></p>', 'Write it out', '<p g-define-slot="Ada"></p>', '<p></p>'],
  ['<b g-if="true">A', 'Close it with </b>', '<b g-if="true">A</b>', '<b>A</b>'],
  ['<p g-if="false"><div>A</div></p>', 'Make it a <div>', '<div g-if="false"><div>A</div></div>', ''],
  ['<p {{if .a}}g-class="b"{{end}}></p>', 'inside the quotes of the value', '<p g-class="{{if .a}}b{{end}}"></p>', '<p class="b"></p>'],
  ['<p g-use="card" g-override-att="g-inner-text" g-inner-text="A"></p>', 'leave it out of this list', '<p g-use="card" g-inner-text="A"></p>', '<b class="c"><i>A</i></b>'],
  ['a [[ b', "write [[ '[[' ]]", "a [[ '[[' ]] b", 'a [[ b'],
  ["[[ 'a’ ]]", 'a curly quote (’, U+2019) cannot close', "[[ 'a' ]]", 'a'],
  ['<p g-if="“[[ .no ]]”">A</p>', 'Delete the curly quotes', '<p g-if="[[ .no ]]">A</p>', ''],
  ['[[ .a < 2 ]]', 'Write lt .a .b', '[[ lt .a 2 ]]', 'true'],
  ["[[ .no ? 'A' 'B' ]]", 'write ternary .a .b .test', "[[ ternary 'A' 'B' .no ]]", 'B'],
  ['<p g-if="true">[[ $total := 1 ]]</p>[[ $total ]]', 'A variable lasts until', '[[ $total := 1 ]]<p g-if="true"></p>[[ $total ]]', '<p></p>1'],
  ["[[ 'a\n  b' ]]", '1:25: this string has a line break', "[[ 'a b' ]]", 'a b'],
  ["<p title=\"[[ .name 'a\n  b' ]]\"></p>", 'between backquotes', '<p title="[[ .name `a\n b` ]]"></p>', '<p title="Adaa\n b"></p>'],
  ['<p title="{{print "a\n  b"}}"></p>', 'line break', '<p title="{{print "a b"}}"></p>', '<p title="a b"></p>'],
  ['<p g-as-template>{{(GTemplate "nav")}}</p>', 'Write GTemplate "name" .', '<p g-as-template>{{(GTemplate "nav" .)}}</p>', '<p>nav</p>'],
], (markup) => ({ 'page.htm': `<div g-define="page">${markup}</div>` }), (text) => `<div>${text}</div>`));

const withPart = (part, page = '<a-b>A</a-b>') => ({ 'parts/a-b.html': part, 'page.html': page });
const NAMED = '<a-b><b slot="s">A</b></a-b>';
const shadow = (mode) =>
  withPart(`<template shadowrootmode="${mode}">A</template>`, '<a-b defer/>');

// prettier-ignore
describe('a slip in a part or its use', () => remedies([
  ['<x-y :1v="A"/>', 'Begin it with a letter', '<x-y :v="A"/>', '<x-y>A</x-y>'],
  ['<x-y :v=".name {{.a}}"/>', 'write (print …)', '<x-y :v="(print .name .a)"/>', '<x-y>Ada1</x-y>'],
  [`<x-y :v="...it's"/>`, `write :v='("...it&#39;s")'`, `<x-y :v='("...it&#39;s")'/>`, '<x-y>...it&#39;s</x-y>'],
  ['<x-y :v="$5"/>', `:price='("$5")'`, `<x-y :v='("$5")'/>`, '<x-y>$5</x-y>'],
  ['<x-y :v="(optional)"/>', `write '("(optional)")'`, `<x-y :v='("(optional)")'/>`, '<x-y>(optional)</x-y>'],
  ['<x-y :v="(print "A")"/>', 'Put single quotes round', `<x-y :v='(print "A")'/>`, '<x-y>A</x-y>'],
  ['<x-y {{if .a}}:v="A"{{end}}></x-y>', 'round the whole element', '{{if .a}}<x-y :v="A"></x-y>{{end}}', '<x-y>A</x-y>'],
  ['<x-y><b slot="tpo">A</b></x-y>', 'Did you mean "top"', '<x-y><b slot="top">A</b></x-y>', '<x-y><b slot="top">A</b></x-y>'],
  ['<x-y><b>A</b></x-y>', 'Its named slots are "top"', '<x-y><b slot="top">A</b></x-y>', '<x-y><b slot="top">A</b></x-y>'],
  ['<x-y><b slot="{{.kind}}">A</b></x-y>', 'under its own condition', '<x-y>{{if .a}}<b slot="top">A</b>{{end}}</x-y>', '<x-y><b slot="top">A</b></x-y>'],
  ['<no-slot><b slot="fallback">A</b></no-slot>', 'Add defer to <no-slot>', '<no-slot defer><b slot="fallback">A</b></no-slot>', '<no-slot>n</no-slot>'],
  ['<no-slot defer="{{.a}}"/>', 'write the element twice', '{{if .a}}<no-slot defer/>{{else}}<no-slot/>{{end}}', '<no-slot>n</no-slot>'],
  [shadow('closed'), 'Give the part shadowrootmode="open"', shadow('open'), '<a-b><template shadowrootmode="open">A</template></a-b>'],
  [withPart('<template></template>'), 'Add a <slot> to', withPart('<template><slot></slot></template>'), '<a-b>A</a-b>'],
  [withPart('<template></template>', NAMED), 'Add a <slot name="s"> to', withPart('<template><slot name="s"></slot></template>', NAMED), NAMED],
  [withPart('<slot></slot>'), 'inside <template>', withPart('<template><slot></slot></template>'), '<a-b>A</a-b>'],
  [withPart('<template><slot></slot></template>B'), 'A part is one <template>', withPart('<template><slot></slot>B</template>'), '<a-b>AB</a-b>'],
  [withPart('<template>{{block "b" .}}<slot></slot>{{end}}</template>'), "Move it into the part's own markup", withPart('<template><slot></slot></template>'), '<a-b>A</a-b>'],
  [withPart('<template><b g-define="b">B</b></template>', '<a-b/>'), 'Define it elsewhere', { ...withPart('<template>{{template "b"}}</template>', '<a-b/>'), 'b.htm': '<b g-define="b">B</b>' }, '<a-b><b>B</b></a-b>'],
]));

const define = (name, text) => `{{define "${name}"}}${text}{{end}}`;
const CALL = '{{template "row"}}';

// prettier-ignore
describe('a template that a call does not find', () => {
  remedies([
    ['{{template "nva"}}', 'Did you mean "nav"', '{{template "nav"}}', 'nav'],
    [{ 'base.html': '[{{template "side"}}{{template "content"}}]', 'page.html': define('content', 'P') }, 'The page page.html does not define it', { 'base.html': '[{{template "side"}}{{template "content"}}]', 'page.html': define('content', 'P') + define('side', 'S') }, '[SP]'],
    [{ 'page.html': CALL, 'partials/a.html': define('row', 'A'), 'partials/b.html': define('row', 'B') }, 'Rename all but one', { 'page.html': CALL, 'partials/a.html': define('row', 'A'), 'partials/b.html': define('other', 'B') }, 'A'],
    [{ 'page.html': CALL, 'a/row.html': 'A', 'b/row.html': 'B' }, 'by its path', { 'page.html': '{{template "b/row.html"}}', 'a/row.html': 'A', 'b/row.html': 'B' }, 'B'],
    [{ 'page.htm': `${define('row', 'A')}<p g-define="page">[[ :row ]]</p>` }, 'Move it to a partial', { 'page.htm': '<p g-define="page">[[ :row ]]</p>', 'partials/a.html': define('row', 'A') }, '<p>A</p>'],
    [{ 'page.html': CALL, 'a.html': '<p g-define="row">A</p>', 'b.html': '<p g-define="row">B</p>' }, 'Call it as "a.html#row"', { 'page.html': '{{template "a.html#row"}}', 'a.html': '<p g-define="row">A</p>', 'b.html': '<p g-define="row">B</p>' }, '<p>A</p>'],
    [{ 'x/page.html': CALL, 'x/a.html': define('row', 'A'), 'x/b.html': define('row', 'B') }, 'to a file in x/partials/', { 'x/page.html': CALL, 'x/partials/a.html': define('row', 'A'), 'x/b.html': define('row', 'B') }, 'A'],
  ]);
});
