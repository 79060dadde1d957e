/** Decides what runs for a page: its own output, one of its blocks, or a layout. */
import { TemplateError } from '../errors.ts';
import { Tree } from '../syntax/tree.ts';
import { listed } from '../suggest.ts';
import { attempt } from './attempt.ts';
import { callsIn, type Call } from './calls.ts';
import { chosenLayout, defaultLayout, type Target } from './lookup.ts';
import { TemplateSet } from './set.ts';
import type { Snapshot } from './snapshot.ts';
import { hasOutput, sound, type Template, type View } from './view.ts';
import { wrap } from './wrap.ts';

export interface Plan {
  readonly set: TemplateSet;
  /** An error where the page cannot run whole, though its blocks may still run as fragments. */
  readonly entry: Template | TemplateError;
  /** Set where only a choice of layout, or of block, is missing. */
  readonly awaitsChoice?: boolean;
}

/** `choice` is the render's: a layout, none, or undefined to leave it to the page and the engine. */
export function planPage(snapshot: Snapshot, target: Target, choice?: Template | false): Plan {
  const { view: page, start } = target;
  sound(page.main);
  const alone = (entry: Template | undefined): Plan => ({
    set: new TemplateSet(snapshot, page),
    entry: entry ?? nothingToRun(page, choice),
    awaitsChoice: !entry,
  });
  const blank = page.definitions.size === 0 ? page.main : undefined;

  if (isShared(target) || (page.attributeSyntax && !start)) {
    const own = start ?? ownOfShared(page) ?? blank;
    if (choice) return wrap(snapshot, page, choice, own);
    if (isShared(target) || !own) return alone(own);
    // A file of blocks runs in the nearest layout, as its twin in Go's syntax does.
    const isOpen = choice === undefined && snapshot.arrangement.layout === undefined;
    const nearest =
      isOpen && own === page.content && !page.namesake && defaultLayout(snapshot, page);
    if (nearest) return wrap(snapshot, page, nearest, own);
    return planPage(snapshot, { view: page, start: own }, choice);
  }

  const setting = snapshot.arrangement.layout;
  const usual = () => usualLayout(snapshot, page);
  const own = start ?? page.output ?? namesakeOf(snapshot, page, choice || attempt(usual));

  if (choice !== undefined) {
    const body = own && withoutLayout(snapshot, own);
    return choice ? wrap(snapshot, page, choice, body) : alone(body ?? page.content ?? blank);
  }
  if (own && (!setting || layoutCalls(snapshot, own).length > 0)) return alone(own);
  if (setting === false) return alone(page.content ?? blank);
  const layout = usual();
  if (!layout)
    return alone(blank ?? page.definitions.get('base') ?? page.definitions.get('layout'));
  return layout.view === page ? alone(own) : wrap(snapshot, page, layout, own);
}

/** The layout of a page that calls none, in a render that chooses none. */
export function usualLayout(snapshot: Snapshot, page: View): Template | undefined {
  const setting = snapshot.arrangement.layout;
  if (setting === undefined) return defaultLayout(snapshot, page);
  return setting === false ? undefined : chosenLayout(snapshot, setting, page);
}

/** A layout or partial that is asked for by name is given as it is. */
function isShared({ view: { file, output, content } }: Target): boolean {
  // A page that the `partials` option shares with others is still a page.
  if (file.listed === 'file' && !output && content) return false;
  return file.role !== 'page';
}

/** See `Page.runs`. */
export function templateRun({ view, start }: Target): string | undefined {
  return view.attributeSyntax && !start ? ownOfShared(view)?.tree.name : undefined;
}

function ownOfShared(view: View): Template | undefined {
  const own = view.file.role === 'layout' ? view.frame : (view.output ?? view.namesake);
  return own ?? view.content ?? view.soleDefinition;
}

/** `{{define "login"}}` in login.html is the page itself, unless it is a piece of the page. */
function namesakeOf(
  snapshot: Snapshot,
  page: View,
  layout: Template | TemplateError | undefined,
): Template | undefined {
  const { namesake, content } = page;
  if (!namesake || page.calls(namesake.tree.name)) return undefined;
  if (content && !new TemplateSet(snapshot, page).reach(namesake).has(content)) return undefined;
  if (!layout || layout instanceof TemplateError) return namesake;
  const isBlock = new TemplateSet(snapshot, page, layout.view).reach(layout).has(namesake);
  return isBlock ? undefined : namesake;
}

/** The calls by which a page hands itself to a layout, as against including a header or a card. */
function layoutCalls(snapshot: Snapshot, own: Template): Call[] {
  const { view: page, tree } = own;
  const set = new TemplateSet(snapshot, page);
  set.reach(own);
  const outward = new Map<string, Template>();
  for (const { name, node } of callsIn(tree)) {
    const [callee] = set.find(name, page);
    if (callee && callee.view !== page && node.type === 'template') outward.set(name, callee);
  }
  const { content } = page;
  const layouts = [...outward.values()].filter(({ view }) => view.file.role === 'layout');
  const isAllCalls = !hasOutput(tree.body.filter(({ type }) => type !== 'template'));
  const isAlone = isAllCalls && callsIn(tree).length === 1;

  const wrappers = new Set<string>();
  for (const [name, callee] of outward) {
    const isLayout = layouts.length === 1 && layouts[0] === callee;
    const blocks = [...set.reach(callee)].filter(({ view }) => view === page);
    const takesPage = blocks.some((block) => block === content || isAlone || isLayout);
    if (takesPage || (isAlone && isLayout)) wrappers.add(name);
  }
  return callsIn(tree).filter(({ name }) => wrappers.has(name));
}

/** A page's own output, less any call to a layout. Undefined where its blocks are all it has. */
function withoutLayout(snapshot: Snapshot, own: Template): Template | undefined {
  const { view, tree } = own;
  const calls = layoutCalls(snapshot, own);
  if (calls.length === 0) return own;
  if (view.content || calls.some(({ always }) => !always)) return undefined;
  const rest = tree.body.filter((node) => !calls.some((call) => call.node === node));
  return hasOutput(rest) ? view.adopt(new Tree(tree.name, tree.source, tree, rest)) : undefined;
}

function nothingToRun(page: View, choice: Template | false | undefined): TemplateError {
  const { path, role } = page.file;
  const [first = 'name'] = page.definitions.keys();
  const only = `this file only defines ${listed(page.definitions.keys())}`;
  const oneBlock = `ask for one block, as in "${path}#${first}"`;
  const [reason, hint] =
    role !== 'page' || page.attributeSyntax
      ? [only, `To render it, ${oneBlock}.`]
      : choice === false
        ? [
            `${only}, so it has nothing to print without a layout`,
            `Name its main block "content", or ${oneBlock}.`,
          ]
        : [
            `${only}, and has no layout to run in`,
            `Add a base.html that calls {{template "${first}" .}}, set the layout option, or ${oneBlock}.`,
          ];
  return new TemplateError('layout', reason, { file: path, hint });
}
