import type { ViewFormat } from '../../options.ts';
import type { FormatTable } from './formats.ts';
import type { Listing } from './listing.ts';
import { addTo, groupBy, Names } from './names.ts';
import { classify, nearestOf, tagOf, type FileRules, type ViewFile } from './roles.ts';

/** All that the paths of the files tell, without reading any. */
export class Catalog {
  readonly files: ReadonlyMap<string, ViewFile>;
  /** Every file but the parts, which go by their tags. */
  readonly named: readonly ViewFile[];
  readonly names: Names;
  /** By scope. */
  readonly layouts: ReadonlyMap<string, readonly ViewFile[]>;
  /** By scope. */
  readonly partials: ReadonlyMap<string, readonly ViewFile[]>;
  /** By tag. */
  readonly parts: ReadonlyMap<string, readonly ViewFile[]>;
  readonly #formats: FormatTable;
  readonly #byFormat = new Map<ViewFormat, Catalog>();

  static of(listing: Listing, rules: FileRules): Catalog {
    const files = [...listing.files.keys()].sort().map((path) => classify(path, rules));
    return new Catalog(files, rules.formats);
  }

  private constructor(files: readonly ViewFile[], formats: FormatTable) {
    const withRole = (role: ViewFile['role']) => files.filter((file) => file.role === role);
    const partials = new Map<string, ViewFile[]>();
    for (const file of withRole('partial')) {
      for (const scope of file.listed?.serves ?? [file.scope]) addTo(partials, scope, file);
    }
    this.files = new Map(files.map((file) => [file.path, file]));
    this.named = files.filter(({ role }) => role !== 'part');
    this.names = new Names(
      this.named.map(({ path }) => path),
      formats,
    );
    this.layouts = groupBy(withRole('layout'), ({ scope }) => scope);
    this.partials = partials;
    this.parts = groupBy(withRole('part'), ({ path }) => tagOf(path));
    this.#formats = formats;
  }

  only(format: ViewFormat): Catalog {
    let catalog = this.#byFormat.get(format);
    if (!catalog) {
      const files = [...this.files.values()].filter((file) => file.format === format);
      catalog = files.length === this.files.size ? this : new Catalog(files, this.#formats);
      this.#byFormat.set(format, catalog);
    }
    return catalog;
  }

  at(paths: readonly string[]): ViewFile[] {
    return paths.flatMap((path) => this.files.get(path) ?? []);
  }

  /** Of the files that `accept` takes, those that fit a name best, as seen from `scopes`. */
  bestFits(
    name: string,
    scopes: readonly string[],
    accept: (file: ViewFile) => boolean,
    ignoreCase = false,
  ): readonly ViewFile[] {
    for (const paths of this.names.fits(name, ignoreCase)) {
      const files = this.at(paths).filter(accept);
      if (files.length > 0) return nearestOf(files, scopes);
    }
    return [];
  }

  describes({ files }: Listing): boolean {
    return files.size === this.files.size && [...files.keys()].every((at) => this.files.has(at));
  }
}
