import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parse as parseQuery } from 'node:querystring';
import { runInNewContext } from 'node:vm';
import { fails, html, text } from './support.ts';

describe('undefined and null', () => {
  test('a missing value prints nothing, and so does a field of it', () => {
    assert.equal(html('[{{.a}}{{.b}}{{.a.x.y}}]', { a: undefined }), '[]');
  });

  test('null prints nothing, and has no fields', () => {
    assert.equal(html('[{{.a}}]', { a: null }), '[]');
    fails(() => html('{{.a.x}}', { a: null }), 'value', /\.a is null/);
  });

  test('a key that holds undefined is absent everywhere', () => {
    const source =
      '{{.}} {{len .}} {{toJson .}} {{keys .}} {{hasKey . "a"}} {{range .}}x{{end}} {{not .}}';
    assert.equal(
      html(`{{with $o := .o}}{{else}}{{template "t" $o}}{{end}}{{define "t"}}${source}{{end}}`, {
        o: { a: undefined },
      }),
      'map[] 0 {} [] false  true',
    );
  });

  test('a hole or undefined in a list is nil', () => {
    assert.equal(
      html('{{print .}} {{toJson .}}', [undefined, ...new Array(1)]),
      '[&lt;nil&gt; &lt;nil&gt;] [null,null]',
    );
  });
});

describe('numbers', () => {
  test('print as JavaScript prints them', () => {
    assert.equal(
      text('{{.}} {{printf "%v" .}}', [1234567.5, 1e21, 1e-7, -0, Infinity]),
      '[1234567.5 1e+21 1e-7 0 Infinity] [1234567.5 1e+21 1e-7 0 Infinity]',
    );
  });

  test('integers, floats and bigints compare with each other', () => {
    const source = '{{eq .big 2}} {{lt 1.5 .big}} {{gt .huge .near}} {{eq 2.0 2}} {{not .zero}}';
    const data = { big: 2n, huge: 2n ** 53n + 1n, near: 2 ** 53, zero: 0n };
    assert.equal(text(source, data), 'true true true true true');
  });

  test('a bigint keeps every digit', () => {
    const digits = '123456789012345678901234567890';
    const page = html('{{.}} {{printf "%d %.1f" . .}}<script>{{.}}</script>', BigInt(digits));
    assert.equal(page, `${digits} ${digits} ${digits}.0<script> ${digits} </script>`);
  });

  test('a bigint indexes and ranges', () => {
    assert.equal(
      text('{{index .l .i}} {{range .n}}{{.}}{{end}}', { l: ['a', 'b'], i: 1n, n: 3n }),
      'b 012',
    );
  });
});

describe('strings', () => {
  test('half of a surrogate pair is U+FFFD', () => {
    assert.equal(
      html('{{len .}} {{urlquery .}}<script>{{.}}</script>', '\ud83d'),
      '3 %EF%BF%BD<script>"\ufffd"</script>',
    );
  });

  test('a slice through a character gives U+FFFD for each byte', () => {
    assert.equal(text('{{slice . 0 3}}', 'a世'), 'a\ufffd\ufffd');
  });
});

describe('lists', () => {
  test('a typed array is a slice', () => {
    const source =
      '{{.}} {{len .}} {{index . 1}} {{slice . 1}} {{range .}}{{.}};{{end}} {{toJson .}}';
    assert.equal(html(source, Float64Array.of(1, 2.5)), '[1 2.5] 2 2.5 [2.5] 1;2.5; [1,2.5]');
  });

  test('a Buffer is bytes, whatever its own methods say', () => {
    const source =
      '{{.}} {{printf "%s %x" . .}} {{toString .}} {{slice . 1}}<script>{{.}}</script>';
    assert.equal(
      html(source, Buffer.from('hi')),
      '[104 105] hi 6869 hi [105]<script>"aGk="</script>',
    );
  });

  test('.length suggests len', () => {
    for (const list of [[1], Buffer.from('a'), 'a'])
      fails(() => html('{{.list.length}}', { list }), 'value', /\blen\b/);
  });
});

describe('plain objects', () => {
  const source =
    '{{with .o}}{{.a}} {{len .}} {{.}} {{range $k, $v := .}}{{$k}}{{end}}<script>{{.}}</script>{{end}}';
  const page = '1 2 map[a:1 b:2] ab<script>{"a":"1","b":"2"}</script>';
  const objects = {
    'a literal': { b: '2', a: '1' },
    'a parsed query': parseQuery('b=2&a=1'),
    'one whose prototype is an empty object with none': Object.assign(
      Object.create(Object.create(null)),
      { b: '2', a: '1' },
    ),
    'one from another realm': runInNewContext('({ b: "2", a: "1" })'),
  };
  for (const [name, o] of Object.entries(objects)) {
    test(`${name} is a map`, () => assert.equal(html(source, { o }), page));
  }

  test('keys sort by code point, even those that look like numbers', () => {
    assert.equal(
      text('{{.}}', { 9: 0, 10: 0, '😀': 0, '\uffff': 0 }),
      'map[10:0 9:0 \uffff:0 😀:0]',
    );
  });

  test('keys named like methods are only data', () => {
    const o = JSON.parse('{"toString":1,"toJSON":2,"then":3,"equals":4,"__proto__":5}');
    assert.equal(text('{{.}}', o), 'map[__proto__:5 equals:4 then:3 toJSON:2 toString:1]');
  });
});

describe('Map', () => {
  const map = new Map([
    ['z', 1],
    ['a', 2],
  ]);

  test('keeps its own order', () => {
    const source =
      '{{.}} {{keys .}} {{range $k, $v := .}}{{$k}}{{$v}}{{end}}<script>{{.}}</script>';
    assert.equal(html(source, map), 'map[z:1 a:2] [z a] z1a2<script>{"z":1,"a":2}</script>');
  });

  test('has entries, and none of its methods', () => {
    assert.equal(
      html('{{.z}} {{index . "a"}} {{get . "a"}} {{len .}} [{{.size}}{{.get}}]', map),
      '1 2 2 2 []',
    );
  });

  test('is false when empty', () => assert.equal(text('{{not .}}', new Map()), 'true'));

  test('finds an integer key of either type', () => {
    const data = {
      map: new Map<unknown, string>([
        [1, 'one'],
        [2n, 'two'],
      ]),
      one: 1n,
    };
    assert.equal(text('{{index .map .one}} {{index .map 2}}', data), 'one two');
  });
});

describe('sequences', () => {
  test('a Set has a length, and prints as a list', () => {
    const source =
      '{{len .}} {{.}} {{range .}}{{.}}{{end}} {{has 1 .}} {{join "-" .}}<script>{{.}}</script>';
    assert.equal(html(source, new Set([2, 1])), '2 [2 1] 21 true 2-1<script>[2,1]</script>');
    assert.equal(text('{{not .}}', new Set()), 'true');
  });

  test('break and first close a generator', () => {
    for (const source of ['{{range .}}{{.}}{{break}}{{end}}', '{{first .}}']) {
      let isClosed = false;
      const endless = (function* () {
        try {
          for (;;) yield 7;
        } finally {
          isClosed = true;
        }
      })();
      assert.equal(html(source, endless), '7');
      assert.ok(isClosed);
    }
  });

  test('a generator has no length', () =>
    fails(() => text('{{len .}}', [1].values()), 'value', /len needs/));
});
