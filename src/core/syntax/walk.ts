import type {
  ComponentNode,
  ConditionNode,
  Expression,
  Node,
  Pipeline,
  RangeNode,
  SlotNode,
} from './nodes.ts';

type Nesting<Child> =
  ConditionNode<Child> | RangeNode<Child> | ComponentNode<Child> | SlotNode<Child>;

/** A node, or a step that the escaper has made of one. */
type NodeWith<Child> = Nesting<Child> | Exclude<Node, Nesting<Node>>;

/** The lists of nodes directly inside a node. */
export function bodiesOf<Child = Node>(node: NodeWith<Child>): readonly (readonly Child[])[] {
  switch (node.type) {
    case 'if':
    case 'with':
      return [...node.branches.map((branch) => branch.body), node.otherwise];
    case 'range':
      return [node.body, node.otherwise];
    case 'component':
      return node.fills.map((fill) => fill.body);
    case 'slot':
      return [node.fallback];
    case 'text':
    case 'action':
    case 'template':
    case 'break':
    case 'continue':
      return [];
  }
}

/** The pipelines that a node itself evaluates. */
export function pipelinesOf(node: Node): readonly Pipeline[] {
  switch (node.type) {
    case 'if':
    case 'with':
      return node.branches.map((branch) => branch.pipeline);
    case 'action':
    case 'range':
    case 'template':
      return node.pipeline ? [node.pipeline] : [];
    case 'component':
      return [node.target, node.data, node.passed].filter((each) => typeof each === 'object');
    case 'text':
    case 'slot':
    case 'break':
    case 'continue':
      return [];
  }
}

/** Visits every node at any depth, in source order. */
export function eachNode(body: readonly Node[], visit: (node: Node) => void): void {
  for (const node of body) {
    visit(node);
    for (const inner of bodiesOf(node)) eachNode(inner, visit);
  }
}

/** Visits every expression in `body` at any depth, in source order. */
export function eachExpression(body: readonly Node[], visit: (found: Expression) => void): void {
  const enter = (expression: Expression) => {
    visit(expression);
    if (expression.type === 'field') enter(expression.target);
    if (expression.type !== 'pipeline') return;
    for (const { head, args } of expression.commands) [head, ...args].forEach(enter);
  };
  eachNode(body, (node) => pipelinesOf(node).forEach(enter));
}

/** The expression, less any parentheses or pipeline that hold nothing else. */
export function soleOperand(expression: Expression): Expression {
  if (expression.type !== 'pipeline' || expression.variables.length > 0) return expression;
  const [only, ...more] = expression.commands;
  return more.length + only!.args.length > 0 ? expression : soleOperand(only!.head);
}
