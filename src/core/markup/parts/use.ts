/** What goes inside the host element where a part is used. */
import type { Span } from '../../source.ts';
import { didYouMean, listed, quoted } from '../../suggest.ts';
import type { Node } from '../../syntax/nodes.ts';
import { pipeline } from '../build.ts';
import { markupError, type File, type Lowering, type PartShape } from '../context.ts';
import { listFills, type Fills, type Sorter } from '../fills.ts';
import { StartTag } from '../start-tag.ts';
import type { Tag } from '../tags.ts';
import { partTemplateName, STAND_INS } from './names.ts';
import { takeProps } from './props.ts';

/** Takes the props and `defer` out of `start`. `children` sorts what the caller wrote inside. */
export function usePart(
  start: StartTag,
  shape: PartShape,
  children: (sorter: Sorter) => Fills,
  lowering: Lowering,
): Node[] {
  const { file } = lowering;
  const { tag } = start;
  const { setup, value } = takeProps(start, lowering);
  const deferred = takeDefer(file, start, shape);

  const fills = children({
    slotOf(child) {
      const attribute = new StartTag(file, child.tag, child.open).find('slot')?.attribute;
      const name = attribute?.literal;
      if (attribute && name === undefined && !shape.shadow) {
        const reason = 'only a part with shadow DOM can take a slot name from data';
        throw markupError(file, attribute, reason, 'Write each child under its own condition.');
      }
      if (name && deferred && STAND_INS.includes(name)) return name;
      if (name) checkSlot(file, tag, shape, name, attribute);
      // The browser fills a shadow root's slots, so those children stay together and in order.
      return shape.shadow ? attribute && '' : name || undefined;
    },
    onDefault: (span) => checkSlot(file, tag, shape, '', span),
  });

  // These need not wait for the part's loader.
  const followsRoot = shape.shadow && !deferred;
  const lightDom = followsRoot ? (fills.get('') ?? []) : [];
  if (followsRoot) fills.delete('');
  const attributes = start.entries.map(({ attribute: { name, start, end } }) => ({
    name,
    start,
    end,
  }));
  const component: Node = {
    type: 'component',
    target: partTemplateName(tag.name),
    data: pipeline(value),
    fills: listFills(fills).map((fill) => ({
      ...fill,
      certain: shape.certain?.includes(fill.name),
    })),
    part: { tag: tag.name, deferred, attributes },
    start: tag.start,
    end: tag.end,
  };
  return [...setup, component, ...lightDom];
}

function takeDefer(file: File, start: StartTag, { shadow, bare }: PartShape): boolean {
  const entry = start.find('defer');
  if (!entry) return false;
  if (!/^(?:|defer|true)$/i.test(entry.attribute.literal ?? '?') || entry.condition) {
    const hint = 'To defer it only sometimes, write the element twice, under a condition.';
    throw markupError(file, entry.attribute, 'defer takes no value or condition', hint);
  }
  if (bare) {
    const reason = 'a bare part has no element to hold its place, so it cannot be deferred';
    const hint = 'Defer a part that is not bare, and use this one inside it.';
    throw markupError(file, entry.attribute, reason, hint);
  }
  if (shadow === 'closed') {
    const reason = 'no script can move a closed shadow root into place, so it cannot be deferred';
    throw markupError(file, entry.attribute, reason, 'Give the part shadowrootmode="open".');
  }
  entry.removed = true;
  return true;
}

function checkSlot(file: File, tag: Tag, shape: PartShape, name: string, span: Span): void {
  if (!shape.slots || shape.slots.includes(name)) return;
  const named = shape.slots.filter(Boolean);
  const standIns = tag.attributes.some((each) => each.name === 'defer') ? STAND_INS : [];
  const reason = `<${tag.name}> has no ${name ? `slot ${quoted(name)}` : 'default slot'}`;
  const slot = name ? `<slot name=${quoted(name)}>` : '<slot>';
  const hint =
    (name ? didYouMean(name, [...named, ...standIns]) : undefined) ??
    (STAND_INS.includes(name) && !shape.bare
      ? `Add defer to <${tag.name}> to use this child.`
      : undefined) ??
    (named.length > 0 ? `Its named slots are ${listed(named)}.` : `Add a ${slot} to the part.`);
  throw markupError(file, span, reason, hint);
}
