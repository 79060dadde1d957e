/** Copies of trees, with something changed. */
import type { Span } from '../source.ts';
import type {
  ComponentNode,
  ConditionNode,
  Fill,
  Node,
  RangeNode,
  TextNode,
} from '../syntax/nodes.ts';

export type Block<Child> = ConditionNode<Child> | RangeNode<Child>;

export function isBlock<Item extends { type: string }>(
  item: Item,
): item is Extract<Item, { type: Block<unknown>['type'] }> {
  return item.type === 'if' || item.type === 'with' || item.type === 'range';
}

/** `change` is given the bodies in source order. */
export function mapBodies<From, To>(
  block: Block<From>,
  change: (body: readonly From[]) => readonly To[],
): Block<To> {
  if (block.type === 'range') {
    return { ...block, body: change(block.body), otherwise: change(block.otherwise) };
  }
  const branches = block.branches.map((branch) => ({ ...branch, body: change(branch.body) }));
  return { ...block, branches, otherwise: change(block.otherwise) };
}

/** Any object in a tree: a node, a branch, a command, an expression. */
export type Fragment = Partial<Span> & { readonly type?: string };

/** Copies `tree` from the leaves up, through `change`. */
export function rewrite<Tree>(tree: Tree, change: (fragment: Fragment) => object): Tree {
  const copy = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    const fields: Record<string, unknown> = { ...value };
    for (const key in fields) fields[key] = copy(fields[key]);
    return change(fields);
  };
  return copy(tree) as Tree;
}

/** Changes each node that is not a block, at any depth. */
export function mapLeaves(nodes: readonly Node[], change: (leaf: Node) => Node): Node[] {
  return nodes.map((node) =>
    isBlock(node) ? mapBodies(node, (body) => mapLeaves(body, change)) : change(node),
  );
}

/** Reads a variable wherever `nodes` read the dot that they start with. */
export function replaceDot(nodes: readonly Node[], name: string): Node[] {
  const inside = (body: readonly Node[]) => replaceDot(body, name);
  const replace = <Tree>(tree: Tree) =>
    rewrite(tree, (each) => (each.type === 'dot' ? { ...each, type: 'variable', name } : each));
  return nodes.map((node): Node => {
    switch (node.type) {
      case 'range':
        return { ...node, pipeline: replace(node.pipeline), otherwise: inside(node.otherwise) };
      case 'if':
      case 'with': {
        const branches = node.branches.map(({ pipeline, body }) => ({
          pipeline: replace(pipeline),
          body: node.type === 'if' ? inside(body) : body,
        }));
        return { ...node, branches, otherwise: inside(node.otherwise) };
      }
      case 'component':
        return { ...replace({ ...node, fills: [] }), fills: mapFills(node, inside) };
      case 'text':
      case 'action':
      case 'break':
      case 'continue':
      case 'template':
      case 'slot':
        return replace(node);
    }
  });
}

function mapFills({ fills }: ComponentNode, change: (body: readonly Node[]) => Node[]): Fill[] {
  return fills.map((fill) => ({ ...fill, body: change(fill.body) }));
}

/** Lowering cuts text at every tag. The escaper and the compiler want it whole again. */
export function joinText(nodes: readonly Node[]): Node[] {
  const joined: Node[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.type !== 'text') joined.push(joinInside(node));
    else if (node.text === '') continue;
    else if (last?.type !== 'text' || startsAfresh(last, node)) joined.push(node);
    else {
      const end = Math.max(last.end, node.end);
      joined[joined.length - 1] = { ...last, text: last.text + node.text, end };
    }
  }
  return joined;
}

/** Once markup has been taken out, offsets into the text are off. A new node sets them right. */
function startsAfresh(last: TextNode, next: TextNode): boolean {
  const isAtTag = last.text.endsWith('>') || next.text.startsWith('<');
  return isAtTag && last.start + last.text.length !== next.start;
}

function joinInside(node: Node): Node {
  if (isBlock(node)) return mapBodies(node, joinText);
  if (node.type === 'slot') return { ...node, fallback: joinText(node.fallback) };
  if (node.type !== 'component') return node;
  return { ...node, fills: mapFills(node, joinText) };
}
