/** `check` reports every syntax fault of a file, and one fault for each mistake. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { parse } from '../../src/core/syntax/parse.ts';
import { engineOf, located } from '../views/support.ts';

const linesAtFault = (...lines) =>
  engineOf({ 'page.html': lines.join('\n') })
    .check()
    .map(({ line }) => line);

it('goes on after a faulty action, and keeps the blocks paired', () => {
  assert.deepEqual(
    linesAtFault('{{if}}', '{{.a.}}', '{{else}}', '{{"open}}', '{{end}}', '{{$none}}', '{{end}}'),
    [1, 2, 4, 6, 7],
  );
});

it('ends an action that is never closed before the markup that follows', () => {
  assert.deepEqual(
    linesAtFault('<a href="{{.url">', '{{with .a}}{{.b</a>{{end}}', '{{.c}}'),
    [1, 2],
  );
});

it('does not blame the readers of a variable for its faulty declaration', () => {
  const lines = ['{{range $i, $v := .a.}}', '{{$i}}{{$v}}{{end}}', '{{$x := #}}', '{{$x}}'];
  assert.deepEqual(linesAtFault(...lines), [1, 3]);
});

it('reports a missing end between two definitions once', () => {
  assert.deepEqual(linesAtFault('{{define "a"}}A', '{{define "b"}}B{{end}}', '{{break}}'), [2, 3]);
});

it('does the same in a part', () => {
  const faults = engineOf({
    'parts/a-b.html': '<template>{{.a.}}\n{{if}}{{end}}</template>',
  }).check();
  assert.deepEqual(located(faults), ['parts/a-b.html 1 15 syntax', 'parts/a-b.html 2 5 syntax']);
});

it('always ends, and finds first the fault that a render throws', () => {
  const pieces =
    '{{ }} {{- -}} if range else end define block template "a" " ` /* */ . .a $ $x := ( ) | < x \n';
  const source = fc.array(fc.constantFrom(' ', '{{end}}', ...pieces.split(' ')), { maxLength: 25 });
  const property = fc.property(source, (parts) => {
    const file = { name: 'a', text: parts.join('') };
    const faults = [];
    const mended = parse(file, { onFault: (fault) => faults.push(fault) });
    if (faults.length === 0) assert.deepEqual(mended, parse(file));
    else assert.throws(() => parse(file), { message: faults[0].message });
  });
  fc.assert(property, { seed: 17, numRuns: 3000 });
});
