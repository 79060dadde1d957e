import { TemplateError } from '../errors.ts';
import { partTemplateName } from '../markup/index.ts';
import { listed } from '../suggest.ts';
import type { Catalog } from './catalog.ts';
import { sameText, withUnixLines, type FileText, type Listing } from './files.ts';
import { baseName, groupBy } from './names.ts';
import type { Parser, Shape } from './parser.ts';
import type { ViewFile } from './roles.ts';
import type { Arrangement } from './settings.ts';
import type { Template, View } from './view.ts';

type Index = ReadonlyMap<string, readonly Template[]>;

/** The files at one moment. Each is read once at most, and parsed when it is first needed. */
export class Snapshot {
  readonly listing: Listing;
  readonly catalog: Catalog;
  readonly arrangement: Arrangement;
  readonly #parser: Parser;
  readonly #texts = new Map<string, FileText>();
  readonly #views = new Map<string, View>();
  readonly #parts = new Map<string, View>();
  readonly #indexes = new Map<string, Index>();
  #tagsByName: ReadonlyMap<string, string> | undefined;

  constructor(listing: Listing, catalog: Catalog, arrangement: Arrangement, parser: Parser) {
    this.listing = listing;
    this.catalog = catalog;
    this.arrangement = arrangement;
    this.#parser = parser;
  }

  get tags(): string[] {
    return [...new Set([...this.catalog.parts.keys(), ...this.arrangement.parts.keys()])];
  }

  /** After this, nothing touches a file. */
  readAll(): this {
    for (const file of this.catalog.files.values()) this.#text(file);
    return this;
  }

  /** Whether every file that has been read still holds the same text. */
  matches({ files }: Listing): boolean {
    return [...this.#texts].every(([path, was]) => {
      const now = files.get(path)?.();
      return now !== undefined && sameText(was, now);
    });
  }

  view(file: ViewFile): View {
    return remember(this.#views, file.path, () =>
      this.#parser.cached(file, this.#text(file), this.#shapeOf),
    );
  }

  /** A template that is in no file, as though it were a page in the root. */
  viewOfSource(text: string): View {
    const file = { path: '<source>', role: 'page', scope: '' } as const;
    return this.#parser.parse(file, { text }, this.#shapeOf).view;
  }

  part(tag: string): View | undefined {
    const found = this.#findPart(tag);
    if (!found) return undefined;
    return remember(this.#parts, tag, () => this.#parser.cached(...found, this.#shapeOf, tag));
  }

  /** The part that a component node calls by this name. */
  partCalled(name: string): View | undefined {
    this.#tagsByName ??= new Map(this.tags.map((tag) => [partTemplateName(tag), tag]));
    const tag = this.#tagsByName.get(name);
    return tag === undefined ? undefined : this.part(tag);
  }

  /** What the partials of one scope offer: their definitions, and themselves by name. */
  partialsIn(scope: string): Index {
    return remember(this.#indexes, `partials ${scope}`, () => {
      const offers = (this.catalog.partials.get(scope) ?? []).flatMap((file) => {
        const view = this.view(file);
        const own = [file.path, baseName(file.path)].map((at) => [at, view.whenCalled] as const);
        return [...new Map([...own, ...view.definitions])];
      });
      const groups = [...groupBy(offers, ([name]) => name)];
      return new Map(groups.map(([name, group]) => [name, group.map(([, offer]) => offer)]));
    });
  }

  /** What the layouts of one scope define. */
  layoutsIn(scope: string): Index {
    return this.#definedIn(`layouts ${scope}`, () => this.catalog.layouts.get(scope) ?? []);
  }

  /** The templates in `.htm` files that answer to their bare names. */
  get bareNames(): Index {
    return this.#definedIn('bare', () =>
      this.viewFiles.filter((file) => {
        if (!/\.htm$/i.test(file.path) || !/g-define/i.test(this.#text(file).text)) return false;
        const { attributeSyntax, error } = this.view(file);
        return attributeSyntax || error;
      }),
    );
  }

  /** Every definition. This parses every file, so it is for explaining an error. */
  get allDefinitions(): Index {
    return this.#definedIn('all', () => this.viewFiles);
  }

  /** Every file but the parts. */
  get viewFiles(): ViewFile[] {
    return [...this.catalog.files.values()].filter(({ role }) => role !== 'part');
  }

  #definedIn(key: string, files: () => readonly ViewFile[]): Index {
    return remember(this.#indexes, key, () => {
      const defined = files().flatMap((file) => [...this.view(file).definitions.values()]);
      return groupBy(defined, ({ tree }) => tree.name);
    });
  }

  #text({ path }: ViewFile): FileText {
    return remember(this.#texts, path, () => this.listing.files.get(path)?.() ?? { text: '' });
  }

  readonly #shapeOf = (tag: string): Shape => {
    const found = this.#findPart(tag);
    return found && this.#parser.shape(...found, tag);
  };

  #findPart(tag: string): [ViewFile, FileText] | undefined {
    const files = this.catalog.parts.get(tag) ?? [];
    const [file] = files;
    if (file && files.length > 1) {
      const reason = `the part <${tag}> has more than one file: ${listed(files.map((at) => at.path))}`;
      const details = { file: file.path, hint: 'Rename or remove all but one.' };
      return [file, { text: '', error: new TemplateError('ambiguous', reason, details) }];
    }
    if (file) return [file, this.#text(file)];
    const part = this.arrangement.parts.get(tag);
    return (
      part && [{ path: part.file, role: 'part', scope: '' }, { text: withUnixLines(part.source) }]
    );
  }
}

function remember<T>(kept: Map<string, T>, key: string, make: () => T): T {
  let value = kept.get(key);
  if (value === undefined) kept.set(key, (value = make()));
  return value;
}
