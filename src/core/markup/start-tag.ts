/** A start tag, cut up so that attributes can be taken out and put in. The rest stays as written. */
import type { Node } from '../syntax/nodes.ts';
import { text, when } from './build.ts';
import { markupError, type File } from './context.ts';
import { SpanCursor } from './spans.ts';
import type { Attribute, Tag } from './tags.ts';
import type { LoweredValue } from './values.ts';

export interface Entry {
  readonly attribute: Attribute;
  /** In lower case: what it is printed as. */
  name: string;
  /** What stands since the previous entry: white space, and perhaps blocks. */
  readonly before: readonly Node[];
  /** The value as it was parsed. */
  readonly written: readonly Node[];
  /** The name, and up to the opening quote. */
  head: readonly Node[];
  value: readonly Node[];
  quote: Attribute['quote'];
  /** It is printed only where this is true. */
  condition?: LoweredValue | undefined;
  removed?: boolean;
}

export class StartTag {
  readonly tag: Tag;
  /** `<` and the name. */
  readonly opening: readonly Node[];
  readonly #file: File;
  readonly #entries = new Map<Attribute, Entry>();
  readonly #ending: readonly Node[];

  /** `lowerRest` is for what stands outside the attributes' values. */
  constructor(file: File, tag: Tag, nodes: readonly Node[], lowerRest = (rest: Node[]) => rest) {
    const cursor = new SpanCursor(nodes);
    this.#file = file;
    this.tag = tag;
    this.opening = lowerRest(cursor.takeUntil(tag.nameEnd));
    for (const attribute of tag.attributes) {
      const { name, start, end, quote } = attribute;
      const isWhole = [start, end - 1].every((offset) => cursor.holds(offset));
      if (!isWhole) continue;
      const before = lowerRest(cursor.takeUntil(start));
      const head = lowerRest(cursor.takeUntil(attribute.value.start));
      const value = cursor.takeUntil(attribute.value.end);
      cursor.takeUntil(end);
      this.#entries.set(attribute, { attribute, name, before, head, written: value, value, quote });
    }
    this.#ending = lowerRest(cursor.takeUntil(Infinity));
  }

  /** Less any inside a block. */
  get allEntries(): Entry[] {
    return [...this.#entries.values()];
  }

  /** Those that are still to be printed. */
  get entries(): Entry[] {
    return this.allEntries.filter((entry) => !entry.removed);
  }

  entry(attribute: Attribute): Entry {
    const entry = this.#entries.get(attribute);
    if (entry) return entry;
    const reason = `${attribute.spelling} cannot begin or end inside a block`;
    const hint = 'Put the block round the whole element, or inside the quotes of the value.';
    throw markupError(this.#file, attribute, reason, hint);
  }

  isRemoved(attribute: Attribute): boolean {
    return this.#entries.get(attribute)?.removed === true;
  }

  find(name: string): Entry | undefined {
    const attribute = this.tag.attributes.find((each) => each.name === name);
    return attribute && this.entry(attribute);
  }

  /** Each attribute with the space before it, and any blocks among them. */
  attributes(change = (entry: Entry) => entry): Node[] {
    const entries = this.allEntries.map(change);
    const final = entries.findLast((entry) => !entry.removed);
    let follower: Entry | undefined;
    const printed = entries.toReversed().map((entry) => {
      // The escaper cannot tell where an unquoted value ends if what follows it may be absent.
      const isExposed = follower?.condition !== undefined;
      const isBeforeSlash = entry === final && startsWithSlash(this.#ending);
      const nodes = printEntry(entry, isExposed || isBeforeSlash);
      if (!entry.removed) follower = entry;
      return nodes;
    });
    return printed.reverse().flat();
  }

  /** The whole tag. */
  nodes(hasContent: boolean): Node[] {
    return [...this.opening, ...this.attributes(), ...this.ending(hasContent)];
  }

  /** Up to the `>`. An element that is given content can no longer close itself. */
  ending(hasContent: boolean): readonly Node[] {
    const last = this.#ending.at(-1)!;
    if (!hasContent || this.tag.kind !== 'self-closing' || last.type !== 'text')
      return this.#ending;
    const kept = last.text.slice(0, Math.max(0, last.text.lastIndexOf('/'))).trimEnd();
    return [...this.#ending.slice(0, -1), text(`${kept}>`, last)];
  }
}

/** `name="value"`, or nothing where it is removed or its condition fails. */
export function printEntry(entry: Entry, needsQuotes = false): Node[] {
  const { attribute, before, condition, head, value } = entry;
  const last = before.at(-1);
  const space = last?.type === 'text' ? last.text.slice(last.text.trimEnd().length) : '';
  const blocks = space ? [...before.slice(0, -1), cutEnd(last!, space.length)] : [...before];
  if (entry.removed) return blocks;
  const lead = text(space || (before.length === 0 || condition ? ' ' : ''), attribute);
  const addsQuotes = entry.quote === '' && (needsQuotes || condition !== undefined);
  const quoted = addsQuotes ? inQuotes(value, attribute) : value;
  const nodes = [lead, ...head, ...quoted, text(entry.quote ?? '', attribute)];
  return [...blocks, ...(condition ? [...condition.setup, when(condition.value, nodes)] : nodes)];
}

/** Undefined unless all the nodes are text. */
export function literalText(nodes: readonly Node[]): string | undefined {
  const isText = nodes.every((node) => node.type === 'text');
  return isText ? nodes.map((node) => node.text).join('') : undefined;
}

export function inQuotes(value: readonly Node[], attribute: Attribute): Node[] {
  const escaped = value.map((node) =>
    node.type === 'text' ? text(node.text.replaceAll('"', '&#34;'), node) : node,
  );
  return [text('"', attribute), ...escaped, text('"', attribute)];
}

function cutEnd(node: Node, count: number): Node {
  return node.type === 'text' ? text(node.text.slice(0, -count), node) : node;
}

function startsWithSlash([first]: readonly Node[]): boolean {
  return first?.type === 'text' && first.text.startsWith('/');
}
