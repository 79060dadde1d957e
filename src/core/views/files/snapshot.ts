import { TemplateError } from '../../errors.ts';
import type { ViewFormat } from '../../options.ts';
import { remember } from '../../remember.ts';
import { listed } from '../../suggest.ts';
import type { Arrangement } from '../options.ts';
import type { Catalog } from '../paths/catalog.ts';
import { sameText, withUnixLines, type FileText, type Listing } from '../paths/listing.ts';
import type { ViewFile } from '../paths/roles.ts';
import type { ShapeOfTag, ViewParser } from './parser.ts';
import { Site } from './site.ts';
import type { View } from './view.ts';

/** The files at one moment. Each is read once at most, and parsed when it is first needed. */
export class Snapshot {
  readonly listing: Listing;
  readonly catalog: Catalog;
  readonly arrangement: Arrangement;
  readonly #parser: ViewParser;
  readonly #texts = new Map<string, FileText>();
  readonly #views = new Map<string, View>();
  readonly #parts = new Map<string, View>();
  readonly #sites = new Map<ViewFormat, Site>();

  constructor(listing: Listing, catalog: Catalog, arrangement: Arrangement, parser: ViewParser) {
    this.listing = listing;
    this.catalog = catalog;
    this.arrangement = arrangement;
    this.#parser = parser;
  }

  /** Those of all the parts. */
  get tags(): string[] {
    return [...new Set([...this.catalog.parts.keys(), ...this.arrangement.parts.keys()])];
  }

  /** Every file and every part, parsed. */
  get allViews(): View[] {
    const parts = this.tags.flatMap((tag) => this.part(tag) ?? []);
    return [...this.catalog.named.map((file) => this.view(file)), ...parts];
  }

  /** One for each format that a file has. */
  get sites(): Site[] {
    const formats = new Set(this.catalog.named.map(({ format }) => format));
    return [...formats].map((format) => this.site(format));
  }

  site(format: ViewFormat): Site {
    return remember(this.#sites, format, () => new Site(this, format));
  }

  /** After this, nothing touches a file. */
  readAll(): this {
    for (const file of this.catalog.files.values()) this.text(file);
    return this;
  }

  /** Whether every file that has been read still holds the same text. */
  matches({ files }: Listing): boolean {
    return [...this.#texts].every(([path, was]) => {
      const now = files.get(path)?.();
      return now !== undefined && sameText(was, now);
    });
  }

  text({ path }: ViewFile): FileText {
    return remember(this.#texts, path, () => this.listing.files.get(path)?.() ?? { text: '' });
  }

  view(file: ViewFile): View {
    return remember(this.#views, file.path, () =>
      this.#parser.cached(file, this.text(file), this.#shapeOf),
    );
  }

  /** A template that is in no file, as though it were a page in the root. */
  viewOfSource(text: string, format: ViewFormat = 'html'): View {
    const file = { path: '<source>', format, role: 'page', scope: '' } as const;
    return this.#parser.parse(file, { text }, this.#shapeOf).view;
  }

  part(tag: string): View | undefined {
    const found = this.#findPart(tag);
    if (!found) return undefined;
    return remember(this.#parts, tag, () => this.#parser.cached(...found, this.#shapeOf, tag));
  }

  readonly #shapeOf: ShapeOfTag = (tag) => {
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
    if (file) return [file, this.text(file)];
    const part = this.arrangement.parts.get(tag);
    if (!part) return undefined;
    const shipped = { path: part.file, format: 'html', role: 'part', scope: '' } as const;
    return [shipped, { text: withUnixLines(part.source) }];
  }
}
