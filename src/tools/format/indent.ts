/**
 * Indents each line one step further than the line that opened what it is in: an element, a tag,
 * a block, an action or parentheses. So several that open on one line make a single step.
 */
import { defaultLimits } from '../../core/limits.ts';
import { ENDED_BY } from '../../core/markup/html.ts';
import type { Tag } from '../../core/markup/tags.ts';
import { VOID_ELEMENTS } from '../../core/runtime/markup/tag-names.ts';
import type { Action } from '../../core/syntax/lexer.ts';
import type { SpaceEdit } from './edits.ts';
import { spanOfBlock, type Marker, type Outline } from './outline.ts';
import { runsOneBranch } from './verbatim.ts';

/** Bounds the work and the output for a file of tags that are never closed. */
const DEEPEST = defaultLimits.nesting;
const OBSOLETE_VOID = new Set(['basefont', 'frame', 'keygen', 'param']);

/** An element that is open. Each branch of a block builds on the same list. */
interface Nest {
  readonly name: string;
  readonly outer: Nest | undefined;
  readonly depth: number;
  /** That of the line on which it opens. */
  readonly level: number;
  /** How many blocks it is inside. */
  readonly forks: number;
  /** Only some branches opened it, so its content is not indented. */
  readonly isDoubtful?: boolean;
}

interface Fork {
  readonly level: number;
  readonly before: Nest | undefined;
  /** What each branch so far has left open. */
  readonly after: (Nest | undefined)[];
}

/** The margin of every line but the first, and the removal of the blanks that end a line. */
export function marginEdits(outline: Outline, indent: string): SpaceEdit[] {
  const { text } = outline.source;
  const levels = new Levels();
  const steps = stepsOf(outline, levels).sort(([a], [b]) => a - b);
  const edits: SpaceEdit[] = [];
  let done = 0;
  const runTo = (offset: number) => {
    while (done < steps.length && steps[done]![0] <= offset) steps[done++]![1]();
  };
  for (const { 0: found, 1: margin, index } of text.matchAll(/\r?\n([ \t]*)/g)) {
    let blanks = index;
    while (text[blanks - 1] === ' ' || text[blanks - 1] === '\t') blanks--;
    if (blanks >= (edits.at(-1)?.end ?? 0)) edits.push({ start: blanks, end: index, text: '' });

    const end = index + found.length;
    runTo(end - 1);
    levels.beginLine();
    runTo(end);
    const isEmpty = end === text.length || text[end] === '\n' || text[end] === '\r';
    const level = isEmpty ? 0 : Math.min(levels.line, DEEPEST);
    edits.push({ start: end - margin!.length, end, text: indent.repeat(level) });
  }
  return edits;
}

type StepAt = [offset: number, run: () => void];

function stepsOf({ sections, actions }: Outline, levels: Levels): StepAt[] {
  const steps: StepAt[] = [];
  for (const { landmarks } of sections) {
    let nextTag: Tag | undefined;
    for (const landmark of landmarks.toReversed()) {
      const following = nextTag;
      if ('block' in landmark) {
        steps.push([landmark.start, () => levels.marker(landmark, following)]);
        continue;
      }
      nextTag = landmark;
      const ending = landmark.end - (landmark.kind === 'self-closing' ? 2 : 1);
      steps.push([landmark.start, () => levels.beginTag(landmark)]);
      steps.push([ending, () => levels.endTag(landmark)]);
    }
  }
  for (const action of actions) for (const step of bracketsIn(action, levels)) steps.push(step);
  return steps;
}

function* bracketsIn({ start, end, tokens }: Action, levels: Levels): Iterable<StepAt> {
  const open = () => levels.openBracket();
  const close = () => levels.closeBracket();
  yield [start, open];
  for (const { type, text, start } of tokens) {
    if (type === 'end') yield [end - text.length, close];
    else if (text === '(' || text === ')') yield [start, text === '(' ? open : close];
  }
}

class Levels {
  /** That of the current line. It falls as the line closes what earlier lines opened. */
  line = 0;
  #open: Nest | undefined;
  readonly #forks: Fork[] = [];
  /** The levels of the tag, the action and the parentheses that are open. */
  readonly #brackets: number[] = [];

  beginLine(): void {
    const nest = this.#open;
    const inElement = nest ? nest.level + (nest.isDoubtful ? 0 : 1) : 0;
    this.line = Math.max(inElement, this.#floor, (this.#brackets.at(-1) ?? -1) + 1);
  }

  openBracket(): void {
    this.#brackets.push(this.line);
  }

  closeBracket(): void {
    this.line = Math.min(this.line, this.#brackets.pop() ?? 0);
  }

  beginTag(tag: Tag): void {
    if (tag.kind === 'close') this.#close(tag.name);
    else this.#closeImplied(tag);
    this.openBracket();
  }

  endTag({ name, kind }: Tag): void {
    this.closeBracket();
    if (kind !== 'open' || VOID_ELEMENTS.has(name) || OBSOLETE_VOID.has(name)) return;
    this.#open = nested(this.#open, { name, level: this.line, forks: this.#forks.length });
  }

  marker({ kind, block }: Marker, nextTag: Tag | undefined): void {
    if (kind === 'jump') return;
    if (kind === 'begin') {
      // A loop of list items stands beside the item before it, though that has no end tag.
      const isFirstInside = nextTag?.kind === 'open' && nextTag.start < spanOfBlock(block).end;
      if (isFirstInside && block.keyword !== 'define') this.#closeImplied(nextTag);
      this.#forks.push({ level: this.line, before: this.#open, after: [] });
      if (block.keyword === 'define') this.#open = undefined;
      return;
    }
    const fork = this.#forks.at(-1)!;
    this.line = Math.min(this.line, fork.level);
    fork.after.push(this.#open);
    this.#open = fork.before;
    if (kind === 'else') return;
    this.#forks.pop();
    if (!runsOneBranch(block)) fork.after.push(fork.before);
    if (block.keyword !== 'define') this.#open = openAfter(fork, this.#forks.length);
  }

  get #floor(): number {
    return (this.#forks.at(-1)?.level ?? -1) + 1;
  }

  #close(name: string): void {
    let nest = this.#open;
    for (let tries = DEEPEST; nest && nest.name !== name; nest = nest.outer)
      if (--tries === 0) return;
    if (nest) this.#leave(nest);
  }

  #closeImplied({ name }: Tag): void {
    while (this.#open && ENDED_BY.get(this.#open.name)?.has(name)) this.#leave(this.#open);
  }

  #leave({ outer, level, forks }: Nest): void {
    this.#open = outer;
    // The end tag of an element from outside the block stays in the block.
    const least = forks < this.#forks.length ? this.#floor : 0;
    this.line = Math.min(this.line, Math.max(level, least));
  }
}

const depthOf = (nest: Nest | undefined) => nest?.depth ?? 0;

function nested(outer: Nest | undefined, own: Omit<Nest, 'outer' | 'depth'>): Nest {
  return { ...own, outer, depth: depthOf(outer) + 1 };
}

/** What is open after a block. An element counts as opened or closed if every branch agrees. */
function openAfter({ level, before, after }: Fork, forks: number): Nest | undefined {
  const depths = after.map(depthOf);
  const [least, most] = [Math.min(...depths), Math.max(...depths)];
  let open = before;
  // One branch is enough to close what only one branch opened.
  while (open && (open.depth > most || (open.isDoubtful && open.depth > least))) open = open.outer;

  const opened: Nest[] = [];
  let nest = after[depths.indexOf(most)];
  for (; nest && nest.depth > depthOf(before); nest = nest.outer) opened.push(nest);
  for (const { name, depth, isDoubtful } of opened.slice(0, DEEPEST).reverse()) {
    open = nested(open, { name, level, forks, isDoubtful: isDoubtful || depth > least });
  }
  return open;
}
