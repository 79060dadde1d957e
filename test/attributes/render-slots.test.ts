/** The render options `slots` and `layoutSlot`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { safe } from '../../src/index.ts';
import { engineOf, fails } from '../views/support.ts';

const templates = {
  'kit.htm':
    '<div data-g-define="card"><h2 data-g-define-slot="title"></h2><p data-g-define-slot></p></div>' +
    '<div data-g-define="shell"><nav data-g-define-slot="side"></nav><main data-g-define-slot></main></div>' +
    '<div data-g-define="split"><i data-g-define-slot="left"></i><b data-g-define-slot="right"></b></div>' +
    '<div data-g-define="nest"><div data-g-use="card"></div>[[ :card ]]</div>',
  'base.html': '[{{template "content" .}}]',
  'page.html': 'P{{.n}}',
};
const render = (name, options) => engineOf(templates).render(name, { n: 1 }, options);
const card = (title, body) => `<div><h2>${title}</h2><p>${body}</p></div>`;

test("a render fills its page's slots, with text or trusted markup", () => {
  const slots = { title: '<T>', '': safe.html('<b>B</b>') };
  const filled = card('&lt;T&gt;', '<b>B</b>');
  assert.equal(render('card', { slots }), filled);
  assert.equal(render('kit.htm#card', { slots }), filled);
  assert.equal(render('card', { slots, layout: 'base' }), `[${filled}]`);
  assert.equal(render('card'), card('', ''));
});

test('the templates that the page uses get none of them', () => {
  assert.equal(render('nest', { slots: { title: 'T' } }), render('nest'));
});

test("a render chooses the layout's slot for its page, and fills the others", () => {
  assert.equal(
    render('page', { layout: 'shell', slots: { side: 'S' } }),
    '<div><nav>S</nav><main>P1</main></div>',
  );
  assert.equal(
    render('page', { layout: 'shell', layoutSlot: 'side' }),
    '<div><nav>P1</nav><main></main></div>',
  );
  assert.equal(
    render('card', { layout: 'split', layoutSlot: 'right', slots: { left: 0, title: 'T' } }),
    `<div><i>0</i><b>${card('T', '')}</b></div>`,
  );
});

test('a slot that the layout lacks is an error that lists those it has', () => {
  const inSplit = (layoutSlot) => () => render('page', { layout: 'split', layoutSlot });
  fails(inSplit('rihgt'), 'layout', /no slot named "rihgt" for page.html/, /"left", "right"/);
  fails(inSplit(undefined), 'layout', /no default slot/, /layoutSlot option/);
});
