/** What the escaping pass has to know of a markup language. The pass itself follows the template. */
import type { Span } from '../source.ts';
import type { ActionNode, Node, TextNode } from '../syntax/nodes.ts';
import type { PrintStep, Step } from './steps.ts';
import type { Concern } from './warnings.ts';

/** Ends the pass with an error about a span of the template. */
export type RefuseSpan = (span: Span, reason: string, hint: string) => never;

/** What the contexts of every dialect tell. */
export interface BaseContext {
  readonly state: string;
  readonly quote: string;
  readonly element: string;
}

export interface Dialect<Context extends BaseContext> {
  /** Where a page begins. */
  readonly start: Context;
  /** Equal for contexts that escape everything alike. */
  keyOf(context: Context): string;
  /** Finishes a sentence such as "the template ends …". */
  describe(context: Context): string;
  /** Whether a page may end here. */
  isClosed(context: Context): boolean;
  /** Whether what is printed here is the page's text. */
  isContent(context: Context): boolean;
  /** Whether `once` may leave a mark in the output here. */
  takesMarks?(context: Context): boolean;

  text(node: TextNode, start: Context, refuse: RefuseSpan): FollowedText<Context>;
  /** The context in which a value printed here lands. */
  landing(context: Context): Context;
  /** `context` is where the value lands. `next` is the node after it, in the same block. */
  action(
    node: ActionNode,
    context: Context,
    refuse: RefuseSpan,
    next?: Node,
  ): FollowedAction<Context>;

  /** Where the output stands after either of two paths. Undefined if no one context suits both. */
  join(a: Context, b: Context): Context | undefined;
  /** The context for the body of a loop, whose first turn goes from `start` to `end`. */
  everyTurn(start: Context, end: Context): Context;
  /** Where two turns of a loop differ slightly, a context that refuses what depends on that. */
  doubtBetween?(first: Context, later: Context): Context | undefined;
  /** Where a callee begins. It leaves out whatever nests, or recursion would never settle. */
  intoCall(context: Context): Context;
  /** Where the caller stands once a callee, called at `start`, has ended at `end`. */
  afterCall(start: Context, end: Context, call: Span, refuse: RefuseSpan): Context;
}

export interface FollowedText<Context> {
  readonly steps: readonly Step[];
  readonly end: Context;
  /** The start of what is still open, if the text tells. */
  readonly opened?: Span | undefined;
}

export interface FollowedAction<Context> extends Pick<PrintStep, 'pipeline' | 'escapers'> {
  readonly end: Context;
  readonly concern?: Concern | undefined;
}

/** Lowered markup makes text that is not in the source, so the offset may lie past the span. */
export function characterOf({ start, end }: Span, offset: number): Span {
  const at = Math.max(start, Math.min(start + offset, end - 1));
  return { start: at, end: at + 1 };
}

export function isSameIn<Context extends BaseContext>(
  dialect: Dialect<Context>,
  a: Context,
  b: Context,
): boolean {
  return a === b || dialect.keyOf(a) === dialect.keyOf(b);
}
