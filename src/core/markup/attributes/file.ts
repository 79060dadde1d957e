/** Reads a file of attribute templates. Only its `g-define` elements are printed. */
import { TemplateError } from '../../errors.ts';
import { pastLimit } from '../../limits.ts';
import { formatPosition, placeIn, positionOf, type Span } from '../../source.ts';
import { quoted } from '../../suggest.ts';
import { defaultDelimiters, Tree, type ParsedFile } from '../../syntax/tree.ts';
import { text } from '../build.ts';
import { markupError, type File } from '../context.ts';
import { weave, type Element, type Item } from '../elements.ts';
import { finishTree } from '../scope.ts';
import { firstFrom, startingIn } from '../spans.ts';
import { scanMarkup, type Attribute, type Tag } from '../tags.ts';
import { lowerChildren, modeOf } from './content.ts';
import { Directed } from './directed.ts';
import { directivesOf, isDefine, isDirective, literalOf } from './directives.ts';
import { lowerElement } from './element.ts';
import { findEmbedded, type Embedded } from './embedded.ts';
import { Reader, type Definition, type Document, type ActionMode } from './reader.ts';
import { lowerTemplateValues, mentionsTemplateFunction } from './template-functions.ts';

export interface AttributeFile extends ParsedFile {
  /** The names of the templates that stand inside another, or that nothing prints in place. */
  readonly nested: ReadonlySet<string>;
}

/** Undefined where no element has a `g-define`. */
export function readAttributeFile(given: File): AttributeFile | undefined {
  const { source } = given;
  if (!/g-define(?!-)/i.test(source.text)) return undefined;
  // Here `[[` is taken, whatever the engine's other files use.
  const file = given.delimiters[0] === '[[' ? { ...given, delimiters: defaultDelimiters } : given;
  const { expressions, actions, mask } = findEmbedded(file);
  const { tags, inert } = scanMarkup(source, mask);
  if (!tags.some((tag) => tag.attributes.some(isDefine))) return undefined;
  for (const tag of tags) directivesOf(file, tag);

  const isLive = ({ start }: Span) => start >= (inert[firstFrom(inert, start + 1) - 1]?.end ?? 0);
  const document: Document = {
    file,
    tags,
    matters: (tag) => tag.attributes.some(isDirective) || file.partShape(tag.name) !== undefined,
    expressions: expressions.filter(isLive),
    actions,
    definitions: new Map(),
    lowerElement,
  };
  const whole = text(source.text, { start: 0, end: source.text.length });
  const nested = defineAll(document, weave([whole], document));
  const main = new Tree(source.name, source, { start: 0, end: 1 }, [], file.delimiters);
  return { main, nested, definitions: treesOf(file, [...document.definitions.values()]) };
}

/** Gives the names of the nested ones. */
function defineAll(document: Document, all: readonly Item[]): Set<string> {
  const { file } = document;
  const nested = new Set<string>();
  const withActions: [Element, ActionMode | undefined][] = [];
  let repeated = 0;

  function visit(items: readonly Item[], mode: ActionMode | undefined, isNested: boolean): void {
    for (const element of items) {
      if (element.type !== 'element') continue;
      const directives = directivesOf(file, element.tag);
      const define = directives.get('define');
      if (define && isNested) repeated += element.content.end - element.tag.start;
      if (repeated > file.limits.fileSize) throw tooLarge(file, element.tag);
      const name = define && defineOne(document, element, define, mode);
      if (name && isNested) nested.add(name);
      if (modeOf({ directives })) withActions.push([element, mode]);
      visit(element.children, modeOf({ directives }) ?? mode, isNested || define !== undefined);
    }
  }

  visit(all, undefined, false);
  const printed = new Map(document.definitions);
  const names = new Set([...printed.values()].map(({ name }) => name));
  for (const [element, mode] of withActions) defineUnprinted(document, element, mode);
  for (const [start, definition] of document.definitions) {
    if (printed.has(start)) continue;
    // What is printed wins over a sample of the same name.
    if (names.has(definition.name)) document.definitions.delete(start);
    else nested.add(definition.name);
  }
  return nested;
}

/** As in Gotmx, `g-as-template` defines its templates even where nothing prints the element. */
function defineUnprinted(document: Document, element: Element, mode: ActionMode | undefined): void {
  const { file, actions, definitions } = document;
  const directives = directivesOf(file, element.tag);
  const named = directives.get('as-template') ?? directives.get('as-unsafe-template')!;
  const opensDefinition = ({ code }: Embedded) =>
    code && /^-?\s*(?:define|block)\s/.test(file.source.text.slice(code.start, code.end));
  const openers = startingIn(actions, element.content).filter(opensDefinition);
  const expected = named.literal?.trim() ? [named, ...openers] : openers;
  if (expected.every(({ start }) => definitions.has(start))) return;
  const reader = new Reader(document, 'literal');
  const root = mode ? reader.reparsed(element) : element;
  lowerChildren(new Directed(root, reader.in(mode ?? 'literal')));
}

/** A template inside another is part of both. */
function tooLarge({ source, limits }: File, tag: Tag): Error {
  const reason = pastLimit('templates inside others repeat too much markup', 'fileSize', limits);
  return new TemplateError('limit', reason, { place: placeIn(source, tag) });
}

function defineOne(
  document: Document,
  element: Element,
  define: Attribute,
  mode?: ActionMode,
): string {
  const { file } = document;
  const id = element.tag.attributes.find(({ name }) => name === 'id');
  const name = literalOf(file, define) || (id && literalOf(file, id));
  if (!name) {
    throw markupError(file, define, 'this template has no name', 'Give it a name, or an id.');
  }
  const reader = new Reader(document, 'literal');
  const root = mode ? reader.reparsed(element) : element;
  const nodes = lowerElement(root, reader.in(mode ?? 'literal'), true);
  reader.define({ name, nodes, start: define.start, end: define.end });
  return name;
}

function treesOf(file: File, definitions: Definition[]): Tree[] {
  const trees = new Map<string, Tree>();
  const hasValues = mentionsTemplateFunction(file);
  for (const definition of definitions.sort((a, b) => a.start - b.start)) {
    const { name } = definition;
    const nodes = hasValues ? lowerTemplateValues(file, definition.nodes) : definition.nodes;
    const earlier = trees.get(name);
    if (earlier) {
      const other = formatPosition(positionOf(placeIn(file.source, earlier)));
      throw markupError(
        file,
        definition,
        `${quoted(name)} is defined twice: here, and at ${other}`,
      );
    }
    trees.set(name, finishTree(file, name, definition, nodes));
  }
  return [...trees.values()];
}
