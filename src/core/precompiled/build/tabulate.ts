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
import type { Unit } from '../../views/page.ts';
import type { Snapshot } from '../../views/snapshot.ts';
import type { Template } from '../../views/view.ts';
import type { Views } from '../../views/views.ts';
import { FORMAT, type Outcome, type PrecompiledViews, type StoredVariant } from '../format.ts';
import { TableWriter, type Table } from '../tables.ts';
import { Graphs, type TemplateCode } from './graphs.ts';
import { Includes, type Compiled } from './includes.ts';
import { layoutNames } from './layouts.ts';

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
  readonly #includable: Includes;

  constructor(project: Project, snapshot: Snapshot, choices: readonly string[]) {
    this.graphs = new Graphs(project.compiler, Object.keys(project.options.funcs ?? {}));
    this.#project = project;
    this.#snapshot = snapshot;
    this.#choices = choices;
    this.#includable = new Includes(project.compiler, snapshot);
  }

  page(name: string) {
    const { view } = findPage(this.#snapshot, name);
    const variants = [this.#variant(name, undefined), this.#variant(name, false)];
    const built = new Map<Template, number>();
    const table = new Map<string, Outcome>();
    for (const choice of this.#choices) {
      const layout = attempt(() => chosenLayout(this.#snapshot, choice, view));
      if (layout instanceof TemplateError) {
        if (layout.code !== 'not-found') table.set(choice, this.graphs.add(layout));
        continue;
      }
      if (!built.has(layout)) built.set(layout, variants.push(this.#variant(name, choice)) - 1);
      table.set(choice, built.get(layout)!);
    }
    return { layouts: this.layouts.exactly(table), variants };
  }

  #variant(name: string, layout: LayoutChoice): StoredVariant {
    const page = attempt(() => this.#project.views.page(name, layout));
    if (page instanceof TemplateError) return this.graphs.add(page);
    const whole = this.#compile(() => page.wholeUnit());
    const blocks = new Map(
      page.blocks().map((block) => [block, this.#compile(() => page.fragmentUnit(block))]),
    );
    const { found, complete } = this.#includable.of(page, [whole, ...blocks.values()]);
    return [
      this.graphs.add(whole),
      this.fragments.exactly(this.#tableOf(blocks)),
      this.includes[complete ? 'exactly' : 'atLeast'](this.#tableOf(found)),
    ];
  }

  #compile(unit: () => Unit): Compiled {
    return attempt(() => {
      const { entry, resolve } = unit();
      return this.#project.compiler.escape(entry, resolve);
    });
  }

  #tableOf(results: ReadonlyMap<string, Compiled>): Table {
    return new Map([...results].map(([name, result]) => [name, this.graphs.add(result)]));
  }
}
