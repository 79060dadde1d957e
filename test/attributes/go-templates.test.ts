import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { engineWith, table } from './support.ts';

const acting = (content) => `<p g-as-template>${content}</p>`;

describe('GTemplate as a value', () => {
  const B = '<b>&lt;Ann&gt;</b>';
  const rows = [
    '{{(GTemplate "b" .Name)}}',
    '{{(GTextTemplate "b" .Name)}}',
    '{{.Name | GTemplate "b"}}',
    '{{$b := GTemplate "b" .Name}}{{$b}}',
    '{{with GTemplate (print "b") .Name}}{{.}}{{end}}',
    `[[ GTemplate 'b' .Name ]]`,
    '<x-y g-ignore="outer-only" :v=\'{{GTemplate "b" .Name}}\'></x-y>',
  ].map((content) => [acting(content), `<p>${B}</p>`]);
  const templates = { 'parts/x-y.html': '<template>{{.v}}</template>' };
  table(
    [...rows, [acting('{{GTemplate "b" 1 | len}}'), '<p>8</p>']],
    '<b g-define="b">[[ . ]]</b>',
    { templates, funcs: { include: () => 'replaced' } },
  );
});

describe('a template in an element that is not printed', () => {
  const CALL = acting('{{template "t" .}}');
  table([
    [`<div g-as-template="t" g-ignore>Hi</div>${CALL}`, '<p>Hi</p>'],
    [`<div g-ignore><i g-as-template="t">{{.Age}}</i></div>${CALL}`, '<p>30</p>'],
    [`<i g-as-unsafe-template="t" g-ignore="inner">{{.Name}}</i>${CALL}`, '<i></i><p><Ann></p>'],
    [`<i g-as-template="t" g-inner-text="a">Hi</i>${CALL}`, '<i>a</i><p>Hi</p>'],
    [`<i g-as-template g-ignore>{{define "t"}}Hi{{end}}</i>${CALL}`, '<p>Hi</p>'],
    [
      `<i g-as-template g-ignore>{{if .a}}<b g-as-template="t">Hi</b>{{end}}</i>${CALL}`,
      '<p>Hi</p>',
    ],
    [
      `<i g-as-template="t" g-ignore>Sample</i><i g-as-template="t">Hi</i>${CALL}`,
      '<i>Hi</i><p>Hi</p>',
    ],
  ]);
  table(
    [[`${CALL}[[ :t ]]`, '<p>Hi 30</p>Hi 30']],
    '<div g-as-template="t" g-ignore>Hi {{.Age}}</div>',
  );

  test('leaves the file its one page', () => {
    const engine = engineWith('a', '<div g-as-template="t">Hi</div>');
    assert.equal(engine.render('a.htm'), '<main>\na</main>');
    assert.deepEqual(engine.check(), []);
  });
});
