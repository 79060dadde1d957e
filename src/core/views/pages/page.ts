import type { Compiler } from '../../compile/compiler.ts';
import { attempt, orThrow, type TemplateError, type TemplateWarning } from '../../errors.ts';
import type { Resolve } from '../../escape/steps.ts';
import type { ViewFormat } from '../../options.ts';
import { remember } from '../../remember.ts';
import type { LayoutChoice, Page, Program } from '../../runtime/program.ts';
import type { Tree } from '../../syntax/tree.ts';
import type { Snapshot } from '../files/snapshot.ts';
import { sound, type View, type ViewTemplate } from '../files/view.ts';
import { ambiguousCall, emptyDefines } from '../lookup/errors.ts';
import { chosenLayout } from '../lookup/layouts.ts';
import { foreignPage, pageNameOf, type PageTarget } from '../lookup/pages.ts';
import type { TemplateSet } from '../lookup/template-set.ts';
import { mediaTypeOf } from '../paths/formats.ts';
import { refuseCycles } from './cycles.ts';
import { findFragment } from './fragments.ts';
import { defaultPageIn, planPage, type Plan } from './plan.ts';
import { RecentlyUsed } from './recently-used.ts';
import { asRendered } from './wrap.ts';

/** What the compiler takes: a tree, and the meaning of the names that it calls. */
export interface Runnable {
  readonly entry: Tree;
  readonly resolve: Resolve;
}

/** A template, with the set in which its calls are looked up. */
export interface PageUnit extends Runnable {
  readonly template: ViewTemplate;
  readonly set: TemplateSet;
}

export type Compilers = Readonly<Record<ViewFormat, Compiler>>;

export interface PageSettings {
  readonly compilers: Compilers;
  /** Drops repeats. */
  readonly warn: (warning: TemplateWarning) => void;
  /** Set with the cache off. It finds the mistakes in what has just been compiled. */
  readonly review?: ((unit: PageUnit, isWholePage: boolean) => TemplateWarning[]) | undefined;
}

/** Names that differ only in letter case are endless, so even those that exist need a bound. */
const INCLUDES_KEPT = 1000;

/** By name, the pages that those of other formats include. Two may include each other. */
const includedPages = new WeakMap<Snapshot, Map<string, ViewPage>>();

/** A page in one layout, compiled a piece at a time as renders ask for it. */
export class ViewPage implements Page {
  readonly name: string;
  readonly format: ViewFormat;
  readonly mediaType: string;
  readonly runs: string | undefined;
  readonly snapshot: Snapshot;
  readonly #target: PageTarget;
  readonly #layout: ViewTemplate | false | undefined;
  readonly #settings: PageSettings;
  readonly #plan: Plan;
  #whole: Program | TemplateError | undefined;
  #fragments: Map<string, Program> | undefined;
  #includes: RecentlyUsed<Program> | undefined;

  constructor(
    snapshot: Snapshot,
    target: PageTarget,
    layout: LayoutChoice,
    settings: PageSettings,
  ) {
    this.name = pageNameOf(target);
    this.format = target.view.file.format;
    this.mediaType = mediaTypeOf(target.view.file.path, this.format);
    this.runs = defaultPageIn(target);
    this.snapshot = snapshot;
    this.#target = target;
    this.#settings = settings;
    this.#layout =
      typeof layout === 'string' ? chosenLayout(snapshot, layout, target.view) : layout;
    this.#plan = completed(planPage(snapshot, target, this.#layout));
  }

  get view(): View {
    return this.#target.view;
  }

  get compiler(): Compiler {
    return this.#settings.compilers[this.format];
  }

  whole(): Program {
    return orThrow((this.#whole ??= attempt(() => this.#compile(this.wholeUnit(), true))));
  }

  fragment(name: string): Program {
    this.#fragments ??= new Map();
    let program = this.#fragments.get(name);
    if (!program) this.#fragments.set(name, (program = this.#compile(this.fragmentUnit(name))));
    return program;
  }

  include(name: string): Program | undefined {
    let program = this.#includes?.get(name);
    if (program) return program;
    const unit = this.includeUnit(name);
    if (!unit) return undefined;
    this.#includes ??= new RecentlyUsed(INCLUDES_KEPT);
    this.#includes.set(name, (program = this.#compile(unit)));
    return program;
  }

  inOtherFormat(name: string): ViewPage | undefined {
    const { snapshot } = this;
    const target = foreignPage(snapshot, name, this.format);
    if (!target) return undefined;
    const pages = remember(includedPages, snapshot, () => new Map<string, ViewPage>());
    const open = () => new ViewPage(snapshot, target, false, this.#settings);
    return remember(pages, pageNameOf(target), open);
  }

  names(): Iterable<string> {
    return this.#plan.set.names();
  }

  /** All that it may run, but for what it names only as it runs. */
  templates(): ViewTemplate[] {
    const { set, entry } = this.#plan;
    const roots = entry instanceof Error ? set.page.templates : [entry, ...set.page.templates];
    return [...new Set(roots.flatMap((root) => [...set.fork().reach(root)]))];
  }

  /** The names that `fragment` knows. It may still refuse one. */
  blocks(): string[] {
    return [...this.#fragmentPlan().set.blocks()];
  }

  wholeUnit(): PageUnit {
    const { set, entry } = this.#plan;
    const unit = unitOf(orThrow(entry), set);
    for (const warning of emptyDefines(set)) this.#settings.warn(warning);
    return unit;
  }

  fragmentUnit(name: string): PageUnit {
    const plan = this.#fragmentPlan();
    const block = findFragment(plan, name, this.compiler);
    const { view } = this.#target;
    // `file#name` may also be how a page is named, and a render may wrap that.
    if (this.#layout && view.pages.includes(block)) {
      const { set, entry } = planPage(this.snapshot, { view, start: block }, this.#layout);
      return unitOf(orThrow(entry), set);
    }
    return unitOf(asRendered(block), plan.set.fork());
  }

  includeUnit(name: string): PageUnit | undefined {
    const set = this.#plan.set.fork();
    const found = set.fetch(name);
    if (found.length > 1) throw ambiguousCall(name, found);
    return found[0] && unitOf(found[0], set);
  }

  /** Only the layout can tell which blocks there are, and which of them stand in a script. */
  #fragmentPlan(): Plan {
    return this.#layout === false ? completed(planPage(this.snapshot, this.#target)) : this.#plan;
  }

  #compile(unit: PageUnit, isWhole = false): Program {
    const { review, warn } = this.#settings;
    const program = this.compiler.compile(unit.entry, unit.resolve);
    // A render with no layout leaves the page's blocks out on purpose.
    for (const warning of review?.(unit, isWhole && this.#layout !== false) ?? []) warn(warning);
    return program;
  }
}

/** Brings in the layouts that the page calls, whose blocks then count as the page's. */
function completed(plan: Plan): Plan {
  if (!(plan.entry instanceof Error)) plan.set.reach(plan.entry);
  return plan;
}

function unitOf(entry: ViewTemplate, set: TemplateSet): PageUnit {
  set.reach(sound(entry));
  refuseCycles(entry, set);
  return { entry: entry.tree, resolve: set.resolve, template: entry, set };
}
