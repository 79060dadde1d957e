/** Which loader belongs to which part or page. */
import { TemplateError } from '../errors.ts';
import type { Loader, RenderOptions, RuntimeOptions } from '../options.ts';
import { splitName, type Address, type Page, type Pages } from '../runtime/program.ts';
import { optionError } from '../settings.ts';
import type { Place } from '../source.ts';
import { quoted } from '../suggest.ts';

/** By the name of a block or template in one file. The file's own has no name. */
type FileLoaders = Map<string | undefined, Loader>;

export class LoaderTable {
  /** By a part's tag, or by whatever name the user gave a page. */
  readonly byName = new Map<string, Loader>();
  readonly #pages: Pages;
  readonly #inFileOf = new WeakMap<Page, FileLoaders>();

  constructor(pages: Pages, { parts = [], load = {} }: RuntimeOptions) {
    this.#pages = pages;
    const reached = new Set(parts.filter((part) => typeof part !== 'string'));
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

  /** The loader of the first fragment that has one, or else that of the page or its file. */
  ofPage(page: Page, fragment: RenderOptions['fragment']): Loader | undefined {
    if (this.byName.size === 0) return undefined;
    let own = this.#inFileOf.get(page);
    if (!own) this.#inFileOf.set(page, (own = this.#inFile(splitName(page.name)[0])));
    if (own.size === 0) return undefined;
    const asked = [fragment ?? page.runs, splitName(page.name)[1]].flat();
    return own.get(asked.find((name) => name !== undefined && own.has(name)));
  }

  /** What has a loader, each in its one full spelling. */
  subjects(): string[] {
    return [...this.byName.keys()].flatMap((name) =>
      this.#pages.hasPart(name) ? name : (this.#pageNamed(name)?.join('#') ?? []),
    );
  }

  /** A fault for each loader that nothing would ever run. */
  check(): TemplateError[] {
    return [...this.byName.keys()]
      .filter((name) => !this.#pages.hasPart(name) && !this.#isPage(name))
      .map((name) => optionError(`load has ${quoted(name)}, which is neither a part nor a page`));
  }

  #isPage(name: string): boolean {
    const [path, block] = this.#pageNamed(name) ?? [];
    try {
      if (block !== undefined) this.#pages.page(path!, undefined).fragment(block);
    } catch (error) {
      // Any other fault is the template's own.
      return (error as TemplateError).code !== 'fragment';
    }
    return path !== undefined;
  }

  #inFile(file: string): FileLoaders {
    const own: FileLoaders = new Map();
    for (const [name, loader] of this.byName) {
      const [path, block] = this.#pageNamed(name) ?? [];
      if (path === file && !own.has(block)) own.set(block, loader);
    }
    return own;
  }

  #pageNamed(name: string): Address | undefined {
    const [page, block] = splitName(name);
    const path = this.#pages.hasPart(name) ? undefined : this.#pages.pathOf(page);
    if (path === undefined) return undefined;
    return block === undefined ? splitName(path) : [splitName(path)[0], block];
  }
}

export function mustAwait(what: string, where: { file: string } | { place: Place }) {
  const hint = 'Use renderAsync or renderStream.';
  return new TemplateError('async', `${what} has a loader, which render cannot run`, {
    ...where,
    hint,
  });
}
