/**
 * The pages in a set of files. `paths/` tells what each file is for, `files/` parses and describes
 * it, `lookup/` says what a name means, and `pages/` decides what runs and has it compiled.
 */
import type { TemplateError } from '../errors.ts';
import type { Limits } from '../limits.ts';
import type { LayoutChoice, Pages } from '../runtime/program.ts';
import type { Delimiters } from '../syntax/tree.ts';
import { ViewParser } from './files/parser.ts';
import { Snapshot } from './files/snapshot.ts';
import { findPage, pageNameOf, pagesNamed, type PageTarget } from './lookup/pages.ts';
import type { Arrangement } from './options.ts';
import { PageCache } from './pages/cache.ts';
import { ViewPage, type PageSettings } from './pages/page.ts';
import { Catalog } from './paths/catalog.ts';
import type { Files } from './paths/listing.ts';

export interface FilePagesSettings extends PageSettings {
  readonly arrangement: Arrangement;
  readonly delimiters: Delimiters;
  readonly limits: Limits;
  readonly cache: false | { readonly max: number };
  /** Compiles all the files. It is handed in, since the core holds none of the tools. */
  readonly audit: (snapshot: Snapshot) => {
    /** What keeps a template from compiling, whatever a render supplies. */
    faults(): TemplateError[];
    errors(): TemplateError[];
  };
}

/** With the cache off, this many pages are kept in case their files have not changed. */
const PAGES_KEPT_UNCACHED = 200;

export class FilePages implements Pages {
  readonly hasFormats: boolean;
  readonly #files: Files;
  readonly #settings: FilePagesSettings;
  readonly #arrangement: Arrangement;
  readonly #parser: ViewParser;
  readonly #pages: PageCache;
  readonly #sources: PageCache;
  readonly #caches: boolean;
  /** That of the latest listing. */
  #catalog: Catalog | undefined;
  /** With the cache on, the files that are being served. */
  #served: Snapshot | undefined;

  constructor(files: Files, settings: FilePagesSettings) {
    const { arrangement, delimiters, limits, cache } = settings;
    const max = cache ? cache.max : PAGES_KEPT_UNCACHED;
    this.hasFormats = arrangement.formats.length > 0;
    this.#files = files;
    this.#settings = settings;
    this.#arrangement = arrangement;
    this.#parser = new ViewParser(delimiters, limits, files.areBeingEdited ?? false);
    this.#pages = new PageCache(max);
    this.#sources = new PageCache(max);
    this.#caches = cache !== false;
  }

  page(name: string, layout: LayoutChoice): ViewPage {
    const kept = this.#pages.get(name, layout);
    if (kept && this.#caches) return kept;
    const snapshot = this.#withRoots();
    if (kept && isCurrent(kept, snapshot)) return kept;
    return this.#pages.add(name, layout, this.#open(snapshot, findPage(snapshot, name), layout));
  }

  /** A source needs no root, unless it calls a file. */
  fromSource(source: string, layout: LayoutChoice): ViewPage {
    const kept = this.#sources.get(source, layout);
    if (kept && this.#caches) return kept;
    const snapshot = this.#current();
    if (kept && isCurrent(kept, snapshot)) return kept;
    const view = snapshot.viewOfSource(source);
    const target = { view, start: view.definitions.size === 0 ? view.main : undefined };
    return this.#sources.add(source, layout, this.#open(snapshot, target, layout));
  }

  pathOf(name: string): string | undefined {
    const [target, another] = pagesNamed(this.#current(), name);
    return target && !another ? pageNameOf(target) : undefined;
  }

  hasPart(tag: string): boolean {
    return this.#arrangement.parts.has(tag) || this.#current().catalog.parts.has(tag);
  }

  /** Examines the files as they are now, which is what `reload` would serve. */
  check(): TemplateError[] {
    return this.#settings.audit(this.look()).errors();
  }

  reload(): void {
    const snapshot = this.look().readAll();
    const [fault] = this.#settings.audit(snapshot).faults();
    if (fault) throw fault;
    if (this.#caches) this.#serve(snapshot);
  }

  /** Serves the files as they are now, sound or not. */
  refresh(): void {
    this.#serve(this.look().readAll());
  }

  /** The files that a render would see now. */
  snapshot(): Snapshot {
    return this.#withRoots();
  }

  #open(snapshot: Snapshot, target: PageTarget, layout: LayoutChoice): ViewPage {
    return new ViewPage(snapshot, target, layout, this.#settings);
  }

  /** A root that was missing is looked for again, as it may only have been late. */
  #withRoots(): Snapshot {
    if (this.#served?.listing.error) this.#served = undefined;
    const snapshot = this.#current();
    if (snapshot.listing.error) throw snapshot.listing.error;
    return snapshot;
  }

  #current(): Snapshot {
    return this.#caches ? (this.#served ?? this.#serve(this.look().readAll())) : this.look();
  }

  #serve(snapshot: Snapshot): Snapshot {
    this.#pages.clear();
    this.#sources.clear();
    return (this.#served = snapshot);
  }

  /** The files as they are now, whatever is being served. */
  look(): Snapshot {
    const listing = this.#files.list();
    if (!this.#catalog?.describes(listing)) {
      this.#catalog = Catalog.of(listing, this.#arrangement);
      const shipped = [...this.#arrangement.parts.values()].map(({ file }) => file);
      this.#parser.keepOnly((path) => listing.files.has(path) || shipped.includes(path));
    }
    return new Snapshot(listing, this.#catalog, this.#arrangement, this.#parser);
  }
}

function isCurrent({ snapshot }: ViewPage, now: Snapshot): boolean {
  return snapshot.catalog === now.catalog && snapshot.matches(now.listing);
}
