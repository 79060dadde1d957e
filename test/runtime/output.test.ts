import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEngine, HtmlTemplate, safe } from '../../src/index.ts';

const text = (bytes) => Buffer.from(bytes).toString();
const engineOf = (templates, options = {}) => createEngine({ templates, cache: true, ...options });

describe('the bytes of a render', () => {
  const engine = engineOf({ 'page.html': '<p>{{.}}</p>', 'fails.html': '{{.}}{{index . 1e9}}' });

  for (const size of [1, 5000, 3_000_000]) {
    it(`are never written to again, for ${size} characters`, () => {
      const first = engine.renderBytes('page.html', 'a'.repeat(size));
      engine.renderBytes('page.html', 'b'.repeat(size));
      assert.equal(text(first), `<p>${'a'.repeat(size)}</p>`);
    });

    it(`share their buffer with no other render, for ${size} characters`, () => {
      engine.renderBytes('page.html', 'secret'.repeat(size));
      const bytes = engine.renderBytes('page.html', 'a'.repeat(size));
      assert.equal(text(bytes.buffer), `<p>${'a'.repeat(size)}</p>`);
    });

    it(`hold nothing of a render that failed, for ${size} characters`, () => {
      assert.throws(() => engine.renderBytes('fails.html', 's'.repeat(size)), { code: 'value' });
      assert.equal(text(engine.renderBytes('page.html', 'a')), '<p>a</p>');
    });
  }

  it('can be changed by their owner with no effect on the next render', () => {
    const long = 'static '.repeat(300_000);
    const engine = engineOf({ 'long.html': long });
    engine.renderBytes('long.html').fill(0);
    assert.equal(engine.render('long.html'), long);
  });

  it('keep a byte-order mark that the data starts with', () => {
    assert.equal(new HtmlTemplate().parse('{{.}}').execute('\ufeffa'), '\ufeffa');
  });
});

describe('a render inside a render', () => {
  const engine = engineOf(
    {
      'inner.html': '<i>{{.}}</i>',
      'broken.html': 'lost {{.}}{{len 1}}',
      'by-function.html': '<b>{{.a}}{{inner .b}}{{.c}}</b>',
      'by-field.html': '<b>{{.a}}{{.b}}{{.c}}</b>',
      'included.html': '[{{include "by-function.html" . | len}}]',
    },
    { funcs: { inner: (value) => safe.html(engine.render('inner.html', value)) } },
  );
  const inner = () => engine.render('inner.html', 'x');

  it('may come from a function', () => {
    const page = engine.render('by-function.html', { a: '<', b: '&', c: '>' });
    assert.equal(page, '<b>&lt;<i>&amp;</i>&gt;</b>');
  });

  it('may come from a getter or a toString', () => {
    const c = new (class {
      toString = inner;
    })();
    const data = Object.defineProperty({ a: 1, c }, 'b', { get: inner, enumerable: true });
    const escaped = '&lt;i&gt;x&lt;/i&gt;';
    assert.equal(engine.render('by-field.html', data), `<b>1${escaped}${escaped}</b>`);
  });

  it('may come from inside an include', () => {
    assert.equal(engine.render('included.html', { a: 1, b: 2, c: 3 }), '[17]');
  });

  it('may fail and be caught, leaving the outer page whole', () => {
    const b = () => {
      assert.throws(() => engine.render('broken.html', 'data'), { code: 'value' });
      return 'caught';
    };
    assert.equal(engine.render('by-field.html', { a: 'a ', b, c: ' c' }), '<b>a caught c</b>');
  });
});
