import assert from 'node:assert/strict';
import { test } from 'node:test';
import { render } from './render.ts';

const data = { lang: 'de', none: '', id: 'a b', list: ['x', 'y'], evil: 'javascript:f()' };

const ACCEPTED = [
  ['{{if .lang}}/{{.lang}}{{end}}/posts/{{.id}}', '/de/posts/a%20b'],
  ['{{if .none}}/{{.lang}}{{end}}/posts/{{.id}}', '/posts/a%20b'],
  ['{{with .lang}}/{{.}}{{end}}/{{.id}}?q={{.evil}}', '/de/a%20b?q=javascript%3af%28%29'],
  ['{{range .list}}/{{.}}{{end}}/{{.id}}', '/x/y/a%20b'],
  ['{{range .list}}{{.}}/{{end}}to/{{.id}}', 'x/y/to/a%20b'],
  ['{{template "prefix" .}}/posts/{{.id}}', '/de/posts/a%20b'],
  ['{{if .lang}}https://{{.lang}}.test{{end}}/{{.id}}', 'https://de.test/a%20b'],
  ['{{if .none}}/a{{else}}{{.evil}}{{end}}/{{.id}}', '#ZgotmplZ/a%20b'],
  ['{{if .lang}}../{{end}}{{if .none}}a/{{end}}posts/{{.id}}', '../posts/a%20b'],
];

const REFUSED = [
  '{{if .lang}}/a/{{end}}{{.id}}',
  '{{if .lang}}/a/{{end}} {{.id}}',
  '{{if .lang}}/a/{{end}}java{{.id}}',
  '{{if .lang}}?a{{end}}/{{.id}}',
  '{{if .lang}}java{{.id}}{{end}}/{{.id}}',
  '{{if .lang}}{{.lang}}:{{end}}//{{.id}}',
  '{{if .lang}}/a{{else}}{{.lang}}{{end}}://{{.id}}',
  '{{if .lang}}java{{end}}script://{{.id}}',
  '{{if .lang}}/a{{end}}data:text/html,{{.id}}',
];

const PREFIX = '{{define "prefix"}}{{with .lang}}/{{.}}{{end}}{{end}}';
const PLACES = [
  (url) => `<a href="${url}">`,
  (url) => `<p style="background: url('${url}')">`,
  (url) => `<style>p { background: url("${url}") }</style>`,
] satisfies ((url: string) => string)[];

test('a value is accepted where every branch has reached the path', () => {
  for (const place of PLACES) {
    for (const [url, expected] of ACCEPTED) {
      assert.equal(render(PREFIX + place(url!), data), place(expected!));
    }
  }
});

test('a value is refused where its part is unknown, or data could choose the scheme', () => {
  for (const place of PLACES) {
    for (const url of REFUSED) {
      assert.throws(() => render(place(url), data), { code: 'context' }, url);
    }
  }
});

test('the next URL of a style sheet is filtered afresh', () => {
  const source = '<style>a{b:url({{if .lang}}/de{{end}}/{{.lang}});c:url({{.evil}})}</style>';
  assert.equal(render(source, data), '<style>a{b:url(/de/de);c:url(#ZgotmplZ)}</style>');
});
