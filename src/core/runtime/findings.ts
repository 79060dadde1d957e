/**
 * What was slow to find out about a large value, such as how many keys it has, kept for the next
 * turn of a loop. JavaScript cannot tell whether an object has changed. So all is forgotten
 * whenever the application's code has run, and when the render ends.
 */

/** A collection with fewer items than this is quicker to go through again. */
export const MANY = 32;

let openPasses = 0;
let tables: Map<object, WeakMap<object, unknown>> | undefined;

export function forgetFindings(): void {
  tables = undefined;
}

/** Findings are kept only while a render is printing, which is when nothing else runs. */
export function openFindings(): void {
  openPasses++;
  forgetFindings();
}

export function closeFindings(): void {
  openPasses--;
  forgetFindings();
}

/** One kind of finding, for each value that it is about. */
export class Findings<Found> {
  get(value: object): Found | undefined {
    return tables?.get(this)?.get(value) as Found | undefined;
  }

  set(value: object, found: Found): void {
    if (openPasses === 0) return;
    tables ??= new Map();
    tables.set(this, (tables.get(this) ?? new WeakMap<object, unknown>()).set(value, found));
  }
}

/** One kind of list that is made from a value, such as its keys. */
export class ListFindings extends Findings<readonly unknown[]> {
  /** `size` is that of the value, where the list may be much shorter. */
  of(value: object, make: () => readonly unknown[], size = 0): readonly unknown[] {
    const known = this.get(value);
    if (known) return known;
    const list = make();
    if (list.length >= MANY || size >= MANY) this.set(value, list);
    return list;
  }
}
