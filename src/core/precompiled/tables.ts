/** Neighbouring pages know nearly the same names, so only the differences are stored. */
import type { Outcome, StoredTables } from './format.ts';

export type Table = ReadonlyMap<string, Outcome>;

export class TableWriter {
  readonly stored: StoredTables[number][] = [[]];
  readonly #latest = new Map<string, Outcome>();

  /** Gives the index of a table that holds `table` and nothing else. */
  exactly(table: Table): number {
    const gone = [...this.#latest.keys()].filter((name) => !table.has(name));
    return this.amended([...gone.map((name) => [name, null] as const), ...table]);
  }

  /** Gives the index of a table that is the last one, but for `rows`. */
  amended(rows: StoredTables[number]): number {
    const changes = rows.filter(([name, outcome]) => (this.#latest.get(name) ?? null) !== outcome);
    if (changes.length > 0) this.stored.push(changes);
    apply(changes, this.#latest);
    return this.stored.length - 1;
  }
}

export function readTable(stored: StoredTables, index: number): Table {
  const table = new Map<string, Outcome>();
  for (const changes of stored.slice(0, index + 1)) apply(changes, table);
  return table;
}

function apply(changes: StoredTables[number], table: Map<string, Outcome>): void {
  for (const [name, outcome] of changes) {
    if (outcome === null) table.delete(name);
    else table.set(name, outcome);
  }
}
