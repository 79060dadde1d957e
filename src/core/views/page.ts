import { LRUCache } from 'lru-cache';
import type { TemplateError } from '../errors.ts';
import type { Resolve } from '../escape/steps.ts';
import type { LayoutChoice, Page, Program } from '../runtime/program.ts';
import type { Tree } from '../syntax/tree.ts';
import { emptyDefines } from '../warnings/definitions.ts';
import { warningsAbout } from '../warnings/index.ts';
import { attempt, orThrow } from './attempt.ts';
import { refuseCycles } from './cycles.ts';
import { findFragment } from './fragments.ts';
import { chosenLayout, nameOf, type Target } from './lookup.ts';
import { planPage, templateRun, type Plan } from './plan.ts';
import { ambiguousCall } from './set-errors.ts';
import type { TemplateSet } from './set.ts';
import type { ViewSettings } from './settings.ts';
import type { Snapshot } from './snapshot.ts';
import { sound, type Template, type View } from './view.ts';

/** What the compiler takes: a tree, and the meaning of the names that it calls. */
export interface Unit {
  readonly entry: Tree;
  readonly resolve: Resolve;
}

/** A template, with the set in which its calls are looked up. */
interface Start extends Unit {
  readonly template: Template;
  readonly set: TemplateSet;
}

/** Names that differ only in letter case are endless, so even those that exist need a bound. */
const INCLUDES_KEPT = 1000;

/** A page in one layout, compiled a piece at a time as renders ask for it. */
export class ViewPage implements Page {
  readonly name: string;
  readonly runs: string | undefined;
  readonly snapshot: Snapshot;
  readonly #target: Target;
  readonly #layout: Template | false | undefined;
  readonly #settings: ViewSettings;
  readonly #plan: Plan;
  #whole: Program | TemplateError | undefined;
  #fragments: Map<string, Program> | undefined;
  #includes: LRUCache<string, Program> | undefined;

  constructor(snapshot: Snapshot, target: Target, layout: LayoutChoice, settings: ViewSettings) {
    this.name = nameOf(target);
    this.runs = templateRun(target);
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
    this.#includes ??= new LRUCache({ maxSize: INCLUDES_KEPT, sizeCalculation: () => 1 });
    this.#includes.set(name, (program = this.#compile(unit)));
    return program;
  }

  names(): Iterable<string> {
    return this.#plan.set.names();
  }

  /** All that it may run, but for what it names only as it runs. */
  templates(): Template[] {
    const { set, entry } = this.#plan;
    const roots = entry instanceof Error ? set.page.templates : [entry, ...set.page.templates];
    return [...new Set(roots.flatMap((root) => [...set.fork().reach(root)]))];
  }

  /** The names that `fragment` knows. It may still refuse one. */
  blocks(): string[] {
    return [...this.#fragmentPlan().set.blocks()];
  }

  wholeUnit(): Start {
    const { set, entry } = this.#plan;
    const unit = unitOf(orThrow(entry), set);
    for (const warning of emptyDefines({ set })) this.#settings.warn(warning);
    return unit;
  }

  fragmentUnit(name: string): Start {
    const plan = this.#fragmentPlan();
    const block = findFragment(plan, name, this.#settings.compiler);
    const { view } = this.#target;
    // In attribute syntax, `file#name` is also how a page is named, so a render may wrap it.
    if (this.#layout && view.attributeSyntax && block.view === view) {
      const { set, entry } = planPage(this.snapshot, { view, start: block }, this.#layout);
      return unitOf(orThrow(entry), set);
    }
    return unitOf(block, plan.set.fork());
  }

  includeUnit(name: string): Start | undefined {
    const set = this.#plan.set.fork();
    const found = set.fetch(name);
    if (found.length > 1) throw ambiguousCall(name, found);
    return found[0] && unitOf(found[0], set);
  }

  /** Only the layout can tell which blocks there are, and which of them stand in a script. */
  #fragmentPlan(): Plan {
    return this.#layout === false ? completed(planPage(this.snapshot, this.#target)) : this.#plan;
  }

  #compile({ entry, resolve, template, set }: Start, isWhole = false): Program {
    const settings = this.#settings;
    const program = settings.compiler.compile(entry, resolve);
    if (settings.cache) return program;
    // A render with no layout leaves the page's blocks out on purpose.
    const isWholePage = isWhole && this.#layout !== false;
    warningsAbout(template, set, settings, isWholePage).forEach((each) => settings.warn(each));
    return program;
  }
}

/** Brings in the layouts that the page calls, whose blocks then count as the page's. */
function completed(plan: Plan): Plan {
  if (!(plan.entry instanceof Error)) plan.set.reach(plan.entry);
  return plan;
}

function unitOf(entry: Template, set: TemplateSet): Start {
  set.reach(sound(entry));
  refuseCycles(entry, set);
  return { entry: entry.tree, resolve: set.resolve, template: entry, set };
}
