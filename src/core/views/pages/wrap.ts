/** Puts a page inside a layout. */
import { attempt, TemplateError } from '../../errors.ts';
import { slotNamesIn, withGivenSlots, withPageInSlot } from '../../markup/index.ts';
import { callsIn, isInclude } from '../../syntax/calls.ts';
import { eachExpression } from '../../syntax/walk.ts';
import type { Snapshot } from '../files/snapshot.ts';
import { contentNames, templateIn, type View, type ViewTemplate } from '../files/view.ts';
import { checkRunnable } from '../lookup/layouts.ts';
import { TemplateSet } from '../lookup/template-set.ts';
import type { Plan } from './plan.ts';

/** `own` is the page's own output, if it has any beside its definitions. */
export function wrap(
  snapshot: Snapshot,
  page: View,
  layout: ViewTemplate,
  own?: ViewTemplate,
): Plan {
  const set = new TemplateSet(snapshot, page, layout.view);
  const entry = attempt(() => {
    checkRunnable(layout);
    const slots = slotNamesIn(layout.tree);
    if (slots.includes('')) return inSlot(set, layout, own ?? page.content);
    if (!own) return overridden(layout, page);
    const hole = holeIn(layout, set.fork());
    if (hole === undefined && slots.length > 0) return inSlot(set, layout, own);
    if (hole === undefined) throw noPlace(layout, page);
    set.bind(hole, asRendered(own));
    return layout;
  });
  return { set, entry };
}

/** A page that defines "base" itself replaces the layout's, as it would any other definition. */
function overridden(layout: ViewTemplate, page: View): ViewTemplate {
  const replacement = page.definitions.get(layout.tree.name);
  return replacement && !replacement.empty ? replacement : layout;
}

/** The name by which a layout asks for the page. Where layouts nest, that is the innermost. */
function holeIn(layout: ViewTemplate, set: TemplateSet): string | undefined {
  const outside = (from: ViewTemplate) =>
    [...set.reach(from)].filter(({ view }) => view !== set.page);
  const holesUnder = (from: ViewTemplate) => {
    const called = outside(from).flatMap(({ tree }) => callsIn(tree).map(({ name }) => name));
    return contentNames.filter((name) => called.includes(name));
  };
  const holes = holesUnder(layout);
  const isInnermost = (name: string) =>
    set.find(name, layout.view).every((block) => holesUnder(block).length === 0);
  const hole = holes.find(isInnermost) ?? holes[0];
  return hole ?? (outside(layout).some(usesInclude) ? 'content' : undefined);
}

function noPlace(layout: ViewTemplate, page: View): TemplateError {
  return new TemplateError('layout', `this layout has no place for ${page.file.path}`, {
    file: layout.view.file.path,
    hint: `Add ${layout.view.holeSpelling} where the page belongs.`,
  });
}

function usesInclude({ tree }: ViewTemplate): boolean {
  let found = false;
  eachExpression(tree.body, (each) => (found ||= isInclude(each)));
  return found;
}

/** No file can have these names, and no one would define them. */
const LAYOUT = '<layout>';
const PAGE = '<page>';

function inSlot(set: TemplateSet, layout: ViewTemplate, body?: ViewTemplate): ViewTemplate {
  set.bind(LAYOUT, layout);
  if (body) set.bind(PAGE, asRendered(body));
  const calls = { layout: LAYOUT, ...(body && { page: PAGE }) };
  return templateIn(layout.view, withPageInSlot(layout.tree, calls));
}

/** What runs for `template` where a render starts from it, and so fills its slots. */
export function asRendered(template: ViewTemplate): ViewTemplate {
  const { view, tree } = template;
  const hasSlots = view.pages.includes(template) && slotNamesIn(tree).length > 0;
  return hasSlots ? templateIn(view, withGivenSlots(tree)) : template;
}
