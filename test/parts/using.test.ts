import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { parseView } from '../../src/core/markup/index.ts';
import { parse } from '../../src/core/syntax/parse.ts';
import { createEngine, definePart } from '../../src/index.ts';
import { engineWith } from './support.ts';

const PARTS = {
  'x-hi': 'Hi {{.name}}',
  'x-props': '{{printf "%#v" .}}',
  'x-box': '[<slot>empty</slot>]',
  'x-card': '<h1><slot name="title">Untitled {{.n}}</slot></h1><slot></slot>',
  'x-shadow':
    '<template shadowrootmode="open"><style>b{color:{{.color}}}</style><slot name="a"></slot><slot></slot></template>',
};
const DATA = { id: 7, name: '<Ann>', yes: true, no: false, list: ['a', 'b'] };

/** Each row is what it shows, the page, and its output. */
function table(rows) {
  for (const [title, page, expected] of rows) {
    test(title, () => assert.equal(engineWith(page, PARTS).render('page.html', DATA), expected));
  }
}

describe('the host element', () => {
  table([
    [
      'keeps its attributes',
      `<x-hi class=a :name="b"  id='c' hidden></x-hi >`,
      `<x-hi class=a  id='c' hidden>Hi b</x-hi >`,
    ],
    ['may be in upper case', '<X-HI :name="b"></X-Hi>', '<X-HI>Hi b</X-Hi>'],
    ['gains an end tag if it closes itself', '<x-hi :name="b" />!', '<x-hi>Hi b</x-hi>!'],
    [
      'keeps CRLF',
      '<x-hi\r\n  :name="b"\r\n  id="c"\r\n></x-hi>',
      '<x-hi\r\n  id="c"\r\n>Hi b</x-hi>',
    ],
    [
      'may have attributes with no space between',
      '<x-hi :name="b"id="c"></x-hi>',
      '<x-hi id="c">Hi b</x-hi>',
    ],
    [
      'may have actions with quotes and >',
      '<x-hi title="{{if eq .name "a>b"}}x{{else}}{{.name}}{{end}}" :name="b"></x-hi>',
      '<x-hi title="&lt;Ann&gt;">Hi b</x-hi>',
    ],
    [
      'may have attributes in blocks',
      '<x-hi{{if .yes}} hidden{{end}} :name="b"{{if .no}} id="c"{{end}}></x-hi>',
      '<x-hi hidden>Hi b</x-hi>',
    ],
    [
      'works in svg',
      '<svg><foreignObject><path/><x-hi :name="b"></x-hi></foreignObject></svg>',
      '<svg><foreignObject><path/><x-hi>Hi b</x-hi></foreignObject></svg>',
    ],
    [
      'works in if, range and define',
      '{{define "d"}}<x-hi :name="."></x-hi>{{end}}{{range .list}}{{if .}}{{template "d" .}}{{end}}{{end}}',
      '<x-hi>Hi a</x-hi><x-hi>Hi b</x-hi>',
    ],
    [
      'works beside tags that blocks open and close',
      '{{if .yes}}<b>{{end}}<x-box>{{if .yes}}<i>{{else}}<i id=a>{{end}}x</i></x-box>{{if .yes}}</b>{{end}}',
      '<b><x-box>[<i>x</i>]</x-box></b>',
    ],
  ]);
});

describe('props', () => {
  const propsOf = (attributes) => {
    let seen;
    const load = { 'x-hi': (props) => void (seen = props) };
    const engine = engineWith(`{{$v := 3}}<x-hi ${attributes}></x-hi>`, PARTS, { load });
    return engine.renderAsync('page.html', DATA).then(() => seen);
  };
  for (const [attributes, expected] of [
    [':user-id=".id" :tone="warm"', { userId: 7, tone: 'warm' }],
    [':a="$v" :b="$.list" :c="(len .list)" :d=".name | len"', { a: 3, b: ['a', 'b'], c: 2, d: 5 }],
    [`:a=.id :b='(print "x" .id)' :c="(print &quot;&lt;&quot;)"`, { a: 7, b: 'x7', c: '<' }],
    [':a="1" :b="" :c="a &amp; b" :d', { a: '1', b: '', c: 'a & b', d: true }],
    [':a="n{{.id}}" :b="{{.id}}" :c="{{range .list}}{{.}},{{end}}"', { a: 'n7', b: 7, c: 'a,b,' }],
    [':Title="a" :isOpen="b"', { Title: 'a', isOpen: 'b' }],
    ['class="a"', {}],
  ]) {
    test(attributes, async () => assert.deepEqual(await propsOf(attributes), expected));
  }

  table([
    [
      'are escaped where the part prints them',
      '<x-hi :name=".name"></x-hi>',
      '<x-hi>Hi &lt;Ann&gt;</x-hi>',
    ],
    ["are all of the part's dot", '<x-hi></x-hi>', '<x-hi>Hi </x-hi>'],
  ]);
});

describe('slots', () => {
  table([
    [
      'take children by name, which keep the attribute',
      '<x-card>a<b slot="title">T</b>c<i slot=title>U</i></x-card>',
      '<x-card><h1><b slot="title">T</b><i slot=title>U</i></h1>ac</x-card>',
    ],
    [
      "give their own content, with the part's dot",
      '<x-card :n="1"></x-card>',
      '<x-card><h1>Untitled 1</h1></x-card>',
    ],
    [
      'are not filled by white space or comments',
      '<x-box>\n <!-- a --> </x-box>',
      '<x-box>[empty]</x-box>',
    ],
    [
      'are not filled by a condition that fails',
      '<x-box> {{if .no}}a{{end}} {{if .no}}b{{end}} </x-box>',
      '<x-box>[empty]</x-box>',
    ],
    [
      'keep the white space of what fills them',
      '<x-box> <b>a</b> {{if .yes}}b{{end}} </x-box>',
      '<x-box>[ <b>a</b> b ]</x-box>',
    ],
    [
      'take only direct children',
      '<x-box><p><b slot="other">a</b></p></x-box>',
      '<x-box>[<p><b slot="other">a</b></p>]</x-box>',
    ],
    [
      'take an empty name for the default',
      '<x-box><b slot="">a</b></x-box>',
      '<x-box>[<b slot="">a</b>]</x-box>',
    ],
    [
      'take void children, and close what a sibling would have',
      '<x-card><img slot=title><p slot=title>a<p>b</x-card>',
      '<x-card><h1><img slot=title><p slot=title>a</p></h1><p>b</x-card>',
    ],
    [
      "show children the caller's dot and variables",
      '{{range $i, $e := .list}}<x-box :name="no">{{$i}}{{.}}{{$.id}}</x-box>{{end}}',
      '<x-box>[0a7]</x-box><x-box>[1b7]</x-box>',
    ],
    [
      'take children from inside if and range',
      '<x-card>{{range .list}}<b slot="title">{{.}}</b>{{if eq . "a"}}<i>{{.}}</i>{{else}}<u slot="title"></u>{{end}}{{end}}</x-card>',
      '<x-card><h1><b slot="title">a</b><b slot="title">b</b><u slot="title"></u></h1><i>a</i></x-card>',
    ],
    [
      'share a variable that is declared among the children',
      '<x-card>{{$a := 1}}{{if .yes}}{{$a = 2}}{{end}}<b slot="title">{{$a}}</b>{{$a}}</x-card>',
      '<x-card><h1><b slot="title">2</b></h1>2</x-card>',
    ],
    [
      'share a break',
      '<x-card>{{range .list}}{{if eq . "b"}}{{break}}{{end}}<b slot="title">{{.}}</b>{{.}}{{end}}</x-card>',
      '<x-card><h1><b slot="title">a</b></h1>a</x-card>',
    ],
    [
      'take parts',
      '<x-card><x-hi slot="title" :name="a"></x-hi><x-box><x-box>b</x-box></x-box></x-card>',
      '<x-card><h1><x-hi slot="title">Hi a</x-hi></h1><x-box>[<x-box>[b]</x-box>]</x-box></x-card>',
    ],
  ]);

  test('pass through one part to another', () => {
    const parts = {
      ...PARTS,
      'x-outer': '<x-card><slot name="t" slot="title"></slot><slot>none</slot></x-card>',
    };
    assert.equal(
      engineWith('<x-outer><b slot="t">{{.}}</b></x-outer>', parts).render('page.html', 'a'),
      '<x-outer><x-card><h1><b slot="t">a</b></h1>none</x-card></x-outer>',
    );
  });

  test('of an inner template are left to the browser', () => {
    const engine = engineWith('<x-a>b</x-a>', {
      'x-a': '<p><template><slot></slot></template><slot/></p>',
    });
    assert.equal(
      engine.render('page.html'),
      '<x-a><p><template><slot></slot></template>b</p></x-a>',
    );
  });
});

describe('shadow DOM', () => {
  const root =
    '<template shadowrootmode="open"><style>b{color:red}</style><slot name="a"></slot><slot></slot></template>';
  table([
    [
      'has its style and slots inside, and the children after',
      '<x-shadow :color="red">1<b slot="a">{{.id}}</b> 2</x-shadow>',
      `<x-shadow>${root}1<b slot="a">7</b> 2</x-shadow>`,
    ],
    [
      'takes slot names from data',
      '<x-shadow :color="red"><b slot="{{index .list 0}}"></b></x-shadow>',
      `<x-shadow>${root}<b slot="a"></b></x-shadow>`,
    ],
  ]);

  test('may name its own slots from data', () => {
    const part = '<template shadowrootmode="closed"><slot name="{{.n}}"></slot></template>';
    assert.equal(
      engineWith('<x-a :n="q"><b slot="q"></b></x-a>', { 'x-a': part }).render('page.html'),
      '<x-a><template shadowrootmode="closed"><slot name="q"></slot></template><b slot="q"></b></x-a>',
    );
  });
});

describe('what is not a part', () => {
  const tag = '<x-hi></x-hi>';
  table([
    [
      'an unknown element',
      '<x-other :a=".b" defer><b slot="c"></x-other><slot></slot>',
      '<x-other :a=".b" defer><b slot="c"></x-other><slot></slot>',
    ],
    ['a tag in a script', `<script>a = "${tag}"</script>`, `<script>a = "${tag}"</script>`],
    ['a tag in a comment', `<!-- ${tag} -->`, ''],
    [
      'a tag in a textarea',
      `<textarea>${tag}</textarea>`,
      '<textarea>&lt;x-hi>&lt;/x-hi></textarea>',
    ],
    ['a tag in an attribute', `<a title="${tag}">`, `<a title="${tag}">`],
    ['a tag in data', `{{safeHTML "${tag}"}}`, tag],
  ]);

  test("a page that uses none has the parser's trees", () => {
    const source = { name: 'a', text: '<x-y>a{{/* b */}}c<!-- <x-hi> -->{{define "d"}}<p>{{end}}' };
    const partShape = (name) => (name === 'x-hi' ? { shadow: false, slots: [] } : undefined);
    assert.deepEqual(parseView(source, { partShape }), parse(source));
  });
});

describe('where parts work', () => {
  test('in themselves', () => {
    const parts = {
      'x-tree': '{{.node.name}}{{range .node.kids}}<x-tree :node="."></x-tree>{{end}}',
    };
    const data = { name: 'a', kids: [{ name: 'b', kids: [{ name: 'c' }] }] };
    assert.equal(
      engineWith('<x-tree :node="."></x-tree>', parts).render('page.html', data),
      '<x-tree>a<x-tree>b<x-tree>c</x-tree></x-tree></x-tree>',
    );
  });

  test('in layouts, partials and fragments', () => {
    const templates = {
      'base.html': '<x-box>{{block "main" .}}{{end}}</x-box>',
      'partials/hi.html': '<x-hi :name=".name"></x-hi>',
    };
    const page = '{{define "main"}}<x-box>{{template "hi.html" .}}</x-box>{{end}}';
    const engine = engineWith(page, PARTS, { templates });
    const main = '<x-box>[<x-hi>Hi a</x-hi>]</x-box>';
    assert.equal(engine.render('page.html', { name: 'a' }), `<x-box>[${main}]</x-box>`);
    assert.equal(engine.render('page.html#main', { name: 'a' }), main);
  });

  test('with other delimiters', () => {
    const engine = engineWith(
      '<x-a :n=".n"><% .n %></x-a>',
      { 'x-a': '<% .n %><slot></slot>' },
      { delims: ['<%', '%>'] },
    );
    assert.equal(engine.render('page.html', { n: 1 }), '<x-a>11</x-a>');
  });

  test('with comments and definitions beside the template', () => {
    const part =
      '<!-- a -->\n{{/* b */}}{{define "n"}}{{.}}{{end}}\n<template>{{template "n" 1}}</template>\n';
    const engine = engineWith('<x-a></x-a>', {}, { templates: { 'parts/x-a.html': part } });
    assert.equal(engine.render('page.html'), '<x-a>1</x-a>');
  });

  test('from files, and from a package with the parts that it uses', (t) => {
    const root = mkdtempSync(join(tmpdir(), 'parts-'));
    t.after(() => rmSync(root, { recursive: true }));
    mkdirSync(join(root, 'parts'));
    writeFileSync(join(root, 'page.html'), '<x-own></x-own>');
    writeFileSync(join(root, 'parts/x-own.html'), '<template><x-kit></x-kit></template>');
    writeFileSync(join(root, 'kit.txt'), '<template><x-icon></x-icon></template>');
    const icon = definePart('x-icon', { source: '<template>*</template>' });
    const kit = definePart('x-kit', { file: join(root, 'kit.txt'), parts: [icon] });
    const engine = createEngine({ root, parts: [kit], cache: false });
    assert.equal(engine.render('page.html'), '<x-own><x-kit><x-icon>*</x-icon></x-kit></x-own>');
    writeFileSync(join(root, 'parts/x-own.html'), '<template>changed</template>');
    assert.equal(engine.render('page.html'), '<x-own>changed</x-own>');
  });
});
