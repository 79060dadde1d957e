/** Components and slots, built by hand: no syntax can put them in all of these places. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Escaper } from '../../src/core/escape/escaper.ts';
import { constantPipeline } from '../../src/core/escape/guards.ts';
import { defaultLimits } from '../../src/core/limits.ts';
import type { Node } from '../../src/core/syntax/nodes.ts';
import { Tree } from '../../src/core/syntax/tree.ts';

const span = { start: 0, end: 1 };
const text = (text: string): Node => ({ type: 'text', text, ...span });
const slot = (fallback: string): Node => ({
  type: 'slot',
  name: '',
  fallback: [text(fallback)],
  ...span,
});
const card = (fill: string): Node => ({
  type: 'component',
  target: 'card',
  data: constantPipeline('', span),
  fills: [{ name: '', body: [text(fill)] }],
  ...span,
});

function escape(page: Node[], part: Node[] = []) {
  const treeOf = (body: Node[]) => new Tree('page', { name: 'page', text: 'a\nb' }, span, body);
  return new Escaper({}, defaultLimits).escape(treeOf(page), () => treeOf(part));
}

test('a component in a title is escaped for the title, and its content as markup', () => {
  const { template, callees } = escape(
    [text('<title>'), card('<b>'), text('</title>')],
    [text('<b>')],
  );
  assert.equal(callees[0].template.steps[0].text, '&lt;b>');
  assert.equal(template.steps[1].fills[0].body[0].text, '<b>');
});

const refused: [page: Node[], part: Node[], reason: RegExp][] = [
  [[text('<script>'), card('')], [], /^markup cannot be inserted in a <script> element$/],
  [[text('<a title="'), slot('')], [], /^a slot cannot stand in the double-quoted value/],
  [
    [card('<a '), text('>')],
    [],
    /^the content given here begins between elements, but ends in a tag$/,
  ],
  [[card(''), text('-->')], [text('<!--')], /^the template used here .* ends in an HTML comment$/],
  [[text('<title>'), slot('</title>')], [], /^the fallback .* but ends between elements$/],
  [[text('a long text, which is not in the source <a "')], [], /cannot be part of/],
];

for (const [page, part, reason] of refused) {
  test(`refuses, within the span of the node: ${reason.source}`, () => {
    assert.throws(() => escape(page, part), { code: 'context', reason, line: 1, column: 1 });
  });
}
