/** Definitions and calls that leave part of a page blank, with no error. */
import { attempt, warningAt, type TemplateWarning } from '../../../core/errors.ts';
import { placeIn } from '../../../core/source.ts';
import { didYouMean, listed, nearest, quoted } from '../../../core/suggest.ts';
import { callsIn } from '../../../core/syntax/calls.ts';
import type { Node } from '../../../core/syntax/nodes.ts';
import { bodiesOf, eachExpression } from '../../../core/syntax/walk.ts';
import {
  hasOutput,
  placeOfTemplate,
  type View,
  type ViewTemplate,
} from '../../../core/views/files/view.ts';
import { usualLayout } from '../../../core/views/lookup/layouts.ts';
import { TemplateSet } from '../../../core/views/lookup/template-set.ts';
import type { Subject } from './subject.ts';

/** Only those that are nearly a block's name, since any other may be meant as a fragment. */
export function misspeltDefines({ set, templates, isWholePage }: Subject): TemplateWarning[] {
  const { page } = set;
  if (!isWholePage || page.pages.length > 0) return [];
  const unfilled = templates.filter(({ view }) => view !== page).map(({ tree }) => tree.name);
  return [...page.definitions].flatMap(([name, template]) => {
    const isUsed = unfilled.includes(name) || templates.includes(template) || page.called.has(name);
    const meant = isUsed ? undefined : nearest(name, unfilled);
    return meant === undefined ? [] : unusedDefine(template, [meant]);
  });
}

/** A page that fills none of its layout's blocks comes out as the empty layout. */
export function unfilledLayout(subject: Subject): TemplateWarning[] {
  const { set, templates, isWholePage } = subject;
  const [first] = isWholePage ? set.site.standalonesIn(set.page) : [];
  if (!first || templates.some(({ view }) => view === set.page)) return [];
  if (misspeltDefines(subject).length > 0) return [];
  const name = quoted(first.tree.name);
  const text = `this page runs in ${templates[0]!.view.file.path}, which never calls ${name}. Name it after one of that layout's blocks, or render ${name} to get it alone.`;
  return [warningAt(placeOfTemplate(first), 'unused-define', text)];
}

/** One stray character outside its definitions makes a page print that, and not its blocks. */
export function strayOutput({ set, templates, isWholePage }: Subject): TemplateWarning[] {
  const { page, snapshot } = set;
  if (!isWholePage || page.asPage.output !== page.main || !templates.includes(page.main)) return [];
  const idle = [...page.definitions.values()].filter(
    (template) => !template.empty && !templates.includes(template),
  );
  const layout = idle.length > 0 ? attempt(() => usualLayout(snapshot, page)) : undefined;
  if (!layout || layout instanceof Error) return [];
  const filled = new TemplateSet(snapshot, page, layout.view).reach(layout);
  const lost = idle.filter((template) => filled.has(template)).map(({ tree }) => tree.name);
  if (lost.length === 0) return [];

  const { source, body } = page.main.tree;
  const first = body.find((node) => hasOutput([node])) ?? page.main.tree;
  const start = first.start + Math.max(0, source.text.slice(first.start, first.end).search(/\S/));
  const text =
    `this stands outside every {{define}}, so the page prints it in the place of ${listed(lost)}, ` +
    `which ${layout.view.file.path} would show. Remove it, or move it into a definition.`;
  return [warningAt({ source, start, end: start + 1 }, 'stray-output', text)];
}

/** The calls that pass no dot to a template which reads it. */
export function missingDots({ set, templates }: Subject): TemplateWarning[] {
  return templates.flatMap(({ tree, view }) =>
    callsIn(tree).flatMap(({ name, node }) => {
      if (node.type !== 'template' || node.pipeline) return [];
      const [callee] = set.find(name, view);
      if (!callee || !readsDot(callee.tree.body)) return [];
      const text = `${quoted(name)} reads its dot, but this call passes none. Write {{template ${quoted(name)} .}}.`;
      return warningAt(placeIn(tree.source, node), 'no-dot', text);
    }),
  );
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
  reached: ReadonlySet<ViewTemplate>,
): TemplateWarning[] {
  const called = new Set<string>();
  const strings = new Set<unknown>();
  for (const { tree } of views.flatMap((view) => view.templates)) {
    for (const { name } of callsIn(tree)) if (name !== tree.name) called.add(name);
    eachExpression(tree.body, (each) => each.type === 'constant' && strings.add(each.value));
  }
  // A definition that is a page needs no caller.
  return views
    .filter((view) => view.pages.length === 0 && !view.error)
    .flatMap((view) => [...view.definitions])
    .filter(([name, template]) => !reached.has(template) && !called.has(name) && !strings.has(name))
    .map(([, template]) => unusedDefine(template, called));
}

function unusedDefine(template: ViewTemplate, called: Iterable<string>): TemplateWarning {
  const { name } = template.tree;
  const text = `nothing calls ${quoted(name)}. ${didYouMean(name, called) ?? ''}`;
  return warningAt(placeOfTemplate(template), 'unused-define', text.trimEnd());
}
