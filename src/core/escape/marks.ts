/** Finds the calls that may leave a mark in the output, which only the text of a page can hold. */
import type { ConditionNode, Expression, Node } from '../syntax/nodes.ts';
import { eachExpression, soleOperand } from '../syntax/walk.ts';
import type { PrintStep } from './steps.ts';

/** The function whose result an expression is. */
function lastCalled(expression: Expression): { head: Expression; args: readonly Expression[] } {
  const bare = soleOperand(expression);
  if (bare.type !== 'pipeline' || bare.variables.length > 0) return { head: bare, args: [] };
  return bare.commands.at(-1)!;
}

/** The function whose result a step prints, if it does so between the elements of HTML. */
export function calledInText({ pipeline, escapers }: PrintStep): Expression | undefined {
  return escapers.join() === 'escapeHtml' ? lastCalled(pipeline).head : undefined;
}

/** The `once` that decides the last branch of an `if`, where that branch does nothing but print. */
export function decidingOnce({ type, branches, otherwise }: ConditionNode): Expression | undefined {
  if (type !== 'if' || otherwise.length > 0) return undefined;
  const { pipeline, body } = branches.at(-1)!;
  const isNamed = (head: Expression, name: string) =>
    head.type === 'function' && head.name === name;
  const call = lastCalled(pipeline);
  const isAnd = isNamed(call.head, 'and') && pipeline.commands.length === 1 && call.args.length > 0;
  const { head } = isAnd ? lastCalled(call.args.at(-1)!) : call;
  return isNamed(head, 'once') && !assignsOutside(body) ? head : undefined;
}

function assignsOutside(body: readonly Node[]): boolean {
  const declared = new Set<string>();
  let found = false;
  eachExpression(body, (each) => {
    if (each.type !== 'pipeline') return;
    if (each.assigns) found ||= each.variables.some((name) => !declared.has(name));
    else for (const name of each.variables) declared.add(name);
  });
  return found;
}
