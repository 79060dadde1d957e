/** The nodes that every syntax is lowered to. None is changed once it is built. */
import type { Span } from '../source.ts';

export type Node =
  | TextNode
  | ActionNode
  | ConditionNode
  | RangeNode
  | JumpNode
  | TemplateNode
  | ComponentNode
  | SlotNode;

/** Text outside actions, less what trim markers took. */
export interface TextNode extends Span {
  readonly type: 'text';
  readonly text: string;
}

/** `{{pipeline}}`. It prints its value, unless it sets a variable. */
export interface ActionNode extends Span {
  readonly type: 'action';
  readonly pipeline: Pipeline;
}

/** `if` or `with`. Each `else if` or `else with` is a further branch. The span is the first tag. */
export interface ConditionNode<Child = Node> extends Span {
  readonly type: 'if' | 'with';
  readonly branches: readonly Branch<Child>[];
  readonly otherwise: readonly Child[];
}

export interface Branch<Child = Node> {
  readonly pipeline: Pipeline;
  readonly body: readonly Child[];
}

/** The span is the opening tag. */
export interface RangeNode<Child = Node> extends Span, Branch<Child> {
  readonly type: 'range';
  readonly otherwise: readonly Child[];
}

export interface JumpNode extends Span {
  readonly type: 'break' | 'continue';
}

/** `{{template "name" pipeline}}`, and the call that a `block` leaves behind. */
export interface TemplateNode extends Span {
  readonly type: 'template';
  readonly name: string;
  readonly pipeline: Pipeline | undefined;
}

/** A call that passes markup as well as data: a part's tag, or `data-g-use`. */
export interface ComponentNode<Child = Node> extends Span {
  readonly type: 'component';
  /** The template's name, or a pipeline that gives it at run time. */
  readonly target: string | Pipeline;
  readonly data: Pipeline;
  readonly fills: readonly Fill<Child>[];
  /** Passed beside dot, and read in the callee as the `passed` expression. */
  readonly passed?: Pipeline;
  /** Set for a part, which may have a loader under its tag. */
  readonly part?: PartUse;
}

export interface PartUse {
  readonly tag: string;
  readonly deferred: boolean;
  /** The ordinary ones, which are printed on the element. */
  readonly attributes: readonly (Span & { readonly name: string })[];
}

/** Markup for one slot. It sees the caller's dot and variables, but cannot assign or break out. */
export interface Fill<Child = Node> {
  /** Empty for the default slot. */
  readonly name: string;
  /** Whether the callee is sure to show it, so that it need not wait for the callee's loader. */
  readonly certain?: boolean | undefined;
  /** Set where it holds whole attributes, for a slot in the start tag of this element. */
  readonly inTagOf?: string;
  readonly body: readonly Child[];
}

/** Prints the caller's fill of this name, or the fallback if that printed only white space. */
export interface SlotNode<Child = Node> extends Span {
  readonly type: 'slot';
  readonly name: string;
  readonly fallback: readonly Child[];
  /** It stands among the attributes of a start tag. There, any fill replaces the fallback. */
  readonly isInTag?: boolean;
}

export type Expression =
  | Pipeline
  | FieldExpression
  | NameExpression
  | ConstantExpression
  | DotExpression
  | IntrinsicExpression;

/** `$a, $b := first | second`. As an argument, it stood in parentheses. */
export interface Pipeline extends Span {
  readonly type: 'pipeline';
  /** With their `$`. */
  readonly variables: readonly string[];
  /** `=` rather than `:=`. */
  readonly assigns: boolean;
  readonly commands: readonly Command[];
}

/** An operand, with the arguments that it is called with. */
export interface Command extends Span {
  readonly head: Expression;
  readonly args: readonly Expression[];
}

/** `.a.b`, `$x.a` or `(pipeline).a`. */
export interface FieldExpression extends Span {
  readonly type: 'field';
  readonly target: Expression;
  /** Each span includes the name's dot. */
  readonly path: readonly (Span & { readonly name: string })[];
}

export interface NameExpression extends Span {
  readonly type: 'variable' | 'function';
  readonly name: string;
}

export interface ConstantExpression extends Span {
  readonly type: 'constant';
  /** `null` is `nil`. An integer that a number cannot hold exactly is a bigint. */
  readonly value: string | number | bigint | boolean | null;
  /** For a string that names a definition in a part's own file: the name that finds it from anywhere. */
  readonly fullName?: string;
}

export interface DotExpression extends Span {
  /** `passed` is what the calling component passed, or missing. No source spells it. */
  readonly type: 'dot' | 'passed';
}

/** A function of runtime/intrinsics.ts, which lowered markup calls and no user can replace. */
export interface IntrinsicExpression extends Span {
  readonly type: 'intrinsic';
  readonly name: string;
}
