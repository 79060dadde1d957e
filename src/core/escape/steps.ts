/** The escaped tree: what the escaping pass gives, and the compiler takes. */
import type { TemplateWarning } from '../errors.ts';
import type * as escapers from '../runtime/escapers/index.ts';
import type { Place, Span } from '../source.ts';
import type {
  ComponentNode,
  ConditionNode,
  Expression,
  JumpNode,
  Pipeline,
  RangeNode,
  SlotNode,
  TemplateNode,
  TextNode,
} from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';

export type Step =
  | TextNode
  | AssignStep
  | PrintStep
  | ConditionStep
  | RangeNode<Step>
  | JumpNode
  | TemplateStep
  | ComponentStep
  | SlotNode<Step>;

/** An action that sets variables, and so prints nothing. */
export interface AssignStep extends Span {
  readonly type: 'assign';
  readonly pipeline: Pipeline;
}

export interface PrintStep extends Span {
  readonly type: 'print';
  readonly pipeline: Pipeline;
  /** Applied in order, each as `escaper(value, environment)`. None in a text template. */
  readonly escapers: readonly EscaperName[];
}

export type EscaperName = keyof typeof escapers;

export interface ConditionStep extends ConditionNode<Step> {
  /** The `once` that decides the last branch, if what that prints can still be dropped afterwards. */
  readonly once?: Expression | undefined;
}

export interface TemplateStep extends TemplateNode {
  /** An index into `EscapedCall.callees`. */
  readonly callee: number;
}

export interface ComponentStep extends ComponentNode<Step> {
  /** Absent where the target is chosen at run time. */
  readonly callee?: number;
}

/** One template, escaped for one context. Every set that would escape it alike shares it. */
export interface EscapedTemplate {
  readonly tree: Tree;
  readonly steps: readonly Step[];
  /** Things that compile but are unsafe or mistaken, for `check` to warn of. */
  readonly warnings: readonly TemplateWarning[];
}

/** An escaped template within one set. Recursion makes these a cyclic graph. */
export interface EscapedCall {
  readonly template: EscapedTemplate;
  /** Whether it starts in text, a title's included, rather than in a tag, script or style. */
  readonly startsInText: boolean;
  /** Only a text template has gaps: there, an unknown name fails when its call is run. */
  readonly callees: readonly (EscapedCall | undefined)[];
}

/** Finds the template that a call names. It may throw a better error than "unknown template". */
export type Resolve = (name: string, call: Place) => Tree | undefined;

/** Escapes `entry`, which begins and must end between elements, and all that it calls. */
export type Escape = (entry: Tree, resolve: Resolve) => EscapedCall;

export function everyCall(root: EscapedCall): Set<EscapedCall> {
  const calls = new Set([root]);
  for (const { callees } of calls) for (const callee of callees) if (callee) calls.add(callee);
  return calls;
}
