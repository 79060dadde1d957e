import { TemplateError } from '../errors.ts';
import type { ViewFormat } from '../options.ts';
import { unsuppliedFunction } from '../runtime/funcs.ts';
import type { LayoutChoice, Page, Pages } from '../runtime/program.ts';
import { optionError } from '../settings.ts';
import { quoted } from '../suggest.ts';
import { ambiguousName, Names, notFound } from '../views/paths/names.ts';
import type { PrecompiledViews, StoredPage } from './format.ts';
import { lookUp, PrecompiledPage, type Loaded } from './page.ts';
import { Programs } from './programs.ts';
import { readTable, type Table } from './tables.ts';

const WHERE = 'the precompiled views';

interface Entry {
  readonly stored: StoredPage;
  readonly variants: Page[];
  layouts?: Table;
}

/** The pages in a precompiled module. */
export class PrecompiledPages implements Pages {
  readonly hasFormats: boolean;
  readonly #loaded: Loaded;
  readonly #supplied: readonly string[];
  readonly #bareNames: ReadonlyMap<string, readonly string[]>;
  readonly #byPath: ReadonlyMap<string, Entry>;
  /** Only the usual spellings, since a name may come from a request. */
  readonly #byName = new Map<string, Entry>();

  /** `supplied` are the names of the engine's functions. */
  constructor(views: PrecompiledViews, supplied: readonly string[]) {
    this.#loaded = {
      views,
      programs: new Programs(views),
      names: new Names(views.files, views.formats),
      foreignPage: (name, format) => this.#foreignPage(name, format),
    };
    this.hasFormats = Boolean(views.formats?.length);
    this.#supplied = supplied;
    this.#bareNames = new Map(views.bareNames);
    this.#byPath = new Map(views.pages.map((stored) => [stored.path, { stored, variants: [] }]));
    for (const name of this.#names()) {
      const path = this.pathOf(name);
      if (path !== undefined) this.#byName.set(name, this.#byPath.get(path)!);
    }
  }

  page(name: string, layout: LayoutChoice): Page {
    const entry = this.#byName.get(name) ?? this.#find(name);
    const { stored } = entry;
    const at = layout === undefined ? 0 : layout === false ? 1 : this.#variantIn(entry, layout);
    return (entry.variants[at] ??= new PrecompiledPage(stored, stored.variants[at]!, this.#loaded));
  }

  fromSource(): never {
    const hint = 'Save the source as a template and build again, or use createEngine.';
    throw optionError('renderSource needs the compiler, and precompiled views have none', hint);
  }

  pathOf(name: string): string | undefined {
    const paths = this.#pathsNamed(name);
    return paths.length === 1 ? paths[0] : undefined;
  }

  hasPart(tag: string): boolean {
    return this.#loaded.views.parts.includes(tag);
  }

  /** All else was checked when the module was built. */
  check(): TemplateError[] {
    const { views, programs } = this.#loaded;
    const faults = views.templates
      .flatMap((template) => programs.needsOf(template))
      .filter(([name]) => !this.#supplied.includes(name))
      .map(([name, place]) => unsuppliedFunction(name, place));
    return [...new Map(faults.map((fault) => [fault.message, fault])).values()];
  }

  /** There are no files, so the pages are as fresh as they can be. */
  reload(): void {}

  #names(): string[] {
    return [...this.#loaded.names.all(), ...this.#bareNames.keys()];
  }

  #pathsNamed(name: string): readonly string[] {
    return this.#bareNames.get(name) ?? this.#loaded.names.findPage(name);
  }

  #find(name: string): Entry {
    const paths = this.#pathsNamed(name);
    if (paths.length === 1) return this.#byPath.get(paths[0]!)!;
    throw paths[0] ? ambiguousName(name, paths) : notFound('page', name, this.#names(), WHERE);
  }

  #foreignPage(name: string, format: ViewFormat): Page | undefined {
    const paths = this.#pathsNamed(name);
    return paths[0] && !this.#hasFormat(paths, format) ? this.page(name, false) : undefined;
  }

  #hasFormat(paths: readonly string[], format: ViewFormat = 'html'): boolean {
    return paths.some((path) => (this.#byPath.get(path)!.stored.format ?? 'html') === format);
  }

  #variantIn(entry: Entry, layout: string): number {
    const { views, programs, names } = this.#loaded;
    if (typeof layout !== 'string') throw optionError('layout must be a name, or false');
    entry.layouts ??= readTable(views.layouts, entry.stored.layouts);
    const outcome = lookUp(entry.layouts, layout, names);
    if (outcome !== undefined && outcome >= 0) return outcome;
    if (outcome !== undefined) throw programs.fault(outcome);
    const paths = [...this.#pathsNamed(layout), ...names.fits(layout, true).flat()];
    if (!this.#hasFormat(paths, entry.stored.format))
      throw notFound('layout', layout, this.#names(), WHERE);
    throw new TemplateError('layout', `${quoted(layout)} was not precompiled as a layout`, {
      hint: `Move it to a folder named layouts, or build with --layout ${quoted(layout)}.`,
    });
  }
}
