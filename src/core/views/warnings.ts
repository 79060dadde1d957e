/** What compiles, but is probably not what the author meant. */
import { warningAt, type TemplateWarning } from '../errors.ts';
import { placeIn } from '../source.ts';
import { didYouMean, nearest, quoted } from '../suggest.ts';
import type { Node } from '../syntax/nodes.ts';
import { bodiesOf, eachExpression } from '../syntax/walk.ts';
import { callsIn } from './calls.ts';
import { placeOf } from './set-errors.ts';
import type { TemplateSet } from './set.ts';
import type { Template, View } from './view.ts';

/** The page's empty definitions that were surely meant to blank a block, and do not. */
export function emptyDefines(set: TemplateSet): TemplateWarning[] {
  const { page } = set;
  return [...page.definitions].flatMap(([name, template]) => {
    const [winner] = template.empty && !page.calls(name) ? set.find(name) : [];
    if (!winner || winner.empty) return [];
    const text = `an empty definition replaces nothing, so ${quoted(name)} still prints what ${winner.view.file.path} gives it. To blank it, put {{""}} inside.`;
    return warningAt(placeOf(template), 'empty-define', text);
  });
}

/** The slips that leave part of a page blank with no error, to tell of during development. */
export function silentSlips(entry: Template, set: TemplateSet): TemplateWarning[] {
  const reached = [...set.reach(entry)];
  const unfilled = reached.filter(({ view }) => view !== set.page).map(({ tree }) => tree.name);
  // Any other definition that nothing calls may be meant as a fragment.
  const misspelt = [...set.page.definitions].flatMap(([name, template]) => {
    const isUsed = unfilled.includes(name) || reached.includes(template) || set.page.calls(name);
    const meant = isUsed || set.page.attributeSyntax ? undefined : nearest(name, unfilled);
    return meant === undefined ? [] : unusedDefine(template, [meant]);
  });
  return [...misspelt, ...reached.flatMap((caller) => missingDots(caller, set))];
}

/** The calls in `caller` that pass no dot to a template which reads it. */
export function missingDots(caller: Template, set: TemplateSet): TemplateWarning[] {
  return callsIn(caller.tree).flatMap(({ name, node }) => {
    if (node.type !== 'template' || node.pipeline) return [];
    const [callee] = set.find(name, caller.view);
    if (!callee || !readsDot(callee.tree.body)) return [];
    const text = `${quoted(name)} reads its dot, but this call passes none. Write {{template ${quoted(name)} .}}.`;
    return warningAt(placeIn(caller.tree.source, node), 'no-dot', text);
  });
}

function readsDot(body: readonly Node[]): boolean {
  const uses = (nodes: readonly Node[], wanted: string) => {
    let found = false;
    eachExpression(nodes, (each) => {
      found ||= (each.type === 'variable' ? each.name : each.type) === wanted;
    });
    return found;
  };
  return uses(body, '$') || uses(withoutNewDots(body), 'dot');
}

/** Leaves out the bodies in which dot is something else. */
function withoutNewDots(body: readonly Node[]): Node[] {
  return body.flatMap((node): Node[] => {
    if (node.type === 'range') {
      return [{ ...node, body: [], otherwise: withoutNewDots(node.otherwise) }];
    }
    if (node.type !== 'with' && node.type !== 'if') return [node];
    const branches = node.branches.map((branch) => ({ ...branch, body: [] }));
    const kept = node.type === 'if' ? bodiesOf(node).flat() : node.otherwise;
    return [{ ...node, branches, otherwise: withoutNewDots(kept) }];
  });
}

/** The definitions that no page reached, and whose names no call or string mentions. */
export function unusedDefines(
  views: readonly View[],
  reached: ReadonlySet<Template>,
): TemplateWarning[] {
  const called = new Set<string>();
  const strings = new Set<unknown>();
  for (const { tree } of views.flatMap((view) => view.templates)) {
    for (const { name } of callsIn(tree)) if (name !== tree.name) called.add(name);
    eachExpression(tree.body, (each) => each.type === 'constant' && strings.add(each.value));
  }
  // In attribute syntax every definition is a page, which needs no caller.
  return views
    .filter((view) => !view.attributeSyntax && !view.error)
    .flatMap((view) => [...view.definitions])
    .filter(([name, template]) => !reached.has(template) && !called.has(name) && !strings.has(name))
    .map(([, template]) => unusedDefine(template, called));
}

function unusedDefine(template: Template, called: Iterable<string>): TemplateWarning {
  const { name } = template.tree;
  const text = `nothing calls ${quoted(name)}. ${didYouMean(name, called) ?? ''}`;
  return warningAt(placeOf(template), 'unused-define', text.trimEnd());
}
