/** `g-use` and `g-inner-use`. */
import { CARRIER } from '../../runtime/markup/overrides.ts';
import type { Expression, Node } from '../../syntax/nodes.ts';
import { call, constant, dot, pipeline, text } from '../build.ts';
import { markupError } from '../context.ts';
import type { Item } from '../elements.ts';
import { listFills, type Fills } from '../fills.ts';
import { isBlank } from '../html.ts';
import { isBlock, mapBodies } from '../rewrite.ts';
import { printEntry, type Entry } from '../start-tag.ts';
import type { Attribute } from '../tags.ts';
import { carriedBy, type LoweredValue } from '../values.ts';
import type { Directed } from './directed.ts';
import { attributeSetBy, literalOf } from './directives.ts';

/** `passed` is for the root element of the template that is called. */
export function use(
  directed: Directed,
  attribute: Attribute,
  fills: Fills,
  passed?: LoweredValue,
): Node[] {
  const name = attribute.literal?.trim();
  if (name === '') {
    throw markupError(directed.file, attribute, `${attribute.spelling} names no template`);
  }
  const { setup, value } = directed.value(attribute);
  const component: Node = {
    type: 'component',
    target: name ?? pipeline(value),
    data: pipeline(dot(attribute)),
    fills: listFills(fills),
    ...(passed && { passed: pipeline(passed.value) }),
    start: attribute.start,
    end: attribute.end,
  };
  return [...setup, ...(passed?.setup ?? []), component];
}

/** A root that is a `g-use` itself hands on what its own caller asked for. */
export function overridesOf(
  directed: Directed,
  entries: ReadonlyMap<string, Entry>,
  isRoot: boolean,
): LoweredValue | undefined {
  const { file, element } = directed;
  const list = directed.get('override-att');
  const outer: Expression | undefined = isRoot ? dot(element.tag, 'passed') : undefined;
  if (!list) return outer && { setup: [], value: outer };
  const names = literalOf(file, list)
    .toLowerCase()
    .split(',')
    .map((name) => attributeSetBy(name.trim()) ?? name.trim());
  const given = [...new Set(names)].filter((name) => entries.has(name));
  const directive = names.find((name) => /^(?:data-)?g-/.test(name));
  if (directive) {
    const hint = `To pass content, leave it out of this list and give the template a g-define-slot.`;
    throw markupError(file, list, `${directive} is not an attribute that is printed`, hint);
  }

  const markups = given.map((name) => markupOf(entries.get(name)!));
  const pairs = given.flatMap((name, index) => [constant(name, list), markups[index]!.value]);
  const value = call('overrides', [outer ?? constant(false, list), ...pairs], list);
  return { setup: markups.flatMap(({ setup }) => setup), value };
}

/** An attribute as it would be printed, with the space before it. */
function markupOf(entry: Entry): LoweredValue {
  const { attribute } = entry;
  const nodes = printEntry({ ...entry, before: [] }, true);
  return carriedBy([text(CARRIER, attribute), ...nodes, text('>', attribute)], attribute);
}

/** Blank text is kept only where it parts an action from its neighbour. */
export function withoutBlanks(items: readonly Item[]): Item[] {
  return items.flatMap((item, index) => {
    if (isBlock(item)) return mapBodies(item, withoutBlanks);
    if (item.type !== 'text' || !isBlank(item.text)) return item;
    return items[index - 1]?.type === 'action' || items[index + 1]?.type === 'action' ? item : [];
  });
}
