/** Each remedy that the escaper prints is followed here, and gives the page that was meant. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createEngine, safe, type EscapingOptions } from '../../src/index.ts';

interface Page {
  source: string;
  /** The content of the part `x-a`. */
  part?: string;
  x?: unknown;
  escaping?: EscapingOptions;
}

/** Gives the page, and all that the engine said of it. */
function attempt({ source, part = 'b', x = 'a', escaping }: Page) {
  const said: string[] = [];
  try {
    const templates = { 'page.html': source, 'parts/x-a.html': `<template>${part}</template>` };
    const onWarning = ({ message }: { message: string }) => said.push(message);
    const engine = createEngine({ templates, escaping, cache: false, onWarning });
    return { output: engine.render('page.html', { x }), said };
  } catch (error) {
    return { said: [(error as Error).message] };
  }
}

const htmx: EscapingOptions = { presets: ['htmx'] };
const alpine: EscapingOptions = { presets: ['alpine'] };
const script = (code: string) => `<script>${code}</script>`;
const recursive = (before: string, after: string) =>
  `{{define "r"}}${before}{{if false}}{{template "r"}}{{end}}${after}{{end}}`;
const PNG = 'data:image/png;base64,iVBORw0KGgo=';

/** The remedy's words, the mistake, what following the remedy changes, and the page. */
const REMEDIES: [remedy: string, mistake: Page, change: Partial<Page>, page: string][] = [
  // Values that become ZgotmplZ.
  [
    'Pass a URL that you trust as safe.url(…).',
    { source: '<img src="{{.x}}">', x: PNG },
    { x: safe.url(PNG) },
    `<img src="${PNG}">`,
  ],
  [
    'Pass a URL that you trust as safe.url(…).',
    { source: '<p style="background: url({{.x}})">', x: PNG },
    { x: safe.url(PNG) },
    `<p style="background: url(${PNG})">`,
  ],
  [
    'a list that you trust as safe.srcset(…).',
    { source: '<img srcset="{{.x}}">', x: `${PNG} 2x` },
    { x: safe.srcset(`${PNG} 2x`) },
    `<img srcset="${PNG} 2x">`,
  ],
  [
    'a list that you trust as safe.srcset(…).',
    { source: '<img srcset="{{.x}}">', x: 'a.png 1.5x' },
    { x: safe.srcset('a.png 1.5x') },
    '<img srcset="a.png 1.5x">',
  ],
  [
    'Write the size in the template',
    { source: '<img srcset="{{.x}}">', x: 'a.png 1.5x' },
    { source: '<img srcset="{{.x}} 1.5x">', x: 'a.png' },
    '<img srcset="a.png 1.5x">',
  ],
  [
    'Add the scheme to escaping.urlSchemes',
    { source: '<a href="{{.x}}">', x: 'tel:1' },
    { escaping: { urlSchemes: ['tel'] } },
    '<a href="tel:1">',
  ],
  [
    'Add the scheme to escaping.urlSchemes',
    { source: '<img srcset="{{.x}}">', x: 'cid:1 2x' },
    { escaping: { urlSchemes: ['cid'] } },
    '<img srcset="cid:1 2x">',
  ],
  [
    'a URL that you trust as safe.url(…).',
    { source: '<a href="{{.x}}">', x: 'tel:1' },
    { x: safe.url('tel:1') },
    '<a href="tel:1">',
  ],
  [
    'Trim it',
    { source: '<a href="{{.x}}">', x: ' https://a' },
    { source: '<a href="{{trim .x}}">' },
    '<a href="https://a">',
  ],
  [
    'begin a relative one with "./".',
    { source: '<a href="{{.x}}">', x: '10:30' },
    { x: './10:30' },
    '<a href="./10:30">',
  ],
  [
    'Write those in the template',
    { source: '<p style="color: {{.x}}">', x: 'rgb(0 0 0)' },
    { source: '<p style="color: rgb({{.x}})">', x: '0 0 0' },
    '<p style="color: rgb(0 0 0)">',
  ],
  [
    'safe.css(…)',
    { source: '<p style="color: {{.x}}">', x: 'var(--a)' },
    { x: safe.css('var(--a)') },
    '<p style="color: var(--a)">',
  ],
  [
    'Write the name in the template',
    { source: '<a {{.x}}="/">', x: 'href' },
    { source: '<a href="/">' },
    '<a href="/">',
  ],
  [
    'safe.htmlAttr(…)',
    { source: '<a {{.x}}="/">', x: 'href' },
    { x: safe.htmlAttr('href') },
    '<a href="/">',
  ],
  [
    'safe.htmlAttr(…)',
    { source: '<a {{.x}}="b">', x: 'aria-label' },
    { x: safe.htmlAttr('aria-label') },
    '<a aria-label="b">',
  ],
  [
    'safe.htmlAttr(…)',
    { source: '<a h{{.x}}="/">', x: 'ref' },
    { x: safe.htmlAttr('ref') },
    '<a href="/">',
  ],
  [
    'Write the name in the template',
    { source: '<a {{.x}}ef="/">', x: 'hr' },
    { source: '<a href="/">' },
    '<a href="/">',
  ],
  [
    'Put quotes around it.',
    { source: '<p id={{.x}}>', x: '' },
    { source: '<p id="{{.x}}">' },
    '<p id="">',
  ],
  [
    'Write that in the template',
    { source: '<p hx-trigger="{{.x}}">', x: 'click[a]', escaping: htmx },
    { source: '<p hx-trigger="{{.x}}[a]">', x: 'click' },
    '<p hx-trigger="click[a]">',
  ],
  [
    'safe.js(…)',
    { source: '<p hx-trigger="{{.x}}">', x: 'click[a]', escaping: htmx },
    { x: safe.js('click[a]') },
    '<p hx-trigger="click[a]">',
  ],
  [
    'Write that in the template',
    { source: '<p hx-boost="{{.x}}">', x: 'swap:none', escaping: htmx },
    { source: '<p hx-boost="swap:{{.x}}">', x: 'none' },
    '<p hx-boost="swap:none">',
  ],
  [
    'safe.js(…)',
    { source: '<p hx-boost="{{.x}}">', x: 'swap:none', escaping: htmx },
    { x: safe.js('swap:none') },
    '<p hx-boost="swap:none">',
  ],
  [
    'Write that in the template.',
    { source: `<p hx-config='{"action": "{{.x}}"}'>`, x: 'js:f()', escaping: htmx },
    { source: `<p hx-config='{"action": "js:f()"}'>` },
    `<p hx-config='{"action": "js:f()"}'>`,
  ],
  [
    'Put the value under a name',
    { source: '<p x-data="{{.x}}">', x: { init: 'a' }, escaping: alpine },
    { source: '<p x-data="{ state: {{.x}} }">' },
    '<p x-data="{ state: {&#34;init&#34;:&#34;a&#34;} }">',
  ],

  // Other warnings.
  [
    "Set escaping: { presets: ['alpine'] }.",
    { source: `<p x-text="'{{.x}}'">`, x: "'" },
    { escaping: alpine },
    `<p x-text="'\\u0027'">`,
  ],
  [
    "Set escaping: { presets: ['htmx'] }.",
    { source: `<p hx-on:click="'{{.x}}'">`, x: "'" },
    { escaping: htmx },
    `<p hx-on:click="'\\u0027'">`,
  ],
  ...[
    [
      'Close in each branch what it opens',
      '{{if 1}}<b {{end}}{{.x}}',
      '{{if 1}}<b>{{end}}{{.x}}',
      '<b>a',
    ],
    ['quote each attribute', '<b id=a"b>{{.x}}', `<b id='a"b'>{{.x}}`, `<b id='a"b'>a`],
    ['write a lone "<" as &lt;.', '<{{.x}}', '&lt;{{.x}}', '&lt;a'],
  ].map(([remedy, ...markup]): (typeof REMEDIES)[number] => {
    const [source, mended, page] = markup.map((each) => `<!--[if mso]>${each}<![endif]-->`);
    return [remedy, { source, escaping: { keepComments: true } }, { source: mended }, page];
  }),

  // Parts that are refused.
  [
    'Move it between elements.',
    { source: '{{define "t"}}<x-a></x-a>{{end}}<p title="{{template "t"}}">' },
    { source: '{{define "t"}}<x-a></x-a>{{end}}<p>{{template "t"}}' },
    '<p><x-a>b</x-a>',
  ],
  [
    'Close in it the tags, quotes and comments that it opens.',
    { source: '<x-a></x-a>', part: '{{template "t"}}{{define "t"}}<b {{end}}' },
    { part: '{{template "t"}}{{define "t"}}<b>{{end}}' },
    '<x-a><b></x-a>',
  ],

  // Options that are refused.
  [
    'Pass each URL that you trust as safe.url(…).',
    { source: '<img src="{{.x}}">', escaping: { urlSchemes: ['data'] } },
    { escaping: {}, x: safe.url(PNG) },
    `<img src="${PNG}">`,
  ],
  [
    'Give the part before the colon',
    { source: '<a href="{{.x}}">', x: 'ftp://a', escaping: { urlSchemes: ['ftp://'] } },
    { escaping: { urlSchemes: ['ftp'] } },
    '<a href="ftp://a">',
  ],
  [
    'Give a name such as "v-html", or a prefix such as "v-on:*".',
    { source: '<p v-on:a="{{.x}}">', escaping: { attributes: { '*:a': 'js' } } },
    { escaping: { attributes: { 'v-on:*': 'js' } } },
    '<p v-on:a="&#34;a&#34;">',
  ],
];

/** Templates that are refused: the remedy's words, the mistake, the same mended, and the page. */
const REFUSALS = [
  [
    'Write the whole element in each branch.',
    '<s{{if .x}}cript{{end}}></script>',
    '{{if .x}}<script></script>{{else}}<s></s>{{end}}',
    script(''),
  ],
  [
    'Put parentheses around the regular expression',
    script('{{if .x}}f()\n{{end}}/b/.test(c)'),
    script('{{if .x}}f();\n{{end}}(/b/).test(c)'),
    script('f();\n(/b/).test(c)'),
  ],
  [
    'or around what is divided.',
    script('({{if .x}}a{{end}}/ 2)'),
    script('(({{if .x}}a{{end}})/ 2)'),
    script('((a)/ 2)'),
  ],
  [
    'Look for a "${" that is never closed.',
    script('`${'.repeat(2000)),
    script('`${a}`'.repeat(2000)),
    script('`${a}`'.repeat(2000)),
  ],
  [
    'Build the expression with new RegExp(…).',
    script('/[{{.x}}]/'),
    script('new RegExp("[{{.x}}]")'),
    script('new RegExp("[a]")'),
  ],
  ['Look for a missing quote, ">" or end tag.', '<p id="{{.x}}>', '<p id="{{.x}}">', '<p id="a">'],
  [
    'Close in each template and loop the tags, quotes and braces that it opens.',
    recursive('{ ', '') + script('`${ {{template "r"}} }`'),
    recursive('{} ', '') + script('`${ {{template "r"}} }`'),
    script('`${ {}  }`'),
  ],
  [
    'Move a template that calls itself out of "${…}".',
    recursive('{ ', '}') + script('`${ {{template "r"}} }`'),
    recursive('{ ', '}') + script('a = {{template "r"}}; `${a}`'),
    script('a = { }; `${a}`'),
  ],
  [
    'Close in the template the tags, quotes and strings that it opens.',
    '{{define "r"}}{{template "r"}}"{{end}}' + script('{{if false}}{{template "r"}}{{end}}'),
    '{{define "r"}}{{template "r"}}""{{end}}' + script('{{if false}}{{template "r"}}{{end}}'),
    script(''),
  ],
  ['Put quotes around the value.', '<p id=a"b>', `<p id='a"b'>`, `<p id='a"b'>`],
  ['Close it with ">".', '<script </script>', '<script ></script>', '<script ></script>'],
  [
    'Close in the body of the range what it opens.',
    script('{{range 2}}{{$.x}}"{{end}}'),
    script('{{range 2}}"{{$.x}}";{{end}}'),
    script('"a";"a";'),
  ],
  [
    'Close in each branch what it opens: tags, quotes, strings and comments.',
    '{{if .x}}<b {{end}}>',
    '{{if .x}}<b>{{end}}',
    '<b>',
  ],
  [
    'Write the whole attribute, from its name to its closing quote, in each branch.',
    '<p {{if .x}}title{{end}}="{{.x}}">',
    '<p {{if .x}}title="{{.x}}"{{end}}>',
    '<p title="a">',
  ],
  [
    'Move the action into the branches',
    '<a href="/{{if .x}}?q={{end}}{{.x}}">',
    '<a href="/{{if .x}}?q={{.x}}{{else}}{{.x}}{{end}}">',
    '<a href="/?q=a">',
  ],
  [
    'write the "?"',
    '<a href="/{{if .x}}?q={{end}}{{.x}}">',
    '<a href="/?{{if .x}}q={{end}}{{.x}}">',
    '<a href="/?q=a">',
  ],
  [
    'the start of the path outside them.',
    '<a href="{{if .x}}/b/{{end}}{{.x}}">',
    '<a href="/{{if .x}}b/{{end}}{{.x}}">',
    '<a href="/b/a">',
  ],
  [
    'Move the script to an event handler, such as onclick.',
    '<a href="javascript:f(`{{.x}}`)">',
    '<a onclick="f(`{{.x}}`)">',
    '<a onclick="f(`a`)">',
  ],
  [
    'every value is escaped for its place already.',
    '{{"<" | html | print}}',
    '{{"<" | print}}',
    '&lt;',
  ],
  ['Remove html', '<p id={{.x | html}}>', '<p id={{.x}}>', '<p id=a>'],
  [
    'Remove it, or name the attribute.',
    '<p id="a"="b">',
    '<p id="a" title="b">',
    '<p id="a" title="b">',
  ],
  ['Close the tag before it with ">".', '<p <b>', '<p><b>', '<p><b>'],
  ['If that is no tag, write its "<" as &lt;.', 'a <b <p>', 'a &lt;b <p>', 'a &lt;b <p>'],
  [
    'Look for a missing "=", or for a quote too many or too few before this.',
    '<p id"a">',
    '<p id="a">',
    '<p id="a">',
  ],
  [
    'Finish the escape sequence, or write \\\\ for a backslash.',
    script('"\\{{.x}}"'),
    script('"\\\\{{.x}}"'),
    script('"\\\\a"'),
  ],
] as const;

for (const [remedy, source, mended, page] of REFUSALS) {
  REMEDIES.push([remedy, { source }, { source: mended }, page]);
}

for (const [remedy, mistake, change, page] of REMEDIES) {
  test(`${mistake.source.slice(0, 50)}: ${remedy}`, () => {
    const { said } = attempt(mistake);
    assert.ok(
      said.some((message) => message.includes(remedy)),
      said.join('\n') || 'Nothing was said.',
    );
    assert.deepEqual(attempt({ ...mistake, ...change }), { output: page, said: [] });
  });
}

test('no remedy for a data: URL names urlSchemes, which refuses that scheme', () => {
  for (const source of ['<img src="{{.x}}">', '<img srcset="{{.x}}">']) {
    assert.doesNotMatch(attempt({ source, x: PNG }).said.join(), /urlSchemes/);
  }
});
