/** Compiles all that a render could ask for, and keeps the answers in tables. */
import type { Compiler } from '../../compile/compiler.ts';
import { LoaderTable } from '../../engine/loaders.ts';
import { TemplateError } from '../../errors.ts';
import type { EngineOptions } from '../../options.ts';
import type { LayoutChoice } from '../../runtime/program.ts';
import type { Settings } from '../../runtime/render.ts';
import { attempt } from '../../views/attempt.ts';
import { chosenLayout, findPage, nameOf, pagesNamed } from '../../views/lookup.ts';
import { templateRun } from '../../views/plan.ts';
import type { Snapshot } from '../../views/snapshot.ts';
import type { Template } from '../../views/view.ts';
import type { Views } from '../../views/views.ts';
import { FORMAT, type Outcome, type PrecompiledViews, type StoredVariant } from '../format.ts';
import { TableWriter } from '../tables.ts';
import { Dependencies, namesCalledBy, reachOf, type PageUnit } from './dependencies.ts';
import { Graphs, type TemplateCode } from './graphs.ts';
import { Includes } from './includes.ts';
import { layoutNames } from './layouts.ts';
import { RollingTable, type Compiled } from './rolling-table.ts';

/** An engine's pieces. Its cache has to be on, so that all pages come from one look at the files. */
export interface Project {
  readonly options: EngineOptions;
  readonly views: Views;
  readonly compiler: Compiler;
  readonly settings: Settings;
}

export interface Tabulated {
  readonly tables: Omit<PrecompiledViews, 'templates'>;
  readonly templates: readonly TemplateCode[];
  readonly imports: readonly string[];
}

/** `layouts` names more of them, beside those that look like one. */
export function tabulate(project: Project, layouts: readonly string[]): Tabulated {
  const { options, views, settings } = project;
  const inventory = views.inventory();
  const snapshot = views.snapshot();
  // A name that is no layout's fails now, rather than in a render.
  for (const name of layouts) views.page(inventory.pages[0]!.names[0]!, name);
  const choices = layoutNames(snapshot, options.layout ? [options.layout, ...layouts] : layouts);
  const builder = new PageBuilder(project, snapshot, choices);
  const pages = inventory.pages.map(({ path, names }) => {
    const runs = templateRun(findPage(snapshot, names[0]!));
    return { path, ...(runs && { runs }), ...builder.page(names[0]!) };
  });
  builder.fillVariants();
  const { graphs } = builder;
  const { timeZone, limits, urlSchemes, missingKey, libraryNames, fixedNames } = settings;
  const tables = {
    format: FORMAT,
    settings: { timeZone, limits, urlSchemes, missingKey, libraryNames, fixedNames },
    files: snapshot.viewFiles.map(({ path }) => path),
    bareNames: [...snapshot.bareNames.keys()].map(
      (name) => [name, pagesNamed(snapshot, name).map(nameOf)] as const,
    ),
    parts: inventory.parts,
    loaders: new LoaderTable(views, options).subjects(),
    pages,
    layouts: builder.layouts.stored,
    fragments: builder.fragments.stored,
    includes: builder.includes.stored,
    faults: graphs.faults.values,
    routines: graphs.routines.values,
    sources: graphs.sources.values,
  };
  return { tables, templates: graphs.templates.values, imports: [...graphs.imports] };
}

class PageBuilder {
  readonly graphs: Graphs;
  readonly layouts = new TableWriter();
  readonly fragments = new TableWriter();
  readonly includes = new TableWriter();
  readonly #project: Project;
  readonly #snapshot: Snapshot;
  readonly #choices: readonly string[];
  readonly #dependencies: Dependencies;
  readonly #includable: Includes;
  readonly #blocks = new RollingTable();
  /** For each layout, the steps that build a page in it. */
  readonly #waiting = new Map<LayoutChoice, (() => void)[]>();

  constructor(project: Project, snapshot: Snapshot, choices: readonly string[]) {
    this.graphs = new Graphs(project.compiler, Object.keys(project.options.funcs ?? {}));
    this.#project = project;
    this.#snapshot = snapshot;
    this.#choices = choices;
    this.#dependencies = new Dependencies(snapshot);
    this.#includable = new Includes(project.compiler, snapshot, this.#dependencies);
  }

  /** Its `variants` stay empty until `fillVariants`. */
  page(name: string) {
    const { view } = findPage(this.#snapshot, name);
    const choices: LayoutChoice[] = [undefined, false];
    const built = new Map<Template, number>();
    const table = new Map<string, Outcome>();
    for (const choice of this.#choices) {
      const layout = attempt(() => chosenLayout(this.#snapshot, choice, view));
      if (layout instanceof TemplateError) {
        if (layout.code !== 'not-found') table.set(choice, this.graphs.add(layout));
        continue;
      }
      if (!built.has(layout)) built.set(layout, choices.push(choice) - 1);
      table.set(choice, built.get(layout)!);
    }
    const variants: StoredVariant[] = [];
    choices.forEach((choice, at) => {
      if (!this.#waiting.has(choice)) this.#waiting.set(choice, []);
      this.#waiting.get(choice)!.push(() => (variants[at] = this.#variant(name, choice)));
    });
    return { layouts: this.layouts.exactly(table), variants };
  }

  /** One layout at a time, since pages in the same layout differ least from each other. */
  fillVariants(): void {
    for (const steps of this.#waiting.values()) for (const step of steps) step();
  }

  #variant(name: string, layout: LayoutChoice): StoredVariant {
    const { views } = this.#project;
    const page = attempt(() => views.page(name, layout));
    if (page instanceof TemplateError) return this.graphs.add(page);
    const whole = this.#compile(attempt(() => page.wholeUnit()));
    const meanings = this.#dependencies.meaningsFor(page, layout);
    // A page with no layout has the fragments that it has in its usual one.
    const blocks = this.#blocksOf(name, layout === false ? undefined : layout);
    const includes = this.#includable.changesFor(page, meanings, [whole, ...blocks.values()]);
    const outcomeOf = (result: Compiled | undefined) => (result ? this.graphs.add(result) : null);
    return [
      this.graphs.add(whole),
      this.fragments.exactly(new Map([...blocks].map(([at, each]) => [at, this.graphs.add(each)]))),
      this.includes.amended([...includes].map(([at, each]) => [at, outcomeOf(each)])),
    ];
  }

  #blocksOf(pageName: string, layout: LayoutChoice): Map<string, Compiled> {
    const page = this.#project.views.page(pageName, layout);
    const names = new Set(page.blocks());
    const meanings = this.#dependencies.meaningsFor(page, layout);
    // A block that this page calls in a script cannot be a fragment, so each that it calls is tried.
    const own = [...page.view.definitions.keys()].map((name) =>
      attempt(() => page.includeUnit(name)),
    );
    const called = namesCalledBy([attempt(() => page.wholeUnit()), ...own].flatMap(reachOf));
    const added = [...names].filter((name) => !this.#blocks.get(name));
    this.#blocks.moveTo(meanings, [...added, ...called], (name) => {
      const unit = names.has(name) ? attempt(() => page.fragmentUnit(name)) : undefined;
      const dependencies = this.#dependencies.of(name, reachOf(unit));
      return { result: unit && this.#compile(unit), dependencies };
    });
    return new Map([...names].map((name) => [name, this.#blocks.get(name)!]));
  }

  #compile(unit: PageUnit | TemplateError): Compiled {
    if (unit instanceof TemplateError) return unit;
    return attempt(() => this.#project.compiler.escape(unit.entry, unit.resolve));
  }
}
