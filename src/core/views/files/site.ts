import { partTemplateName } from '../../markup/index.ts';
import type { ViewFormat } from '../../options.ts';
import { remember } from '../../remember.ts';
import type { Catalog } from '../paths/catalog.ts';
import { addTo, baseName, groupBy } from '../paths/names.ts';
import type { ViewFile } from '../paths/roles.ts';
import { mayExport } from './describe.ts';
import type { Snapshot } from './snapshot.ts';
import type { View, ViewTemplate } from './view.ts';

export type TemplatesByName = ReadonlyMap<string, readonly ViewTemplate[]>;

/** The files of one format, which alone can serve each other, and the names that they offer. */
export class Site {
  readonly snapshot: Snapshot;
  readonly format: ViewFormat;
  readonly catalog: Catalog;
  readonly #indexes = new Map<string, TemplatesByName>();
  #tagsByName: ReadonlyMap<string, string> | undefined;
  #blockNames: ReadonlySet<string> | undefined;

  constructor(snapshot: Snapshot, format: ViewFormat) {
    this.snapshot = snapshot;
    this.format = format;
    this.catalog = snapshot.catalog.only(format);
  }

  /** The part that a component node calls by this name. */
  partCalled(name: string): View | undefined {
    const { snapshot } = this;
    if (this.format !== 'html') return undefined;
    this.#tagsByName ??= new Map(snapshot.tags.map((tag) => [partTemplateName(tag), tag]));
    const tag = this.#tagsByName.get(name);
    return tag === undefined ? undefined : snapshot.part(tag);
  }

  /** What `path/file.html#name` stands for. */
  qualified(name: string): ViewTemplate[] {
    const hash = name.lastIndexOf('#');
    if (hash < 0) return [];
    const owner = name.slice(0, hash);
    const part = this.partCalled(owner);
    const views = part ? [part] : this.#views(this.catalog.at(this.catalog.names.find(owner)));
    return views.flatMap((view) =>
      view.error ? view.main : (view.definitions.get(name.slice(hash + 1)) ?? []),
    );
  }

  /** What the partials of one scope offer: their definitions, and themselves by name. */
  partialsIn(scope: string): TemplatesByName {
    return remember(this.#indexes, `partials ${scope}`, () => {
      const offered = new Map<string, ViewTemplate[]>();
      for (const view of this.#views(this.catalog.partials.get(scope) ?? [])) {
        const { path } = view.file;
        const own = new Map([
          [path, view.asCall],
          [baseName(path), view.asCall],
          ...view.definitions,
        ]);
        for (const [name, template] of own) addTo(offered, name, template);
      }
      return offered;
    });
  }

  /** What the layouts of one scope define. */
  layoutsIn(scope: string): TemplatesByName {
    return remember(this.#indexes, `layouts ${scope}`, () =>
      byName(this.#views(this.catalog.layouts.get(scope) ?? []).flatMap(definitionsOf)),
    );
  }

  /** See `View.exports`. */
  get exports(): TemplatesByName {
    return remember(this.#indexes, 'exports', () => {
      const files = this.catalog.named.filter((file) =>
        mayExport(file, () => this.snapshot.text(file).text),
      );
      return byName(this.#views(files).flatMap((view) => view.exports));
    });
  }

  // The rest parse many files, so they are for names that nothing else has answered to.

  /** The definitions that are whole pages, as Go runs them by name, since they fill no block. */
  standalonesIn({ standalones }: View): readonly ViewTemplate[] {
    return standalones.some(({ tree }) => this.isBlockName(tree.name)) ? [] : standalones;
  }

  get standalones(): TemplatesByName {
    return remember(this.#indexes, 'standalones', () =>
      byName(this.#views(this.catalog.named).flatMap((view) => this.standalonesIn(view))),
    );
  }

  get allDefinitions(): TemplatesByName {
    return remember(this.#indexes, 'all', () =>
      byName(this.#views(this.catalog.named).flatMap(definitionsOf)),
    );
  }

  /** Whether a layout or partial calls `name`, which makes it a block for each page to fill. */
  isBlockName(name: string): boolean {
    this.#blockNames ??= new Set(
      this.#views(this.catalog.named.filter(({ role }) => role !== 'page')).flatMap((view) => [
        ...view.called,
      ]),
    );
    return this.#blockNames.has(name);
  }

  #views(files: readonly ViewFile[]): View[] {
    return files.map((file) => this.snapshot.view(file));
  }
}

const definitionsOf = ({ definitions }: View) => [...definitions.values()];

const byName = (templates: readonly ViewTemplate[]) => groupBy(templates, ({ tree }) => tree.name);
