/** Lowers the slots that a render fills, with its page or its `slots` option, to ordinary uses. */
import type { Fill, Node, Pipeline } from '../syntax/nodes.ts';
import { Tree } from '../syntax/tree.ts';
import { eachNode } from '../syntax/walk.ts';
import { call, constant, dot, pipeline, run, when } from './build.ts';

/** The default slot's name is empty. */
export function slotNamesIn({ body }: Tree): string[] {
  const names = new Set<string>();
  eachNode(body, (node) => node.type === 'slot' && names.add(node.name));
  return [...names];
}

/** Uses `page` as `data-g-use` would, with what the render gives for each of its slots. */
export function withGivenSlots(page: Tree): Tree {
  const fills = slotNamesIn(page).map((name) => ({ name, body: [printGiven(name, page)] }));
  return new Tree(page.name, page.source, page, [use(page.name, pipeline(dot(page)), fills)]);
}

/** Uses `layout` likewise, but puts the page in the slot that the render chooses. */
export function withPageInSlot(layout: Tree, calls: { layout: string; page?: string }): Tree {
  const span = { start: layout.start, end: layout.end };
  const page: Node[] =
    calls.page === undefined
      ? []
      : [{ type: 'template', name: calls.page, pipeline: pipeline(dot(span)), ...span }];
  const names = slotNamesIn(layout);
  const fills = names.map((name) => {
    const isForPage = call('isPageSlot', [constant(name, span)], span);
    return { name, body: [when(isForPage, page, [printGiven(name, layout)])] };
  });
  const slots = names.map((name) => constant(name, span));
  return new Tree(layout.name, layout.source, span, [
    run('requirePageSlot', slots, span),
    use(calls.layout, call('layoutData', [dot(span)], span), fills),
  ]);
}

function use(target: string, data: Pipeline, fills: readonly Fill[]): Node {
  return { type: 'component', target, data, fills, start: data.start, end: data.end };
}

function printGiven(name: string, tree: Tree): Node {
  const given = call('givenSlot', [constant(name, tree)], tree);
  return { type: 'action', pipeline: given, start: given.start, end: given.end };
}
