/** Puts a page inside a layout. */
import { TemplateError } from '../errors.ts';
import type { Expression, Node, Pipeline } from '../syntax/nodes.ts';
import { Tree } from '../syntax/tree.ts';
import { eachExpression, eachNode } from '../syntax/walk.ts';
import { attempt } from './attempt.ts';
import { callsIn, isInclude } from './calls.ts';
import { runnable } from './lookup.ts';
import type { Plan } from './plan.ts';
import { TemplateSet } from './set.ts';
import type { Snapshot } from './snapshot.ts';
import { contentNames, type Template, type View } from './view.ts';

/** `own` is the page's own output, if it has any beside its definitions. */
export function wrap(snapshot: Snapshot, page: View, layout: Template, own?: Template): Plan {
  const set = new TemplateSet(snapshot, page, layout.view);
  const entry = attempt(() => {
    runnable(layout);
    if (hasDefaultSlot(layout)) return fillSlot(set, layout, own ?? page.content);
    if (!own) return overridden(layout, page);
    set.bind(holeIn(layout, set.fork()), own);
    return layout;
  });
  return { set, entry };
}

/** A page that defines "base" itself replaces the layout's, as it would any other definition. */
function overridden(layout: Template, page: View): Template {
  const replacement = page.definitions.get(layout.tree.name);
  return replacement && !replacement.empty ? replacement : layout;
}

function hasDefaultSlot({ tree }: Template): boolean {
  let found = false;
  eachNode(tree.body, (node) => (found ||= node.type === 'slot' && node.name === ''));
  return found;
}

/** The name by which a layout asks for the page. Where layouts nest, that is the innermost. */
function holeIn(layout: Template, set: TemplateSet): string {
  const outside = (from: Template) => [...set.reach(from)].filter(({ view }) => view !== set.page);
  const holesUnder = (from: Template) => {
    const called = outside(from).flatMap(({ tree }) => callsIn(tree).map(({ name }) => name));
    return contentNames.filter((name) => called.includes(name));
  };
  const holes = holesUnder(layout);
  const isInnermost = (name: string) =>
    set.find(name, layout.view).every((block) => holesUnder(block).length === 0);
  const hole = holes.find(isInnermost) ?? holes[0];
  if (hole !== undefined) return hole;
  if (outside(layout).some(usesInclude)) return 'content';
  const place = layout.view.attributeSyntax ? 'data-g-define-slot=""' : '{{template "content" .}}';
  throw new TemplateError('layout', `this layout has no place for ${set.page.file.path}`, {
    file: layout.view.file.path,
    hint: `Add ${place} where the page belongs.`,
  });
}

function usesInclude({ tree }: Template): boolean {
  let found = false;
  eachExpression(tree.body, (each) => (found ||= isInclude(each)));
  return found;
}

/** No file can have these names, and no one would define them. */
const LAYOUT = '<layout>';
const PAGE = '<page>';

/** A template that uses `layout` as `data-g-use` would, with the page in its default slot. */
function fillSlot(set: TemplateSet, layout: Template, body: Template | undefined): Template {
  const { tree, view } = layout;
  const span = { start: tree.start, end: tree.end };
  const pipelineOf = (head: Expression, ...args: Expression[]): Pipeline => {
    const commands = [{ head, args, ...span }];
    return { type: 'pipeline', variables: [], assigns: false, commands, ...span };
  };
  const dot: Expression = { type: 'dot', ...span };
  const callPage: Node = { type: 'template', name: PAGE, pipeline: pipelineOf(dot), ...span };
  const use: Node = {
    type: 'component',
    target: LAYOUT,
    data: pipelineOf({ type: 'intrinsic', name: 'layoutData', ...span }, dot),
    fills: body ? [{ name: '', body: [callPage] }] : [],
    ...span,
  };
  set.bind(LAYOUT, layout);
  if (body) set.bind(PAGE, body);
  return view.adopt(new Tree(tree.name, tree.source, span, [use]));
}
