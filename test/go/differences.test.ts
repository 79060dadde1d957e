import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { DIFFERENCES } from './agreement/differences.ts';
import { agrees, compare, explain } from './agreement/explain.ts';

const manual = readFileSync(new URL('../../docs/differences.md', import.meta.url), 'utf8');

for (const { name, example } of DIFFERENCES) {
  test(`an excuse is needed, and the manual lists it: ${name}`, () => {
    const comparisons = compare([example]);
    assert.ok(!comparisons.some(agrees));
    assert.deepEqual(explain(comparisons), [name]);
    assert.ok(manual.includes(`**${name}.**`));
  });
}

test('a difference that is not listed has no excuse', () => {
  // Sprig has this function, and an engine does not.
  const unlisted = { source: '{{nospace "a"}}', sprig: true };
  const besideListed = {
    ...unlisted,
    source: '{{printf "%f" 1}}{{.}}{{nospace "a"}}',
    data: Infinity,
  };
  assert.deepEqual(explain(compare([unlisted, besideListed])), [undefined, undefined]);
});

/** Forms that the generated cases meet only a few times in a million. */
const RARE = [
  '<a href="{{range .list}}{{if .}}/a{{end}}{{end}}/b/{{.v}}">',
  '<a href="{{range .list}}{{if $.v}}{{break}}{{end}}/a{{end}}/b/{{.v}}">',
  '<a href="{{range .list}}/a{{if .}}{{continue}}{{end}}{{end}}/b/{{.v}}">',
  '<a href="{{if .no}}a{{else if .v}}{{.v}}{{end}}/{{.v}}">',
  String.raw`<style>a{b:url("{{range .list -}}{{template "t" $}}{{end -}}/{{.v}}")}</style>{{define "t"}}\41{{end}}`,
  '<script>a = {} /{{.v}}/ 2</script><p>a</p>',
  '<script>`${a}${/{{.v}}/}`</script>',
  '<script>return ++/{{.v}}/.a; b + ++++/{{.v}}/.a</script>',
  '<script>f({{.v}}<{{/**/}}/{{.v}}/)</script>',
  '<meta content="url={{range $v := .list}}{{template "t" $}};{{else}};{{end}}">{{define "t"}}{{.v}}{{end}}',
  '<a {{block "b" .}}id={{end}}a {{template "b" .}}{{.v}}>',
  '<a id={{if .no}}a{{end}} title={{if .no}}b{{end}} lang=en>',
  '<a onclick="a - /{{.v}}/">',
  '<script>"</{{.end}} "</script>',
  '<script>`${{.brace}}${{if .no}}a{{end}}{`</script>',
  '<a onclick="f(\'&{{.name}};\')">',
  '<p>{{printf "%#.0f % g %*f" .big .big 3 1}}{{printf "%+8d" .endless}}{{lt 1e-7 1}}{{1e-7}}{{0x1p4 | printf "%d"}}',
  '{{printf "%d %f" .dates 1}}{{len "\\xff"}}',
];

test('rare forms of the listed differences are excused', () => {
  const data = { list: [0, 1], v: 'a b', no: false, end: 'script', brace: 'a', name: 'quot' };
  const numbers = { big: 2n ** 53n + 1n, endless: Infinity, dates: [new Date(0)] };
  const comparisons = compare(RARE.map((source) => ({ source, data: { ...data, ...numbers } })));
  const names = explain(comparisons);
  assert.deepEqual(
    RARE.filter((_, at) => agrees(comparisons[at]) || !names[at]),
    [],
  );
});
