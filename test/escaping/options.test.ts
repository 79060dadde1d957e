import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { render } from './render.ts';
import { structureOf } from './structure.ts';

describe('urlSchemes', () => {
  const escaping = { urlSchemes: ['TEL:', 'sms'] };

  test('allows the listed schemes in any case, and no others', () => {
    const link = '<a href="{{.}}">';
    assert.equal(render(link, 'tel:123'), '<a href="#ZgotmplZ">');
    assert.equal(render(link, 'Tel:123', escaping), '<a href="Tel:123">');
    assert.equal(render(link, 'ftp://a', escaping), '<a href="#ZgotmplZ">');
    assert.equal(render(link, 'https://a', escaping), '<a href="https://a">');
  });

  test('reaches srcset and CSS', () => {
    assert.equal(
      render('<img srcset="{{.}}" style="a: url({{.}})">', 'sms:1', escaping),
      '<img srcset="sms:1" style="a: url(sms:1)">',
    );
  });
});

describe('keepComments', () => {
  const escaping = { keepComments: true };

  test('keeps conditional comments, and escapes what stands between them', () => {
    const page = (x: string) =>
      `<!--[if mso]><table><![endif]--><!--[if !mso]><!--><p>${x}</p><!--<![endif]-->`;
    assert.equal(render(page('{{.}}'), '<', escaping), page('&lt;'));
  });

  test('prints no value in a comment, and still removes those of scripts and styles', () => {
    assert.equal(
      render('<!-- a {{.}} b --><script>c// d\n</script><style>/* e */</style>', '-->', escaping),
      '<!-- a  b --><script>c\n</script><style> </style>',
    );
  });

  for (const comment of ['<!-->', '<!--->', '<!-- a --!>']) {
    test(`ends ${comment} where a browser does`, () => {
      assert.equal(
        render(`${comment}<a href="{{.}}">`, 'javascript:a', escaping),
        `${comment}<a href="#ZgotmplZ">`,
      );
    });
  }

  for (const start of ['<!--{{.}}>', '<!-- -{{.}}->', '<!-- --{{.}}!{{.}}>']) {
    test(`does not let the pieces of ${start} end the comment`, () => {
      const output = render(`${start}<b> -->`, 'a', escaping);
      assert.deepEqual(structureOf(output), structureOf('<!-- -->'));
    });
  }
});

describe('presets', () => {
  const escaping = { presets: ['htmx', 'alpine'] } as const;
  const valueOf = (name: string, value: string, data: unknown, options?: object) =>
    render(`<p ${name}="${value}">`, data, options).slice(`<p ${name}="`.length, -'">'.length);

  const scripts = ['x-data', 'x-on:click.prevent', '@click', ':class', 'x-mask:dynamic', 'X-Init'];
  for (const name of [...scripts, 'hx-on:click', 'hx-on::load', 'data-hx-on-click', 'hx-vals']) {
    test(`${name} is text by default, and a script with its preset`, () => {
      assert.equal(valueOf(name, "f('{{.}}')", "'"), "f('&#39;')");
      assert.equal(valueOf(name, "f('{{.}}')", "'", escaping), "f('\\u0027')");
    });
  }

  for (const name of ['hx-get', 'hx-post', 'hx-delete', 'data-hx-put', 'ws-connect']) {
    test(`${name} is text by default, and a URL with its preset`, () => {
      assert.equal(valueOf(name, '/a?q={{.}}', 'b&c'), '/a?q=b&amp;c');
      assert.equal(valueOf(name, '/a?q={{.}}', 'b&c', escaping), '/a?q=b%26c');
    });
  }

  test('a bound URL is a script, and the attributes that hold no code stay text', () => {
    assert.equal(valueOf(':href', '{{.}}', '/a', escaping), '&#34;/a&#34;');
    for (const name of ['x-ref', 'x-transition:enter', 'hx-target']) {
      assert.equal(valueOf(name, '{{.}}', 'a b', escaping), 'a b');
    }
  });

  test('a value cannot make a script of a message, and is otherwise left alone', () => {
    assert.equal(valueOf('hx-confirm', '{{.}} goes', 'js:a', escaping), 'js\u2060:a goes');
    assert.equal(valueOf('hx-confirm', '{{.}} goes', 'note: a', escaping), 'note: a goes');
    assert.equal(valueOf('hx-confirm', 'Drop {{.}}', 'js:a', escaping), 'Drop js:a');
    assert.equal(valueOf('hx-query', '{{.}}', 'js:a', escaping), '#ZgotmplZ');
  });

  test("only a component's own init and destroy are refused", () => {
    const component = (value: string, data: unknown) => valueOf('x-data', value, data, escaping);
    assert.equal(component('{{.}}', { destroy: 'a' }), 'ZgotmplZ');
    assert.equal(component('({ ...{{.}} })', { init: 'a' }), '({ ...ZgotmplZ })');
    assert.equal(component('{{if 0}}{ a: 1 }{{else}}{{.}}{{end}}', { init: 'a' }), 'ZgotmplZ');
    for (const [value, data] of [
      ['{{.}}', { a: { init: 'a' } }],
      ['{{.}}', [{ init: 'a' }]],
      ['{{.}}', { init: true }],
      ['form({{.}})', { init: 'a' }],
    ] as const) {
      assert.equal(component(value, data), valueOf('x-init', value, data, escaping));
    }
  });

  test('one preset does not bring the other', () => {
    assert.equal(valueOf('x-data', '{{.}}', 'a', { presets: ['htmx'] }), 'a');
  });

  test('a name that data completes is escaped for what it may become', () => {
    assert.equal(
      render('<p {{.a}}-{{.b}}="{{.b}}">', { a: 'x', b: 'init' }, { presets: ['alpine'] }),
      '<p x-init="&#34;init&#34;">',
    );
    assert.throws(() => render('<p hx-{{.}}="{{.}}">', 'get', escaping), { code: 'context' });
  });
});

describe('attributes', () => {
  test('a whole name beats a prefix, a longer prefix a shorter, and all of them a preset', () => {
    const attributes = { 'x-*': 'url', 'x-a*': 'css', 'X-AB': 'text' } as const;
    assert.equal(
      render('<p x-b="{{.}}" x-ac="{{.}}" x-ab="{{.}}">', '(a)', {
        presets: ['alpine'],
        attributes,
      }),
      '<p x-b="%28a%29" x-ac="ZgotmplZ" x-ab="(a)">',
    );
  });

  test("it overrules Go's guess from a name", () => {
    const source = '<p data-security="{{.}}">';
    assert.equal(render(source, 'a: b'), '<p data-security="#ZgotmplZ">');
    assert.equal(
      render(source, 'a: b', { attributes: { 'data-security': 'text' } }),
      '<p data-security="a: b">',
    );
  });
});

describe('a wrong option is refused at once', () => {
  const wrong: [unknown, RegExp][] = [
    [{ urlSchemes: ['javascript'] }, /can run a script/],
    [{ urlSchemes: ['VBScript:'] }, /can run a script/],
    [{ urlSchemes: ['data'] }, /can run a script/],
    [{ urlSchemes: [' javascript'] }, /not a scheme/],
    [{ urlSchemes: 'tel' }, /must be a list of strings/],
    [{ presets: ['alpin'] }, /Did you mean "alpine"/],
    [{ keepComment: true }, /Did you mean "keepComments"/],
    [{ keepComments: 'false' }, /must be a boolean/],
    [{ attributes: { '*': 'text' } }, /not the name of an attribute/],
    [{ attributes: { a: 'html' } }, /does not take "html"/],
    [{ attributes: ['a'] }, /must be an object/],
    ['htmx', /must be an object/],
  ];
  for (const [escaping, message] of wrong) {
    test(JSON.stringify(escaping), () => {
      assert.throws(() => createEngine({ templates: {}, escaping }), { code: 'option', message });
    });
  }
});
