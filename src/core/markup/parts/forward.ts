/** What becomes of the ordinary attributes where a bare part is used. */
import { LIST_END } from '../../runtime/markup/forwarding.ts';
import { CARRIER } from '../../runtime/markup/overrides.ts';
import type { ComponentNode, Expression, Node } from '../../syntax/nodes.ts';
import { call, constant, pipeline, run, text } from '../build.ts';
import { markupError, type BareShape, type File } from '../context.ts';
import { literalText, type StartTag } from '../start-tag.ts';
import { carriedBy, type LoweredValue } from '../values.ts';
import { listAttributes } from './attribute-list.ts';
import { premerge } from './premerge.ts';

/** What makes the attributes depend on more than the tag. */
export interface Surplus {
  /** Prints the attributes in a carrier tag, or nothing. */
  readonly carrier?: readonly Node[] | undefined;
  /** The markup of those that an outer bare part hands on. They win. */
  readonly outer?: Expression | undefined;
}

/** `use` is what `usePart` gave, which ends in the call. */
export function withForwarded(
  file: File,
  start: StartTag,
  { takesAttributes, names, targets }: BareShape,
  use: readonly Node[],
  surplus: Surplus = {},
): Node[] {
  const { tag } = start;
  const printed = tag.attributes.filter((attribute) => !start.isRemoved(attribute));
  const homeless = takesAttributes ? undefined : printed.find(({ name }) => name !== 'slot');
  if (homeless) {
    const reason = `<${tag.name}> is bare, and has no element to take this attribute`;
    const hint = 'Remove it, make it a prop with a colon, or give the part an element.';
    throw markupError(file, homeless, reason, hint);
  }
  const isAllInTag = !surplus.carrier && !surplus.outer;
  const isWritten = literalText(start.nodes(true)) !== undefined;
  if (isAllInTag && isWritten && (printed.length === 0 || !takesAttributes)) return [...use];

  const component = use.at(-1) as ComponentNode;
  const part = component.part!;
  // One that overrules the element's own was not meant for a prop.
  const attributes = part.attributes.filter(({ name }) => !names.includes(name));
  const calling = (setup: readonly Node[], more: Partial<ComponentNode>): Node[] => [
    ...use.slice(0, -1),
    ...setup,
    { ...component, part: { ...part, attributes }, ...more },
  ];

  const listed = isAllInTag && targets && listAttributes(file, start);
  const early = listed && premerge(targets, listed, tag);
  if (early) {
    const fills = [...component.fills, ...early.fills];
    return calling(early.setup, { fills, passed: pipeline(early.value) });
  }
  const { setup, value } = markupOf(start, surplus);
  if (takesAttributes) return calling(setup, { passed: pipeline(value) });
  return calling([...setup, run('refuseForwarded', [value, constant(tag.name, tag)], tag)], {});
}

function markupOf(start: StartTag, { carrier, outer }: Surplus): LoweredValue {
  const { tag } = start;
  const written = [...start.attributes(), ...start.ending(true)];
  const own = carriedBy(carrier ?? [text(CARRIER, tag), ...written], tag);
  if (!outer) return own;
  return { ...own, value: call('joinAsText', [own.value, constant(LIST_END, tag), outer], tag) };
}
