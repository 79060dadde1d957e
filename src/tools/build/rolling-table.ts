/**
 * Each page has tables from names to compiled templates, and most rows are the same for all pages.
 * So one table is carried from page to page, and only the rows that may differ are compiled again.
 */
import { TemplateError } from '../../core/errors.ts';
import type { EscapedCall } from '../../core/escape/steps.ts';
import { WHOLE_PAGE, type Dependency, type Meanings } from './dependencies.ts';

export type Compiled = EscapedCall | TemplateError;

export interface Row {
  /** Undefined where the page has nothing of that name. */
  readonly result: Compiled | undefined;
  readonly dependencies: readonly Dependency[];
}

export class RollingTable {
  readonly #rows = new Map<string, Row>();
  /** The names of the rows that depend on each thing. */
  readonly #dependents = new Map<Dependency, Set<string>>();
  #meanings: Meanings = new Map();

  get isNew(): boolean {
    return this.#rows.size === 0;
  }

  get(name: string): Compiled | undefined {
    return this.#rows.get(name)?.result;
  }

  /** Makes the table right for another page. Gives the names of the rows that it compiled. */
  moveTo(meanings: Meanings, added: Iterable<string>, compile: (name: string) => Row): Set<string> {
    const stale = new Set(added);
    for (const key of new Set([...this.#meanings.keys(), ...meanings.keys()])) {
      if (meanings.get(key) === this.#meanings.get(key)) continue;
      if (typeof key === 'string') stale.add(key);
      for (const name of this.#dependents.get(key) ?? []) stale.add(name);
    }
    this.#meanings = meanings;
    for (const name of stale) this.#set(name, compile(name));
    return stale;
  }

  #set(name: string, row: Row): void {
    const before = this.#rows.get(name)?.dependencies ?? [];
    for (const key of before) this.#dependents.get(key)!.delete(name);
    const { result } = row;
    const dependencies = [...row.dependencies, ...(tellsOfPage(result) ? [WHOLE_PAGE] : [])];
    this.#rows.set(name, { result, dependencies });
    for (const key of dependencies) {
      this.#dependents.set(key, (this.#dependents.get(key) ?? new Set<string>()).add(name));
    }
  }
}

/** An error with a place comes of how this page calls things, and may suggest the page's names. */
function tellsOfPage(result: Compiled | undefined): boolean {
  return result instanceof TemplateError && result.file !== undefined;
}
