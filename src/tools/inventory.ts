/** What a folder holds, for tools that declare or precompile it. */
import type { Snapshot } from '../core/views/files/snapshot.ts';
import { pageNameOf, pagesNamed } from '../core/views/lookup/pages.ts';
import { namesOf } from '../core/views/paths/names.ts';
import type { ViewFile } from '../core/views/paths/roles.ts';

export interface InventoryEntry {
  /** Its path, or `path#name` for a definition that is a page. `Page.name` is the same. */
  readonly path: string;
  readonly role: ViewFile['role'];
  /** Every name that renders it. The first is the one to pass to `Pages.page`. */
  readonly names: readonly string[];
}

export interface Inventory {
  /** All that can be rendered by name, which includes layouts and partials. */
  readonly pages: readonly InventoryEntry[];
  /** The paths of the layout files. */
  readonly layouts: readonly string[];
  readonly parts: readonly string[];
}

export function inventoryOf(snapshot: Snapshot): Inventory {
  const { catalog, sites, tags } = snapshot;
  const entry = (path: string, { role }: ViewFile, names: string[]): InventoryEntry => ({
    path,
    role,
    names: names.filter((name) =>
      pagesNamed(snapshot, name).every((at) => pageNameOf(at) === path),
    ),
  });
  const files = catalog.named.map((file) =>
    entry(file.path, file, namesOf(file.path, catalog.names)),
  );
  const bare = sites
    .flatMap((site) => [...site.exports.values(), ...site.standalones.values()].flat())
    .map((start) =>
      entry(pageNameOf({ view: start.view, start }), start.view.file, [start.tree.name]),
    );
  return {
    pages: [...files, ...bare].filter(({ names }) => names.length > 0),
    layouts: catalog.named.filter(({ role }) => role === 'layout').map(({ path }) => path),
    parts: tags,
  };
}
