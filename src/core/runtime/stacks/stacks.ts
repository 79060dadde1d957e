/** `once`, `push` and `stack` as a page runs. A render that uses none of them has none of this. */
import { Fault } from '../../errors.ts';
import { placeOf, type Sites } from '../failure.ts';
import { sizeOf } from '../output.ts';
import { PendingMarkup } from '../pending-markup.ts';
import { decode, joinPieces, type Deferred, type Piece } from '../pieces.ts';
import { printInHtml } from '../printers.ts';
import type { Render } from '../render.ts';
import { SAFE_KIND } from '../safe.ts';
import { describe, kindOf } from '../values.ts';
import { Arranger, STACK_IN_PUSH, type Unprinted } from './arranger.ts';
import { holesIn, Mark, OnceMark, PushMark, StackMark } from './marks.ts';

export class Stacks {
  readonly #render: Render;
  readonly #unprinted: Unprinted | undefined;
  readonly #arranger: Arranger;
  /** For each key, its latest mark. It is null where a plain `once` has been true. */
  readonly #keys = new Map<string, OnceMark | null>();

  constructor(render: Render) {
    this.#render = render;
    if (render.settings.inspector && render.page?.format === 'html') this.#unprinted = new Map();
    this.#arranger = new Arranger(render, this.#unprinted);
  }

  /** A plain `once`, whose answer cannot be taken back. */
  isFirst(key: string): boolean {
    if (this.#keys.has(key)) return false;
    this.#keys.set(key, null);
    return true;
  }

  /**
   * Begins the body of an `{{if once}}`. A part that is still loading may come before it, and an
   * earlier one may never reach the page. So it runs unless an earlier one is in the same output.
   */
  open(key: string): OnceMark | false {
    const render = this.#render;
    const latest = this.#keys.get(key);
    if (latest === null || (latest && this.#isInOutput(latest))) return false;
    const mark = new OnceMark(key);
    mark.start = render.progress();
    // It is there while its body runs too, so that the body cannot begin it again.
    render.append(mark);
    this.#keys.set(key, mark);
    mark.isRepeat = latest !== undefined;
    return mark;
  }

  #isInOutput(mark: OnceMark): boolean {
    const { pieces } = this.#render;
    if (pieces[mark.index] !== mark) mark.index = pieces.lastIndexOf(mark);
    return mark.index >= 0;
  }

  /** The output of the page, or of one deferred part, as it is to be sent. */
  arrange(pieces: readonly Piece[], part?: Deferred): Piece[] {
    const arranger = this.#arranger;
    const arranged = part ? arranger.late(pieces, part) : arranger.page(pieces);
    if (this.#unprinted && arranger.awaited.size === 0) {
      this.#render.settings.inspector!.afterStacks(this.#unprinted);
    }
    return arranged;
  }

  /** What `include` gives for output that has holes. */
  markupOf(pieces: readonly Piece[]): PendingMarkup {
    const holes = [...holesIn(pieces)];
    for (const hole of holes) if (hole instanceof PushMark) this.#unprinted?.set(hole, 'place');
    if (holes.some((hole) => hole instanceof StackMark)) return new MarkupWithStack(pieces);
    if (!holes.every((hole) => hole instanceof Mark)) return new PendingMarkup(pieces);
    return new MarkedMarkup(pieces, this.#render);
  }
}

/** Trusted markup like any other, which takes its marks along when it is printed whole. */
class MarkedMarkup extends PendingMarkup {
  readonly #pieces: readonly Piece[];
  readonly #render: Render;
  #text: string | undefined;

  constructor(pieces: readonly Piece[], render: Render) {
    super(pieces);
    this.#pieces = pieces;
    this.#render = render;
  }

  get [SAFE_KIND]() {
    return 'html';
  }

  override toString(): string {
    return (this.#text ??= decode(
      joinPieces(new Arranger(this.#render).withoutPushes(this.#pieces)),
    ));
  }
}

class MarkupWithStack extends PendingMarkup {
  override toString(): never {
    throw new Fault(
      'markup',
      'this markup holds a stack, which is filled last, so it cannot be used as text',
      'Print it as it is, between the elements of an HTML view.',
    );
  }
}

export function stacksOf(render: Render): Stacks {
  return (render.stacks ??= new Stacks(render));
}

export function nameGivenTo(helper: string, value: unknown): string {
  if (kindOf(value) === 'string') return String(value);
  const reason = `${helper} takes a name first, which is a string, but was given ${describe(value)}`;
  throw new Fault('value', reason);
}

function fill(mark: Mark, pieces: readonly Piece[]): void {
  mark.pieces = pieces;
  for (const piece of pieces) mark.length += sizeOf(piece);
}

/** Escapes `value` for the text of a page, which is the only place where a stack can stand. */
export function pushOf(render: Render, name: string, value: unknown): PushMark {
  const start = render.progress();
  printInHtml(render, value);
  const mark = new PushMark(name);
  fill(mark, render.takeBackPieces(start));
  if (value instanceof MarkupWithStack) throw new Fault('markup', ...STACK_IN_PUSH);
  return mark;
}

/** Prints what `push` or `stack` gave, or else a user's function of that name. */
export function printMark(render: Render, value: unknown, sites: Sites, site: number): void {
  if (!(value instanceof PushMark || value instanceof StackMark)) return printInHtml(render, value);
  value.place = placeOf(sites, site);
  stacksOf(render);
  render.append(value);
}

/** What `once` is where its `if` guards nothing but output. */
export function openOnce(this: Render, key: unknown): OnceMark | false {
  return stacksOf(this).open(nameGivenTo('once', key));
}

/** `opened` is anything else where a user's function has the name. */
export function closeOnce(render: Render, opened: unknown): void {
  if (!(opened instanceof OnceMark)) return;
  const body = render.takeBackPieces(opened.start).slice(1);
  if (opened.isRepeat) opened.pieces = body;
  else fill(opened, body);
  render.append(opened);
}
