import type { ViewFormat } from '../options.ts';
import type { Page, Program } from '../runtime/program.ts';
import { normalName, noSuchBlock, type Names } from '../views/paths/names.ts';
import type { Outcome, PrecompiledViews, StoredPage, StoredVariant } from './format.ts';
import type { Programs } from './programs.ts';
import { readTable, type Table } from './tables.ts';

/** What the pages of one module share. */
export interface Loaded {
  readonly views: PrecompiledViews;
  readonly programs: Programs;
  readonly names: Names;
  foreignPage(name: string, format: ViewFormat): Page | undefined;
}

/** A page in one layout. */
export class PrecompiledPage implements Page {
  readonly name: string;
  readonly format: ViewFormat;
  readonly mediaType: string;
  readonly runs: string | undefined;
  readonly #loaded: Loaded;
  readonly #variant: Exclude<StoredVariant, Outcome>;
  #fragments: Table | undefined;
  #includes: Table | undefined;

  constructor(stored: StoredPage, variant: StoredVariant, loaded: Loaded) {
    if (typeof variant === 'number') throw loaded.programs.fault(variant);
    this.name = stored.path;
    this.format = stored.format ?? 'html';
    this.mediaType = stored.mediaType ?? 'text/html';
    this.runs = stored.runs;
    this.#loaded = loaded;
    this.#variant = variant;
  }

  whole(): Program {
    return this.#loaded.programs.get(this.#variant[0]);
  }

  fragment(name: string): Program {
    const { views, programs } = this.#loaded;
    this.#fragments ??= readTable(views.fragments, this.#variant[1]);
    const outcome = this.#fragments.get(name);
    if (outcome !== undefined) return programs.get(outcome);
    throw noSuchBlock(name, new Set(this.#fragments.keys()), this.name.replace(/#.*/, ''));
  }

  include(name: string): Program | undefined {
    const outcome = lookUp(this.#includeTable(), name, this.#loaded.names);
    return outcome === undefined ? undefined : this.#loaded.programs.get(outcome);
  }

  inOtherFormat(name: string): Page | undefined {
    return this.#loaded.foreignPage(name, this.format);
  }

  names(): Iterable<string> {
    return [...this.#includeTable().keys()].filter((name) => !name.includes('#'));
  }

  #includeTable(): Table {
    return (this.#includes ??= readTable(this.#loaded.views.includes, this.#variant[2]));
  }
}

/** A table holds the usual spellings of a file's name. Any other is brought back to one of them. */
export function lookUp(table: Table, name: string, names: Names): Outcome | undefined {
  const exact = table.get(name);
  if (exact !== undefined) return exact;
  const hash = name.lastIndexOf('#');
  if (hash >= 0) {
    const paths = names.find(name.slice(0, hash));
    const found = paths.flatMap((path) => table.get(path + name.slice(hash)) ?? []);
    return found.length === 1 ? found[0] : undefined;
  }
  const normal = normalName(name);
  const alike = [...names.all()].filter((each) => each.toLowerCase() === normal.toLowerCase());
  const spelling = alike.includes(normal) ? normal : alike[0];
  return spelling === undefined ? undefined : table.get(spelling);
}
