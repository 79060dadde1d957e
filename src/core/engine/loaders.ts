/** Which loader belongs to which part or page. */
import { TemplateError } from '../errors.ts';
import type { Loader, Part, RuntimeOptions } from '../options.ts';
import type { Page, Pages } from '../runtime/program.ts';
import { optionError } from '../settings.ts';
import type { Place } from '../source.ts';
import { quoted } from '../suggest.ts';

export class LoaderTable {
  /** By a part's tag, or by whatever name the user gave a page. */
  readonly byName = new Map<string, Loader>();
  readonly #pages: Pages;
  readonly #ofPage = new WeakMap<Page, Loader | undefined>();

  constructor(pages: Pages, { parts = [], load = {} }: RuntimeOptions) {
    this.#pages = pages;
    const reached = new Set<Part>(parts);
    // The set grows as it is walked, so a part that the user lists wins over one nested in another.
    for (const part of reached) {
      if (part.load && !this.byName.has(part.tag)) this.byName.set(part.tag, part.load);
      for (const inner of part.parts) reached.add(inner);
    }
    for (const [name, loader] of Object.entries(load)) {
      if (typeof loader !== 'function') {
        throw optionError(`load has ${quoted(name)}, which is not a function`);
      }
      this.byName.set(name, loader);
    }
  }

  ofPage(page: Page): Loader | undefined {
    if (this.byName.size === 0) return undefined;
    if (!this.#ofPage.has(page)) {
      const name = [...this.byName.keys()].find((each) => this.#pageNamed(each) === page.name);
      this.#ofPage.set(page, name === undefined ? undefined : this.byName.get(name));
    }
    return this.#ofPage.get(page);
  }

  /** A fault for each loader that nothing would ever run. */
  check(): TemplateError[] {
    return [...this.byName.keys()]
      .filter((name) => !this.#pages.hasPart(name) && this.#pageNamed(name) === undefined)
      .map((name) => optionError(`load has ${quoted(name)}, which is neither a part nor a page`));
  }

  #pageNamed(name: string): string | undefined {
    return this.#pages.hasPart(name) ? undefined : this.#pages.pathOf(name);
  }
}

export function mustAwait(what: string, where: { file: string } | { place: Place }) {
  const hint = 'Use renderAsync or renderStream.';
  return new TemplateError('async', `${what} has a loader, which render cannot run`, {
    ...where,
    hint,
  });
}
