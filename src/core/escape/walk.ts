/** Escapes one template from one context, node by node. */
import type { Span } from '../source.ts';
import type * as Syntax from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';
import { isSameIn, type BaseContext, type Dialect, type RefuseSpan } from './dialect.ts';
import { decidingOnce } from './marks.ts';
import type { EscapedTemplate, Step } from './steps.ts';
import { withWarnings, type Concern } from './warnings.ts';

/** A call that a walk has met, and must know the end of. */
export interface Call<Context> {
  readonly name: string;
  readonly span: Span;
  readonly start: Context;
}

/** A walk pauses at each call, so that a long chain of calls needs no deep stack. */
type Walking<Context, Result> = Generator<Call<Context>, Result, { callee: number; end: Context }>;

export interface Walked<Context> {
  readonly template: EscapedTemplate;
  readonly end: Context;
  /** The last tag, comment or call that the template left open. */
  readonly opened: Span | undefined;
}

interface Surroundings<Context extends BaseContext> {
  readonly dialect: Dialect<Context>;
  readonly refuse: RefuseSpan;
  /** Throws once a piece of the template has been escaped in too many ways. */
  checkRepeats(count: number, span: Span): void;
}

/** `end` is undefined where every path leaves by `break` or `continue`. */
interface Block<Context> {
  readonly steps: readonly Step[];
  readonly end: Context | undefined;
}

interface Turn<Context> extends Block<Context> {
  readonly end: Context;
}

const BALANCE = 'Close in each branch what it opens: tags, quotes, strings and comments.';

export class EscapeWalk<Context extends BaseContext> {
  readonly #tree: Tree;
  readonly #around: Surroundings<Context>;
  readonly #dialect: Dialect<Context>;
  /** The `break` and `continue` nodes of the innermost loop so far, with their contexts. */
  #jumps: [Syntax.JumpNode, Context][] = [];
  /** Without these, loops nested n deep would be walked 2ⁿ times. */
  readonly #turns = new Map<Syntax.RangeNode, Map<string, Turn<Context>>>();
  /** Inside loops: where each action and call was first met. */
  readonly #firstMet = new Map<Span, Context>();
  #loopDepth = 0;
  #opened: Span | undefined;
  readonly #concerns = new Map<Span, Concern>();

  constructor(tree: Tree, around: Surroundings<Context>) {
    this.#tree = tree;
    this.#around = around;
    this.#dialect = around.dialect;
  }

  *run(start: Context): Walking<Context, Walked<Context>> {
    const { steps, end = start } = yield* this.#block(this.#tree.body, start);
    const template = withWarnings(this.#tree, steps, this.#concerns);
    return { template, end, opened: this.#opened };
  }

  *#block(nodes: readonly Syntax.Node[], start: Context): Walking<Context, Block<Context>> {
    const steps: Step[] = [];
    let at: Context | undefined = start;
    for (const [index, node] of nodes.entries()) {
      if (!at) break;
      switch (node.type) {
        case 'text':
          at = this.#text(node, at, steps);
          break;
        case 'action':
          at = this.#action(node, at, steps, nodes[index + 1]);
          break;
        case 'if':
        case 'with':
          at = yield* this.#condition(node, at, steps);
          break;
        case 'range':
          at = yield* this.#range(node, at, steps);
          break;
        case 'template':
          at = yield* this.#template(node, at, steps);
          break;
        case 'component':
          steps.push(yield* this.#component(node, at));
          break;
        case 'slot':
          if (node.isInTag) at = yield* this.#slotInTag(node, at, steps);
          else steps.push(yield* this.#slot(node, at));
          break;
        case 'break':
        case 'continue':
          steps.push(node);
          this.#jumps.push([node, at]);
          at = undefined;
          break;
        default:
          node satisfies never;
      }
    }
    return { steps, end: at };
  }

  #text(node: Syntax.TextNode, start: Context, steps: Step[]): Context {
    const { steps: own, end, opened } = this.#dialect.text(node, start, this.#around.refuse);
    steps.push(...own);
    this.#opened = opened ?? this.#opened;
    return end;
  }

  #action(node: Syntax.ActionNode, before: Context, steps: Step[], next?: Syntax.Node): Context {
    if (node.pipeline.variables.length > 0) {
      steps.push({ ...node, type: 'assign' });
      return before;
    }
    const { dialect, refuse } = this.#around;
    const context = dialect.landing(before);
    const doubt = this.#compareTurns(node, context);
    if (doubt) dialect.action(node, doubt, refuse);
    const { pipeline, escapers, concern, end } = dialect.action(node, context, refuse, next);
    steps.push({ ...node, type: 'print', pipeline, escapers });
    if (concern) this.#concerns.set(node, concern);
    return end;
  }

  *#condition(
    node: Syntax.ConditionNode,
    start: Context,
    steps: Step[],
  ): Walking<Context, Context | undefined> {
    const blocks: Block<Context>[] = [];
    const jumps = this.#jumps.length;
    for (const { body } of node.branches) blocks.push(yield* this.#block(body, start));
    const otherwise = yield* this.#block(node.otherwise, start);
    const branches = node.branches.map(({ pipeline }, at) => ({
      pipeline,
      body: blocks[at]!.steps,
    }));
    const isAmongElements =
      this.#jumps.length === jumps &&
      [start, blocks.at(-1)!.end].every((at) => at && this.#dialect.takesMarks?.(at));
    const once = isAmongElements ? decidingOnce(node) : undefined;
    steps.push({ ...node, branches, otherwise: otherwise.steps, once });
    return blocks.reduceRight(
      (later, { end }) =>
        this.#join(end, later, node, `one path through this ${node.type}`, 'another'),
      otherwise.end,
    );
  }

  *#range(
    node: Syntax.RangeNode,
    start: Context,
    steps: Step[],
  ): Walking<Context, Context | undefined> {
    let { steps: body, end } = yield* this.#turn(node, start);
    if (!isSameIn(this.#dialect, start, end)) {
      const second = yield* this.#turn(node, end);
      end = this.#join(end, second.end, node, 'the first turn of this range', 'the second')!;
      body = (yield* this.#turn(node, this.#dialect.everyTurn(start, end))).steps;
    }
    const otherwise = yield* this.#block(node.otherwise, start);
    steps.push({ ...node, body, otherwise: otherwise.steps });
    return this.#join(end, otherwise.end, node, 'a turn of this range', 'an empty range');
  }

  *#turn(node: Syntax.RangeNode, start: Context): Walking<Context, Turn<Context>> {
    const turns = this.#turns.get(node) ?? new Map<string, Turn<Context>>();
    this.#turns.set(node, turns);
    const key = this.#dialect.keyOf(start);
    const known = turns.get(key);
    if (known) return known;
    this.#around.checkRepeats(turns.size, node);

    const outerJumps = this.#jumps;
    this.#jumps = [];
    this.#loopDepth++;
    const block = yield* this.#block(node.body, start);
    let { end } = block;
    for (const [jump, context] of this.#jumps) {
      end = this.#join(context, end, jump, `the turn that takes this ${jump.type}`, 'another');
    }
    this.#loopDepth--;
    this.#jumps = outerJumps;

    const turn = { steps: block.steps, end: end ?? start };
    turns.set(key, turn);
    return turn;
  }

  /**
   * Go escapes a loop for its first turn, even where a later one puts the value in a script.
   * This refuses that, and gives a context to try as well where the turns differ less plainly.
   */
  #compareTurns(node: Span, context: Context): Context | undefined {
    if (this.#loopDepth === 0) return undefined;
    const first = this.#firstMet.get(node) ?? context;
    this.#firstMet.set(node, first);
    if (first.state === context.state && first.quote === context.quote)
      return this.#dialect.doubtBetween?.(first, context);
    return this.#around.refuse(
      node,
      `this is ${this.#dialect.describe(first)} on the first turn of a range, but ${this.#dialect.describe(context)} on the next`,
      'Close in the body of the range what it opens.',
    );
  }

  *#template(node: Syntax.TemplateNode, start: Context, steps: Step[]): Walking<Context, Context> {
    const { dialect, refuse } = this.#around;
    const call = (at: Context) => ({ name: node.name, span: node, start: dialect.intoCall(at) });
    const doubt = this.#compareTurns(node, dialect.landing(start));
    if (doubt) yield call(doubt);
    const { callee, end } = yield call(start);
    steps.push({ ...node, callee });
    const after = dialect.afterCall(start, end, node, refuse);
    if (dialect.isClosed(start) && !dialect.isClosed(after)) this.#opened = node;
    return after;
  }

  *#component(node: Syntax.ComponentNode, start: Context): Walking<Context, Step> {
    this.#checkAmongElements(node, start, 'markup cannot be inserted');
    const fills = [];
    for (const fill of node.fills) fills.push({ ...fill, body: yield* this.#fill(fill, node) });
    if (typeof node.target !== 'string') return { ...node, fills };
    const { callee, end } = yield { name: node.target, span: node, start };
    this.#checkClosed(start, end, node, 'the template used here');
    return { ...node, fills, callee };
  }

  *#fill({ body, inTagOf }: Syntax.Fill, span: Span): Walking<Context, readonly Step[]> {
    // Attributes are escaped as if their tag stood round them, though the callee prints that.
    const after = (text: string, at: Context) =>
      inTagOf ? this.#text({ ...span, type: 'text', text }, at, []) : at;
    const start = after(`<${inTagOf}`, this.#dialect.start);
    const { steps, end } = yield* this.#block(body, start);
    this.#checkClosed(after('>', start), end && after('>', end), span, 'the content given here');
    return steps;
  }

  *#slotInTag(node: Syntax.SlotNode, start: Context, steps: Step[]): Walking<Context, Context> {
    const { steps: fallback, end = start } = yield* this.#block(node.fallback, start);
    steps.push({ ...node, fallback });
    return end;
  }

  *#slot(node: Syntax.SlotNode, start: Context): Walking<Context, Step> {
    this.#checkAmongElements(node, start, 'a slot cannot stand');
    const { steps, end } = yield* this.#block(node.fallback, start);
    this.#checkClosed(start, end, node, 'the fallback of this slot');
    return { ...node, fallback: steps };
  }

  #checkAmongElements(span: Span, context: Context, problem: string): void {
    if (this.#dialect.isContent(context)) return;
    this.#around.refuse(
      span,
      `${problem} ${this.#dialect.describe(context)}`,
      'Move it between elements.',
    );
  }

  #checkClosed(start: Context, end: Context | undefined, span: Span, what: string): void {
    if (!end || (start.state === end.state && start.element === end.element)) return;
    this.#around.refuse(
      span,
      `${what} begins ${this.#dialect.describe(start)}, but ends ${this.#dialect.describe(end)}`,
      'Close in it the tags, quotes and comments that it opens.',
    );
  }

  #join(a: Context | undefined, b: Context | undefined, span: Span, one: string, other: string) {
    if (!a || !b) return a ?? b;
    return (
      this.#dialect.join(a, b) ??
      this.#around.refuse(
        span,
        `${one} ends ${this.#dialect.describe(a)}, but ${other} ends ${this.#dialect.describe(b)}`,
        BALANCE,
      )
    );
  }
}
