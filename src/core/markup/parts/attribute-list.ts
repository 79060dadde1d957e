/** The attributes of a start tag whose names are all written out, so that the compiler can merge them. */
import { attributesIn } from '../../runtime/markup/forwarding.ts';
import type { Span } from '../../source.ts';
import type { Node } from '../../syntax/nodes.ts';
import { eachExpression, eachNode } from '../../syntax/walk.ts';
import { text, when } from '../build.ts';
import type { File } from '../context.ts';
import { mapBodies } from '../rewrite.ts';
import { literalText, StartTag, type Entry } from '../start-tag.ts';

export interface PlainAttribute {
  readonly name: string;
  /** What stands between double quotes. */
  readonly value: readonly Node[] | undefined;
}

/** A block that decides whether some attributes are printed. */
interface OptionalAttributes {
  readonly names: readonly string[];
  readonly nodes: readonly Node[];
}

export type ListedAttribute = PlainAttribute | OptionalAttributes;

export const isPlain = (listed: ListedAttribute): listed is PlainAttribute => 'name' in listed;

export const keysOf = (listed: ListedAttribute): string[] =>
  (isPlain(listed) ? [listed.name] : listed.names).map((name) => name.toLowerCase());

export const isClass = ({ name }: { readonly name: string }) => name.toLowerCase() === 'class';

/** Undefined if data has a say in a name, or a name is there twice. */
export function listAttributes(file: File, start: StartTag): ListedAttribute[] | undefined {
  if (!canMove(start.nodes(false))) return undefined;
  const ending = start.ending(true);
  const last = ending.at(-1);
  if (last?.type !== 'text') return undefined;
  const beforeClose = text(last.text.replace(/\/?>$/, ''), last);
  return new AttributeLister(file, false).list(start, [...ending.slice(0, -1), beforeClose]);
}

/** As `mergeIntoTag` spells it: after one space, and in double quotes. */
export function printAttribute(listed: ListedAttribute, span: Span): readonly Node[] {
  if (!isPlain(listed)) return listed.nodes;
  const { name, value } = listed;
  if (!value) return [text(` ${name}`, span)];
  if (isClass(listed) && literalText(value) === '') return [];
  return [text(` ${name}="`, span), ...value, text('"', span)];
}

/** In a fill or a branch, the author's variables and jumps would not reach as far as they did. */
function canMove(nodes: readonly Node[]): boolean {
  let reachesOut = false;
  eachNode(nodes, ({ type }) => (reachesOut ||= type === 'break' || type === 'continue'));
  const isAuthors = (name: string) => !name.includes('#');
  eachExpression(nodes, (found) => {
    reachesOut ||= found.type === 'pipeline' && found.variables.some(isAuthors);
  });
  return !reachesOut;
}

/** Reads a tag, or one body of a block in it. */
class AttributeLister {
  readonly #file: File;
  readonly #listed: ListedAttribute[] = [];
  /** Whether white space was printed last, so that a name here runs on from nothing. */
  #isApart: boolean;

  constructor(file: File, isApart: boolean) {
    this.#file = file;
    this.#isApart = isApart;
  }

  list(start: StartTag, ending: readonly Node[]): ListedAttribute[] | undefined {
    const readGap = (nodes: readonly Node[]) => nodes.every((node) => this.#readGap(start, node));
    const isRead =
      start.allEntries.every((entry) => readGap(entry.before) && this.#readEntry(entry)) &&
      readGap(ending);
    const keys = this.#listed.flatMap(keysOf);
    return isRead && new Set(keys).size === keys.length ? this.#listed : undefined;
  }

  #readEntry(entry: Entry): boolean {
    const wasApart = this.#isApart;
    this.#isApart = false;
    if (entry.removed) return true;
    const plain = wasApart && plainAttributeOf(entry);
    if (!plain) return false;
    const { condition, attribute } = entry;
    if (condition && hasComputedClass(plain)) return false;
    const nodes = condition && when(condition.value, [...printAttribute(plain, attribute)]);
    this.#listed.push(nodes ? { names: [plain.name], nodes: [...condition.setup, nodes] } : plain);
    return true;
  }

  /** What stands between attributes: white space, or a condition that holds whole ones. */
  #readGap({ tag }: StartTag, node: Node): boolean {
    if (node.type === 'text') {
      this.#isApart ||= node.text !== '';
      return /^[\t\n\f\r ]*$/.test(node.text);
    }
    if (node.type !== 'if' && node.type !== 'with') return false;
    const keys = new Set<string>();
    let isRead = true;
    const block = mapBodies(node, (body) => {
      const inner = this.#isAsParsed(body) && new StartTag(this.#file, tag, body);
      const lister = new AttributeLister(this.#file, this.#isApart);
      const listed = inner && lister.list(inner, inner.ending(false));
      isRead &&= Boolean(listed && !listed.some(hasComputedClass));
      if (!listed) return [];
      for (const key of listed.flatMap(keysOf)) keys.add(key);
      return listed.flatMap((each) => printAttribute(each, node));
    });
    this.#isApart = false;
    this.#listed.push({ names: [...keys], nodes: [block] });
    return isRead;
  }

  /** Only such text can be cut at the offsets of the tag's attributes. */
  #isAsParsed(nodes: readonly Node[]): boolean {
    const { source } = this.#file;
    return nodes.every(
      (it) => it.type !== 'text' || it.text === source.text.slice(it.start, it.end),
    );
  }
}

function plainAttributeOf({ attribute, head, value, quote }: Entry): PlainAttribute | undefined {
  const written = literalText([...head, ...value]);
  if (written === undefined) {
    const name = /^([^\s=]+)\s*=\s*"$/.exec(literalText(head) ?? '')?.[1];
    return name === undefined ? undefined : { name, value };
  }
  // With no quotes, an empty value would take the next attribute for itself.
  if (!quote && written.trimEnd().endsWith('=')) return undefined;
  const [only, ...more] = attributesIn(written + (quote ?? ''));
  if (!only || more.length > 0) return undefined;
  return {
    name: only.name,
    value: only.value === undefined ? undefined : [text(only.value, attribute)],
  };
}

/** Such a class has to be trimmed, and left out if empty, as the page runs. */
export function hasComputedClass(listed: ListedAttribute): boolean {
  return isPlain(listed) && isClass(listed) && literalText(listed.value ?? []) === undefined;
}
