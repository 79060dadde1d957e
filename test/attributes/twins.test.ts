import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { createEngine, TemplateError } from '../../src/index.ts';

/** Each generator gives a pair: markup with attributes, and the same written with `{{ }}`. */
const joined = (pairs) => [0, 1].map((side) => pairs.map((pair) => pair[side]).join(''));
const same = (text) => [text, text];

const field = fc.constantFrom('.text', '.url', '.count', '.absent', '.text | upper');
const flag = fc.constantFrom('.flag', '.count', '.items', '.absent');
const value = field.map((code) => [`[[ ${code} ]]`, `{{${code}}}`]);
const mixed = (words) =>
  fc.array(fc.oneof(fc.constantFrom(...words).map(same), value), { maxLength: 3 }).map(joined);

const attributeNamed = (name) =>
  fc.oneof(
    fc.constant(same('')),
    mixed(['a', '/b?c=', ' ']).chain(([ours, go]) =>
      fc.oneof(
        fc.constant([` ${name}="${ours}"`, ` ${name}="${go}"`]),
        fc.constant([` ${name}='${go}'`, ` ${name}='${go}'`]),
        fc.constant([` ${name}="sample" data-g-att-${name}="${ours}"`, ` ${name}="${go}"`]),
        flag.map((on) => [
          ` ${name}="${ours}" g-attif-${name}="[[ ${on} ]]"`,
          `{{if ${on}}} ${name}="${go}"{{end}}`,
        ]),
      ),
    ),
  );

const attributes = fc
  .tuple(
    ...['title', 'href', 'style'].map(attributeNamed),
    fc.oneof(
      fc.constant(same('')),
      value.map(([ours, go]) => [` onclick="f(${ours})"`, ` onclick="f(${go})"`]),
    ),
    fc.oneof(
      fc.constant(same('')),
      flag.map((on) => [` g-att-hidden="[[ ${on} ]]"`, `{{if ${on}}} hidden{{end}}`]),
    ),
  )
  .map(joined);

/** From the inside out. Each is a directive, and the block that stands for it. */
const wrappers = fc.tuple(
  fc.option(
    fc.oneof(
      flag.map((on) => [` g-if="[[ ${on} ]]"`, `{{if ${on}}}`]),
      flag.map((on) => [` data-g-if="![[ ${on} ]]"`, `{{if not ${on}}}`]),
    ),
    { freq: 2 },
  ),
  fc.option(fc.constant([' g-with="[[ .inner ]]"', '{{with or .inner .}}']), { freq: 2 }),
  fc.option(fc.constant([' g-outer-repeat="[[ .items ]]"', '{{range .items}}']), { freq: 2 }),
);

const CARD = [
  '<div g-define="card" id="[[ .text ]]"><p g-define-slot>Sample</p></div>',
  '{{define "open"}}<div id="{{.text}}"><p>{{end}}',
];

function element([name, [ours, go], blocks, kind, text, children]) {
  const [open, close] = [`<${name}${go}>`, `</${name}>`];
  const [directive, content, twin] = {
    plain: ['', children[0], open + children[1] + close],
    innerText: [` g-inner-text="${text[0]}"`, 'Sample', open + text[1] + close],
    outerText: [` g-outer-text="${text[0]}"`, 'Sample', text[1]],
    innerHtml: [' g-inner-html="[[ .text ]]"', 'Sample', `${open}{{safeHTML .text}}${close}`],
    innerRepeat: [
      ' g-inner-repeat="[[ .items ]]"',
      children[0],
      `${open}{{range .items}}${children[1]}{{end}}${close}`,
    ],
    tagsOnly: [' g-ignore="inner"', children[0], open + close],
    contentOnly: [' g-ignore="outer-only"', children[0], children[1]],
    dropped: [' g-ignore', children[0], ''],
    actions: [' g-as-template', children[1], open + children[1] + close],
    renamed: [' g-trans="em"', children[0], `<em${go}>${children[1]}</em>`],
    used: [
      ' g-use="card"',
      `<u>${children[0]}</u>`,
      `{{template "open" .}}<u>${children[1]}</u></p></div>`,
    ],
  }[kind];
  // The two repeats conflict.
  const used = blocks.slice(0, kind === 'innerRepeat' ? 2 : 3).filter(Boolean);
  return [
    `<${name}${used.map(([each]) => each).join('')}${ours}${directive}>${content}${close}`,
    used.reduce((inside, [, block]) => `${block}${inside}{{end}}`, twin),
  ];
}

const KINDS =
  'plain innerText outerText innerHtml innerRepeat tagsOnly contentOnly dropped actions renamed used';

const { markup, record } = fc.letrec((tie) => ({
  markup: fc.array(tie('node'), { maxLength: 3 }).map(joined),
  node: fc.oneof({ maxDepth: 3 }, mixed(['a ', '\r\n', '&amp;', '<br>']), {
    weight: 3,
    arbitrary: fc
      .tuple(
        fc.constantFrom('a', 'DIV', 'x-y'),
        attributes,
        wrappers,
        fc.constantFrom(...KINDS.split(' ')),
        mixed(['a', ' é']),
        tie('markup'),
      )
      .map(element),
  }),
  record: fc.record({
    text: fc.string({ unit: fc.constantFrom(...'<>&"\'+ aé😀\n') }),
    url: fc.constantFrom('/a b', 'javascript:f()', 'https://example.com/?a=1&b'),
    count: fc.integer({ min: 0, max: 2 }),
    flag: fc.boolean(),
    inner: fc.option(tie('record'), { maxDepth: 2, nil: undefined, depthIdentifier: 'data' }),
    items: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'data' },
      fc.constant([]),
      fc.array(tie('record'), { minLength: 1, maxLength: 2 }),
    ),
  }),
}));

test('an attribute template and its {{ }} twin give the same bytes', () => {
  const property = fc.property(markup, record, ([ours, go], data) => {
    const templates = {
      'ours.htm': `<main g-define="page">${ours}</main>${CARD[0]}`,
      'partials/open.html': CARD[1],
      'go.html': `<main>${go}</main>`,
    };
    const engine = createEngine({ templates, onWarning() {} });
    assert.deepEqual(engine.renderBytes('page', data), engine.renderBytes('go.html', data));
  });
  fc.assert(property, { seed: 7, numRuns: 300 });
});

test('any jumble of the two syntaxes renders, or fails with a located error', () => {
  const pieces =
    `<b|<p|<li|<x-a|<x-s|<br|<script|<title|>|>|>|/>|</b>|</p>|</x-a>|</x-s>|</script>|</title>|<!--|-->
    |"|'|=|[[|]]|[[ .a[0] ]]|[[ ! ]]|{{|{{.a}}|{{if .a}}|{{- range .a}}|{{else}}|{{end -}}|{{$v := 1}}|{{$v}}|{{break}}|&quot;
    | g-if="[[ .a ]]"| g-use=t| g-inner-use="t"| g-override-att=id| id=a| g-att-id={{.a}}| g-attif-id| g-with="[[ .a ]]"| g-trans="[[ .b ]]"
    | g-inner-text=| g-as-template| g-as-unsafe-template| g-define=n| g-define-slot| g-use-slot=a| g-ignore="[[ .c ]]"| slot=a| :p=| :q=.a| defer`.split(
      '|',
    );
  const jumble = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((all) => all.join(''));
  const property = fc.property(jumble, fc.boolean(), (text, isDefined) => {
    const templates = {
      'a.html': isDefined ? `<main g-define="page">${text}</main><i g-define="t"></i>` : text,
      'parts/x-a.html': '<template><slot></slot><slot name="a"></slot></template>',
      'parts/x-s.html': '<template shadowrootmode="open"><slot></slot></template>',
    };
    const engine = createEngine({ templates, onWarning() {} });
    try {
      engine.render(isDefined ? 'a.html#page' : 'a.html', { a: [{}], b: 'u', c: 'none' });
    } catch (error) {
      assert.ok(error instanceof TemplateError && error.code !== 'thrown', error);
      // A stray quote can hide the definition itself.
      assert.ok(error.line || error.code === 'fragment', error);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});
