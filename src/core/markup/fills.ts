/** Sorts the children of a part or a `g-use` by the slot that each is for. */
import type { Span } from '../source.ts';
import type { Fill, Node } from '../syntax/nodes.ts';
import { bodiesOf } from '../syntax/walk.ts';
import { prints } from './build.ts';
import type { Lowering } from './context.ts';
import { endTag, unclosed, type Element, type Item } from './elements.ts';
import { ENDED_BY, isBlank } from './html.ts';
import { isBlock, mapBodies, type Block } from './rewrite.ts';

export type Fills = Map<string, Node[]>;

export interface Sorter {
  /** The slot that a direct child asks for, if it asks. The default slot's name is empty. */
  slotOf(child: Element): string | undefined;
  /** Told of each child that prints, and asks for none. */
  onDefault?(span: Span): void;
}

interface Sorted {
  readonly fills: Fills;
  /** Variables and jumps, which every slot's copy of the children needs. */
  readonly shared: Node[];
  /** Whether any of those reaches outside the block that holds them. */
  escapes: boolean;
}

export function sortChildren(items: readonly Item[], sorter: Sorter, lowering: Lowering): Fills {
  function sort(items: readonly Item[]): Sorted {
    const sorted: Sorted = { fills: new Map(), shared: [], escapes: false };
    for (const item of items) {
      if (item.type === 'element') {
        const name = sorter.slotOf(item);
        const nodes = lowering.element(name ? closed(item) : item);
        if (name === undefined && firstOutput(nodes)) sorter.onDefault?.(item.tag);
        append(sorted, name ?? '', nodes);
      } else if (isBlock(item)) {
        sortBlock(item, sorted);
      } else if (item.type === 'break' || item.type === 'continue') {
        share(sorted, item, true);
      } else if (item.type === 'action' && !prints(item)) {
        share(sorted, item, item.pipeline.assigns);
      } else {
        if (firstOutput([item])) sorter.onDefault?.(visible(item));
        append(sorted, '', lowering.leaf(item));
      }
    }
    return sorted;
  }

  /** Each slot that has children in the block gets a copy of it that holds only those. */
  function sortBlock(block: Block<Item>, into: Sorted): void {
    const bodies: Sorted[] = [];
    const shell = mapBodies(block, (body) => (bodies.push(sort(body)), []));
    const copy = (name?: string) => {
      const chosen = bodies.map(({ fills, shared }) => fills.get(name!) ?? shared).reverse();
      return mapBodies(shell, () => chosen.pop()!);
    };
    const names = new Set(bodies.flatMap(({ fills }) => [...fills.keys()]));
    for (const name of names) append(into, name, [copy(name)]);
    if (bodies.some(({ escapes }) => escapes)) share(into, copy(), true, names);
  }

  /** A child that moves away from its siblings cannot count on them to end it. */
  function closed(child: Element): Element {
    const { tag, close, complete } = child;
    if (!complete) throw unclosed(lowering.file, tag);
    const isOpen = close.length === 0 && tag.kind === 'open' && ENDED_BY.has(tag.name);
    return isOpen ? { ...child, close: endTag(lowering.file, child) } : child;
  }

  const sorted = sort(items);
  if (sorted.escapes) append(sorted, '', []);
  return sorted.fills;
}

function append({ fills, shared }: Sorted, name: string, nodes: readonly Node[]): void {
  if (!fills.has(name)) fills.set(name, [...shared]);
  const fill = fills.get(name)!;
  for (const node of nodes) fill.push(node);
}

function share(sorted: Sorted, node: Node, escapes: boolean, except?: Set<string>): void {
  sorted.shared.push(node);
  sorted.escapes ||= escapes;
  for (const [name, fill] of sorted.fills) if (!except?.has(name)) fill.push(node);
}

/** The first node that can print more than white space. */
export function firstOutput(nodes: readonly Node[]): Node | undefined {
  for (const node of nodes) {
    if (node.type === 'break' || node.type === 'continue') continue;
    if (node.type === 'text' ? isBlank(node.text) : node.type === 'action' && !prints(node))
      continue;
    const found = isBlock(node) ? firstOutput(bodiesOf(node).flat()) : node;
    if (found) return found;
  }
  return undefined;
}

/** Leaves out those that do nothing. A jump or an assignment stays, for the compiler to judge. */
export function listFills(fills: Fills): Fill[] {
  const all = [...fills].map(([name, body]) => ({ name, body }));
  return all.filter(({ body }) => firstOutput(body) ?? body.some(hasEffect));
}

function hasEffect(node: Node): boolean {
  if (node.type === 'action') return node.pipeline.assigns;
  return node.type === 'break' || node.type === 'continue' || bodiesOf(node).flat().some(hasEffect);
}

/** The span of a node, less the white space that it begins with. */
export function visible(node: Node): Span {
  const blank = node.type === 'text' ? node.text.length - node.text.trimStart().length : 0;
  return { start: node.start + blank, end: node.end };
}
