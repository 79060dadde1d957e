/** The extension's grammars, in VS Code's own tokenizer, beside its HTML, JavaScript and CSS. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, test } from 'node:test';
import oniguruma from 'vscode-oniguruma';
import textmate, { type IGrammar, type IRawGrammar } from 'vscode-textmate';

const ACTION = 'meta.embedded.action.gopherview';
const require = createRequire(import.meta.url);
const fromExtension = (path: string) => require(`../../editors/vscode/${path}`);

const contributed: { scopeName: string; path: string; injectTo?: string[] }[] =
  fromExtension('package.json').contributes.grammars;
const builtIn: IRawGrammar[] = ['html', 'html-derivative', 'javascript', 'css'].map((name) =>
  require(`tm-grammars/grammars/${name}.json`),
);

await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));

async function load(root: string, grammars = contributed): Promise<IGrammar> {
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => {
      const own = grammars.find(({ scopeName }) => scopeName === scope);
      const raw = own ? fromExtension(own.path) : builtIn.find((it) => it.scopeName === scope);
      return structuredClone(raw);
    },
    getInjections: (scope) =>
      grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map((it) => it.scopeName),
  });
  return (await registry.loadGrammar(root))!;
}

interface Token {
  text: string;
  scopes: string[];
}

function tokenize(grammar: IGrammar, source: string): Token[] {
  let state = textmate.INITIAL;
  return source.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

const textIn = (scope: string, tokens: Token[]) =>
  tokens
    .filter(({ scopes }) => scopes.some((name) => `${name}.`.startsWith(`${scope}.`)))
    .map(({ text }) => text);

/** A source, and the tokens of it that each scope covers. */
const readings: [string, Record<string, string[]>][] = [
  [
    '{{range $i, $é := .a.b2}}{{break}}{{continue}}{{else with $.end}}{{$i = .}}{{end}}',
    {
      'keyword.control': ['range', 'break', 'continue', 'else', 'with', 'end'],
      'variable.other.readwrite': ['$i', '$é', '$i'],
      'variable.other.property': ['.a', '.b2', '.end'],
      'variable.language': ['$', '.'],
      'keyword.operator.assignment': [':=', '='],
    },
  ],
  [
    '{{define "a"}}{{block "b" .}}{{if true}}{{template "c" (endsWith nil false | h2)}}',
    {
      'keyword.control': ['define', 'block', 'if', 'template'],
      'constant.language': ['true', 'nil', 'false'],
      'entity.name.function': ['endsWith', 'h2'],
      'keyword.operator.pipe': ['|'],
    },
  ],
  [
    '{{f 1 -2.5e-3 .5 0x1Fp2 0b1_0 0o7 3i}}',
    { 'constant.numeric': ['1', '-2.5e-3', '.5', '0x1Fp2', '0b1_0', '0o7', '3i'] },
  ],
  [
    '{{- 1 -}}{{-2}}{{- f\n-}}',
    { 'keyword.operator.trim': ['-', '-', '-', '-'], 'constant.numeric': ['1', '-2'] },
  ],
  [
    '{{f "}}\\"<" \'"\' `{{\\\n}}`}}',
    {
      'string.quoted.double': ['"', '}}', '\\"', '<', '"'],
      'string.quoted.single': ["'", '"', "'"],
      'string.quoted.raw': ['`', '{{\\', '}}', '`'],
      'constant.character.escape': ['\\"'],
    },
  ],
  [
    '{{- /*/ {{.a}} "\n<b> @type */ -}}<i>',
    { variable: [], storage: [], 'entity.name.tag': ['i'] },
  ],
  [
    "{{/* @type import('./a.js').Page<{\n  b: 1 }> */}}<i>",
    {
      'storage.type.annotation': ['@type'],
      'entity.name.type': ["import('./a.js').Page<{", '  b: 1 }>'],
      'entity.name.tag': ['i'],
    },
  ],
  [
    '<a title="{{t "x"}} y" id=z>',
    { 'entity.other.attribute-name': ['title', 'id'], 'string.unquoted': ['z'], invalid: [] },
  ],
  [
    '<input{{if .a}} hx-boost{{end}} data-{{.k}}="v" {{attrs .b}} id=a{{.c}}b>',
    {
      'entity.name.tag': ['input'],
      'entity.other.attribute-name': ['hx-boost', 'data-', 'id'],
      'string.quoted.double': ['"', 'v', '"'],
      invalid: [],
    },
  ],
  [
    `<a onclick="go('{{t "x"}}', 1)" id="b">`,
    { 'entity.name.function': ['go', 't'], 'constant.numeric': ['1'], invalid: [] },
  ],
  [
    '<script>{{.a}}; const b = "{{t "x"}}" + 1;</script><style>{{.c}} p { top: 2px }</style>',
    {
      'storage.type.js': ['const'],
      'constant.numeric': ['1', '2', 'px'],
      'variable.other.property': ['.a', '.c'],
    },
  ],
  [
    `<a data-g-href="/[[ .a[0] | f ']]' ]]/.b" g-if='[[ !.c ]]' g-use="[[ :card ]]" id="[[ .d ]]">`,
    {
      'variable.other.property': ['.a', '.c'],
      'constant.numeric': ['0'],
      'entity.name.function': ['f', ':card'],
      'keyword.operator': ['|', '!'],
      'punctuation.section.embedded.end': [']]', ']]', ']]'],
    },
  ],
  [
    `<a-b :a=".x" :b='(f "y" $z)' :c="(g &quot;v w&quot;)" :d="warm" :e="Hi {{.n}}"><p :f=".no">`,
    {
      'variable.other': ['.x', '$z', '.n'],
      'entity.name.function': ['f', 'g'],
      'entity.other.attribute-name': [':a', ':b', ':c', ':d', ':e', ':f'],
    },
  ],
  [
    '<svg><path d="M{{f "a"}}" id="b"/></svg><style{{.c}}>p { top: 0 }</style>',
    { 'entity.name.function': ['f'], 'support.type.property-name': ['top'], invalid: [] },
  ],
  ['<p>{{if .a\n</p>{{f "b\n{{.c}}<i>', { 'entity.name.tag': ['p', 'p', 'i'], invalid: [] }],
  ['<a g-if="[[ .a" id="b">', { 'entity.other.attribute-name': ['g-if', 'id'] }],
];

/** An action is put at each `§`. */
const places = [
  '§<p>§a § b§</p>§<title>§</title><textarea>§</textarea><svg>§</svg>',
  '<!--§ a § b §-->',
  '<h§ §a§ § hidden§ x-y§ data-§b§="c"§ §></h§>',
  `<a href="§/a?§&amp;§" title='§a§' id=§a§b§ style="§top: §px" g-if="§a§">`,
  '<a\n  §\n  class="a\n§"\n§>',
  `<a onclick="§f(§); // §" onblur='f(§)' onload="f(\n§)" onfocus=f(§)>`,
  '<a-b §c="§" :d="§"§></a-b§>',
  '<script§ nonce="§" §>§let a = §, b = { c: §, §: [§] };§ f(§); if (§) {\n§ }§\n</script>',
  '<script>f("§a§", \'§\', `§${a}§`, /a§/); /* § */ // §\n</script>',
  '<script>\nconst a = §\nlet b = §;\n</script><script>d = §</script>',
  '<script>f(`$§`, a ? § : §, () => §, -§); function g() { return §; }\n  §\n</script>',
  '<script>class A { b = §; c() { for (const d of §) new E(§); } }\nexport default §;</script>',
  '<script type="module">§</script><script type="application/json">§{"a": §}</script>',
  '<script type="text/template">§<p id="§">§</p></script>',
  '<style§ nonce="§">§ .a-§ #b§, § { § top: §px; color: #§; §: 0; content: "§" }§</style>',
  '<style>@media (width > §px) { p { background: url(§//a/§.png), url("§") } } /* § */</style>',
];
const actions = [`{{f "a\\"'>" '"' \`</script>-->\` | g}}`, '{{- f\n"a" -}}', `{{/* " ' }} > */}}`];

const plainHtml = await load('text.html.derivative', []);

for (const root of ['text.html.derivative', 'text.html.gopherview']) {
  const grammar = await load(root);

  describe(root, () => {
    for (const [source, expected] of readings) {
      test(`reads ${JSON.stringify(source)}`, () => {
        const tokens = tokenize(grammar, source);
        const found = Object.keys(expected).map((scope) => [scope, textIn(scope, tokens)]);
        assert.deepEqual(Object.fromEntries(found), expected);
      });
    }

    for (const place of places) {
      test(`finds the actions, and no more, in ${JSON.stringify(place)}`, () => {
        const count = place.split('§').length - 1;
        for (const action of actions) {
          const tokens = tokenize(grammar, `${place.replaceAll('§', action)}\nafter`);
          assert.equal(textIn(ACTION, tokens).join(''), action.replace('\n', '').repeat(count));
          assert.deepEqual(textIn('invalid', tokens), []);
          assert.deepEqual(tokens.at(-1), { text: 'after', scopes: [root] });
        }
      });
    }
  });
}

test('HTML without actions is read as it is without the extension', async () => {
  const source = `<!doctype html><!-- [[ a ]] --><p class=a onclick="f('b')" :id="$c">[[1]] < 2</p>
    <script>let a = { b: { c: [[1]] }}; a<b</script><style>p { top: url(a.png) }</style>`;
  const extended = await load('text.html.derivative');
  assert.deepEqual(tokenize(extended, source), tokenize(plainHtml, source));
});
