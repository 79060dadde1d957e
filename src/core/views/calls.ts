import type { Span } from '../source.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';
import { eachNode } from '../syntax/walk.ts';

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
