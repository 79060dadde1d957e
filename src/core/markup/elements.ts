/**
 * Weaves tags into a parsed template, so that elements and blocks make one tree. Each block is
 * matched on its own, since `{{if .a}}<b>{{end}}` is good Go; only the elements that lowering acts
 * on have to open and close in the same one.
 */
import { VOID_ELEMENTS } from '../runtime/markup/tag-names.ts';
import type { Span } from '../source.ts';
import type { ConditionNode, Node, RangeNode } from '../syntax/nodes.ts';
import { text } from './build.ts';
import { checkNesting, markupError, type File } from './context.ts';
import { ENDED_BY, TEXT_ONLY } from './html.ts';
import { isBlock, mapBodies, type Block } from './rewrite.ts';
import { SpanCursor, firstFrom } from './spans.ts';
import type { Tag } from './tags.ts';

export type Leaf = Exclude<Node, Block<Node>>;
export type Item = Leaf | ConditionNode<Item> | RangeNode<Item> | Element;

/**
 * An element that neither matters nor is a direct child of one that does is only its start tag,
 * and its content follows it. So plain markup, however deep, makes no deep tree.
 */
export interface Element {
  readonly type: 'element';
  readonly tag: Tag;
  readonly open: readonly Node[];
  readonly children: readonly Item[];
  /** Empty where no end tag was written. */
  readonly close: readonly Node[];
  readonly content: Span;
  /** False where it lacks an end tag that HTML requires. */
  readonly complete: boolean;
  /** How many blocks, and elements that matter, its content is inside. */
  readonly depth: number;
}

export interface Pattern {
  readonly file: File;
  readonly tags: readonly Tag[];
  /** Whether lowering acts on the element that this tag opens. */
  readonly matters: (tag: Tag) => boolean;
}

interface OpenElement {
  readonly tag: Tag;
  /** Its place among the items. */
  readonly index: number;
  readonly matters: boolean;
  readonly depth: number;
  /** No end tag reaches further out than this place on the stack. */
  readonly floor: number;
}

export function weave(nodes: readonly Node[], pattern: Pattern, depth = 0): Item[] {
  const { file, tags, matters } = pattern;
  const cursor = new SpanCursor(nodes);
  const builder = new Builder(pattern, depth);
  for (let node; (node = cursor.next);) {
    const tag = node.type === 'text' ? tags[firstFrom(tags, node.start)] : undefined;
    if (!tag || tag.start >= node.end) {
      cursor.skip();
      if (isBlock(node)) checkNesting(file, node, builder.depth + 1, 'elements and actions');
      const inside = (body: readonly Node[]) => weave(body, pattern, builder.depth + 1);
      builder.add([isBlock(node) ? mapBodies(node, inside) : node]);
    } else if (cursor.holds(tag.end - 1)) {
      builder.add(cursor.takeUntil(tag.start));
      builder.tag(tag, cursor.takeUntil(tag.end));
    } else if (tag.kind !== 'close' && matters(tag)) {
      throw markupError(file, tag, `this <${tag.name}> tag must begin and end in the same block`);
    } else {
      builder.add(cursor.takeUntil(tag.start + 1));
    }
  }
  return builder.finish(nodes.at(-1)?.end ?? 0);
}

/** An end tag for an element that was written with none, or that has a new `name`. */
export function endTag(file: File, { tag, content }: Element, name?: readonly Node[]): Node[] {
  const end = { start: content.end, end: content.end };
  const written = text(file.source.text.slice(tag.start + 1, tag.nameEnd), end);
  return [text('</', end), ...(name ?? [written]), text('>', end)];
}

export function unclosed(file: File, tag: Tag): Error {
  const hint = `Close it with </${tag.name}>, inside the same element and the same block.`;
  return markupError(file, tag, `this <${tag.name}> is never closed`, hint);
}

class Builder {
  readonly #pattern: Pattern;
  readonly #depth: number;
  readonly #items: Item[] = [];
  readonly #stack: OpenElement[] = [];
  /** Places on the stack, by tag name. */
  readonly #places = new Map<string, number[]>();
  /** The latest `<p>`, if it matters and another start tag ended it. */
  #cutShort: { readonly tag: Tag; readonly by: Tag } | undefined;

  constructor(pattern: Pattern, depth: number) {
    this.#pattern = pattern;
    this.#depth = depth;
  }

  get depth(): number {
    return this.#stack.at(-1)?.depth ?? this.#depth;
  }

  add(nodes: readonly (Node | Item)[]): void {
    for (const node of nodes) this.#items.push(node);
  }

  tag(tag: Tag, nodes: Node[]): void {
    if (tag.kind === 'close') this.#close(tag, nodes);
    else this.#open(tag, nodes);
  }

  finish(end: number): Item[] {
    while (this.#stack.length > 0) this.#pop(end);
    return this.#items;
  }

  #open(tag: Tag, open: Node[]): void {
    const stack = this.#stack;
    for (let top; (top = stack.at(-1)) && ENDED_BY.get(top.tag.name)?.has(tag.name);) {
      if (top.tag.name === 'p' && top.matters) this.#cutShort = { tag: top.tag, by: tag };
      this.#pop(tag.start);
    }
    if (tag.name === 'p') this.#cutShort = undefined;
    const matters = this.#pattern.matters(tag);
    const depth = this.depth + Number(matters);
    checkNesting(this.#pattern.file, tag, depth, 'elements and actions');
    const index = this.#items.length;
    const content = { start: tag.end, end: tag.end };
    const empty = { children: [], close: [], content, complete: true };
    this.#items.push({ type: 'element', tag, open, depth, ...empty });
    if (VOID_ELEMENTS.has(tag.name)) return;
    if (tag.kind === 'self-closing' && !TEXT_ONLY.has(tag.name)) return;
    // A part's children may close what a block among them opened.
    const floor = matters && tag.name.includes('-') ? stack.length : (stack.at(-1)?.floor ?? 0);
    if (!this.#places.has(tag.name)) this.#places.set(tag.name, []);
    this.#places.get(tag.name)!.push(stack.length);
    stack.push({ tag, index, matters, depth, floor });
  }

  #close(tag: Tag, close: Node[]): void {
    const place = this.#places.get(tag.name)?.at(-1) ?? -1;
    if (place >= (this.#stack.at(-1)?.floor ?? 0)) {
      while (this.#stack.length > place + 1) this.#pop(tag.start);
      this.#pop(tag.start, close);
    } else if (tag.name === 'p' && this.#cutShort) {
      // What its author meant to hide or repeat with it would be left outside.
      const reason = `this <p> ends at <${this.#cutShort.by.name}>, which a <p> cannot hold`;
      throw markupError(this.#pattern.file, this.#cutShort.tag, reason, 'Make it a <div>.');
    } else {
      this.add(close);
    }
  }

  #pop(end: number, close: Node[] = []): void {
    const { tag, index, matters } = this.#stack.pop()!;
    this.#places.get(tag.name)!.pop();
    const complete = close.length > 0 || ENDED_BY.has(tag.name);
    if (matters && !complete) throw unclosed(this.#pattern.file, tag);
    if (!matters && this.#stack.at(-1)?.matters === false) return this.add(close);
    const children = this.#items.splice(index + 1);
    const content = { start: tag.end, end };
    this.#items[index] = { ...(this.#items[index] as Element), children, close, content, complete };
  }
}
