/** Escapes one template from one context, node by node. */
import { warningAt, type TemplateWarning } from '../errors.ts';
import { placeIn, type Span } from '../source.ts';
import type * as Syntax from '../syntax/nodes.ts';
import type { Tree } from '../syntax/tree.ts';
import { afterAction, escapeAction, type RefuseSpan } from './action.ts';
import { isSame, keyOf, TEXT, type Context } from './context.ts';
import { describe } from './describe.ts';
import { guardedText, noteUnfinished } from './guards.ts';
import { join, joinHints, landing } from './join.ts';
import type { Rules } from './rules.ts';
import type { EscapedTemplate, Step } from './steps.ts';
import { escapeText } from './text.ts';

/** What a walk needs of the set that its template is in. */
export interface Surroundings {
  readonly rules: Rules;
  readonly refuse: RefuseSpan;
  /** Escapes the template called here. Gives its index among the callees, and where it ends. */
  call(name: string, span: Span, start: Context): { callee: number; end: Context };
  /** Throws once a piece of the template has been escaped in too many ways. */
  checkRepeats(count: number, span: Span): void;
}

/** `end` is undefined where every path leaves by `break` or `continue`. */
interface Block {
  readonly steps: readonly Step[];
  readonly end: Context | undefined;
}

interface Turn extends Block {
  readonly end: Context;
}

const BALANCE = 'Close in each branch what it opens: tags, quotes, strings and comments.';

export class Walk {
  /** The last tag, comment or call that the walk left open. */
  opened: Span | undefined;
  readonly #tree: Tree;
  readonly #around: Surroundings;
  /** The `break` and `continue` nodes of the innermost loop so far, with their contexts. */
  #jumps: [Syntax.JumpNode, Context][] = [];
  /** Without these, loops nested n deep would be walked 2ⁿ times. */
  readonly #turns = new Map<Syntax.RangeNode, Map<string, Turn>>();
  /** Inside loops: where each action and call was first met. */
  readonly #firstMet = new Map<Span, Context>();
  #loopDepth = 0;
  readonly #libraryScripts = new Map<Span, string>();

  constructor(tree: Tree, around: Surroundings) {
    this.#tree = tree;
    this.#around = around;
  }

  run(start: Context): { template: EscapedTemplate; end: Context } {
    const { steps, end } = this.#block(this.#tree.body, start);
    const template = templateOf(this.#tree, steps, this.#libraryScripts, this.#around.rules);
    return { template, end: end ?? start };
  }

  #block(nodes: readonly Syntax.Node[], start: Context): Block {
    const steps: Step[] = [];
    let context: Context | undefined = start;
    for (let at = 0; context && at < nodes.length; at++) {
      context = this.#node(nodes[at]!, context, steps);
    }
    return { steps, end: context };
  }

  #node(node: Syntax.Node, context: Context, steps: Step[]): Context | undefined {
    switch (node.type) {
      case 'text':
        return this.#text(node, context, steps);
      case 'action':
        return this.#action(node, context, steps);
      case 'if':
      case 'with':
        return this.#condition(node, context, steps);
      case 'range':
        return this.#range(node, context, steps);
      case 'break':
      case 'continue':
        steps.push(node);
        this.#jumps.push([node, context]);
        return undefined;
      case 'template':
        return this.#template(node, context, steps);
      case 'component':
        return this.#component(node, context, steps);
      case 'slot':
        return this.#slot(node, context, steps);
    }
  }

  #text(node: Syntax.TextNode, start: Context, steps: Step[]): Context {
    const { rules, refuse } = this.#around;
    const { text, end, opened } = escapeText(node.text, start, rules, (at, reason, hint) =>
      refuse(characterOf(node, at), reason, hint),
    );
    steps.push(...guardedText(text === node.text ? node : { ...node, text }, start));
    if (end === TEXT) return end;
    if (opened >= 0) this.opened = characterOf(node, opened);
    return end.state === 'comment' && !rules.keepComments ? end : noteUnfinished(start, text, end);
  }

  #action(node: Syntax.ActionNode, before: Context, steps: Step[]): Context {
    if (node.pipeline.variables.length > 0) {
      steps.push({ ...node, type: 'assign' });
      return before;
    }
    const context = landing(before);
    this.#checkSameEachTurn(node, context);
    const { pipeline, escapers } = escapeAction(node, context, this.#around.refuse);
    steps.push({ ...node, type: 'print', pipeline, escapers: escapers.map((name) => ({ name })) });
    if (context.libraryScript && context.quote && context.attribute !== 'js') {
      this.#libraryScripts.set(node, context.libraryScript);
    }
    return afterAction(context);
  }

  #condition(node: Syntax.ConditionNode, start: Context, steps: Step[]): Context | undefined {
    const blocks = node.branches.map(({ body }) => this.#block(body, start));
    const otherwise = this.#block(node.otherwise, start);
    const branches = node.branches.map(({ pipeline }, at) => ({
      pipeline,
      body: blocks[at]!.steps,
    }));
    steps.push({ ...node, branches, otherwise: otherwise.steps });
    return blocks.reduceRight(
      (later, { end }) =>
        this.#join(end, later, node, `one path through this ${node.type}`, 'another'),
      otherwise.end,
    );
  }

  #range(node: Syntax.RangeNode, start: Context, steps: Step[]): Context | undefined {
    let { steps: body, end } = this.#turn(node, start);
    if (!isSame(start, end)) {
      const second = this.#turn(node, end);
      end = this.#join(end, second.end, node, 'the first turn of this range', 'the second')!;
      // One body serves every turn, so it needs the guards of them all.
      body = this.#turn(node, { ...start, ...joinHints(start, end) }).steps;
    }
    const otherwise = this.#block(node.otherwise, start);
    steps.push({ ...node, body, otherwise: otherwise.steps });
    return this.#join(end, otherwise.end, node, 'a turn of this range', 'an empty range');
  }

  #turn(node: Syntax.RangeNode, start: Context): Turn {
    const turns = this.#turns.get(node) ?? new Map<string, Turn>();
    this.#turns.set(node, turns);
    const key = keyOf(start);
    const known = turns.get(key);
    if (known) return known;
    this.#around.checkRepeats(turns.size, node);

    const outerJumps = this.#jumps;
    this.#jumps = [];
    this.#loopDepth++;
    const block = this.#block(node.body, start);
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

  /** Go escapes a loop for its first turn, even where a later one puts the value in a script. */
  #checkSameEachTurn(node: Span, context: Context): void {
    if (this.#loopDepth === 0) return;
    const first = this.#firstMet.get(node) ?? context;
    this.#firstMet.set(node, first);
    if (first.state === context.state && first.quote === context.quote) return;
    this.#around.refuse(
      node,
      `this is ${describe(first)} on the first turn of a range, but ${describe(context)} on the next`,
      'Close in the body of the range what it opens.',
    );
  }

  #template(node: Syntax.TemplateNode, start: Context, steps: Step[]): Context {
    this.#checkSameEachTurn(node, landing(start));
    // A callee is taken to close the parentheses that it opens, or recursion would never settle.
    const { parentheses } = start;
    const inner = parentheses === 0 ? start : { ...start, parentheses: 0 };
    const { callee, end } = this.#around.call(node.name, node, inner);
    steps.push({ ...node, callee });
    if (start === TEXT && end !== TEXT) this.opened = node;
    return parentheses !== 0 && end.state.startsWith('js') ? { ...end, parentheses } : end;
  }

  #component(node: Syntax.ComponentNode, start: Context, steps: Step[]): Context {
    this.#checkAmongElements(node, start, 'markup cannot be inserted');
    const fills = node.fills.map(({ name, body }) => ({
      name,
      body: this.#enclosed(body, TEXT, node, 'the content given here'),
    }));
    if (typeof node.target !== 'string') {
      steps.push({ ...node, fills });
      return start;
    }
    const { callee, end } = this.#around.call(node.target, node, start);
    this.#checkClosed(start, end, node, 'the template used here');
    steps.push({ ...node, fills, callee });
    return start;
  }

  #slot(node: Syntax.SlotNode, start: Context, steps: Step[]): Context {
    this.#checkAmongElements(node, start, 'a slot cannot stand');
    const fallback = this.#enclosed(node.fallback, start, node, 'the fallback of this slot');
    steps.push({ ...node, fallback });
    return start;
  }

  #enclosed(nodes: readonly Syntax.Node[], start: Context, span: Span, what: string) {
    const { steps, end = start } = this.#block(nodes, start);
    this.#checkClosed(start, end, span, what);
    return steps;
  }

  #checkAmongElements(span: Span, context: Context, problem: string): void {
    if (context.state === 'text' || context.state === 'rcdata') return;
    this.#around.refuse(span, `${problem} ${describe(context)}`, 'Move it between elements.');
  }

  #checkClosed(start: Context, end: Context, span: Span, what: string): void {
    if (start.state === end.state && start.element === end.element) return;
    this.#around.refuse(
      span,
      `${what} begins ${describe(start)}, but ends ${describe(end)}`,
      'Close in it the tags, quotes and comments that it opens.',
    );
  }

  #join(a: Context | undefined, b: Context | undefined, span: Span, one: string, other: string) {
    if (!a || !b) return a ?? b;
    return (
      join(a, b) ??
      this.#around.refuse(
        span,
        `${one} ends ${describe(a)}, but ${other} ends ${describe(b)}`,
        BALANCE,
      )
    );
  }
}

/** Lowered markup makes text that is not in the source, so the offset may lie past the span. */
function characterOf({ start, end }: Span, offset: number): Span {
  const at = Math.max(start, Math.min(start + offset, end - 1));
  return { start: at, end: at + 1 };
}

function templateOf(
  tree: Tree,
  steps: readonly Step[],
  libraryScripts: ReadonlyMap<Span, string>,
  { attributes }: Rules,
): EscapedTemplate {
  let warnings: TemplateWarning[] | undefined;
  const warn = ([span, name]: [Span, string]) =>
    warningAt(
      placeIn(tree.source, span),
      'script-attribute',
      `${name} holds a script, but this value is not escaped for one, so data could run as code. ` +
        `Set escaping: { presets: ['${attributes.missingPreset(name)}'] }.`,
    );
  return {
    tree,
    steps,
    // Finding a line and column takes a pass over the source, so it waits until someone asks.
    get warnings() {
      return (warnings ??= [...libraryScripts].map(warn));
    },
  };
}
