import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { crossingsAmong, formatTemplate } from '../../src/tools/format/index.ts';
import { fails } from '../views/support.ts';

const format = (text: string, options = {}, name = 'page.html') =>
  formatTemplate({ name, text }, { indent: '  ', ...options });

/** Takes the lines of a formatted template, and restores them from two other indentations. */
function indents(title: string, ...lines: string[]) {
  it(title, () => {
    const wanted = lines.join('\n');
    assert.equal(format(wanted.replace(/\n +/g, '\n')), wanted);
    assert.equal(format(wanted.replace(/\n */g, ' \t\n\t     ')), wanted);
  });
}

const keeps = (title: string, text: string) => it(title, () => assert.equal(format(text), text));

describe('indentation', () => {
  const cases: Record<string, string> = {
    'elements and blocks':
      '<ul>|  {{range .a}}|    <li>{{.}}</li>|  {{else}}|    <li>None</li>|  {{end}}|</ul>',
    'chains of else': '{{if .a}}|  a|{{else if .b}}|  b|{{else}}|  c|{{end}}',
    'one step for a line': '{{if .a}}<li><a>|  x|</a></li>{{end}}|<hr>',
    'an element on the line of its block': '{{range .a}}<li>|  x|</li>|{{end}}',
    'blank lines': '<div>|||  <br>|</div>|',
    'void and foreign elements':
      '<p>|  <img>|  <svg>|    <path/>|    <g>|      <use />|    </g>|  </svg>|</p>',
    'omitted end tags':
      '<table>|  <tr>|    <td>|      a|    <td>b|  <tr>|    <td><p>c|</table>|<p>d|<div></div>',
    'a loop after an open item': '<ul>|  <li>a|  {{range .a}}|    <li>b|  {{end}}|  <li>c|</ul>',
    'an element that each branch opens':
      '{{if .a}}|  <div a>|{{else}}|  <div b>|{{end}}|  x|</div>|y',
    'an element that one branch opens':
      '<div>|  {{if .a}}|    <div>|  {{end}}|  x|  {{if .a}}|    </div>|  {{end}}|  y|</div>',
    'rows that a loop breaks':
      '<tr>|  {{range .a}}|    {{if .b}}|      </tr><tr>|    {{end}}|    <td></td>|  {{end}}|</tr>',
    'attributes over lines':
      '<a|  href="x"|  {{if .a}}|    hidden|  {{end}}|>|  x|</a>|<input|  a|/>',
    'trim markers': '<p>|  {{- if .a -}}|    a|  {{- end -}}|</p>',
    'actions over lines':
      '<p>|  {{template "a" (dict|    "a" (list|      1|    )|  )}}|  {{len|    .a|  -}}|</p>',
    definitions:
      '<div>|  {{block "a" .}}|    <br>|  {{end}}|  {{/* b */}}|</div>|{{define "b"}}|  <div>|{{end}}|<hr>',
    'a call that ends in a script':
      '{{define "a"}}<script></script>{{end}}|<p>|  {{template "a"}}|  b|</p>',
    'a script that writes one':
      '<p>|  <script>write("<script src={{.a}}><\\/script>")</script>|  a|</p>',
    'stray end tags': '</div>|<footer>|  x|</footer>|</body>',
    'tags in capitals': '<DIV>|  <BR>|  x|</div>',
    'names from data': '<h{{.n}}>|  x|</h{{.n}}>|y',
    'a tag that each branch begins':
      '<div>|  {{if .a}}<a x{{else}}<a y{{end}} z>|    b|  </a>|</div>',
    'a part': '<template bare>|  <ui-icon/>|  <slot name="a">|    b|  </slot>|</template>',
    'an attribute template':
      '<ul g-define="a">|  {{ if  x }}|  <li g-if="[[  .a ]]" g-as-template>|    {{if .a}}|      [[  .b ]]|    {{end}}|  </li>|</ul>',
  };
  for (const [title, lines] of Object.entries(cases)) indents(title, ...lines.split('|'));

  it('takes a tab, and keeps each line end', () => {
    const formatted = format('<p> \r\na\rb\n</p>\r\n', { indent: '\t' });
    assert.equal(formatted, '<p>\r\n\ta\r\tb\n</p>\r\n');
  });

  keeps('neither adds nor removes the only white space', '  <b>a</b><i>b</i> {{.a}}{{.b}}  c  ');

  it('stops growing in a file whose tags never close', () => {
    assert.equal(format('<b>\n'.repeat(5000)).split('\n').at(-2), `${'  '.repeat(200)}<b>`);
  });
});

describe('actions', () => {
  for (const [written, even] of [
    ['{{  .a|len   }}', '{{.a | len}}'],
    ['{{-\t.a   -}}', '{{- .a -}}'],
    ['{{ -3 }}', '{{-3}}'],
    ['{{ range $i,$x:=( list 1  2 ) }}{{ end }}', '{{range $i, $x := (list 1 2)}}{{end}}'],
    ['{{ f ( .a ).b  .c  $.d  $  .e }}', '{{f (.a).b .c $.d $ .e}}'],
    ['{{ print  "a  b"  `c \n d`  \' \' }}', '{{print "a  b" `c \n d` \' \'}}'],
    ['{{- /*  a \n   b */ -}}', '{{- /*  a \n   b */ -}}'],
    ['<a {{ attrs  .a }} b="{{ .c }}">', '<a {{attrs .a}} b="{{ .c }}">'],
    ['{{define "title"}}{{ .a }} b{{ end }}', '{{define "title"}}{{.a}} b{{end}}'],
  ]) {
    it(JSON.stringify(written), () => assert.equal(format(written), even));
  }

  it('follow other delimiters', () => {
    assert.equal(format('{{ a }} [[ .a ]]', { delimiters: ['[[', ']]'] }), '{{ a }} [[.a]]');
    assert.equal(format('((  len (.a)  ))', { delimiters: ['((', '))'] }), '(( len (.a) ))');
  });
});

describe('what is left alone', () => {
  const TEXT = ' \n     a  {{ .a }} \n ';
  const DEFINE = `{{define "x"}}<b>${TEXT}</b>{{end}}`;
  for (const name of ['pre', 'PRE', 'textarea', 'script', 'style', 'code', 'listing', 'xmp']) {
    keeps(`<${name}>`, `<div><${name}>${TEXT}</${name}></div>`);
  }
  for (const [title, text] of Object.entries({
    values: `<a b="${TEXT}" c='${TEXT}'>`,
    comments: `<p><!--${TEXT}--></p>`,
    doctypes: `<!DOCTYPE html \n    PUBLIC "a">`,
    CDATA: `<svg><![CDATA[ > ${TEXT}]]></svg>`,
    'a style that keeps space': `<div style="white-space: pre-wrap"><div></div>${TEXT}</div>`,
    'a class that keeps space': `<p class="whitespace-pre">${TEXT}</p>`,
    'a name that runs into an action': `<pre{{attrs .a}}>${TEXT}</pre>`,
    'a <pre> that a branch opens': `{{if .a}}<pre>{{else}}<p>{{end}}${TEXT}`,
    'a <pre> that only a branch closes': `<pre>{{if .a}}</pre>{{end}}${TEXT}`,
    'a <pre> that a later branch begins': `{{if .a}}<p a{{else}}<pre a{{end}}>${TEXT}`,
    'a <pre> from the round before': `{{range .a}}${TEXT}<pre>{{end}}</pre>`,
    'a <pre> that a jump leaves open': `{{range .a}}<pre>{{break}}</pre>{{end}}${TEXT}`,
    'a <pre> whose end tag is in a table': `<pre><table><td></pre></table>${TEXT}`,
    'a <pre> that a call opens': `{{define "x"}}<pre>{{end}}{{template "x"}}${TEXT}`,
    'a value that each branch opens': `<a {{if .a}}b="{{else}}c="{{end}}${TEXT}">`,
    'a value that is never closed': `<a b="${TEXT}`,
    'a script that hides its end': `<script><!--<script></script>${TEXT}--></script>`,
    'a script with its end tag in a string': `<script>a = \`</script>${TEXT}\`</script>`,
    'a <pre> in which a call opens a table': `{{define "x"}}<table>{{end}}<pre>{{template "x"}}</pre>${TEXT}`,
    'a define in a script': `<script>{{template "x"}}</script>${DEFINE}`,
    'a define in a value': `<a b="{{include "x"}}">${DEFINE}`,
    'a define that is measured': `{{include "x" | len}}${DEFINE}`,
    'a define in a define in a <pre>': `${DEFINE}{{define "y"}}{{template "x"}}{{end}}<pre>{{template "y"}}</pre>`,
    'a block that is also in a <pre>': `{{block "x" .}}<b>${TEXT}</b>{{end}}<pre>{{template "x"}}</pre>`,
    'a define with no tags': '{{define "css"}}\na {\n    b: c;\n}\n{{end}}',
    'a g-define in a <pre>': `<pre g-define="a"><i g-use="b"></i></pre><b g-define="b">${TEXT}</b>`,
    'a slot in a <pre>': `<pre g-define="a" g-define-slot></pre><b g-define="b" g-use="a">${TEXT}</b>`,
  })) {
    keeps(title, text);
  }

  it('goes on after them', () => {
    const text = '<div>\n{{if .a}}<pre a>{{else}}<pre b>{{end}}\n x\n</pre>\n{{ .a }}\n</div>';
    const wanted = '<div>\n  {{if .a}}<pre a>{{else}}<pre b>{{end}}\n x\n</pre>\n  {{.a}}\n</div>';
    assert.equal(format(text), wanted);
  });

  it('all between format off and format on', () => {
    const kept = `{{/* format off */}}${TEXT}{{/* format on */}}`;
    assert.equal(format(`<p>\n${kept}\n{{ .a }}</p>`), `<p>\n  ${kept}\n  {{.a}}</p>`);
  });

  it('views that are not HTML', () => {
    const text = `<a>${TEXT}</a>`;
    assert.notEqual(format(text), text);
    for (const kind of ['text', 'xml']) assert.equal(format(text, { format: kind }), text);
    for (const name of ['a.txt', 'a.md.tmpl', 'a.js.tmpl'])
      assert.equal(format(text, {}, name), text);
    const yaml = '{{if .a}}\na:\n    b: c\n{{end}}\n';
    assert.equal(format(yaml, {}, 'a.tmpl'), yaml);
  });

  it('what another file puts in a <pre>', () => {
    const files = Object.entries({
      'base.html': '<pre>{{template "x"}}{{template "partials/y.html"}}</pre>',
      'parts/code-block.html': '<template><pre><slot></slot></pre></template>',
      'a.html': DEFINE,
      'partials/y.html': `<b>${TEXT}</b>`,
      'b.html': `<code-block>${TEXT}</code-block>`,
    }).map(([name, text]) => [{ name, text }, {}] as const);
    const crossings = crossingsAmong(files);
    for (const { name, text } of files.slice(2).map(([source]) => source)) {
      assert.equal(format(text, { crossings }, name), text);
      assert.notEqual(format(text, {}, name), text);
    }
  });
});

it('refuses a file with a fault, and says where', () => {
  fails(() => format('<p>\n{{if .a}}'), 'syntax', /^page.html:2:1: this block is never closed/);
  fails(() => format('<p g-define="a" g-iff="b"></p>'), 'markup', /^page.html:1:17/);
});

it('refuses a result that would be another template', () => {
  fails(
    () => format('<p>\na</p>', { indent: '.' }),
    'markup',
    /^page.html:2:1: .*more than white space/,
  );
});
