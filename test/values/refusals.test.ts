import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { fails, html } from './support.ts';

const WAYS_TO_PRINT = [
  '{{.x}}',
  '<a href="{{.x}}">',
  '<script>{{.x}}</script>',
  '{{print .x}}',
  '{{printf "%d" .x}}',
  '{{printf "%#v" .x}}',
  '{{printf "" .x}}',
  '{{toJson .x}}',
  '{{toString .x}}',
  '{{join "," (list .x)}}',
];

function failsToPrint(make: () => unknown, code: string, words: RegExp, limits = {}) {
  for (const source of WAYS_TO_PRINT)
    fails(() => html(source, { x: make() }, { limits }), code, words);
}

test('cyclic data is an error when printed, and can still be read', () => {
  class Node {
    name = 'a';
    parent = this;
  }
  const list: unknown[] = [];
  list.push({ list });
  const map = new Map();
  map.set('map', map);
  for (const x of [new Node(), list, map]) failsToPrint(() => x, 'value', /cycle/);
  assert.equal(html('{{.parent.parent.name}}', new Node()), 'a');
});

test('a toJSON that never ends is an error', () => {
  const endless = () => ({ toJSON: () => [endless()] });
  fails(() => html('{{toJson .x}}', { x: endless() }), 'limit', /limits\.depth/);
});

test('data that is shared is no cycle', () => {
  const shared = [1];
  assert.equal(html('{{.}} {{toJson .}}', [shared, shared]), '[[1] [1]] [[1],[1]]');
});

function nest(depth: number, wrap: (inner: unknown) => unknown): unknown {
  let value: unknown = 1;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

test('data may be nested as deeply as the limit, and no more', () => {
  const expected = `${'['.repeat(1000)}1${']'.repeat(1000)}`;
  assert.equal(
    html(
      '{{.}} {{toJson .}}',
      nest(1000, (inner) => [inner]),
    ),
    `${expected} ${expected}`,
  );
  failsToPrint(() => nest(1001, (inner) => [inner]), 'limit', /limits\.depth is 1000/);
});

test('small data that would print huge stops at the limit', () => {
  failsToPrint(() => nest(60, (inner) => [inner, inner]), 'limit', /limits\.output/, {
    output: 10_000,
  });
});

test('an endless sequence stops at the limit', () => {
  function* endless() {
    for (;;) yield 1;
  }
  failsToPrint(endless, 'limit', /limits\.rangeSteps/, { rangeSteps: 100 });
});

test('a promise is refused wherever it is met, and no rejection is left unhandled', async (t) => {
  const unhandled = t.mock.fn();
  process.on('unhandledRejection', unhandled);
  t.after(() => process.off('unhandledRejection', unhandled));
  const rejected = () => Promise.reject(new Error('late'));

  failsToPrint(rejected, 'async', /Await it/);
  failsToPrint(() => ({ a: [rejected(), rejected()], b: rejected() }), 'async', /Await it/);
  const uses = [
    '.p.name',
    'if .p}}{{end',
    'range .p}}{{end',
    'len .p',
    'eq .p 1',
    'upper .p',
    'default 1 .p',
    'add .p 1',
    'index .list 0',
    'first .list',
    'last .list',
    'uniq .list',
    'get . "p"',
    'range .list}}{{.}}{{end',
    '.load',
    'call .load',
    'load',
  ];
  for (const use of uses) {
    const data = { p: rejected(), list: [rejected(), rejected()], load: rejected };
    fails(() => html(`{{${use}}}`, data, { funcs: { load: rejected } }), 'async', /Await it/);
  }
  fails(() => html('{{toJson .x}}', { x: { toJSON: rejected } }), 'async', /Await it/);
  fails(() => html('{{.x}}', { x: { toString: rejected } }), 'async', /Await it/);

  await setImmediate();
  assert.equal(unhandled.mock.callCount(), 0);
});
