/** What a text template has in place of the escaping pass. */
import { placeIn, type Span } from '../source.ts';
import type { Node } from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';
import type { EscapedCall, EscapedTemplate, Resolve, Step } from './steps.ts';

interface Plain {
  readonly template: EscapedTemplate;
  readonly calls: readonly (readonly [name: string, span: Span])[];
}

const plainByTree = new WeakMap<Tree, Plain>();

export function withoutEscaping(entry: Tree, resolve: Resolve): EscapedCall {
  const reached = new Map<Tree, EscapedCall & { callees: (EscapedCall | undefined)[] }>();
  const reach = (tree: Tree) => {
    if (!reached.has(tree)) {
      reached.set(tree, { template: plainOf(tree).template, startsInText: true, callees: [] });
    }
    return reached.get(tree)!;
  };
  const root = reach(entry);
  // The loop also visits what it adds, so a long chain of calls needs no stack.
  for (const [tree, { callees }] of reached) {
    for (const [name, span] of plainOf(tree).calls) {
      const callee = resolve(name, placeIn(tree.source, span));
      callees.push(callee && reach(callee));
    }
  }
  return root;
}

function plainOf(tree: Tree): Plain {
  const known = plainByTree.get(tree);
  if (known) return known;

  const calls: [string, Span][] = [];
  const calleeOf = (name: string, span: Span) => calls.push([name, span]) - 1;
  const stepsOf = (nodes: readonly Node[]) => nodes.map(stepOf);
  const withSteps = <Holder extends { body: readonly Node[] }>(holder: Holder) => ({
    ...holder,
    body: stepsOf(holder.body),
  });
  function stepOf(node: Node): Step {
    switch (node.type) {
      case 'action':
        return node.pipeline.variables.length > 0
          ? { ...node, type: 'assign' }
          : { ...node, type: 'print', escapers: [] };
      case 'if':
      case 'with':
        return {
          ...node,
          branches: node.branches.map(withSteps),
          otherwise: stepsOf(node.otherwise),
        };
      case 'range':
        return { ...node, body: stepsOf(node.body), otherwise: stepsOf(node.otherwise) };
      case 'template':
        return { ...node, callee: calleeOf(node.name, node) };
      case 'component': {
        const step = { ...node, fills: node.fills.map(withSteps) };
        if (typeof node.target !== 'string') return step;
        return { ...step, callee: calleeOf(node.target, node) };
      }
      case 'slot':
        return { ...node, fallback: stepsOf(node.fallback) };
      case 'text':
      case 'break':
      case 'continue':
        return node;
    }
  }

  const plain = { template: { tree, steps: stepsOf(tree.body), warnings: [] }, calls };
  plainByTree.set(tree, plain);
  return plain;
}
