/** What functions cost inside a loop, counted in reads of the data, and that the savings are safe. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Decimal } from 'decimal.js';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { createEngine, safe } from '../../src/index.ts';
import { html } from '../values/support.ts';

const { ObjectId } = mongoose.Types;

const times = (length, make = (at) => at) => Array.from({ length }, (_, at) => make(at));
const recordOf = (size, value = (at) => at) =>
  Object.fromEntries(times(size, (at) => [`k${at}`, value(at)]));
const idOf = (at) => new ObjectId(at.toString(16).padStart(24, '0'));

let reads = 0;

/** Counts each property that is read, and each key that is listed. */
const watched = (target) =>
  new Proxy(target, {
    get: (_, key) => (reads++, Reflect.get(target, key)),
    ownKeys: () => ((reads += Reflect.ownKeys(target).length), Reflect.ownKeys(target)),
  });

/** `work` gives a template, its data and its output. Ten times the size may cost 12 times as much. */
function assertLinear(work) {
  const [small, large] = [50, 500].map((size) => {
    const [source, data, output] = work(size);
    reads = 0;
    assert.equal(html(source, data), output);
    return reads;
  });
  assert.ok(small > 0 && large <= small * 12, `${small} reads, and then ${large}`);
}

function countCalls(t, holder, name) {
  const original = holder[name];
  holder[name] = function (...args) {
    reads++;
    return original.apply(this, args);
  };
  t.after(() => (holder[name] = original));
}

for (const action of [
  '{{with $.byId}}y{{end}}',
  '{{if $.byId}}y{{end}}',
  '{{if not (empty $.byId)}}y{{end}}',
  '{{and $.byId "y"}}',
  '{{if default nil $.byId}}y{{end}}',
  '{{if coalesce nil $.byId}}y{{end}}',
  '{{if hasKey $.byId "k1"}}y{{end}}',
  '{{if len $.byId}}y{{end}}',
  '{{if and $.at.Year ($.at.Format "2") $.at.Month.String (len $.byId)}}y{{end}}',
  '{{if has "k9" (keys $.byId)}}y{{end}}',
  '{{range $.byId}}y{{break}}{{end}}',
  '{{if has . $.list}}y{{end}}',
  '{{if selected . $.list}}y{{end}}',
  '{{if first (reverse $.list)}}y{{end}}',
  '{{if last (rest $.list)}}y{{end}}',
  '{{if len (uniq $.list)}}y{{end}}',
  '{{if get $.byId "k1" | eq (index $.byId "k1")}}y{{end}}',
]) {
  test(`${action} in a loop`, () =>
    assertLinear((size) => [
      `{{range .size}}${action}{{end}}`,
      { size, byId: watched(recordOf(size)), list: watched(times(size)), at: new Date(0) },
      'y'.repeat(size),
    ]));
}

test('the truth of a large object follows its changes, between renders and within one', () => {
  const byId = recordOf(100);
  const clear = () => Object.keys(byId).forEach((key) => (byId[key] = undefined));
  const engine = createEngine({ templates: {}, funcs: { clear, add: () => void (byId.z = 0) } });
  const render = (source) => engine.renderSource(source, byId);
  assert.equal(render('{{not .}}'), 'false');
  delete byId.k0;
  assert.equal(
    render('{{not .}} {{clear}}{{not .}} {{not .}} {{add}}{{not .}}'),
    'false true true false',
  );
  delete byId.z;
  assert.equal(render('{{not .}}'), 'true');
});

test('a long string is split once in a loop', (t) => {
  const split = t.mock.method(String.prototype, 'split');
  const text = times(100).join();
  const source = '{{range 100}}{{if has (print .) (splitList "," $)}}y{{end}}{{end}}';
  assert.equal(html(`${source} {{len (splitList "0" $)}}`, text), `${'y'.repeat(100)} 11`);
  assert.equal(split.mock.calls.filter((call) => call.this === text).length, 2);
});

test("what a loop has found out is forgotten whenever the application's code runs", async () => {
  const sizes = '{{len .byId}} {{len (keys .byId)}} {{len (reverse .list)}} {{len (uniq .list)}}';
  const changes = [
    '{{grow}}',
    '{{.grow}}',
    '{{call .grow}}',
    '{{.shop.grow}}',
    '{{.shop.growBy}}',
    '{{.shop.growBy 1}}',
    '{{if index .shop "grow"}}{{end}}',
    '{{range .steps}}{{end}}',
    '{{if first .steps}}{{end}}',
    '<a-b></a-b>',
  ];
  for (const change of changes) {
    const [byId, list] = [recordOf(40), times(40)];
    const grow = () => ((byId[`k${list.length}`] = list.push(list.length)), '');
    class Shop {
      grow() {
        return grow();
      }
      growBy(count) {
        return grow(count);
      }
    }
    const steps = (function* () {
      yield grow();
    })();
    const engine = createEngine({
      templates: {
        'page.html': `${sizes}|${change}|${sizes}`,
        'after.html': sizes,
        'parts/a-b.html': '<template></template>',
      },
      funcs: { grow },
      load: { 'a-b': () => void grow() },
      onWarning() {},
    });
    const data = { byId, list, grow, steps, shop: new Shop() };
    assert.match(await engine.renderAsync('page', data), /^(40 ?){4}\|.*\|(41 ?){4}$/, change);
    grow();
    assert.equal(engine.render('after', data), '42 42 42 42');
  }
});

const Post = mongoose.model('Post', new mongoose.Schema({ title: String }));
const Row = new Sequelize({ dialect: 'sqlite', dialectModule: {} }).define('Row', {
  title: DataTypes.STRING,
});
class Tag {}
const tags = times(500, () => watched(new Tag()));

/** Each makes a value that equals only the others made from the same number. */
const makers = {
  records: (at) => watched({ kind: 'a', id: at }),
  'nested records': (at) => watched({ owner: { ids: [0, at] } }),
  'records with an ObjectId': (at) => watched({ owner: at % 7 ? null : idOf(0), id: idOf(at) }),
  lists: (at) => watched([1, at]),
  Maps: (at) => new Map([['a', watched({ at })]]),
  instances: (at) => tags[at],
  dates: (at) => new Date(at),
  ObjectIds: idOf,
  decimals: (at) => new Decimal(at).div(10),
  'Mongoose documents': (at) => new Post({ _id: idOf(at), title: String(reads++) }),
  'Sequelize rows': (at) => Row.build({ id: at, title: String(reads++) }),
};

function countComparisons(t) {
  countCalls(t, Date.prototype, 'getTime');
  for (const { prototype } of [ObjectId, Decimal, Post, Row]) countCalls(t, prototype, 'equals');
}

for (const [name, make] of Object.entries(makers)) {
  test(`uniq of ${name}`, (t) => {
    countComparisons(t);
    assertLinear((size) => [
      '{{len (uniq .)}}',
      times(2 * size, (at) => make(at % size)),
      `${size}`,
    ]);
  });
}

class Email {
  constructor(text) {
    this.text = text;
  }
  equals(other) {
    return this.text.toLowerCase() === String(other).toLowerCase();
  }
  toString() {
    return this.text;
  }
}

test('a long list gives the answers that its items give in pairs', () => {
  const plain = [1, 1n, 0, -0, NaN, 2 ** 70, 2n ** 70n, 'a', 'A', safe.html('a'), true, null];
  const others = [new Date(1), new Date(1), new Set(), Uint8Array.of(1), [1], [1n], [null], [], {}];
  const judges = [new Email('a'), new Email('A'), idOf(1), idOf(1), idOf(1).toHexString()];
  const wrappers = [
    (x) => x,
    (x) => [x],
    (x) => ({ x }),
    (x) => new Map([[1, { x, y: undefined }]]),
  ];
  const engine = createEngine({
    templates: {
      'has.html': '{{range .wanted}}{{has . $.list}} {{end}}',
      'uniq.html': '{{len (uniq .)}}',
    },
  });
  const filler = times(40, (at) => ({ filler: at }));
  const all = [...plain, ...others, ...judges];
  for (const wrap of wrappers) {
    for (const values of [plain, others, judges.slice(0, 2), judges.slice(2, 4), all]) {
      const list = values.map(wrap);
      const wanted = [...all, ...all].map(wrap);
      const has = (list) => engine.render('has', { wanted, list });
      assert.equal(has(times(40, () => list).flat()), has(list));
      const count = (list) => Number(engine.render('uniq', list));
      assert.equal(count([...list, ...filler]), count(list) + filler.length);
    }
  }
});

test('uniq takes a long list of objects that refer to themselves', () => {
  const rows = times(50, (id) => ({ id }));
  for (const row of rows) row.siblings = rows;
  assert.equal(html('{{len (uniq .)}}', [...rows, ...rows]), '50');
});

test('has and uniq compare each pair of shared lists once', () =>
  assertLinear((size) => {
    const tower = (base) => times(size / 5).reduce((below) => watched([below, below]), base);
    const data = { a: tower(1), list: [tower(2), tower(1), tower(1)] };
    return ['{{has .a .list}} {{len (uniq .list)}}', data, 'true 2'];
  }));

test('len, index, slice and abbrev go through a long string once', (t) => {
  const { encode } = TextEncoder.prototype;
  countCalls(t, String.prototype, 'codePointAt');
  TextEncoder.prototype.encode = function (text) {
    reads += text.length;
    return encode.call(this, text);
  };
  t.after(() => (TextEncoder.prototype.encode = encode));
  assertLinear((size) => [
    '{{range $i := .size}}{{index $.a 1}}{{len $.b}}{{slice $.a 2 4}}{{abbrev 5 $.b}}{{end}}',
    { size, a: 'é'.repeat(4 * size), b: 'ü'.repeat(4 * size) },
    `169${8 * size}éü...`.repeat(size),
  ]);
});

test('many long strings in one render each keep their own bytes', () => {
  const texts = times(100, (at) => 'é'.repeat(200 + (at % 50)) + (at % 50));
  assert.equal(
    html('{{range .}}{{len .}}:{{index . (sub (len .) 1)}} {{end}}', texts),
    texts.map((text) => `${Buffer.byteLength(text)}:${Buffer.from(text).at(-1)} `).join(''),
  );
});
