/** What stands between an element's tags. */
import { decodeHTMLAttribute } from 'entities/decode';
import type { Node } from '../../syntax/nodes.ts';
import { call, dot, pipeline, printRaw } from '../build.ts';
import { lowerItems, markupError } from '../context.ts';
import type { Element, Item } from '../elements.ts';
import { sortChildren, type Fills, type Sorter } from '../fills.ts';
import { RAW_TEXT } from '../html.ts';
import { mapLeaves } from '../rewrite.ts';
import type { Attribute } from '../tags.ts';
import type { Directed } from './directed.ts';
import { directivesOf, literalOf } from './directives.ts';
import type { ActionMode, Reader } from './reader.ts';
import { withoutBlanks } from './use.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#34;',
  "'": '&#39;',
};

/** The value of `g-inner-text` or `g-outer-text`. In a script, what its author wrote is code. */
export function printedAsText(directed: Directed, attribute: Attribute, isCode = false): Node[] {
  return mapLeaves(directed.nodes(attribute), (node) => {
    if (node.type !== 'text') return node;
    const text = decodeHTMLAttribute(node.text);
    return { ...node, text: isCode ? text : text.replace(/[&<>"']/g, (char) => ESCAPES[char]!) };
  });
}

function asMarkup(directed: Directed, attribute: Attribute): Node[] {
  return mapLeaves(directed.nodes(attribute), (node) => {
    if (node.type === 'text') return { ...node, text: decodeHTMLAttribute(node.text) };
    const isPrinted = node.type === 'action' && node.pipeline.variables.length === 0;
    return isPrinted ? printRaw(node.pipeline) : node;
  });
}

/** What takes the place of the sample content, if anything does. */
function replacement(directed: Directed, tagName: string): Node[] | undefined {
  const text = directed.get('inner-text');
  if (text) return printedAsText(directed, text, RAW_TEXT.has(tagName));
  const html = directed.get('inner-html');
  if (html) return asMarkup(directed, html);
  const slot = directed.get('define-slot');
  if (!slot) return undefined;
  const { start, end } = slot;
  return [{ type: 'slot', name: literalOf(directed.file, slot), fallback: [], start, end }];
}

export function modeOf(directed: Pick<Directed, 'directives'>): ActionMode | undefined {
  if (directed.directives.has('as-template')) return 'escaped';
  return directed.directives.has('as-unsafe-template') ? 'unsafe' : undefined;
}

function childrenOf(directed: Directed): [readonly Item[], Reader] {
  const { element, reader } = directed;
  const mode = modeOf(directed);
  return mode ? [reader.actionsIn(element), reader.in(mode)] : [element.children, reader];
}

export function repeatNodes(
  directed: Directed,
  attribute: Attribute | undefined,
  body: Node[],
): Node[] {
  if (!attribute) return body;
  const value = directed.data(attribute);
  const items = call('itemsToRepeat', [value], value);
  const { start, end } = attribute;
  return [{ type: 'range', pipeline: items, body, otherwise: [], start, end }];
}

export function contentOf(directed: Directed, tagName: string): Node[] {
  const nodes = replacement(directed, tagName) ?? lowerChildren(directed);
  return repeatNodes(directed, directed.get('inner-repeat'), nodes);
}

/** Content that `g-as-template` gives a name becomes a template, and is called in its place. */
export function lowerChildren(directed: Directed): Node[] {
  const [children, reader] = childrenOf(directed);
  for (const child of children) if (child.type === 'element') refuseUseSlot(reader, child);
  const nodes = lowerItems(children, reader);
  const attribute = directed.get('as-template') ?? directed.get('as-unsafe-template');
  const name = attribute && literalOf(directed.file, attribute);
  if (!name) return nodes;
  const { start, end } = attribute;
  reader.define({ name, nodes, start, end });
  return [{ type: 'template', name, pipeline: pipeline(dot(attribute)), start, end }];
}

function refuseUseSlot({ file }: Reader, child: Element): void {
  const directives = directivesOf(file, child.tag);
  const slot = directives.get('use-slot');
  if (!slot || directives.has('define')) return;
  throw markupError(file, slot, `${slot.spelling} belongs on a direct child of a g-use`);
}

/** The content of a part or a `g-use`, by slot. */
export function fillsOf(directed: Directed, sorter?: Sorter): Fills {
  const replaced = replacement(directed, '');
  if (replaced) sorter?.onDefault?.(directed.element.tag);
  const fills: Fills = replaced ? new Map([['', replaced]]) : sorted(directed, sorter);
  const each = directed.get('inner-repeat');
  return new Map([...fills].map(([name, body]) => [name, repeatNodes(directed, each, body)]));
}

function sorted(directed: Directed, sorter: Sorter | undefined): Fills {
  const [children, reader] = childrenOf(directed);
  if (sorter) {
    for (const child of children) if (child.type === 'element') refuseUseSlot(reader, child);
    return sortChildren(children, sorter, reader);
  }
  function slotOf(child: Element): string | undefined {
    const slot = directivesOf(reader.file, child.tag).get('use-slot');
    return slot && literalOf(reader.file, slot);
  }
  return sortChildren(withoutBlanks(children), { slotOf }, reader);
}
