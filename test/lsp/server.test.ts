import assert from 'node:assert/strict';
import { rmSync, symlinkSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { save } from '../views/support.ts';
import { editorIn, projectWith } from './client.ts';
import { APP, SHOP } from './shop.ts';

const SHOW = 'views/show.html';
const BITS = 'views/partials/bits.html';
const page = (text) => `{{define "content"}}${text}{{end}}`;
const WAIT = { timeout: 150_000 };

describe('in a TypeScript project', WAIT, () => {
  const root = projectWith(SHOP);
  let editor;
  before(async () => (editor = await editorIn(root)));
  after(async () => assert.equal(await editor.close(), 0));

  const labels = async (text, path = SHOW) =>
    (await editor.ask('completion', path, path === SHOW ? page(text) : text)).map(
      ({ label }) => label,
    );
  const offers = async (text, ...wanted) => {
    const found = await labels(text);
    assert.deepEqual(
      wanted.filter((label) => !found.includes(label)),
      [],
      text,
    );
  };
  const hover = async (text, path = SHOW) =>
    (await editor.ask('hover', path, path === SHOW ? page(text) : text))?.contents.value;
  const places = async (method, text, path = SHOW) =>
    (await editor.ask(method, path, text, { context: { includeDeclaration: false } })).map(
      editor.where,
    );
  async function diagnosed(text) {
    await editor.type(SHOW, text);
    return editor.diagnostics(SHOW);
  }

  it('finds nothing in a sound page, and knows its functions with no config', async () => {
    assert.deepEqual(await diagnosed(page('{{money .order.id}}')), []);
  });

  it('places a fault in unsaved text, after emoji and with CRLF, and fixes it', async () => {
    const text = page('\r\n\r\n😀 {{if .order.rsh}}!{{end}}\r\n');
    const [fault, ...others] = await diagnosed(text);
    assert.deepEqual(others, []);
    assert.deepEqual(fault.range, {
      start: { line: 2, character: 15 },
      end: { line: 2, character: 18 },
    });
    assert.equal(
      fault.message,
      'Order has no field "rsh"\nDid you mean "rush"?\nCalled from base.html:2:1\nRendered from src/app.ts:12:1',
    );
    assert.equal(await editor.fixed(SHOW, fault.range), text.replace('rsh', 'rush'));
  });

  for (const [wrong, right] of [
    ['{{range .orders}}{{.csrf}}{{end}}', '{{range .orders}}{{$.csrf}}{{end}}'],
    ['{{eq .order.status "piad"}}', '{{eq .order.status "paid"}}'],
    ['{{template "rwo" .order}}', '{{template "row" .order}}'],
    ['{{uper .csrf}}', '{{upper .csrf}}'],
    ['<order-card :ordr=".order"></order-card>', '<order-card :order=".order"></order-card>'],
  ]) {
    it(`fixes ${wrong}`, async () => {
      const [fault] = await diagnosed(page(wrong));
      assert.equal(await editor.fixed(SHOW, fault.range), page(right));
    });
  }

  it('lets a half-typed action spoil nothing else', async () => {
    const faults = await diagnosed(
      page('{{with .order.}}{{.any}}{{end}}\n<p>{{.order.</p>\n{{.order.idd}}'),
    );
    assert.deepEqual(
      faults.map(({ range, code }) => `${range.start.line} ${code}`),
      ['0 syntax', '1 syntax', '2 type'],
    );
  });

  it('completes fields', async () => {
    const ofOrder = ['customer', 'id', 'note', 'placed', 'rush', 'status'];
    for (const text of [
      '{{.order.‸}}',
      '<p>{{.order.ru‸</p>',
      '{{range .orders}}{{if .‸}}{{end}}{{end}}',
      '{{range $o := .orders}}{{money $o.‸ | print}}{{end}}',
      '{{(first .orders).‸}}',
      '<order-card :order=".order.‸"></order-card>',
    ]) {
      assert.deepEqual((await labels(text)).sort(), ofOrder, text);
    }
    assert.deepEqual((await labels('{{with .order}}{{$.‸}}{{end}}')).sort(), [
      'csrf',
      'order',
      'orders',
    ]);
    await offers('{{.order.placed.‸}}', 'Format', 'Year');
    assert.deepEqual(
      (await labels('{{define "row"}}{{.‸}}{{end}}{{define "id"}}1{{end}}', BITS)).sort(),
      ofOrder,
    );
    await editor.type(BITS, SHOP[BITS]);
  });

  it('completes fields in an attribute template', async () => {
    const items = await editor.ask(
      'completion',
      SHOW,
      '<p g-define="show" g-if="[[ .order.customer.‸ ]]"></p>',
    );
    assert.deepEqual(
      items.map(({ label, detail }) => `${label}: ${detail}`),
      ['name: string'],
    );
  });

  it('replaces what has been typed of a name', async () => {
    const items = await editor.ask('completion', SHOW, page('{{$all := .orders}}😀{{len $a‸}}'));
    const { textEdit, detail } = items.find(({ label }) => label === '$all');
    assert.equal(detail, 'Order[]');
    assert.equal(editor.edited(SHOW, [textEdit]), page('{{$all := .orders}}😀{{len $all}}'));
  });

  it('completes the variables that are in scope', async () => {
    const text =
      '{{$a := 1}}{{if 1}}{{$b := 2}}{{end}}{{range $i, $o := .orders}}{{$‸}}{{end}}{{$c := 3}}';
    assert.deepEqual((await labels(text)).sort(), ['$', '$a', '$i', '$o']);
  });

  it('completes functions, templates, blocks, parts, props, slots, attributes and HTML', async () => {
    await offers('{{‸}}', 'money', 'upper', 'range');
    await offers('{{template "‸"}}', 'row', 'partials/bits.html');
    await offers('{{block "‸" .}}{{end}}', 'title', 'content');
    await offers('<ord‸', 'order-card', 'ol');
    await offers('<order-card :order="{{"a"}}" ‸></order-card>', ':order', ':wide', 'class');
    assert.deepEqual(await labels('<order-card><x-y></x-y><b slot="‸"></b></order-card>'), [
      'actions',
    ]);
    await offers('<a title="{{if 1}}>{{end}}" ‸>', 'data-g-if', 'href');
    assert.deepEqual(await labels('{{print "a.‸"}}'), []);
  });

  it('gives the type of a value, and how it is escaped there', async () => {
    assert.equal(
      await hover('{{.order.no‸te}}'),
      '```ts\n.order.note: string | undefined\n```\n\nEscaped as HTML text.',
    );
    assert.match(
      await hover('{{if .order.note}}<a href="/?q={{.order.no‸te}}"></a>{{end}}'),
      /note: string\n[^]*URL's query/,
    );
    assert.match(await hover('<a href="{{‸.csrf}}"></a>'), /\.csrf: "x"[^]*whole URL/);
    assert.match(await hover('{{if .or‸der.rush}}{{end}}'), /^```ts\n\.order: Order\n```$/);
    assert.match(
      await hover(SHOP[BITS].replace(/\.id(?!.*\n)/, '.i‸d'), BITS),
      /number[^]*JavaScript value/,
    );
  });

  it("gives a function's signature, and HTML's own hovers", async () => {
    assert.match(await hover('{{mon‸ey 1}}'), /money: \(cents: number, sign\?: string\) => string/);
    assert.match(
      await hover('{{tru‸nc 1 "a"}}'),
      /trunc\(n: integer, s: string\) => string\n```\n\n\w/,
    );
    assert.match(await hover('<na‸v></nav>'), /nav element/);
  });

  it('goes to definitions', async () => {
    const definitions = (text) => places('definition', page(text));
    assert.deepEqual(await definitions('{{.order.ru‸sh}}'), ['src/app.ts:4:3']);
    assert.deepEqual(await definitions('{{.cs‸rf}}'), ['src/app.ts:12:45']);
    assert.deepEqual(await definitions('{{mon‸ey 1}}'), ['src/app.ts:11:47']);
    assert.deepEqual(await definitions('{{template "i‸d" .order}}'), [`${BITS}:2:1`]);
    assert.deepEqual(await definitions('<order-c‸ard :order=".order"></order-card>'), [
      'views/parts/order-card.html:1:1',
    ]);
    assert.deepEqual(await definitions('\n{{range $i, $o := .orders}}{{$‸o.id}}{{end}}'), [
      `${SHOW}:2:13`,
    ]);
    const ofHole = await places(
      'definition',
      SHOP['views/base.html'].replace('content', 'con‸tent'),
      'views/base.html',
    );
    assert.deepEqual(ofHole, ['views/list.html:1:1', `${SHOW}:1:1`]);
  });

  it('finds references', async () => {
    const references = (text) => places('references', page(text));
    assert.deepEqual(await references('\n{{include "r‸ow" .order}}'), [
      'views/list.html:2:18',
      `${SHOW}:2:11`,
    ]);
    assert.deepEqual(await references('\n<order-‸card :order=".order"></order-card>'), [
      'views/list.html:2:38',
      `${SHOW}:2:1`,
    ]);
    assert.deepEqual(await references('\n{{$a := 1}}{{$‸a}}{{if 1}}{{$a := 2}}{{$a}}{{end}}'), [
      `${SHOW}:2:14`,
    ]);
    assert.equal((await references('{{.order.i‸d}}{{(dict "id" 1).id}}')).length, 4);
  });

  it('gives an outline', async () => {
    const outline = await editor.ask(
      'documentSymbol',
      SHOW,
      '{{define "title"}}T{{end}}\n' + page('\n{{block "inner" .}}\nx{{end}}\ny'),
    );
    const shape = (symbols) =>
      symbols.map(({ name, range, children }) => [name, range.end.line, ...shape(children)]);
    assert.deepEqual(shape(outline), [
      ['title', 0],
      ['content', 4, ['inner', 3]],
    ]);
  });

  it('formats, and keeps the line ends', async () => {
    const options = { tabSize: 4, insertSpaces: true };
    const edits = await editor.ask(
      'formatting',
      SHOW,
      '<ul>\r\n<li>😀{{len  .orders}}</li>\r\n</ul>\r\n',
      { options },
    );
    assert.equal(editor.edited(SHOW, edits), '<ul>\r\n    <li>😀{{len .orders}}</li>\r\n</ul>\r\n');
    assert.deepEqual(await editor.ask('formatting', SHOW, '<p>\n{{if}}', { options }), []);
    assert.match(editor.messages.at(-1), /show.html is left as it is/);
  });

  it('reads a type that the template declares as it is typed', async () => {
    const faults = await diagnosed('{{/* @type { csrf: string } */}}' + page('{{.order}}'));
    assert.match(faults[0].message, /no field "order"/);
  });

  it("follows changes to the application's source, and to other templates", async () => {
    assert.equal((await diagnosed(page('{{.order.total}}{{template "fresh"}}'))).length, 2);
    save(root, {
      'src/app.ts':
        APP.replace('id: number;', 'id: number; total: number;') + "engine.render('lsit');",
    });
    await editor.diagnostics(SHOW, ({ length }) => length === 1);
    const [missing] = await editor.diagnostics('src/app.ts');
    assert.match(missing.message, /no page named "lsit"[^]*"list"/);
    save(root, { 'views/partials/fresh.html': 'F' });
    await editor.diagnostics(SHOW, ({ length }) => length === 0);
  });

  it('says nothing of a file that is no template of the project', async () => {
    assert.equal(await editor.ask('completion', 'public/index.html', '{{.‸}}'), null);
  });
});

describe('with no TypeScript', WAIT, () => {
  const config = (text) => ({ 'gopherview.config.js': text });
  const root = projectWith(
    { 'pages/a.html': '', ...config('console.log("hi"); export default { root: "pages" };') },
    { typescript: false },
  );
  let editor;
  // The editor reaches it by a link, as it does all of /tmp on macOS.
  symlinkSync(root, `${root}-link`, 'junction');
  before(async () => (editor = await editorIn(`${root}-link`, { hasHtmlSupport: true })));
  after(() => editor.close().then(() => rmSync(root, { recursive: true })));

  it('gives all but the types, and leaves HTML to an editor that has it', async () => {
    const items = await editor.ask('completion', 'pages/a.html', '<a ‸>');
    assert.ok(items.every(({ label }) => label.startsWith('data-g-')) && items.length > 10);
    assert.match(
      (await editor.ask('hover', 'pages/a.html', '<p style="top: {{.‸a}}">')).contents.value,
      /^Escaped as a CSS value/,
    );
    assert.match(editor.messages.join(), /types are not checked/);
  });

  it('follows the config, and survives a broken one', async () => {
    await editor.type('pages/a.html', '{{shout .a}}');
    assert.equal((await editor.diagnostics('pages/a.html'))[0].code, 'unknown-function');
    save(root, config('export default { root: "pages", funcs: { shout: String } };'));
    await editor.diagnostics('pages/a.html', ({ length }) => length === 0);
    save(root, config('export default {'));
    await editor.until(() => editor.messages.some((each) => /cannot be loaded/.test(each)));
    await editor.type('pages/a.html', '{{shout .a}}{{whisper .a}}');
    assert.equal((await editor.diagnostics('pages/a.html')).length, 1);
  });
});
