import { placeIn, type Place, type Span } from '../source.ts';
import type { Expression, Node } from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';
import { eachExpression, eachNode } from '../syntax/walk.ts';

/** A call whose target is known before the page runs. */
export interface Call {
  readonly name: string;
  readonly node: Node & Span;
  /** Whether it runs whenever its template does. */
  readonly always: boolean;
}

const known = new WeakMap<Tree, readonly Call[]>();

export function callsIn(tree: Tree): readonly Call[] {
  let calls = known.get(tree);
  if (!calls) known.set(tree, (calls = findCalls(tree)));
  return calls;
}

function findCalls({ body }: Tree): Call[] {
  const calls: Call[] = [];
  for (const outermost of body) {
    eachNode([outermost], (node) => {
      const name = node.type === 'template' ? node.name : node.type === 'component' && node.target;
      if (typeof name === 'string') calls.push({ name, node, always: node === outermost });
    });
  }
  return calls;
}

export interface Include {
  /** Undefined where it is not written out. */
  readonly name: string | undefined;
  readonly place: Place;
  /** Whether a function of the user's named `include` would be called in its place. */
  readonly replaceable: boolean;
}

/** The helper, or what markup such as `[[ 'a' :name ]]` is lowered to. */
export function isInclude(head: Expression): boolean {
  return (head.type === 'function' || head.type === 'intrinsic') && head.name === 'include';
}

export function includesIn({ body, source }: Tree): Include[] {
  const found: Include[] = [];
  eachExpression(body, (each) => {
    for (const { head, args } of each.type === 'pipeline' ? each.commands : []) {
      if (!isInclude(head)) continue;
      const [first = head] = args;
      const name =
        first.type === 'constant' && typeof first.value === 'string' ? first.value : undefined;
      found.push({ name, place: placeIn(source, first), replaceable: head.type === 'function' });
    }
  });
  return found;
}
