/** Decides what runs for a page. `planPage` follows the tables in docs/layouts.md. */
import { attempt, TemplateError } from '../../errors.ts';
import { listed } from '../../suggest.ts';
import { callsIn, type TemplateCall } from '../../syntax/calls.ts';
import { Tree } from '../../syntax/tree.ts';
import type { Snapshot } from '../files/snapshot.ts';
import { hasOutput, sound, templateIn } from '../files/view.ts';
import type { PageForm, View, ViewTemplate } from '../files/view.ts';
import { engineLayoutFor, usualLayout } from '../lookup/layouts.ts';
import type { PageTarget } from '../lookup/pages.ts';
import { TemplateSet } from '../lookup/template-set.ts';
import { asRendered, wrap } from './wrap.ts';

export interface Plan {
  readonly set: TemplateSet;
  /** An error where the page cannot run whole, though its blocks may still run as fragments. */
  readonly entry: ViewTemplate | TemplateError;
  /** Set where only a choice of layout, or of block, is missing. */
  readonly awaitsChoice?: boolean;
}

/** `choice` is the render's: a layout, none, or undefined to leave it to the page and the engine. */
export function planPage(
  snapshot: Snapshot,
  target: PageTarget,
  choice?: ViewTemplate | false,
): Plan {
  const page = sound(target.view.main).view;
  const form = formOf(target);
  const output = form.output ?? likelyOutput(snapshot, page, form, choice);
  const alone = (own: ViewTemplate | undefined): Plan => {
    const set = new TemplateSet(snapshot, page);
    const standalones = own ? [] : set.site.standalonesIn(page);
    const entry = standalones.length === 1 ? standalones[0] : own;
    if (!entry) return { set, entry: nothingToRun(page, form, choice), awaitsChoice: true };
    return { set, entry: asRendered(entry) };
  };

  // The render's choice beats the page's own call to a layout.
  if (choice !== undefined) {
    const body = output && !page.isPiece ? withoutLayoutCalls(snapshot, output) : output;
    return choice ? wrap(snapshot, page, choice, body) : alone(body ?? form.whenBare);
  }
  if (form.takes === 'none') return alone(output);

  // That call beats the engine's choice, which beats the nearest layout.
  const setting = engineLayoutFor(snapshot, page);
  if (setting === false) return alone(output ?? form.whenBare);
  if (setting && output && layoutCalls(snapshot, output).length > 0) return alone(output);
  const seeksNearest = form.takes === 'nearest' && output === form.output;
  const layout = setting || seeksNearest ? usualLayout(snapshot, page) : undefined;
  if (!layout) return alone(output ?? form.whenAlone);
  return layout.view === page ? alone(output) : wrap(snapshot, page, layout, output);
}

/** See `Page.runs`. */
export function defaultPageIn({ view, start }: PageTarget): string | undefined {
  return view.pages.length > 0 && !start ? view.asPage.output?.tree.name : undefined;
}

function formOf({ view, start }: PageTarget): PageForm {
  if (!start) return view.asPage;
  return { output: start, takes: view.isPiece ? 'none' : 'engine', whenBare: view.content };
}

/** `{{define "login"}}` in login.html is the page itself, unless it is a piece of the page. */
function likelyOutput(
  snapshot: Snapshot,
  page: View,
  { likelyOutput: likely }: PageForm,
  choice: ViewTemplate | false | undefined,
): ViewTemplate | undefined {
  if (!likely) return undefined;
  const { content } = page;
  if (content && !new TemplateSet(snapshot, page).reach(likely).has(content)) return undefined;
  const layout = choice || attempt(() => usualLayout(snapshot, page));
  if (!layout || layout instanceof TemplateError) return likely;
  const isBlock = new TemplateSet(snapshot, page, layout.view).reach(layout).has(likely);
  return isBlock ? undefined : likely;
}

/** The calls by which a page hands itself to a layout, as against including a header or a card. */
function layoutCalls(snapshot: Snapshot, output: ViewTemplate): TemplateCall[] {
  const { view: page, tree } = output;
  const set = new TemplateSet(snapshot, page);
  set.reach(output);
  const outward = new Map<string, ViewTemplate>();
  for (const { name, node } of callsIn(tree)) {
    const [callee] = set.find(name, page);
    if (callee && callee.view !== page && node.type === 'template') outward.set(name, callee);
  }
  const layouts = [...outward.values()].filter(({ view }) => view.file.role === 'layout');
  const isOneCall =
    callsIn(tree).length === 1 && !hasOutput(tree.body.filter(({ type }) => type !== 'template'));

  const isWrapper = (callee: ViewTemplate) => {
    const isTheLayout = layouts.length === 1 && layouts[0] === callee;
    const callsBack = [...set.reach(callee)].filter(({ view }) => view === page);
    if (callsBack.some((block) => block === page.content)) return true;
    // Any two of these signs will do.
    return [isTheLayout, isOneCall, callsBack.length > 0].filter(Boolean).length >= 2;
  };
  const wrappers = [...outward].filter(([, callee]) => isWrapper(callee)).map(([name]) => name);
  return callsIn(tree).filter(({ name }) => wrappers.includes(name));
}

/** Undefined where the page's blocks are all that is left. */
function withoutLayoutCalls(snapshot: Snapshot, output: ViewTemplate): ViewTemplate | undefined {
  const { view, tree } = output;
  const calls = layoutCalls(snapshot, output);
  if (calls.length === 0) return output;
  if (view.content || calls.some(({ always }) => !always)) return undefined;
  const rest = tree.body.filter((node) => !calls.some((call) => call.node === node));
  if (!hasOutput(rest)) return undefined;
  return templateIn(view, new Tree(tree.name, tree.source, tree, rest));
}

function nothingToRun(page: View, form: PageForm, choice: ViewTemplate | false | undefined) {
  const { path } = page.file;
  const [first = 'name'] = page.definitions.keys();
  const only = `this file only defines ${listed(page.definitions.keys())}`;
  const oneBlock = `ask for one block, as in "${path}#${first}"`;
  const fault = (reason: string, hint: string) =>
    new TemplateError('layout', reason, { file: path, hint });
  if (form.takes === 'none') return fault(only, `To render it, ${oneBlock}.`);
  if (choice === false) {
    const hint = `Name its main block "content", or ${oneBlock}.`;
    return fault(`${only}, so it has nothing to print without a layout`, hint);
  }
  const base = page.file.format === 'html' ? 'base.html' : `base${/\.[^/]*$/.exec(path)?.[0]}`;
  const hint = `Add a ${base} that calls {{template "${first}" .}}, set the layout option, or ${oneBlock}.`;
  return fault(`${only}, and has no layout to run in`, hint);
}
