/** What Go cannot tell us. test/go/sprig.test.ts compares the rest with Sprig itself. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { DataTypes, Sequelize } from 'sequelize';
import { fails, html } from '../values/support.ts';

test('trunc and abbrev never cut a character', () => {
  assert.equal(
    html('{{trunc 4 .}}|{{trunc -4 .}}|{{abbrev 7 .}}|{{trunc 5 .}}', 'a😀😀b'),
    'a|b|a...|a😀',
  );
});

test('to dict, __proto__ is only a key', () => {
  const source = '{{$d := dict "__proto__" (dict "admin" true)}}[{{$d.admin}}] {{$d}} {{len $d}}';
  assert.equal(html(source), '[] map[__proto__:map[admin:true]] 1');
});

test('a missing value is nil to every helper', () => {
  assert.equal(
    html(
      '{{hasKey (dict "a" .no) "a"}} {{toJson (list .no)}} {{.no | default 1}} {{add .no 2}} [{{get .no "a"}}]',
      {},
    ),
    'true [null] 1 2 []',
  );
});

test('no helper changes its argument', () => {
  const list = Object.freeze([2, 1, 2]);
  assert.equal(
    html('{{reverse .}} {{uniq .}} {{rest .}} {{.}}', list),
    '[2 1 2] [2 1] [1 2] [2 1 2]',
  );
});

test('the helpers that Sprig lets change a list or a map do not', () => {
  const data = { list: ['b', 'a'], a: { in: { x: 1 } }, b: { in: { y: 2 }, z: 3 } };
  const before = structuredClone(data);
  assert.equal(
    html('{{sortAlpha .list}} {{append .list 1}} {{merge .a .b}} {{mergeOverwrite .a .b}}', data),
    '[a b] [b a 1] map[in:map[x:1 y:2] z:3] map[in:map[x:1 y:2] z:3]',
  );
  assert.deepEqual(data, before);
});

test('to merge, pick and omit, __proto__ is only a key', () => {
  const data = JSON.parse('{ "a": { "__proto__": { "admin": true } } }');
  const source =
    '{{range list (merge (dict) .a .a) (pick .a "__proto__") (omit .a)}}[{{.admin}}]{{len .}}{{end}}';
  assert.equal(html(source, data, { onWarning() {} }), '[]1[]1[]1');
  assert.equal({}.admin, undefined);
});

test("map helpers read a Map, an ORM's row and nil", () => {
  const User = new Sequelize({ dialect: 'sqlite', dialectModule: {} }).define('User', {
    name: DataTypes.STRING,
    password: DataTypes.STRING,
  });
  const data = {
    user: User.build({ id: 1, name: 'Ada', password: 'x' }),
    map: new Map([
      ['b', 1],
      ['a', 2],
    ]),
  };
  assert.equal(
    html('{{omit .user "password"}} {{pick .user "name"}}', data),
    'map[id:1 name:Ada] map[name:Ada]',
  );
  assert.equal(
    html('{{values .map}} {{merge nil .map}} {{dig "a" "b" 0 (dict "a" nil)}}', data),
    '[1 2] map[a:2 b:1] 0',
  );
});

test('merge visits shared maps once, and stops at a cycle', () => {
  const tower = (base) =>
    Array.from({ length: 60 }).reduce((below) => ({ l: below, r: below }), base);
  assert.equal(html('{{len (merge .a .b)}}', { a: tower({ x: 1 }), b: tower({ y: 1 }) }), '2');
  const loop = {};
  loop.self = loop;
  fails(() => html('{{len (merge . .)}}', loop), 'value', /has a cycle/);
});

test('substr never cuts a character', () => {
  assert.equal(html('{{substr 0 3 .}}|{{substr 2 9 .}}|{{substr 2 4 .}}', 'a😀😀b'), 'a|😀|');
});

test('toDate and b64dec refuse what they cannot read, and fail says what it is given', () => {
  fails(() => html('{{toDate "2006-01-02" "2023-02-29"}}'), 'value', /no date like "2006-01-02"/);
  fails(() => html('{{b64dec "YQ="}}'), 'value', /not base64/);
  fails(() => html('{{fail "no host is set"}}'), 'value', /no host is set/);
});

test("toDate reads in the render's zone, and formatDate shows its result there", () => {
  const source =
    '{{(toDate "2006-01-02" "1970-01-02").Unix}} {{toDate "2006 Z07" "2024 Z" | formatDate (dict "hour" "2-digit" "hour12" false)}}';
  assert.equal(html(source, {}, { timeZone: 'Asia/Tokyo' }), '54000 09');
});

test('keys are sorted', () => assert.equal(html('{{keys (dict "b" 1 "a" 2)}}'), '[a b]'));

test('integer results reach a function as numbers, while those are exact', () => {
  const funcs = { type: (value: unknown) => typeof value };
  assert.equal(
    html(
      '{{type (add . 1)}} {{type (mul 4294967296 4294967296 0)}} {{type (mul 4294967296 1000000000)}}',
      1n,
      { funcs },
    ),
    'number number bigint',
  );
});

test('now is the present', (t) => {
  t.mock.timers.enable({ apis: ['Date'], now: Date.UTC(2031, 0, 2) });
  assert.equal(html('{{now.Year}} {{now | date "Jan 2"}}'), '2031 Jan 2');
});

test('date refuses what is no date', () => {
  fails(() => html('{{date "2006" .}}', '2024-01-01'), 'value', /Make a Date of it/);
  fails(() => html('{{date "2006" .no}}', {}), 'value', /a missing value/);
});

test('each safe helper is trusted in its own place only', () => {
  const source = `{{safeHTML "<b>"}}<a {{safeHTMLAttr "dir=ltr"}} href="{{safeURL "tel:1"}}" style="{{safeCSS "a:b(c)"}}" onclick="{{safeJS "f()"}}">{{safeJS "<b>"}}{{safeHTML .no}}`;
  assert.equal(
    html(source, {}),
    '<b><a dir=ltr href="tel:1" style="a:b(c)" onclick="f()">&lt;b&gt;',
  );
});

test('text made from trusted text is not trusted', () => {
  assert.equal(
    html('{{$b := safeHTML "<b>"}}{{print $b}} {{toString $b}} {{join "" (list $b)}}'),
    '&lt;b&gt; &lt;b&gt; &lt;b&gt;',
  );
  fails(
    () => html('{{safeHTML "<b>" | upper}}'),
    'value',
    /upper needs a string, but was given trusted text/,
  );
});

test('mistakes name the function and the cause', () => {
  fails(() => html('{{div 1 0}}'), 'value', /divide by zero/);
  fails(
    () => html('{{repeat 1.5 "a"}}'),
    'value',
    /repeat needs a whole number, but was given a number that is not whole/,
  );
  fails(
    () => html('{{index . 2}}', [1]),
    'value',
    /index 2 is out of range, since the length is 1/,
  );
  fails(() => html('{{eq . "1"}}', 1), 'value', /cannot compare a number with a string/);
});

test('sizes are checked before anything is built', () => {
  fails(() => html('{{until 1000000000000}}'), 'limit', /limits\.rangeSteps/);
  fails(() => html('{{untilStep 0 1000000000000 2}}'), 'limit', /limits\.rangeSteps/);
  fails(() => html('{{seq 1000000000000}}'), 'limit', /limits\.rangeSteps/);
  fails(() => html('{{len (seq 100)}}', {}, { limits: { output: 99 } }), 'limit', /limits\.output/);
  fails(() => html('{{indent 1000000000000 "a"}}'), 'limit', /limits\.output/);
  fails(() => html('{{indent 100000 (repeat 100000 "\\n")}}'), 'limit', /limits\.output/);
  fails(
    () =>
      html(
        '{{$l := list 1}}{{range 99}}{{$l = concat $l $l}}{{end}}',
        {},
        { limits: { rangeSteps: 999 } },
      ),
    'limit',
    /list would be too long/,
  );
  fails(() => html('{{repeat 1000000000000 "a"}}'), 'limit', /limits\.output/);
  fails(() => html('{{$s := repeat 100000 "a"}}{{replace "a" $s $s}}'), 'limit', /limits\.output/);
  fails(() => html('{{join (repeat 100000 "a") (until 100000)}}'), 'limit', /limits\.output/);
  fails(() => html('{{printf "%1000000d" (until 100000)}}'), 'limit', /limits\.output/);
});

test('no function can grow a string past the limit, even one that is never printed', () => {
  const steps = [
    'print $s $s',
    'println $s $s',
    'printf "%s%s" $s $s',
    'printf "%x" $s',
    'html $s',
    'js $s',
    'urlquery $s',
    'quote $s',
    'b64enc $s',
    'nindent 1 $s',
    'withQuery "a" $s ""',
    'toJson $s',
    'toString (list $s $s)',
  ];
  for (const step of steps) {
    const source = `{{$s := "&"}}{{range 2000}}{{$s = ${step}}}{{end}}`;
    fails(() => html(source, {}, { limits: { output: 1000 } }), 'limit', /limits\.output is 1000/);
  }
});

test('long text is escaped in pieces, with no character split between two', () => {
  const text = `a${'😀&'.repeat(5000)}`;
  assert.equal(html('{{urlquery .}}', text), encodeURIComponent(text));
  assert.equal(html('{{printf "%x" .}}', text), Buffer.from(text).toString('hex'));
  assert.equal(html('{{replace "&" "$$" .}}', text), `a${'😀$$'.repeat(5000)}`);
  assert.equal(JSON.parse(html('{{toJson . | safeHTML}}', text)), text);
});
