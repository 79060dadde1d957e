import { TemplateError, warningKey, type TemplateWarning } from '../errors.ts';
import type { Resolve } from '../escape/steps.ts';
import { unknownFunction } from '../runtime/funcs.ts';
import { formatPosition, placeIn, positionOf } from '../source.ts';
import { quoted } from '../suggest.ts';
import { eachExpression } from '../syntax/walk.ts';
import { unusedDefines } from '../warnings/definitions.ts';
import { warningsAbout } from '../warnings/index.ts';
import { attempt } from './attempt.ts';
import { callsIn, includesIn } from './calls.ts';
import { refuseCycles } from './cycles.ts';
import { auditMarkup, type Finding } from './markup-audit.ts';
import { planPage, type Plan } from './plan.ts';
import { isListedAs, scopesOf } from './roles.ts';
import { unknownTemplate } from './set-errors.ts';
import { nothing, TemplateSet } from './set.ts';
import type { ViewSettings } from './settings.ts';
import type { Snapshot } from './snapshot.ts';
import type { Template, View } from './view.ts';

/** Compiles everything in a snapshot, and keeps each fault once however many pages share it. */
export class Audit {
  readonly #snapshot: Snapshot;
  readonly #settings: ViewSettings;
  readonly #views: readonly View[];
  readonly #faults = new Map<string, TemplateError>();
  /** Faults that a render can make good, by choosing a layout or a block. */
  readonly #unplaced: TemplateError[] = [];
  readonly #notIncluded = new Map<string, TemplateError>();
  /** The calls that have been reported. */
  readonly #failed = new Set<unknown>();
  readonly #reached = new Set<Template>();
  /** What ran as a page or a layout, or was called by one. */
  readonly #used: ReadonlySet<Template>;
  readonly #compiled: { entry: Template; set: TemplateSet; isWholePage: boolean }[] = [];
  #markup: readonly Finding[] | undefined;

  constructor(snapshot: Snapshot, settings: ViewSettings) {
    this.#snapshot = snapshot;
    this.#settings = settings;
    this.#views = [
      ...snapshot.viewFiles.map((file) => snapshot.view(file)),
      ...snapshot.tags.flatMap((tag) => snapshot.part(tag) ?? []),
    ];
    for (const { error } of [snapshot.listing, ...this.#views]) if (error) this.#report(error);

    const views = this.#views.filter(({ error }) => !error);
    const pages = views.filter(({ file }) => file.role === 'page');
    const plans = pages.flatMap((view) => this.#plansOf(view));
    // A header that pages call is not checked as a page: it may need their definitions.
    const called = new Set(plans.flatMap(filesCalledBy));
    for (const plan of plans) if (!called.has(plan.set.page)) this.#checkPage(plan);
    for (const view of views) {
      if (view.file.role !== 'page' || called.has(view)) this.#checkShared(view);
    }
    this.#used = new Set(this.#reached);
    for (const view of views) this.#checkRest(view);
  }

  /** What keeps a template from compiling, whatever a render supplies. */
  get faults(): TemplateError[] {
    return inOrder([...this.#faults.values()]);
  }

  errors(): TemplateError[] {
    const more = [
      ...this.#unplaced,
      ...this.#notIncluded.values(),
      ...this.#unknownFunctions(),
      ...this.#unmatchedPartials(),
    ];
    const markup = this.#markupFindings().filter((each) => each instanceof TemplateError);
    const unseen = markup.filter((error) => !this.#faults.has(keyOf(error)));
    return inOrder([...this.#faults.values(), ...more, ...unseen]);
  }

  warnings(): TemplateWarning[] {
    const all = [
      ...this.#compiled.flatMap(({ entry, set, isWholePage }) =>
        warningsAbout(entry, set, this.#settings, isWholePage),
      ),
      ...unusedDefines(this.#views, this.#used),
      ...this.#markupFindings().flatMap((each) => (each instanceof Error ? [] : each)),
    ];
    return inOrder([...new Map(all.map((warning) => [warningKey(warning), warning])).values()]);
  }

  #markupFindings(): readonly Finding[] {
    const { options, limits } = this.#settings;
    const views = this.#views.filter(({ error }) => error?.code !== 'limit');
    const reading = { delimiters: options.delims, limits };
    return (this.#markup ??= auditMarkup(views, this.#snapshot, reading));
  }

  #plansOf(view: View): Plan[] {
    // A template that its neighbour calls may be meant for a place where no page could stand.
    const outermost = [...view.definitions.values()].filter(({ tree }) => !view.calls(tree.name));
    return (view.attributeSyntax ? outermost : [undefined]).flatMap(
      (start) => this.#try(() => planPage(this.#snapshot, { view, start })) ?? [],
    );
  }

  #checkPage({ entry, set, awaitsChoice }: Plan): void {
    if (!(entry instanceof TemplateError)) {
      this.#compile(entry, set, () => true, true);
      this.#checkIncludes(entry, set);
    } else if (!awaitsChoice) this.#report(entry);
    else if (!this.#hasLayouts(set.page)) this.#unplaced.push(entry);
  }

  #hasLayouts({ file }: View): boolean {
    return scopesOf(file.path).some((scope) => this.#snapshot.catalog.layouts.has(scope));
  }

  /** A shared file that no page reaches. It may call what a page would define. */
  #checkShared(view: View): void {
    const entry = view.file.role === 'part' ? view.main : view.whenCalled;
    if (this.#reached.has(entry)) return;
    const isOwed = (name: string) =>
      view.file.role !== 'layout' && !this.#snapshot.allDefinitions.has(name);
    this.#compile(entry, new TemplateSet(this.#snapshot, view), isOwed);
  }

  /** Definitions that only a fragment or `include` can run. Callers go first, to give a context. */
  #checkRest(view: View): void {
    const roots = [...view.definitions].filter(([name]) => !view.calls(name));
    for (const [, template] of roots) {
      if (this.#reached.has(template)) continue;
      this.#compile(template, new TemplateSet(this.#snapshot, view), () => view.attributeSyntax);
    }
  }

  /** `isOwed` tells whether it is a fault that nothing has the name. */
  #compile(
    entry: Template,
    set: TemplateSet,
    isOwed: (name: string) => boolean,
    isWholePage = false,
  ): void {
    for (const template of set.reach(entry)) {
      this.#reached.add(template);
      for (const { name, node } of callsIn(template.tree)) {
        const { length } = set.find(name, template.view);
        if (length === 1 || this.#failed.has(node) || !isOwed(name)) continue;
        this.#failed.add(node);
        this.#try(() => set.resolve(name, placeIn(template.tree.source, node)));
      }
    }
    this.#compiled.push({ entry, set, isWholePage });
    if (this.#try(() => (refuseCycles(entry, set), true))) this.#compilePastFaults(entry, set);
  }

  /** The compiler stops at a fault, so it runs again without the call that led to each. */
  #compilePastFaults({ tree }: Template, set: TemplateSet): void {
    const skipped = new Set<string>();
    const resolve: Resolve = (name, call) =>
      skipped.size > 0 && skipped.has(formatPosition(positionOf(call)))
        ? nothing
        : set.resolveOrSkip(name, call);
    for (;;) {
      const fault = attempt(() => this.#settings.compiler.compile(tree, resolve));
      if (!(fault instanceof TemplateError)) return;
      this.#report(fault);
      const call = fault.callers[0] && formatPosition(fault.callers[0]);
      if (!call || skipped.has(call)) return;
      skipped.add(call);
    }
  }

  /** `include` looks a name up only as it runs, but one that is written out can be tried now. */
  #checkIncludes(entry: Template, set: TemplateSet): void {
    if (this.#settings.options.funcs?.include) return;
    for (const { tree } of set.reach(entry)) {
      for (const { name, place } of includesIn(tree)) {
        if (name === undefined || set.fork().fetch(name).length > 0) continue;
        const error = unknownTemplate(name, place, set);
        if (!this.#notIncluded.has(keyOf(error))) this.#notIncluded.set(keyOf(error), error);
      }
    }
  }

  #unknownFunctions(): TemplateError[] {
    const settings = this.#settings;
    const errors = new Map<string, TemplateError>();
    for (const { tree } of this.#views.flatMap((view) => view.templates)) {
      eachExpression(tree.body, (each) => {
        if (each.type !== 'function' || settings.hasFunction(each.name)) return;
        const error = unknownFunction(
          each.name,
          placeIn(tree.source, each),
          settings.functionNames(),
        );
        errors.set(keyOf(error), error);
      });
    }
    return [...errors.values()];
  }

  #unmatchedPartials(): TemplateError[] {
    const { arrangement, viewFiles, listing } = this.#snapshot;
    return arrangement.partials
      .filter((entry) => !viewFiles.some(({ path }) => isListedAs(path, entry)))
      .map(
        (entry) => `the option partials names ${quoted(entry)}, which is not in ${listing.where}`,
      )
      .map((reason) => new TemplateError('option', reason));
  }

  #try<T>(work: () => T): T | undefined {
    const result = attempt(work);
    if (!(result instanceof TemplateError)) return result;
    this.#report(result);
    return undefined;
  }

  #report(error: TemplateError): void {
    if (!this.#faults.has(keyOf(error))) this.#faults.set(keyOf(error), error);
  }
}

function filesCalledBy({ entry, set }: Plan): View[] {
  const reached = entry instanceof TemplateError ? [] : [...set.reach(entry)];
  return reached
    .map(({ view }) => view)
    .filter((view) => view !== set.page && !view.attributeSyntax);
}

function keyOf({ file, line, column, reason }: TemplateError): string {
  return [file, line, column, reason].join(':');
}

function inOrder<T extends TemplateError | TemplateWarning>(found: T[]): T[] {
  return found.sort(
    (a, b) =>
      (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}
