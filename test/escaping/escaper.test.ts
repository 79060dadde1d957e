/** The pass itself: what it shares between pages, what it refuses, and how it says so. */
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { Escaper } from '../../src/core/escape/escaper.ts';
import { defaultLimits } from '../../src/core/limits.ts';
import { parse } from '../../src/core/syntax/parse.ts';
import { createEngine } from '../../src/index.ts';

const treeOf = (text: string, name = 'page') => parse({ name, text }).main;

function escape(text: string, escaping = {}) {
  const { main, definitions } = parse({ name: 'page', text });
  const byName = new Map(definitions.map((tree) => [tree.name, tree]));
  return new Escaper(escaping, defaultLimits).escape(main, (name) => byName.get(name));
}

const numbered = (count: number, each: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => each(n)).join('');

describe('pages that share a layout', () => {
  const escaper = new Escaper({}, defaultLimits);
  const layout = treeOf('<a href="{{template "link"}}{{.}}">');
  const withLink = (text: string) => escaper.escape(layout, () => treeOf(text));

  test('share its escaped form while their blocks end alike', () => {
    const [a, b] = [withLink('/a/'), withLink('/b/')];
    assert.equal(a.template, b.template);
    assert.notEqual(a.callees[0].template, b.callees[0].template);
  });

  test('get one for each way that a block can end', () => {
    const [path, query] = [withLink('/a/'), withLink('/a?')];
    assert.notEqual(path.template, query.template);
    assert.equal(withLink('/c?').template, query.template);
    assert.equal(withLink('/c/').template, path.template);
  });

  test('are not harmed by a page that fails', () => {
    const { template } = withLink('/a/');
    assert.throws(() => withLink('"><script>'), { code: 'context' });
    assert.equal(withLink('/a/').template, template);
  });
});

test('recursion gives a cycle, also where the template ends otherwise than it began', () => {
  const list = '{{define "list"}}[{{range .}}{{template "list" .}},{{end}}]{{end}}';
  const [outer] = escape(`${list}<script>{{template "list" .}}</script>`).callees;
  assert.equal(outer.startsInText, false);
  assert.equal(outer.callees[0], outer);
});

test("html and urlquery join their arguments without the user's print", () => {
  const engine = createEngine({ funcs: { print: () => 'replaced' } });
  assert.equal(
    engine.renderSource('{{html . 1 2}}<a href="?{{urlquery .}}">{{print .}}', '<'),
    '&lt;1 2<a href="?%3C">replaced',
  );
});

describe('an error', () => {
  test('points at what was left open', () => {
    assert.throws(() => escape('<p>\n  <a href="{{.}}>a</a>\n</p>'), {
      message: [
        'page:2:3: what begins here is never closed: the template ends in the double-quoted value of an attribute that holds a URL',
        '   1 | <p>',
        '   2 |   <a href="{{.}}>a</a>',
        '     |   ^',
        '  Look for a missing quote, ">" or end tag.',
      ].join('\n'),
    });
  });

  test('lists the calls that led to it, innermost first', () => {
    const source =
      '{{template "a"}}\n{{define "a"}}{{template "b"}}{{end}}\n{{define "b"}}<p a"b>{{end}}';
    assert.throws(() => escape(source), {
      line: 3,
      column: 19,
      callers: [
        { file: 'page', line: 2, column: 15 },
        { file: 'page', line: 1, column: 1 },
      ],
    });
  });

  const errors: [source: string, column: number, reason: RegExp][] = [
    ['a{{template "b"}}', 2, /no template is named "b"/],
    ['{{if .}}<a{{end}}>', 1, /this if ends in a tag, but another ends between elements/],
    ['{{range .}}<title>{{end}}', 1, /an empty range ends between elements/],
    ['{{range .}}<a {{if .}}{{break}}{{end}}>{{end}}', 23, /takes this break ends in a tag/],
    ['<a href="{{if .}}/a?{{end}}{{.}}">', 28, /which part of the URL/],
    ['<script>"\\{{.}}"</script>', 10, /this backslash/],
    ['<script>/a[{{.}}]/</script>', 11, /this "\[" of a regular expression/],
    ['<script>{{if .}}a{{end}}/b/</script>', 25, /could divide/],
    [`<a onclick="'\\{{.}}'">`, 14, /this backslash/],
    ['<a id=a"b>', 8, /an attribute value that has no quotes/],
    ['<a id="a"="b">', 10, /follows no attribute name/],
    ['{{. | html | print}}', 7, /html can only be the last command/],
    ['<a id={{. | html}}>', 13, /html is not enough/],
    ['<script>f("a)</script>', 1, /ends in a "…" string in a <script> element/],
    ['<a href="javascript:`{{.}}`">', 22, /in a javascript: URL/],
  ];
  for (const [source, column, reason] of errors) {
    test(`is located in ${source}`, () => assert.throws(() => escape(source), { column, reason }));
  }
});

describe('a template that would take too long', () => {
  const chain = (count: number, body: (call: string) => string) =>
    numbered(count, (n) => `{{define "${n}"}}${body(`{{template "${n + 1}"}}`)}{{end}}`) +
    `{{define "${count}"}}a{{end}}`;

  test('is escaped once for each context, however often it is called', () => {
    const { callees } = escape(chain(900, (call) => call + call) + '{{template "0"}}');
    assert.equal(callees.length, 1);
  });

  test('is escaped without walking nested loops again and again', () => {
    const loops = numbered(150, () => '{{range .}}a=') + '{{.}}' + '{{end}}'.repeat(150);
    assert.equal(escape(`<script>${loops}</script>`).template.steps.length, 3);
  });

  test('is escaped without a deep stack', () => {
    const nested = (call: string) => '{{if .}}'.repeat(100) + call + '{{end}}'.repeat(100);
    assert.equal(escape(chain(300, nested) + '{{template "0"}}').callees.length, 1);
  });

  const refused = {
    'a long chain of calls': chain(5000, (call) => call) + '{{template "0"}}',
    'ever more names':
      chain(40, (call) => `{{if .}}a${call}{{else}}b${call}{{end}}`) + '<p {{template "0"}}>',
    'ever more braces': '{{define "r"}}{ {{template "r"}}{{end}}<script>`${ {{template "r"}}',
  };
  for (const [title, source] of Object.entries(refused)) {
    test(`meets a limit: ${title}`, () => assert.throws(() => escape(source), { code: 'limit' }));
  }
});

describe('a value in the script of a library', () => {
  const source = `<p x-data="{ n: '{{.}}' }" title="{{.}}"\n hx-on:click="f({{.}})" x-ref="{{.}}">`;
  const warnings = (escaping?: object) => escape(source, escaping).template.warnings;

  test('is warned of while the preset is off', () => {
    const [alpine, htmx, ...others] = warnings();
    assert.equal(alpine.code, 'script-attribute');
    assert.match(alpine.message, /^page:1:18: x-data holds a script.*presets: \['alpine'\]/);
    assert.match(htmx.message, /^page:2:17: hx-on:click holds a script.*presets: \['htmx'\]/);
    assert.deepEqual(others, []);
  });

  test('is not, once an option covers the attribute', () => {
    assert.deepEqual(warnings({ presets: ['htmx'], attributes: { 'x-data': 'text' } }), []);
  });
});
