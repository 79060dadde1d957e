import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { engineWith, table } from './support.ts';

const OTHERS = `
<div g-define="card" class="card"><h1 g-define-slot="title">Sample</h1><p g-define-slot>Sample</p></div>
<a g-define="link" href="/" class=link g-attif-hidden="[[ .Yes ]]">[[ .Age ]]</a>
<i g-define="h2">[[ .Name ]]</i>
<b g-define="alias" g-use="link" g-override-att="id,class" id="alias" class="alias"></b>
<b g-define="frame"><b g-use="card"><u g-use-slot="title" g-define-slot="t"></u></b></b>
<input g-define="field" name=a />
<textarea g-define="area" name="a">[[ .Name ]]</textarea>`;

const card = (title, body) => `<div class="card"><h1>${title}</h1><p>${body}</p></div>`;

describe('g-use', () => {
  table(
    [
      ['<b id="gone" g-use="card"></b>', card('', '')],
      ['<b g-use="card"/>', card('', '')],
      [
        '<b g-use="card">\n <u g-use-slot="title">[[ .Age ]]</u>\n <s><i>a</i> <i>b</i></s>\n c <u g-use-slot="title">d</u></b>',
        card('<u>30</u><u>d</u>', '<s><i>a</i> <i>b</i></s>\n c '),
      ],
      ['<b g-use="card" g-inner-text="[[ .Name ]]">a</b>', card('', '&lt;Ann&gt;')],
      [
        '<b g-use="card"><u g-use-slot="title" g-outer-repeat="[[ .Users ]]" g-if="[[ .On ]]" g-outer-text="[[ .Name ]]"></u></b>',
        card('Bo', ''),
      ],
      [
        '<b g-use="card" g-as-template>{{range .Items}} <u g-use-slot="title">{{.}}</u> {{end}}{{.Age}} {{.Tag}}</b>',
        card('<u>a</u><u>b</u>', '30 h2'),
      ],
      ['<b g-use="card" g-with="[[ .User ]]">[[ .Name ]]</b>', card('', 'Di')],
      ['<b g-use="frame"><s g-use-slot="t">a</s></b>', `<b>${card('<u><s>a</s></u>', '')}</b>`],
      ['<b g-use="h2" g-outer-repeat="[[ .Users ]]"></b>', '<i>Bo</i><i>Cy</i>'],
      [
        '<b g-use="[[ .Tag ]]"></b><b g-use="h{{len .Items}}"></b><b g-use="a.htm#h2"></b>',
        '<i>&lt;Ann&gt;</i>'.repeat(3),
      ],
      ['<nav id=a g-inner-use="card">b</nav>', '<nav id=a><h1></h1><p>b</p></nav>'],
      [
        '<title g-inner-use="[[ .Tag ]]"></title><b g-inner-use="alias"></b>',
        '<title>&lt;Ann&gt;</title><b>30</b>',
      ],
    ],
    OTHERS,
  );
});

describe('g-override-att', () => {
  test('works for every row of a page that outgrows the output buffer', () => {
    const markup =
      '<b g-outer-repeat="[[ . ]]" g-use="field" g-override-att="name" name="[[ . ]]"></b>';
    const names = Array.from({ length: 30 }, (_, index) => 'é'.repeat(index * 3000));
    const rows = names.map((name) => `<input name="${name}" />`).join('');
    assert.equal(engineWith(markup, OTHERS).render('page', names), `<main>\n${rows}</main>`);
  });

  table(
    [
      [
        '<b g-use="link" g-override-att="class, id,title" class="a [[ .Name ]]" id=b rel="c"></b>',
        '<a href="/" class="a &lt;Ann&gt;" hidden id="b">30</a>',
      ],
      [
        '<b g-use="link" g-override-att="href,onclick" g-href="[[ .Url ]]" onclick="f([[ .Tag ]])"></b>',
        '<a href="#ZgotmplZ" class="link" hidden onclick="f(&#34;h2&#34;)">30</a>',
      ],
      [
        '<b g-use="link" g-override-att="hidden,download" g-attif-hidden="false" g-attif-download="[[ .Yes ]]"></b>',
        '<a href="/" class="link" download>30</a>',
      ],
      [
        '<b g-use="alias" g-override-att="CLASS" class="outer"></b>',
        '<a href="/" class="outer" hidden id="alias">30</a>',
      ],
      ['<b g-use="field" g-override-att="name" name="$&"></b>', '<input name="$&" />'],
      [
        '<b g-use="area" g-override-att="name" name="b"></b>',
        '<textarea name="b">&lt;Ann&gt;</textarea>',
      ],
    ],
    OTHERS,
  );
});

describe('g-define', () => {
  const render = (source, name, data) =>
    createEngine({ templates: { 'a.htm': source } }).render(name, data);

  test('leaves the scaffolding out, even where it is no template', () => {
    const source = '<!doctype html><body>{{ if [[ <p data-g-define="a">b</p><p g-define id=c>d</p>';
    assert.equal(render(source, 'a'), '<p>b</p>');
    assert.equal(render(source, 'c'), '<p id=c>d</p>');
  });

  test('on <html> prints a doctype first', () => {
    const source = '<!doctype html>\n<html g-define="a" lang="en"><body>b';
    assert.equal(render(source, 'a'), '<!DOCTYPE html>\n<html lang="en"><body>b');
  });

  test('inside another is printed in place, where g-if and g-ignore apply', () => {
    const source =
      '<p g-define="a"><b g-define="b">1</b><i g-define="c" g-if="false" g-ignore>2</i></p>';
    assert.deepEqual(
      ['a', 'b', 'c'].map((name) => render(source, name)),
      ['<p><b>1</b></p>', '<b>1</b>', '<i>2</i>'],
    );
  });

  test('inside g-as-template has actions too', () => {
    const source = '<p g-define="a" g-as-template>{{if .}}<b g-define="b">{{.}}</b>{{end}}</p>';
    assert.deepEqual(
      [render(source, 'a', 1), render(source, 'b', 2)],
      ['<p><b>1</b></p>', '<b>2</b>'],
    );
  });

  test('may repeat, and use itself', () => {
    const source =
      '<b g-define="a" g-outer-repeat="[[ . ]]">[[ .n ]]<b g-if="[[ .in ]]" g-ignore="outer-only"><b g-use="a" g-with="[[ .in ]]"></b></b></b>';
    assert.equal(
      render(source, 'a', [{ n: 1, in: [{ n: 2 }] }, { n: 3 }]),
      '<b>1<b>2</b></b><b>3</b>',
    );
  });

  test("in text or a comment leaves a file in Go's syntax", () => {
    assert.equal(
      render('<!-- <p g-define="a"> -->g-define {{.}}<p g-if="a">', 'a.htm', 1),
      'g-define 1<p g-if="a">',
    );
  });
});

describe('with other delimiters', () => {
  table([['<b g-as-template><% .Age %>{{}}[[ .Tag ]]</b>', '<b>30{{}}h2</b>']], '', {
    delims: ['<%', '%>'],
  });
  table([['<b g-as-template>{{.Age}}</b>[[ .Items[0] ]]', '<b>30</b>a']], '', {
    delims: ['[[', ']]'],
  });
});

describe('among other templates', () => {
  const templates = {
    'shell.htm':
      '<html g-define="shell"><title>[[ .title ]]</title><body g-define-slot>Sample</body></html>',
    'tasks.htm': '<ul g-define="task-list">[[ .title ]]</ul>',
    'ui/kit.html': '<b data-g-define="badge">[[ . ]]</b>',
    'partials/go.html': '{{define "stars"}}*{{.}}*{{end}}',
    'parts/x-tag.html': '<template>{{.label}}<slot name="a"></slot><slot></slot></template>',
    'go.html': '{{template "task-list" .}}{{template "ui/kit.html#badge" 1}}',
  };
  const shell = (title, body) =>
    `<!DOCTYPE html>\n<html><title>${title}</title><body>${body}</body></html>`;
  const engine = createEngine({ templates });
  const data = { title: 'T' };

  test('a template answers to its bare name in a .htm file, and to its path in any', () => {
    assert.equal(engine.render('task-list', data), '<ul>T</ul>');
    assert.equal(engine.render('tasks.htm#task-list', data), '<ul>T</ul>');
    assert.equal(engine.render('ui/kit.html#badge', 1), '<b>1</b>');
    assert.throws(() => engine.render('badge'), { code: 'not-found' });
  });

  test('a layout takes the page in its default slot, with layoutData if that is given', () => {
    assert.equal(engine.render('task-list', data, { layout: 'shell' }), shell('T', '<ul>T</ul>'));
    assert.equal(
      engine.render('go.html', data, { layout: 'shell', layoutData: { title: 'L' } }),
      shell('L', '<ul>T</ul><b>1</b>'),
    );
    assert.equal(
      createEngine({ templates, layout: 'shell' }).render('task-list', data),
      shell('T', '<ul>T</ul>'),
    );
  });

  table(
    [
      [
        '<b g-use="stars" g-with="[[ .Age ]]"></b><b g-inner-use="stars" g-with="[[ .Tag ]]"></b>',
        '*30*<b>*h2*</b>',
      ],
      [
        '<p g-as-template>{{template "stars" 1}}{{GTemplate "ui/kit.html#badge" .Name}}</p>',
        '<p>*1*<b>&lt;Ann&gt;</b></p>',
      ],
      [
        '<x-tag g-outer-repeat="[[ .Users ]]" g-class="[[ .Name ]]" :label=".Name"><i slot="a" g-if="[[ .On ]]"></i>[[ .On ]]</x-tag>',
        '<x-tag class="Bo">Bo<i slot="a"></i>true</x-tag><x-tag class="Cy">Cyfalse</x-tag>',
      ],
      [
        '<x-tag g-with="[[ .User ]]" :label="[[ .Name ]]!" g-inner-text="[[ .Tags[0] ]]" />',
        '<x-tag>Di!x</x-tag>',
      ],
      [
        '<p g-as-template>{{range .Items}}<x-tag :label="."></x-tag>{{end}}</p>',
        '<p><x-tag>a</x-tag><x-tag>b</x-tag></p>',
      ],
    ],
    '',
    { templates },
  );
});

test('g-override-att also takes the name of the attribute that sets one', () => {
  const templates = {
    'a.htm': `<b g-define="b" class="own" id="own"></b>
      <i g-define="a" g-use="b" g-override-att="g-class, data-g-att-id" g-class="c" g-att-id="d"></i>`,
  };
  assert.equal(createEngine({ templates }).render('a'), '<b class="c" id="d"></b>');
});
