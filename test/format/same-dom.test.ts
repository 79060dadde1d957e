/** A formatted template renders the same DOM, but for the width of white space that collapses. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { parse } from 'parse5';
import { attempt, TemplateError } from '../../src/core/errors.ts';
import { createEngine } from '../../src/index.ts';
import { formatTemplate } from '../../src/tools/format/index.ts';
import { Random } from '../conformance/generate/random.ts';

const CASES = Number(process.env.FORMAT_CASES ?? 100);
const EXACT = new Set(['pre', 'listing', 'textarea', 'script', 'style', 'xmp']);
const DATA = [
  { a: true, b: false, list: [1, 2], text: 'x  y' },
  { a: false, b: true, list: [], text: '' },
  { a: true, b: true, list: [1], text: '<\n' },
];

function domOf(node, isExact = false) {
  if (node.nodeName === '#text') return isExact ? node.value : node.value.replace(/[ \t\n]+/g, ' ');
  const exact = isExact || EXACT.has(node.nodeName);
  const children = (node.content ?? node).childNodes?.map((child) => domOf(child, exact));
  return [node.nodeName, node.attrs, node.data, children];
}

function templateFrom(random: Random, hasAttributes: boolean): string {
  const gap = () => random.pick(['', '', ' ', '\n', '\n', '  \n\t', '\n     ', '\n\n ', '\r\n ']);
  const pad = () => random.pick(['', '', ' ', '   ', '\n ']);
  const action = (...words: string[]) =>
    `{{${random.oneIn(5) ? '- ' : ''}${pad()}${words.map((word) => word + pad()).join(' ')}${random.oneIn(5) ? ' -' : ''}}}`;
  const many = (make: () => string) => random.many(0, 3, () => gap() + make()).join('') + gap();
  const block = (body: () => string) =>
    action(
      ...random.pick([
        ['if', '$.a'],
        ['if', '$.b'],
        ['range', '$.list'],
        ['with', '$.text'],
      ]),
    ) +
    body() +
    (random.oneIn(2) ? action('else') + body() : '') +
    action('end');
  let callable = ['one', 'two'];
  const leaf = () =>
    random.either(
      () => random.pick(['a', 'b  c', '&amp;', '1 < 2', '\u00a0', '{{/* a\n  b */}}']),
      () => action('$.text'),
      () => action('print', '(', 'len', '`a \n  b`', ')', '|', 'printf', '"%s  "'),
      () => (callable.length > 0 ? action('template', `"${random.pick(callable)}"`, '$') : ''),
    );
  const plain = () => many(() => (random.oneIn(4) ? block(() => many(leaf)) : leaf()));
  const attribute = () =>
    random.either(
      () => ` title="${plain()}"`,
      () => ` hidden`,
      () => block(() => `${gap()} lang='a${gap()}b'${gap()}`),
      () => ` ${action('if', '$.a')}id="${action('else')}dir="${action('end')}${plain()}"`,
      () => (hasAttributes ? random.pick([' g-if="[[ $.a ]]"', ' g-class="[[\n $.text ]]"']) : ''),
    );
  const names = 'div p li ul td tr table b a pre pre svg template select option ui-box h1'.split(
    ' ',
  );
  const start = (name: string) => `<${name}${random.oneIn(2) ? many(attribute) : ''}>`;
  const content = (depth: number): string =>
    many(() => {
      const inner = () => content(depth - 1);
      const name = random.pick(names);
      const raw = random.pick(['textarea', 'script', 'style', 'title']);
      const element = () => `${start(name)}${inner()}</${name}>`;
      if (depth === 0) return leaf();
      return random.either(
        leaf,
        element,
        element,
        () => block(inner),
        () => block(inner),
        () => random.pick([`<${name}>`, `</${name}>`, '<br>', '<path/>', `<!--${gap()}<pre>-->`]),
        () => `${start(raw)}${plain()}</${raw}>`,
        () => `${block(() => `<${name}>`)}${inner()}${block(() => `</${name}>`)}`,
        () =>
          `${action('if', '$.a')}<${name} a${action('else')}<${random.pick(names)} a${action('end')}>`,
      );
    });
  const page = content(3);
  const definitions = ['one', 'two'].map((name, at) => {
    callable = at === 0 ? ['two'] : [];
    return action('define', `"${name}"`) + content(random.below(2)) + action('end') + gap();
  });
  const whole = page + definitions.join('');
  return hasAttributes ? `<main g-define="page" g-as-template>${whole}</main>` : whole;
}

function rendered(text: string, name: string) {
  const box = '<template><i><slot></slot></i></template>';
  const templates = { 'page.htm': text, 'parts/ui-box.html': box };
  const engine = createEngine({ templates, cache: true, onWarning() {} });
  return attempt(() => DATA.map((data) => domOf(parse(engine.render(name, data)))));
}

for (const [syntax, name] of [
  ["Go's syntax", 'page.htm'],
  ['attributes', 'page.htm#page'],
]) {
  it(`generated templates in ${syntax} render the same DOM`, (t) => {
    let compared = 0;
    for (let seed = 0; seed < CASES; seed++) {
      const text = templateFrom(new Random(seed), syntax === 'attributes');
      const before = rendered(text, name);
      if (before instanceof TemplateError) continue;
      // Markup that is called in a script can leave it inside a regular expression, for good.
      if (JSON.stringify(before).includes('x3C/script')) continue;
      const options = { indent: seed % 2 ? '\t' : '  ' };
      const formatted = formatTemplate({ name: 'page.htm', text }, options);
      const message = `seed ${seed}:\n${text}\n=====\n${formatted}`;
      assert.deepEqual(rendered(formatted, name), before, message);
      assert.equal(
        formatTemplate({ name: 'page.htm', text: formatted }, options),
        formatted,
        message,
      );
      assert.equal(formatted.replace(/[ \t]/g, ''), text.replace(/[ \t]/g, ''), message);
      if (formatted !== text) compared++;
    }
    t.diagnostic(`${compared} of ${CASES} rendered and were changed`);
    assert.ok(compared > CASES / 4);
  });
}

it("formats each of the project's own templates, and only once", () => {
  const files = ['../cli/site/', '../views/folders/', '../../bench/views/', '../../bench/syntaxes/']
    .map((folder) => new URL(folder, import.meta.url))
    .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => new URL(path, root)))
    .filter(({ pathname }) => /\.(?:html?|tmpl)$/.test(pathname));
  assert.ok(files.length > 50);
  for (const file of files) {
    const format = (text: string) =>
      formatTemplate({ name: file.pathname, text }, { indent: '\t' });
    const once = format(readFileSync(file, 'utf8'));
    assert.equal(format(once), once);
  }
});
