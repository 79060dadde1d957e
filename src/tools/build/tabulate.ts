/** Compiles all that a render could ask for, and keeps the answers in tables. */
import { LoaderTable } from '../../core/engine/loaders.ts';
import { attempt, TemplateError } from '../../core/errors.ts';
import type { EngineOptions } from '../../core/options.ts';
import {
  FORMAT,
  type Outcome,
  type PrecompiledViews,
  type StoredVariant,
} from '../../core/precompiled/format.ts';
import { TableWriter } from '../../core/precompiled/tables.ts';
import type { LayoutChoice } from '../../core/runtime/program.ts';
import type { Settings } from '../../core/runtime/render.ts';
import type { Site } from '../../core/views/files/site.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import type { ViewTemplate } from '../../core/views/files/view.ts';
import type { FilePages } from '../../core/views/index.ts';
import { chosenLayout } from '../../core/views/lookup/layouts.ts';
import { bareNamesOf, findPage, pageNameOf, pagesNamed } from '../../core/views/lookup/pages.ts';
import type { Compilers, PageUnit } from '../../core/views/pages/page.ts';
import { defaultPageIn } from '../../core/views/pages/plan.ts';
import { mediaTypeOf } from '../../core/views/paths/formats.ts';
import { inventoryOf } from '../inventory.ts';
import { Dependencies, namesCalledBy, reachOf } from './dependencies.ts';
import { Graphs, type TemplateCode } from './graphs.ts';
import { Includes } from './includes.ts';
import { layoutNames } from './layouts.ts';
import { RollingTable, type Compiled } from './rolling-table.ts';

/** An engine's pieces. Its cache has to be on, so that all pages come from one look at the files. */
export interface EngineToBuild {
  readonly options: EngineOptions;
  readonly views: FilePages;
  readonly compilers: Compilers;
  readonly settings: Settings;
}

export interface Tabulated {
  readonly tables: Omit<PrecompiledViews, 'templates'>;
  readonly templates: readonly TemplateCode[];
  readonly imports: readonly string[];
}

/** `layouts` names more of them, beside those that look like one. */
export function tabulate(project: EngineToBuild, layouts: readonly string[]): Tabulated {
  const { options, views, settings } = project;
  const snapshot = views.snapshot();
  const inventory = inventoryOf(snapshot);
  const formatOf = (name: string) => findPage(snapshot, name).view.file.format;
  // A name that is no layout's fails now, rather than in a render.
  for (const name of layouts) {
    const tries = inventory.pages.map(
      ({ names }) =>
        () =>
          views.page(names[0]!, name),
    );
    if (!tries.some((open) => !(attempt(open) instanceof TemplateError))) tries[0]!();
  }
  const choices = layoutNames(snapshot, options.layout ? [options.layout, ...layouts] : layouts);
  const stores: Stores = {
    graphs: new Graphs(project.compilers.html, Object.keys(options.funcs ?? {})),
    layouts: new TableWriter(),
    fragments: new TableWriter(),
    includes: new TableWriter(),
  };
  const pages = snapshot.sites.flatMap((site) => {
    const builder = new PageBuilder(project, site, choices, stores);
    const own = inventory.pages.filter(({ names }) => formatOf(names[0]!) === site.format);
    const stored = own.map(({ path, names }) => {
      const target = findPage(snapshot, names[0]!);
      const { format } = site;
      const type = format !== 'html' && {
        format,
        mediaType: mediaTypeOf(target.view.file.path, format),
      };
      return { path, ...type, runs: defaultPageIn(target), ...builder.page(names[0]!) };
    });
    builder.fillVariants();
    return stored;
  });
  const { graphs } = stores;
  const { timeZone, locale, limits, urlSchemes, missingKey, fixedNames } = settings;
  const attributeRules = graphs.imports.has('attrs') ? settings.attributeRules : undefined;
  const tables = {
    format: FORMAT,
    settings: {
      timeZone,
      locale,
      limits,
      urlSchemes,
      attributeRules,
      missingKey,
      fixedNames,
    },
    formats: snapshot.arrangement.formats,
    files: snapshot.catalog.named.map(({ path }) => path),
    bareNames: bareNamesOf(snapshot).map(
      (name) => [name, pagesNamed(snapshot, name).map(pageNameOf)] as const,
    ),
    parts: inventory.parts,
    loaders: new LoaderTable(views, options).subjects(),
    pages,
    layouts: stores.layouts.stored,
    fragments: stores.fragments.stored,
    includes: stores.includes.stored,
    faults: graphs.faults.values,
    routines: graphs.routines.values,
    sources: graphs.sources.values,
  };
  return { tables, templates: graphs.templates.values, imports: [...graphs.imports] };
}

/** What the pages of all formats are written to. */
interface Stores {
  readonly graphs: Graphs;
  readonly layouts: TableWriter;
  readonly fragments: TableWriter;
  readonly includes: TableWriter;
}

/** Builds the pages of one format. */
class PageBuilder {
  readonly #stores: Stores;
  readonly #project: EngineToBuild;
  readonly #snapshot: Snapshot;
  readonly #choices: readonly string[];
  readonly #dependencies: Dependencies;
  readonly #includable: Includes;
  readonly #blocks = new RollingTable();
  /** For each layout, the steps that build a page in it. */
  readonly #waiting = new Map<LayoutChoice, (() => void)[]>();

  constructor(project: EngineToBuild, site: Site, choices: readonly string[], stores: Stores) {
    this.#stores = stores;
    this.#project = project;
    this.#snapshot = site.snapshot;
    this.#choices = choices;
    this.#dependencies = new Dependencies(site);
    this.#includable = new Includes(project.compilers, site, this.#dependencies);
  }

  /** Its `variants` stay empty until `fillVariants`. */
  page(name: string) {
    const { view } = findPage(this.#snapshot, name);
    const { graphs } = this.#stores;
    const choices: LayoutChoice[] = [undefined, false];
    const built = new Map<ViewTemplate, number>();
    const table = new Map<string, Outcome>();
    for (const choice of this.#choices) {
      const layout = attempt(() => chosenLayout(this.#snapshot, choice, view));
      if (layout instanceof TemplateError) {
        if (layout.code !== 'not-found') table.set(choice, graphs.add(layout));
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
    return { layouts: this.#stores.layouts.exactly(table), variants };
  }

  /** One layout at a time, since pages in the same layout differ least from each other. */
  fillVariants(): void {
    this.#stores.includes.exactly(new Map());
    for (const steps of this.#waiting.values()) for (const step of steps) step();
  }

  #variant(name: string, layout: LayoutChoice): StoredVariant {
    const { views } = this.#project;
    const { graphs } = this.#stores;
    const page = attempt(() => views.page(name, layout));
    if (page instanceof TemplateError) return graphs.add(page);
    const whole = this.#compile(attempt(() => page.wholeUnit()));
    const meanings = this.#dependencies.meaningsFor(page, layout);
    // A page with no layout has the fragments that it has in its usual one.
    const blocks = this.#blocksOf(name, layout === false ? undefined : layout);
    const includes = this.#includable.changesFor(page, meanings, [whole, ...blocks.values()]);
    const outcomeOf = (result: Compiled | undefined) => (result ? graphs.add(result) : null);
    return [
      graphs.add(whole),
      this.#stores.fragments.exactly(
        new Map([...blocks].map(([at, each]) => [at, graphs.add(each)])),
      ),
      this.#stores.includes.amended([...includes].map(([at, each]) => [at, outcomeOf(each)])),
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
    return attempt(() =>
      this.#project.compilers[unit.set.site.format].escape(unit.entry, unit.resolve),
    );
  }
}
