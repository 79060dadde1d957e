/** Lowers one element. From the outside in: repeat, ignore, with, if, and the element itself. */
import type { Fault } from '../../errors.ts';
import { keptBy, type Kept } from '../../runtime/markup/directives.ts';
import { VOID_ELEMENTS } from '../../runtime/markup/tag-names.ts';
import type { Node } from '../../syntax/nodes.ts';
import { call, constant, dot, set, variable, when } from '../build.ts';
import { markupError, type PartShape } from '../context.ts';
import type { Element } from '../elements.ts';
import { withForwarded } from '../parts/forward.ts';
import { usePart } from '../parts/use.ts';
import { replaceDot } from '../rewrite.ts';
import { printedAsText, contentOf, fillsOf, repeatNodes } from './content.ts';
import { Directed } from './directed.ts';
import { FILLERS } from './directives.ts';
import type { Reader } from './reader.ts';
import { setAttributes } from './set-attributes.ts';
import { carrierOf, tagNameOf, tagsOf } from './tags.ts';
import { overridesOf, use } from './use.ts';

/** Gives one piece of the element, if `g-ignore` leaves it. What it drops is never lowered. */
type Keep = (piece: keyof Kept, nodes: () => Node[]) => Node[];

export function lowerElement(element: Element, reader: Reader, isRoot = false): Node[] {
  const directed = new Directed(element, reader);
  const [setup, keep] = ignoring(directed, isRoot);
  const nodes = keep('element', () =>
    withDot(directed, conditional(directed, isRoot, itself(directed, keep, isRoot))),
  );
  return repeatNodes(directed, directed.get('outer-repeat'), [...setup, ...nodes]);
}

function ignoring(directed: Directed, isRoot: boolean): [setup: readonly Node[], keep: Keep] {
  const attribute = isRoot ? undefined : directed.get('ignore');
  if (!attribute) return [[], (_, nodes) => nodes()];
  if (attribute.literal === undefined) {
    const { setup, value } = directed.value(attribute);
    const mode = variable('ignore', attribute);
    const isKept = (piece: string) => call('isKept', [mode, constant(piece, attribute)], attribute);
    return [[...setup, set(mode, ':=', value)], (piece, nodes) => [when(isKept(piece), nodes())]];
  }
  try {
    const kept = keptBy(attribute.literal.trim());
    return [[], (piece, nodes) => (kept[piece] ? nodes() : [])];
  } catch (error) {
    const { message, hint } = error as Fault;
    throw markupError(directed.file, attribute, message, hint as string);
  }
}

/** `{{with}}` would skip an empty value, so the body reads a variable in the place of dot. */
function withDot(directed: Directed, body: Node[]): Node[] {
  const attribute = directed.get('with');
  if (!attribute) return body;
  const value = directed.data(attribute);
  const newDot = variable('dot', attribute);
  const chosen = call('dotOr', [value, dot(attribute)], value);
  return [set(newDot, ':=', chosen), ...replaceDot(body, newDot.name)];
}

function conditional(directed: Directed, isRoot: boolean, body: Node[]): Node[] {
  const attribute = isRoot ? undefined : directed.get('if');
  if (!attribute) return body;
  const { setup, value } = directed.condition(attribute);
  return [...setup, when(value, body)];
}

function itself(directed: Directed, keep: Keep, isRoot: boolean): Node[] {
  const text = directed.get('outer-text');
  if (text) return keep('tags', () => keep('content', () => printedAsText(directed, text)));
  const used = directed.get('use');
  if (used) {
    const passed = overridesOf(directed, setAttributes(directed), isRoot);
    return use(directed, used, fillsOf(directed), passed);
  }

  const name = tagNameOf(directed);
  const filler = FILLERS.map((each) => directed.get(each)).find(Boolean);
  const isVoid = VOID_ELEMENTS.has(name.name);
  if (isVoid && filler) {
    const reason = `a <${name.name}> has no content for ${filler.spelling} to replace`;
    throw markupError(directed.file, filler, reason, 'To set an attribute, write g-att-NAME.');
  }
  const shape = directed.file.partShape(directed.element.tag.name);
  const part = shape && partContent(directed, shape);
  setAttributes(directed);
  if (part && shape.bare) {
    const carrier =
      isRoot || directed.get('ignore')
        ? keep('tags', () => carrierOf(directed, isRoot))
        : undefined;
    const { file, start } = directed;
    const bare = withForwarded(file, start, shape.bare, part, { carrier });
    return keep('content', () => bare);
  }
  const content = () => part ?? (isVoid ? [] : innerContent(directed, name.name));
  const { open, close } = tagsOf(directed, name, Boolean(filler ?? shape), isRoot);
  const pieces = [keep('tags', () => open), keep('content', content), keep('tags', () => close)];
  return [...name.setup, ...pieces.flat()];
}

function partContent(directed: Directed, shape: PartShape): Node[] {
  const { file, start, reader } = directed;
  const rival = (['trans', 'inner-use', 'att-defer', 'attif-defer'] as const)
    .map((name) => directed.get(name))
    .find(Boolean);
  if (rival) throw markupError(file, rival, `${rival.spelling} cannot be on a part`);
  return usePart(start, shape, (sorter) => fillsOf(directed, sorter), reader.in('escaped'));
}

function innerContent(directed: Directed, tagName: string): Node[] {
  const used = directed.get('inner-use');
  if (!used) return contentOf(directed, tagName);
  return use(directed, used, fillsOf(directed), { setup: [], value: constant(true, used) });
}
