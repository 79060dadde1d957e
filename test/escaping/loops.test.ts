/** One body serves every turn of a range, so what its turns would read differently is refused. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from './render.ts';

const loop = (body: string) => `{{define "t"}}${body}{{end}}{{range .}}{{template "t" .}}{{end}}`;
const inside = (open: string, body: string, close: string) =>
  loop(body).replace('{{range', `${open}{{range`) + close;

test('a called template cannot begin with a slash that only later turns divide by', () => {
  const source = inside('<script>', '/{{.}}/.test(a)\n', '</script>');
  assert.throws(() => render(source, []), { code: 'context', message: /could divide/ });
});

test('a slash that every turn reads alike is accepted', () => {
  const cases = [
    ['<script>', '/{{.}}/.test(a);', '</script>', '/a\\./.test(a);/b/.test(a);'],
    ['<script>', '(/{{.}}/)', '</script>', '(/a\\./)(/b/)'],
    ['<script>1', '/{{.}}', '</script>', '/"a."/"b"'],
    ['<a href="', '/{{.}}', '">', '/a./b'],
  ] as const;
  for (const [open, body, close, turns] of cases) {
    assert.equal(render(inside(open, body, close), ['a.', 'b']), open + turns + close);
  }
});

test('a value cannot be in a path on the first turn, and begin a URL on the next', () => {
  const body = '{{.}}"><a href="';
  for (const source of [
    `<a href="/{{range .}}${body}{{end}}">`,
    inside('<a href="/', body, '">'),
  ]) {
    assert.throws(() => render(source, []), { code: 'context', message: /part of the URL/ });
  }
});
