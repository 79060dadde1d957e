import { attempt, TemplateError, warningKey, type TemplateWarning } from '../../core/errors.ts';
import type { Resolve } from '../../core/escape/steps.ts';
import { unknownFunction } from '../../core/runtime/funcs.ts';
import { splitName } from '../../core/runtime/program.ts';
import { formatPosition, placeIn, positionOf, type Place } from '../../core/source.ts';
import { callsIn, includesIn } from '../../core/syntax/calls.ts';
import { eachExpression } from '../../core/syntax/walk.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import type { ViewTemplate, View } from '../../core/views/files/view.ts';
import { unknownTemplate } from '../../core/views/lookup/errors.ts';
import { foreignPage } from '../../core/views/lookup/pages.ts';
import { skippedTree, TemplateSet } from '../../core/views/lookup/template-set.ts';
import { refuseCycles } from '../../core/views/pages/cycles.ts';
import { findFragment } from '../../core/views/pages/fragments.ts';
import { planPage, type Plan } from '../../core/views/pages/plan.ts';
import { scopesOf } from '../../core/views/paths/roles.ts';
import { auditMarkup, type Finding } from './markup-audit.ts';
import { unmatchedOptions } from './placement.ts';
import { unusedDefines } from './warnings/definitions.ts';
import { warningsAbout } from './warnings/index.ts';
import type { CheckSettings } from './warnings/subject.ts';

/** Compiles everything in a snapshot, and keeps each fault once however many pages share it. */
export class Audit {
  readonly #snapshot: Snapshot;
  readonly #settings: CheckSettings;
  readonly #views: readonly View[];
  readonly #faults = new Map<string, TemplateError>();
  /** Faults that a render can make good, by choosing a layout or a block. */
  readonly #unplaced: TemplateError[] = [];
  readonly #notIncluded = new Map<string, TemplateError>();
  /** The calls that have been reported. */
  readonly #failed = new Set<unknown>();
  readonly #reached = new Set<ViewTemplate>();
  /** What ran as a page or a layout, or was called by one. */
  readonly #used: ReadonlySet<ViewTemplate>;
  readonly #compiled: { entry: ViewTemplate; set: TemplateSet; isWholePage: boolean }[] = [];
  #markup: readonly Finding[] | undefined;

  constructor(snapshot: Snapshot, settings: CheckSettings) {
    this.#snapshot = snapshot;
    this.#settings = settings;
    this.#views = snapshot.allViews;
    if (snapshot.listing.error) this.#report(snapshot.listing.error);
    for (const fault of this.#views.flatMap(({ faults }) => faults)) this.#report(fault);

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
  faults(): TemplateError[] {
    return inOrder([...this.#faults.values()]);
  }

  errors(): TemplateError[] {
    const more = [
      ...this.#unplaced,
      ...this.#notIncluded.values(),
      ...this.#unknownFunctions(),
      ...unmatchedOptions(this.#snapshot),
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
    const views = this.#views.filter(
      ({ file, error }) => file.format === 'html' && error?.code !== 'limit',
    );
    const reading = { delimiters: options.delims, limits };
    return (this.#markup ??= auditMarkup(views, this.#snapshot, reading));
  }

  #plansOf(view: View): Plan[] {
    // A template that its neighbour calls may be meant for a place where no page could stand.
    const outermost = view.pages.filter(({ tree }) => !view.called.has(tree.name));
    const plan = (start?: ViewTemplate) =>
      this.#try(() => planPage(this.#snapshot, { view, start })) ?? [];
    if (view.pages.length > 0) return outermost.flatMap(plan);
    const standalones = this.#snapshot.site(view.file.format).standalonesIn(view);
    const whole = [plan()].flat().filter((each) => !each.awaitsChoice || standalones.length === 0);
    // One that the engine's layout has no place for is simply not a page here.
    const alone = standalones
      .flatMap(plan)
      .filter(({ entry }) => !(entry instanceof TemplateError));
    return [...whole, ...alone];
  }

  #checkPage({ entry, set, awaitsChoice }: Plan): void {
    if (!(entry instanceof TemplateError)) {
      // Beside a layout, such a definition may be a leftover that no render names.
      const isOwed = !set.page.standalones.includes(entry) || !this.#hasLayouts(set.page);
      this.#compile(entry, set, () => isOwed, true);
      if (isOwed) this.#checkIncludes(entry, set);
    } else if (!awaitsChoice) this.#report(entry);
    else if (!this.#hasLayouts(set.page)) this.#unplaced.push(entry);
  }

  #hasLayouts({ file }: View): boolean {
    return scopesOf(file.path).some((scope) =>
      this.#snapshot.site(file.format).catalog.layouts.has(scope),
    );
  }

  /** A shared file that no page reaches. It may call what a page would define. */
  #checkShared(view: View): void {
    const entry = view.asCall;
    if (this.#reached.has(entry)) return;
    const set = new TemplateSet(this.#snapshot, view);
    const isOwed = (name: string) =>
      view.file.role !== 'layout' && !set.site.allDefinitions.has(name);
    this.#compile(entry, set, isOwed);
  }

  /** Definitions that only a fragment or `include` can run. Callers go first, to give a context. */
  #checkRest(view: View): void {
    const roots = [...view.definitions].filter(([name]) => !view.called.has(name));
    for (const [, template] of roots) {
      if (this.#reached.has(template)) continue;
      this.#compile(template, new TemplateSet(this.#snapshot, view), () => view.pages.length > 0);
    }
  }

  /** `isOwed` tells whether it is a fault that nothing has the name. */
  #compile(
    entry: ViewTemplate,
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
  #compilePastFaults({ tree }: ViewTemplate, set: TemplateSet): void {
    const skipped = new Set<string>();
    const resolve: Resolve = (name, call) =>
      skipped.size > 0 && skipped.has(formatPosition(positionOf(call)))
        ? skippedTree
        : set.resolveOrSkip(name, call);
    for (;;) {
      const fault = attempt(() => this.#settings.compilers[set.site.format].compile(tree, resolve));
      if (!(fault instanceof TemplateError)) return;
      this.#report(fault);
      const call = fault.callers[0] && formatPosition(fault.callers[0]);
      if (!call || skipped.has(call)) return;
      skipped.add(call);
    }
  }

  /** `include` looks a name up only as it runs, but one that is written out can be tried now. */
  #checkIncludes(entry: ViewTemplate, set: TemplateSet): void {
    const isReplaced = Boolean(this.#settings.options.funcs?.include);
    for (const { tree } of set.reach(entry)) {
      for (const { name, place, replaceable } of includesIn(tree)) {
        if (name === undefined || (replaceable && isReplaced)) continue;
        if (set.fork().fetch(name).length > 0) continue;
        const error = this.#foreignFault(name, place, set);
        if (error && !this.#notIncluded.has(keyOf(error)))
          this.#notIncluded.set(keyOf(error), error);
      }
    }
  }

  /** What keeps `include` from taking the name for a page of another format. */
  #foreignFault(name: string, place: Place, set: TemplateSet): TemplateError | undefined {
    const [file, block] = splitName(name);
    const plan = attempt(() => {
      const target = foreignPage(this.#snapshot, file, set.site.format);
      return target && planPage(this.#snapshot, target, false);
    });
    if (!plan) return unknownTemplate(name, place, set);
    const fault =
      plan instanceof TemplateError
        ? plan
        : block === undefined
          ? plan.entry
          : attempt(() =>
              findFragment(plan, block, this.#settings.compilers[plan.set.site.format]),
            );
    // A fault with a place of its own is reported there.
    if (!(fault instanceof TemplateError) || fault.line) return undefined;
    const reason = fault.file ? `${fault.file}: ${fault.reason}` : fault.reason;
    return new TemplateError(fault.code, reason, { place, hint: fault.hint });
  }

  #unknownFunctions(): TemplateError[] {
    const settings = this.#settings;
    const errors = new Map<string, TemplateError>();
    for (const { tree } of this.#views.flatMap((view) => view.templates)) {
      eachExpression(tree.body, (each) => {
        if (each.type !== 'function' || settings.functions.has(each.name)) return;
        const error = unknownFunction(each.name, placeIn(tree.source, each), settings.functions);
        errors.set(keyOf(error), error);
      });
    }
    return [...errors.values()];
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
  // A page that lends a definition is still a page, unless definitions are all that it has.
  return reached
    .filter((template) => !set.isBorrowed(template) || template.view.standalones.length > 0)
    .map(({ view }) => view)
    .filter((view) => view !== set.page && view.pages.length === 0);
}

function keyOf({ file, line, column, reason }: TemplateError): string {
  return [file, line, column, reason].join(':');
}

export function inOrder<T extends TemplateError | TemplateWarning>(found: T[]): T[] {
  return found.sort(
    (a, b) =>
      (a.file ?? '').localeCompare(b.file ?? '', 'en') ||
      (a.line ?? 0) - (b.line ?? 0) ||
      (a.column ?? 0) - (b.column ?? 0),
  );
}
