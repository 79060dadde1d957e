/**
 * Merges a bare part's attributes at compile time, where both tags have their names written out.
 *
 * The part cuts its start tag into stretches, each a slot. The caller fills those in which it
 * replaces or adds something. So every value is escaped and printed by the file that wrote it.
 */
import { withClass } from '../../runtime/markup/forwarding.ts';
import type { Span } from '../../source.ts';
import type { Expression, Fill, Node } from '../../syntax/nodes.ts';
import { call, constant, run, text } from '../build.ts';
import type { Stretch, TargetShape } from '../context.ts';
import { literalText } from '../start-tag.ts';
import type { Tag } from '../tags.ts';
import { captured, type LoweredValue } from '../values.ts';
import {
  hasComputedClass,
  isClass,
  isPlain,
  keysOf,
  printAttribute,
  type ListedAttribute,
  type PlainAttribute,
} from './attribute-list.ts';

const isWritten = (listed: ListedAttribute): listed is PlainAttribute =>
  isPlain(listed) && literalText(listed.value ?? []) !== undefined;

/** The part's side. `nodes` print the attributes, and `given` is what its caller passed. */
export function cutIntoStretches(
  tag: Tag,
  own: readonly ListedAttribute[],
  given: Expression,
): { shape: TargetShape; nodes: Node[] } {
  const stretches: Stretch[] = [];
  const nodes: Node[] = [];
  const addSlot = (held: readonly PlainAttribute[]) => {
    const slot = `<${tag.name} ${tag.start} ${stretches.length}>`;
    const attributes = held.map(({ name, value }) => ({
      name,
      value: value && literalText(value),
    }));
    const fallback = held.flatMap((attribute) => printAttribute(attribute, tag));
    stretches.push({ slot, attributes });
    nodes.push({
      type: 'slot',
      name: slot,
      fallback,
      isInTag: true,
      start: tag.start,
      end: tag.end,
    });
  };

  const written: PlainAttribute[] = [];
  for (const listed of own) {
    if (isWritten(listed)) {
      written.push(listed);
      continue;
    }
    if (written.length > 0) addSlot(written.splice(0));
    if (!isPlain(listed)) nodes.push(...listed.nodes);
    else if (!isClass(listed)) addSlot([listed]);
    else {
      const { setup, value } = captured(' class="', listed.value!, '"', tag);
      const args = [constant(listed.name, tag), value, call('givenClass', [given], tag)];
      nodes.push(...setup, run('printClass', args, tag));
    }
  }
  // The last stretch takes the attributes that the element lacks, so it is there even if empty.
  addSlot(written);

  const optional = own.filter((listed) => !isPlain(listed)).flatMap(keysOf);
  const computesClass = own.some(hasComputedClass);
  return { shape: { element: tag.name, stretches, optional, computesClass }, nodes };
}

/** The caller's side. Undefined if data decides whether one attribute replaces another. */
export function premerge(
  targets: readonly TargetShape[],
  given: readonly ListedAttribute[],
  span: Span,
): (LoweredValue & { fills: Fill[] }) | undefined {
  if (targets.some((target) => dependsOnData(target, given))) return undefined;
  const classNodes = given.filter(isPlain).find(isClass)?.value ?? [];
  const classes = captured('<b class="', classNodes, '">', span);
  return {
    setup: classes.setup,
    value: call('premerged', [classes.value], span),
    fills: targets.flatMap((target) => fillsFor(target, given, classes.value, span)),
  };
}

/** Those that the element always has. */
function plainKeysOf({ stretches, computesClass }: TargetShape): string[] {
  const names = stretches.flatMap(({ attributes }) => attributes.map(({ name }) => name));
  return [...names.map((name) => name.toLowerCase()), ...(computesClass ? ['class'] : [])];
}

function dependsOnData(target: TargetShape, given: readonly ListedAttribute[]): boolean {
  const optional = new Set(target.optional);
  const plain = new Set(plainKeysOf(target));
  return given.some((listed) =>
    keysOf(listed).some((key) => optional.has(key) || (!isPlain(listed) && plain.has(key))),
  );
}

function fillsFor(
  target: TargetShape,
  given: readonly ListedAttribute[],
  classes: Expression,
  span: Span,
): Fill[] {
  const byKey = new Map(given.filter(isPlain).map((each) => [each.name.toLowerCase(), each]));
  const ownKeys = new Set(plainKeysOf(target));
  const added = given.filter((listed) => !keysOf(listed).some((key) => ownKeys.has(key)));

  /** The element's own spelling of the name stays. */
  function merged(name: string, own: string | undefined): readonly Node[] {
    const later = byKey.get(name.toLowerCase());
    const written = (value: string | undefined) =>
      printAttribute({ name, value: value === undefined ? value : [text(value, span)] }, span);
    if (!later) return written(own);
    if (!isClass(later)) return printAttribute({ name, value: later.value }, span);
    if (!hasComputedClass(later)) return written(withClass(own ?? '', literalText(later.value!)!));
    return [run('printClass', [constant(name, span), constant(own ?? '', span), classes], span)];
  }

  return target.stretches.flatMap(({ slot, attributes }, at) => {
    const more = at === target.stretches.length - 1 ? added : [];
    if (more.length === 0 && !attributes.some(({ name }) => byKey.has(name.toLowerCase())))
      return [];
    const body = [
      ...attributes.flatMap(({ name, value }) => merged(name, value)),
      ...more.flatMap((each) => (isPlain(each) ? merged(each.name, undefined) : each.nodes)),
    ];
    return { name: slot, body, inTagOf: target.element };
  });
}
