import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine } from '../../src/index.ts';

const engine = createEngine({ templates: {} });

for (const [source, advice] of [
  ['{{template “nav”}}', 'a curly quote (“, U+201C)'],
  ['{{if\u00a0.a}}{{end}}', 'a no-break space (U+00A0)'],
  ['{{name}}', 'write .name, with a dot'],
  ['{{#if a}}', 'Write {{if .value}}'],
  ['{{> nav}}', 'Write {{template "name" .}}'],
  ['{{template .x}}', 'write {{include .name .}}'],
  ['{{.a | uper}}', 'Did you mean "upper"?'],
  ['{{if .a == 1}}{{end}}', 'write eq .a .b'],
  ['{{if !.a}}{{end}}', 'not .a'],
  ['{{if .a}}{{elif .b}}{{end}}', 'Write {{else if …}}'],
  ['{{range item in .items}}{{end}}', 'write {{range $item := .items}}'],
  ['{{.a[0]}}', 'Write index .list 0'],
  ['{{- .a.0 -}}', 'Write index .list 0'],
  ['{{.a?.b}}', 'write {{with .a}}{{.b}}{{end}}'],
  ['{{-if .a}}{{end}}', 'A trim marker needs a space'],
  ['{{.a-}}', 'A trim marker needs a space'],
  ['<p>{{.a}! <b>{{.b}}</b>', 'closes with two braces'],
]) {
  it(`gives Go's spelling for ${source}`, () => {
    const hasAdvice = ({ message }) => message.includes(advice);
    assert.throws(() => engine.renderSource(source), hasAdvice);
  });
}
