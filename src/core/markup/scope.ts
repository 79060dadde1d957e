/** The parser takes a variable in markup on trust. Lowering settles its scope, so it is checked last. */
import { didYouMean } from '../suggest.ts';
import type { Expression, Node } from '../syntax/nodes.ts';
import { Tree } from '../syntax/tree.ts';
import { Variables } from '../syntax/variables.ts';
import { bodiesOf, pipelinesOf } from '../syntax/walk.ts';
import type { Span } from '../source.ts';
import { markupError, type File } from './context.ts';
import { joinText } from './rewrite.ts';

/** The variables that `code` may mention. */
export function variablesIn(code: string): string[] {
  return code.match(/\$[\p{L}\p{Nd}_]+/gu) ?? [];
}

/** The tree of a lowered template. */
export function finishTree(file: File, name: string, span: Span, nodes: readonly Node[]): Tree {
  const body = joinText(nodes);
  checkVariables(file, body);
  return new Tree(name, file.source, span, body, file.delimiters);
}

const PRICE_HINT = `For text that begins with $, write it as a string: :price='("$5")'.`;

function checkVariables(file: File, body: readonly Node[]): void {
  const scope = new Variables<true>();
  scope.declare('$', true);

  function checkExpression(expression: Expression): void {
    if (expression.type === 'field') checkExpression(expression.target);
    if (expression.type === 'pipeline') {
      for (const { head, args } of expression.commands) [head, ...args].forEach(checkExpression);
      for (const name of expression.variables) scope.declare(name, true);
    }
    if (expression.type !== 'variable' || scope.get(expression.name)) return;
    const spelled = scope.names().filter((name) => name !== '$' && !name.includes('#'));
    const hint =
      (/^\$\d/.test(expression.name) ? PRICE_HINT : undefined) ??
      didYouMean(expression.name, spelled) ??
      'A variable lasts until the end of the block, the part or the g- element that declares it.';
    throw markupError(file, expression, `there is no variable ${expression.name} here`, hint);
  }

  function checkNode(node: Node): void {
    const bodies = bodiesOf(node);
    const check = () => {
      pipelinesOf(node).forEach(checkExpression);
      for (const inner of bodies) scope.within(() => inner.forEach(checkNode));
    };
    if (bodies.length > 0) scope.within(check);
    else check();
  }

  body.forEach(checkNode);
}
