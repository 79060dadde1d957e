/** What a folder holds, for tools that declare or precompile it. */
import { nameOf, pagesNamed } from './lookup.ts';
import type { ViewFile } from './roles.ts';
import type { Snapshot } from './snapshot.ts';

export interface Entry {
  /** Its path, or `path#name` for a template in attribute syntax. `Page.name` is the same. */
  readonly path: string;
  readonly role: ViewFile['role'];
  /** Every name that renders it. The first is the one to pass to `Views.page`. */
  readonly names: readonly string[];
}

export interface Inventory {
  /** All that can be rendered by name, which includes layouts and partials. */
  readonly pages: readonly Entry[];
  /** The paths of the layout files. */
  readonly layouts: readonly string[];
  readonly parts: readonly string[];
}

export function inventoryOf(snapshot: Snapshot): Inventory {
  const { viewFiles, catalog, bareNames, tags } = snapshot;
  const entry = (path: string, { role }: ViewFile, names: string[]): Entry => ({
    path,
    role,
    names: names.filter((name) => pagesNamed(snapshot, name).every((at) => nameOf(at) === path)),
  });
  const files = viewFiles.map((file) => entry(file.path, file, catalog.names.of(file.path)));
  const bare = [...bareNames.values()].flat().map((start) => {
    const { view, tree } = start;
    return entry(nameOf({ view, start }), view.file, [tree.name]);
  });
  return {
    pages: [...files, ...bare].filter(({ names }) => names.length > 0),
    layouts: viewFiles.filter(({ role }) => role === 'layout').map(({ path }) => path),
    parts: tags,
  };
}
