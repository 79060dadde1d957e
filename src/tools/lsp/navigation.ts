/** Where a name is defined, where it is used, and the outline of a file. */
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver/node';
import { attempt, TemplateError } from '../../core/errors.ts';
import { placeIn, type Place, type Span } from '../../core/source.ts';
import { callsIn, includesIn } from '../../core/syntax/calls.ts';
import type { Node } from '../../core/syntax/nodes.ts';
import { bodiesOf, eachExpression, eachNode, pipelinesOf } from '../../core/syntax/walk.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import { placeOfTemplate, type View, type ViewTemplate } from '../../core/views/files/view.ts';
import { TemplateSet } from '../../core/views/lookup/template-set.ts';
import { planPage } from '../../core/views/pages/plan.ts';
import { wordAt, type Word } from './cursor.ts';
import { rangeIn, type Caret } from './positions.ts';
import { typeOfCode } from './types.ts';

export function definitionsAt(caret: Caret): Place[] {
  const { folder, source, offset } = caret;
  const word = wordAt(caret);
  const view = folder.view(source.name);
  if (!view) return [];
  switch (word.kind) {
    case 'field':
      return typeOfCode(word.owner, folder.spotsAt(source.name, offset)).flatMap(
        ({ fields, written }) => {
          const node = fields?.declarationOf?.(word.name);
          const name =
            node && (folder.application!.source.ts.getNameOfDeclaration(node as never) ?? node);
          return (
            written?.keys.get(word.name) ?? (name ? folder.application!.source.placeOf(name) : [])
          );
        },
      );
    case 'function': {
      const [declaration] = (folder.application?.setup.functions.get(word.name) ?? []).flatMap(
        ({ original }) => original?.getCallSignatures()[0]?.declaration ?? [],
      );
      return declaration ? [folder.application!.source.placeOf(declaration)] : [];
    }
    case 'variable': {
      const declared = variablesAt(view, word.end).get(word.name);
      return declared ? [placeIn(source, declared)] : [];
    }
    default:
      return templatesAt(word, view, folder.snapshot).map(placeOfTemplate);
  }
}

export function referencesAt(caret: Caret): Place[] {
  const { folder, source } = caret;
  const { snapshot } = folder;
  const word = wordAt(caret);
  const view = folder.view(source.name);
  if (!view) return [];
  if (word.kind === 'variable') {
    const declared = variablesAt(view, word.end).get(word.name);
    return usesIn([view], 'variable', word.name).filter(
      ({ end }) => variablesAt(view, end).get(word.name)?.start === declared?.start,
    );
  }
  if (word.kind === 'function') return usesIn(snapshot.allViews, 'function', word.name);
  if (word.kind === 'field') return referencesToField(caret, word.name);

  // Anywhere else in a file, the question is who calls that file.
  const named = word.kind === 'template' || word.kind === 'tag';
  const targets = named ? templatesAt(word, view, snapshot) : [view.asCall];
  return snapshot.allViews.flatMap((caller) => {
    const set = setOf(caller, snapshot);
    const isMeant = (name: string) =>
      (word.kind === 'template' && name === word.name) ||
      meaningOf(name, caller, set).some((each) => targets.includes(each));
    return caller.templates.flatMap(({ tree }) => [
      ...callsIn(tree).flatMap(({ name, node }) =>
        isMeant(name) ? placeIn(tree.source, node) : [],
      ),
      ...includesIn(tree).flatMap(({ name, place }) =>
        name !== undefined && isMeant(name) ? place : [],
      ),
    ]);
  });
}

export function symbolsOf({ main, definitions }: View): DocumentSymbol[] {
  const { source } = main.tree;
  const trees = [...definitions.values()].map(({ tree }) => tree).sort((a, b) => a.start - b.start);
  const outline: DocumentSymbol[] = [];
  const open: { end: number; children: DocumentSymbol[] }[] = [];
  for (const tree of trees) {
    const end = endOf(tree.body, tree.end);
    while (open.length > 0 && open.at(-1)!.end <= tree.start) open.pop();
    const children: DocumentSymbol[] = [];
    const range = rangeIn(source, {
      start: tree.start,
      end: Math.min(end, open.at(-1)?.end ?? end),
    });
    const name = tree.name.trim() || '""';
    const symbol = {
      name,
      kind: SymbolKind.Function,
      range,
      selectionRange: rangeIn(source, tree),
      children,
    };
    (open.at(-1)?.children ?? outline).push(symbol);
    open.push({ end, children });
  }
  return outline;

  /** A `block` leaves only its call behind, so its own body is looked up. */
  function endOf(body: readonly Node[], least: number): number {
    let end = least;
    eachNode(body, (node) => {
      const inner = node.type === 'template' ? definitions.get(node.name)?.tree : undefined;
      end = Math.max(end, inner?.start === node.start ? endOf(inner.body, node.end) : node.end);
    });
    return end;
  }
}

/** The variables in scope at `offset`, each with the place of its name where it is declared. */
export function variablesAt(view: View, offset: number): Map<string, Span> {
  const { text } = view.main.tree.source;
  const begun = (each: Span) => each.start < offset;
  const lastIn = (body: readonly Node[]) => body.findLast(begun)?.start ?? -1;
  const reach = (body: readonly Node[]) => {
    let last = -1;
    eachNode(body, (node) => begun(node) && (last = Math.max(last, node.start)));
    return last;
  };
  // The caret is in the template whose nodes come nearest before it.
  const [template] = view.templates.toSorted((a, b) => reach(b.tree.body) - reach(a.tree.body));
  const variables = new Map<string, Span>();
  for (let body = template!.tree.body; lastIn(body) >= 0;) {
    const nodes = body.filter(begun);
    for (const node of nodes) {
      if (node.type !== 'action' && node !== nodes.at(-1)) continue;
      for (const pipeline of pipelinesOf(node).filter((each) => begun(each) && !each.assigns)) {
        for (const name of pipeline.variables.filter((each) => !each.includes('#'))) {
          const start =
            pipeline.start +
            text
              .slice(pipeline.start, pipeline.end)
              .search(new RegExp(`\\${name}(?![\\p{L}\\w])`, 'u'));
          variables.set(name, { start, end: start + name.length });
        }
      }
    }
    body = bodiesOf(nodes.at(-1)!).findLast((each) => lastIn(each) >= 0) ?? [];
  }
  return variables;
}

/** The set in which the file's calls are looked up: a page's own, or that of a shared file alone. */
export function setOf(view: View, snapshot: Snapshot): TemplateSet {
  const plan = view.isPiece ? undefined : attempt(() => planPage(snapshot, { view }));
  const isPlanned = plan && !(plan instanceof TemplateError);
  const set = isPlanned ? plan.set : new TemplateSet(snapshot, view);
  if (isPlanned && !(plan.entry instanceof TemplateError)) set.reach(plan.entry);
  for (const template of view.templates) set.reach(template);
  return set;
}

export function meaningOf(name: string, from: View, set: TemplateSet): readonly ViewTemplate[] {
  const found = set.find(name, from);
  return found.length > 0 ? found : set.fork().fetch(name);
}

function templatesAt(word: Word, view: View, snapshot: Snapshot): readonly ViewTemplate[] {
  if (word.kind === 'tag') return [snapshot.part(word.name.toLowerCase())?.main ?? []].flat();
  if (word.kind !== 'template') return [];
  const set = setOf(view, snapshot);
  const found = meaningOf(word.name, view, set);
  // What a layout calls, each page defines for itself.
  return found.length > 0 ? found : (set.site.allDefinitions.get(word.name) ?? []);
}

function usesIn(views: readonly View[], type: 'variable' | 'function', name: string): Place[] {
  const places: Place[] = [];
  for (const { tree } of views.flatMap(({ templates }) => templates)) {
    eachExpression(
      tree.body,
      (each) => each.type === type && each.name === name && places.push(placeIn(tree.source, each)),
    );
  }
  return places;
}

/** The reads of that name which lead to the same declaration. */
function referencesToField(caret: Caret, name: string): Place[] {
  const keyOf = ({ source, start }: Place) => `${source.name}:${start}`;
  const declared = new Set(definitionsAt(caret).map(keyOf));
  const reads: Place[] = [];
  for (const { tree } of caret.folder.snapshot.allViews.flatMap(({ templates }) => templates)) {
    eachExpression(tree.body, (each) => {
      for (const step of each.type === 'field' ? each.path : []) {
        if (step.name === name)
          reads.push({ source: tree.source, start: step.end - name.length, end: step.end });
      }
    });
  }
  return reads.filter(({ source, start }) =>
    definitionsAt({ folder: caret.folder, source, offset: start }).some((each) =>
      declared.has(keyOf(each)),
    ),
  );
}
