/** What becomes of the ordinary attributes where a bare part is used. */
import { LIST_END, mergeIntoTag } from '../../runtime/markup/forwarding.ts';
import { CARRIER } from '../../runtime/markup/overrides.ts';
import type { ComponentNode, Expression, Node } from '../../syntax/nodes.ts';
import { call, constant, pipeline, printRaw, run, set, text, variable } from '../build.ts';
import { markupError, type BareShape, type File } from '../context.ts';
import { literalText, type Entry, type StartTag } from '../start-tag.ts';
import { carriedBy, type LoweredValue } from '../values.ts';
import { START_TAG_SLOT } from './names.ts';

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
  { takesAttributes, names, startTag }: BareShape,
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
  const withStartTag = (body: readonly Node[]) => ({
    fills: [...component.fills, { name: START_TAG_SLOT, body }],
  });

  const early = isAllInTag && startTag !== undefined && mergedEarly(file, start, startTag);
  if (early) return calling([], withStartTag(early));
  const { setup, value } = markupOf(start, surplus);
  if (!takesAttributes) {
    return calling([...setup, run('refuseForwarded', [value, constant(tag.name, tag)], tag)], {});
  }
  if (startTag === undefined) return calling(setup, { passed: pipeline(value) });
  const merge = call('mergeIntoTag', [constant(startTag, tag), value], tag);
  const markup = variable('tag', tag);
  return calling([...setup, set(markup, ':=', merge)], withStartTag([printRaw(markup)]));
}

/** The whole start tag, if no data has a say in its attributes' names or in its classes. */
function mergedEarly(file: File, start: StartTag, own: string): Node[] | undefined {
  const { tag } = start;
  if ((own + file.source.text.slice(tag.start, tag.end)).includes('\0')) return undefined;
  // While the names are merged, a number between two NULs stands in for each value.
  const values: (readonly Node[])[] = [];
  const withStandIn = (entry: Entry): Entry =>
    entry.quote !== '"' || entry.name === 'class'
      ? entry
      : { ...entry, value: [text(`\0${values.push(entry.value) - 1}\0`, tag)] };
  const given = literalText([...start.attributes(withStandIn), ...start.ending(true)]);
  if (given === undefined) return undefined;
  return mergeIntoTag(own, given)
    .split('\0')
    .flatMap((piece, at) => (at % 2 === 0 ? text(piece, tag) : values[Number(piece)]!));
}

function markupOf(start: StartTag, { carrier, outer }: Surplus): LoweredValue {
  const { tag } = start;
  const written = [...start.attributes(), ...start.ending(true)];
  const own = carriedBy(carrier ?? [text(CARRIER, tag), ...written], tag);
  if (!outer) return own;
  return { ...own, value: call('joinAsText', [own.value, constant(LIST_END, tag), outer], tag) };
}
