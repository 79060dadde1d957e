/** Reads finished output in order: it drops each repeated `once`, and moves pushes to their stacks. */
import { TemplateError } from '../../errors.ts';
import { pastLimit } from '../../limits.ts';
import type { Place } from '../../source.ts';
import type { Deferred, Hole, Piece } from '../pieces.ts';
import type { Render } from '../render.ts';
import { holesIn, OnceMark, PushMark, StackMark } from './marks.ts';

export const STACK_IN_PUSH = [
  'what is pushed cannot hold a stack',
  'Print the stack in the page or its layout.',
] as const;

/** With the cache off: the pushes that nothing has printed so far, and what each lacks. */
export type Unprinted = Map<PushMark, 'stack' | 'place'>;

interface Pushed {
  readonly mark: PushMark;
  readonly pieces: readonly Piece[];
  readonly size: number;
  /** Where the push stood. */
  readonly hole: Hole;
}

/** What is sent in one go: the page, or a deferred part. */
class Delivery {
  readonly pushed: Pushed[] = [];
  readonly stacks: (readonly [StackMark, Hole])[] = [];
  /** The names of the stacks that come before the point which has been read to. */
  readonly passed: Set<string>;

  constructor(passed?: ReadonlySet<string>) {
    this.passed = new Set(passed);
  }
}

interface Scope {
  readonly delivery: Delivery;
  /** The keys whose markup has been kept, and those whose pushes have. A fallback parts the two. */
  readonly shownKeys: Set<string>;
  readonly pushedKeys: Set<string>;
  readonly keepsPushes: boolean;
  readonly isPushed: boolean;
}

export class Arranger {
  /** The deferred parts that have yet to arrive, each with the stacks that come before it. */
  readonly awaited = new Map<Deferred, ReadonlySet<string>>();
  readonly #render: Render;
  readonly #unprinted: Unprinted | undefined;
  readonly #page = new Delivery();
  readonly #top: Scope = {
    delivery: this.#page,
    shownKeys: new Set(),
    pushedKeys: new Set(),
    keepsPushes: true,
    isPushed: false,
  };
  #size = 0;

  constructor(render: Render, unprinted?: Unprinted) {
    this.#render = render;
    this.#unprinted = unprinted;
  }

  /** For markup that is used as text, which can carry no push. */
  withoutPushes(pieces: readonly Piece[]): Piece[] {
    return this.#read(pieces, { ...this.#top, keepsPushes: false });
  }

  page(pieces: readonly Piece[]): Piece[] {
    const arranged = this.#read(pieces, this.#top);
    const printed = this.#fillStacks(this.#page, this.#page.pushed);
    for (const each of this.#page.pushed) if (!printed.has(each.mark.name)) this.#strand(each);
    return arranged;
  }

  /** The page's stacks have been sent, so pushes go before or after the part, as their stack did. */
  late(pieces: readonly Piece[], part: Deferred): Piece[] {
    const earlier = this.awaited.get(part);
    this.awaited.delete(part);
    const delivery = new Delivery(earlier);
    const arranged = this.#read(pieces, { ...this.#top, delivery });
    const all = delivery.stacks.length > 0 ? [...this.#page.pushed, ...delivery.pushed] : [];
    const printed = this.#fillStacks(delivery, all);
    const [before, after]: [Hole[], Hole[]] = [[], []];
    for (const each of delivery.pushed) {
      const { name } = each.mark;
      const side = earlier?.has(name) ? before : after;
      if (this.#page.passed.has(name)) side.push({ pieces: each.pieces });
      else if (!printed.has(name)) this.#strand(each);
    }
    return [...before, ...arranged, ...after];
  }

  /** A piece of a page has no head, so there a push without a stack stays where it is. */
  #strand({ mark, pieces, hole }: Pushed): void {
    if (this.#render.isExcerpt) hole.pieces = pieces;
    else this.#unprinted?.set(mark, 'stack');
  }

  /** Gives the names of the stacks. */
  #fillStacks({ stacks }: Delivery, pushed: readonly Pushed[]): ReadonlySet<string> {
    const contents = new Map(
      stacks.map(([{ name }]) => [name, { pieces: [] as Piece[], size: 0, isCounted: true }]),
    );
    for (const { mark, pieces, size } of pushed) {
      const content = contents.get(mark.name);
      if (!content) continue;
      content.pieces.push({ pieces });
      content.size += size || 1;
      this.#unprinted?.delete(mark);
    }
    for (const [{ name, place }, hole] of stacks) {
      const content = contents.get(name)!;
      hole.pieces = content.pieces;
      // Reading the pushes has counted them once.
      if (!content.isCounted) this.#count(content.size, place);
      content.isCounted = false;
    }
    return new Set(contents.keys());
  }

  #read(pieces: readonly Piece[], scope: Scope): Piece[] {
    return pieces.map((piece) => {
      if (piece instanceof OnceMark) return { pieces: this.#readOnce(piece, scope) };
      if (piece instanceof PushMark) return this.#readPush(piece, scope);
      if (piece instanceof StackMark) return this.#readStack(piece, scope);
      if (piece instanceof Uint8Array) {
        this.#count(piece.length);
        return piece;
      }
      if (!piece.deferred) return { pieces: this.#read(piece.pieces, scope) };
      this.awaited.set(piece.deferred, new Set(scope.delivery.passed));
      return { ...piece, pieces: this.#read(piece.pieces, this.#inFallback(scope)) };
    });
  }

  /** A fallback is removed when its part comes, so what it shows is not there for good. */
  #inFallback(scope: Scope): Scope {
    const pushedKeys = this.#render.isExcerpt ? new Set(scope.pushedKeys) : scope.pushedKeys;
    return { ...scope, shownKeys: new Set(scope.shownKeys), pushedKeys };
  }

  #readOnce({ name, pieces }: OnceMark, scope: Scope): Piece[] {
    if (scope.shownKeys.has(name)) {
      this.#excuse(pieces);
      return [];
    }
    const keepsPushes = scope.keepsPushes && !scope.pushedKeys.has(name);
    scope.shownKeys.add(name);
    scope.pushedKeys.add(name);
    return this.#read(pieces, { ...scope, keepsPushes });
  }

  #readPush(mark: PushMark, scope: Scope): Hole {
    const hole: Hole = { pieces: [] };
    this.#excuse([mark]);
    if (!scope.keepsPushes) return hole;
    const { shownKeys } = this.#render.isExcerpt ? scope : this.#top;
    const start = this.#size;
    const pieces = this.#read(mark.pieces, { ...scope, shownKeys, isPushed: true });
    scope.delivery.pushed.push({ mark, pieces, size: this.#size - start, hole });
    return hole;
  }

  #readStack(mark: StackMark, { delivery, isPushed }: Scope): Hole {
    const [reason, hint] = STACK_IN_PUSH;
    if (isPushed) throw new TemplateError('markup', reason, { place: mark.place, hint });
    const hole: Hole = { pieces: [] };
    delivery.stacks.push([mark, hole]);
    delivery.passed.add(mark.name);
    return hole;
  }

  /** These have reached the page, so the pushes among them are not lost with some `include`. */
  #excuse(pieces: readonly Piece[]): void {
    if (!this.#unprinted) return;
    for (const hole of holesIn(pieces)) if (hole instanceof PushMark) this.#unprinted.delete(hole);
  }

  #count(size: number, place?: Place): void {
    const { limits, page } = this.#render;
    if ((this.#size += size) <= limits.output) return;
    const reason = pastLimit('the page is too large', 'output', limits);
    throw new TemplateError('limit', reason, { place, file: page?.name });
  }
}
