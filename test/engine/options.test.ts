import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine, definePart, safe } from '../../src/index.ts';

const templates = { 'page.html': '{{len .}}' };

for (const [options, message] of [
  [{ layuot: 'a' }, /"layuot" is not one of the engine's options\n {2}Did you mean "layout"\?/],
  [{ limits: { dept: 1 } }, /Did you mean "depth"\?/],
  [{ limits: { depth: '5' } }, /limits\.depth must be a number/],
  [{ cache: { max: 0 } }, /cache must be true, false, or \{ max \}/],
  [{ cache: null }, /cache must be true, false, or \{ max \}/],
  [{ timeZone: 'Mars/Olympus' }, /no time zone "Mars\/Olympus"/],
  [{ missingKey: 'throw' }, /missingKey must be one of/],
  [{ delims: '[[]]' }, /delims must be two strings/],
  [{ funcs: { shout: 'loud' } }, /"shout", which is not a function/],
  [{ funcs: { 'my-func': () => 1 } }, /no template could call "my-func"/],
  [{ load: { 'page.html': {} } }, /"page.html", which is not a function/],
  [{ parts: [{ tag: 'user-card' }] }, /parts must be a list of what definePart gives/],
  [{ data: 'text' }, /data must be an object/],
  [{ onWarning: true }, /onWarning must be a function/],
]) {
  it(`names the fault in ${JSON.stringify(options)}`, () => {
    assert.throws(() => createEngine({ templates, ...options }), { code: 'option', message });
  });
}

it("names the fault in a render's arguments", () => {
  const engine = createEngine({ templates });
  assert.throws(() => engine.render(undefined), { code: 'option', message: /must be a string/ });
  assert.throws(() => engine.render('page.html', [], { fragment: 1 }), { code: 'option' });
  assert.throws(() => engine.render('page.html', [], 'main'), { code: 'option' });
  for (const layout of [true, 1, ['main']]) {
    assert.throws(() => engine.render('page.html', [], { layout }), { message: /^layout must be/ });
  }
});

it('names a misspelt option of a render, with the cache off', () => {
  const render = (cache) =>
    createEngine({ templates, cache }).render('page', [], { layuot: false });
  assert.throws(() => render(false), { code: 'option', message: /Did you mean "layout"\?/ });
  assert.equal(render(true), '0');
});

it("names the fault in a part's definition", () => {
  assert.throws(() => definePart('card', { source: '' }), { message: /custom element/ });
  assert.throws(() => definePart('a-card', {}), { message: /either source, a string, or file/ });
  assert.throws(() => definePart('a-card', { file: 'absent.html' }), { message: /absent\.html/ });
});

it('lets the engine replace a built-in function, and then a render too', () => {
  const engine = createEngine({ templates, funcs: { len: () => 'engine' } });
  assert.equal(engine.render('page.html', []), 'engine');
  assert.equal(engine.render('page.html', [], { funcs: { len: () => 'render' } }), 'render');
});

it('refuses to let one render alone replace a built-in function', () => {
  const render = () => createEngine({ templates }).render('page.html', [], { funcs: { len() {} } });
  assert.throws(render, { code: 'option', message: /cannot replace the built-in function "len"/ });
});

it('reports a loader that belongs to nothing', () => {
  const faults = createEngine({ templates, load: { page() {}, 'pgae.html'() {} } }).check();
  const messages = faults.map(({ message }) => message);
  assert.deepEqual(messages, ['load has "pgae.html", which is neither a part nor a page']);
});

it("lets a user's html and urlquery stand in for the escaper, as Go does", () => {
  const funcs = { html: safe.html, urlquery: (text) => `[${text}]` };
  const source =
    '{{html .}}|{{. | html}}|{{.}}|<a href="?q={{. | urlquery}}"><script>f({{html .}})</script>';
  assert.equal(
    createEngine({ templates, funcs }).renderSource(source, '<b>'),
    '<b>|<b>|&lt;b&gt;|<a href="?q=[&lt;b&gt;]"><script>f("\\u003cb\\u003e")</script>',
  );
});
