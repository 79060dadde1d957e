/** Searching and cutting things that are sorted by their place in the source. */
import type { Span } from '../source.ts';
import type { Node } from '../syntax/nodes.ts';

/** The index of the first span that starts at `offset` or later. */
export function firstFrom(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (spans[middle]!.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function startingIn<Each extends Span>(spans: readonly Each[], within: Span): Each[] {
  return spans.slice(firstFrom(spans, within.start), firstFrom(spans, within.end));
}

/** Hands out a list of parsed nodes stretch by stretch, cutting text where it has to. */
export class SpanCursor {
  readonly #nodes: readonly Node[];
  #index = 0;
  #next: Node | undefined;

  constructor(nodes: readonly Node[]) {
    this.#nodes = nodes;
    this.#next = nodes[0];
  }

  get next(): Node | undefined {
    return this.#next;
  }

  skip(): void {
    this.#next = this.#nodes[++this.#index];
  }

  /** Whether the character at `offset` belongs to this list, rather than to a block in it. */
  holds(offset: number): boolean {
    const node = this.#nodes[firstFrom(this.#nodes, offset + 1) - 1];
    return node !== undefined && offset < node.end;
  }

  takeUntil(offset: number): Node[] {
    const taken: Node[] = [];
    for (let node; (node = this.#next) && node.start < offset; this.skip()) {
      if (node.type === 'text' && offset < node.end) {
        const cut = offset - node.start;
        this.#next = { ...node, text: node.text.slice(cut), start: offset };
        return [...taken, { ...node, text: node.text.slice(0, cut), end: offset }];
      }
      taken.push(node);
    }
    return taken;
  }
}
