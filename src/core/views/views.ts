import type { TemplateError, TemplateWarning } from '../errors.ts';
import type { LayoutChoice, Pages } from '../runtime/program.ts';
import { defaultDelimiters } from '../syntax/tree.ts';
import { Audit } from './audit.ts';
import { Catalog } from './catalog.ts';
import type { Files } from './files.ts';
import { inventoryOf, type Inventory } from './inventory.ts';
import { findPage, nameOf, pagesNamed, type Target } from './lookup.ts';
import { PageCache } from './page-cache.ts';
import { ViewPage } from './page.ts';
import { Parser } from './parser.ts';
import { arrangementOf, type Arrangement, type ViewSettings } from './settings.ts';
import { Snapshot } from './snapshot.ts';

export type { ViewSettings };

/** With the cache off, this many pages are kept in case their files have not changed. */
const PAGES_KEPT_UNCACHED = 200;

/** The pages in a set of files. */
export class Views implements Pages {
  readonly #files: Files;
  readonly #settings: ViewSettings;
  readonly #arrangement: Arrangement;
  readonly #parser: Parser;
  readonly #pages: PageCache;
  readonly #sources: PageCache;
  readonly #caches: boolean;
  /** That of the latest listing. */
  #catalog: Catalog | undefined;
  /** With the cache on, the files that are being served. */
  #served: Snapshot | undefined;

  constructor(files: Files, settings: ViewSettings) {
    const { options, limits, cache } = settings;
    const max = cache ? cache.max : PAGES_KEPT_UNCACHED;
    this.#files = files;
    this.#settings = settings;
    this.#arrangement = arrangementOf(options);
    this.#parser = new Parser(options.delims ?? defaultDelimiters, limits);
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
    return target && !another ? nameOf(target) : undefined;
  }

  hasPart(tag: string): boolean {
    return this.#arrangement.parts.has(tag) || this.#current().catalog.parts.has(tag);
  }

  /** Examines the files as they are now, which is what `reload` would serve. */
  check(): TemplateError[] {
    return new Audit(this.#look(), this.#settings).errors();
  }

  audit(): { errors: TemplateError[]; warnings: TemplateWarning[] } {
    const audit = new Audit(this.#look(), this.#settings);
    return { errors: audit.errors(), warnings: audit.warnings() };
  }

  reload(): void {
    const snapshot = this.#look().readAll();
    const [fault] = new Audit(snapshot, this.#settings).faults;
    if (fault) throw fault;
    if (this.#caches) this.#serve(snapshot);
  }

  inventory(): Inventory {
    return inventoryOf(this.snapshot());
  }

  /** The files that a render would see now. */
  snapshot(): Snapshot {
    return this.#withRoots();
  }

  #open(snapshot: Snapshot, target: Target, layout: LayoutChoice): ViewPage {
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
    return this.#caches ? (this.#served ?? this.#serve(this.#look().readAll())) : this.#look();
  }

  #serve(snapshot: Snapshot): Snapshot {
    this.#pages.clear();
    this.#sources.clear();
    return (this.#served = snapshot);
  }

  #look(): Snapshot {
    const listing = this.#files.list();
    if (!this.#catalog?.describes(listing)) {
      this.#catalog = new Catalog(listing, this.#arrangement.partials);
      const shipped = [...this.#arrangement.parts.values()].map(({ file }) => file);
      this.#parser.keepOnly((path) => listing.files.has(path) || shipped.includes(path));
    }
    return new Snapshot(listing, this.#catalog, this.#arrangement, this.#parser);
  }
}

function isCurrent({ snapshot }: ViewPage, now: Snapshot): boolean {
  return snapshot.catalog === now.catalog && snapshot.matches(now.listing);
}
