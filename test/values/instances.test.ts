import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { safe } from '../../src/index.ts';
import { fails, html, text } from './support.ts';

describe('class instances', () => {
  class Person {
    first = 'Ada';
    nickname = undefined;
    #last = 'King';
    greet = () => 'hello';
    get full() {
      return `${this.first} ${this.#last}`;
    }
    initial() {
      return this.first[0];
    }
    says(word: string) {
      return `${this.first}: ${word}`;
    }
  }
  class Admin extends Person {
    active = true;
  }

  test('have inherited getters and methods', () => {
    const source =
      '{{.full}}|{{.initial}}|{{.says "hi"}}|{{"yo" | .says}}|{{index . "full"}}|{{get . "full"}}';
    assert.equal(html(source, new Admin()), 'Ada King|A|Ada: hi|Ada: yo|Ada King|Ada King');
  });

  test('are true even with no fields, and an unset field is a missing key', () => {
    assert.equal(html('{{if .}}yes{{end}}{{.nothing}}', new (class {})()), 'yes');
    fails(
      () => html('{{.nickname}}', new Admin(), { missingKey: 'error' }),
      'missing-key',
      /nickname/,
    );
  });

  test('print their set fields in their own order', () => {
    const source = '{{.}} {{printf "%+v %T" . .}}<script>{{.}}</script>';
    assert.equal(
      html(source, new Admin()),
      '{Ada true} {first:Ada active:true} Admin<script>{"first":"Ada","active":true}</script>',
    );
  });

  test('without equals, are equal only to themselves', () => {
    assert.equal(
      text('{{eq .a .a}} {{eq .a .b}}', { a: new Admin(), b: new Admin() }),
      'true false',
    );
  });

  test('an Error prints its message, and a URL its address', () => {
    const data = { error: new TypeError('no'), url: new URL('https://example.com/a?b=1') };
    assert.equal(
      html('{{.error}} <a href="{{.url}}">{{.url.host}} {{.url.searchParams}}</a>', data),
      'no <a href="https://example.com/a?b=1">example.com b=1</a>',
    );
  });

  test('what a getter, a method, toString or toJSON throws is the cause', () => {
    const cause = new Error('no');
    const refuse = () => {
      throw cause;
    };
    const thing = Object.defineProperty(
      { method: refuse, toString: refuse, toJSON: refuse },
      'getter',
      { get: refuse },
    );
    for (const source of [
      '{{.a.getter}}',
      '{{.a.method}}',
      '{{.a}}',
      '<script>{{.a}}</script>',
      '{{printf "%s" .a}}',
    ]) {
      assert.throws(() => html(source, { a: thing }), { code: 'thrown', cause, line: 1 });
    }
  });
});

describe('functions', () => {
  const data = {
    n: 2,
    none() {
      return this.n;
    },
    twice: (n: number) => 2 * n,
  };

  test('are called when given arguments, or when they declare none', () => {
    assert.equal(text('{{.none}} {{.twice 4}} {{call .twice 5}}', data), '2 8 10');
  });

  test('never show their source', () => {
    fails(() => html('{{.twice}}', data), 'value', /function/);
    assert.equal(
      text('{{.}} {{printf "%s" .}}', { twice: data.twice }),
      'map[twice:<func>] map[twice:<func>]',
    );
  });
});

describe('what a template cannot reach', () => {
  const things = [
    {},
    [],
    'a',
    1,
    new Map(),
    new Set(),
    new Date(0),
    new (class {})(),
    safe.html('a'),
    Buffer.from('a'),
  ];
  const names = [
    'constructor',
    '__proto__',
    'hasOwnProperty',
    '__defineGetter__',
    'valueOf',
    'push',
    'getTime',
    'add',
  ];

  test('constructor, __proto__ and built-in prototypes, by any route', () => {
    for (const thing of things) {
      for (const name of names) {
        for (const route of [`.thing.${name}`, `index .thing "${name}"`, `get .thing "${name}"`]) {
          let page = '';
          try {
            page = html(`{{if ${route}}}reached{{end}}`, { thing });
          } catch (error) {
            assert.equal(error.code, 'value', error.message);
          }
          assert.equal(page, '', route);
        }
      }
    }
  });

  test('trust, from parsed JSON', () => {
    const forged = JSON.parse(
      JSON.stringify({ a: safe.html('<b>'), b: { kind: 'html', text: '<b>' } }),
    );
    assert.equal(html('{{.a}} {{.b}}', forged), '&lt;b&gt; map[kind:html text:&lt;b&gt;]');
  });
});
