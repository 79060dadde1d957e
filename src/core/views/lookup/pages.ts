/** Finds the page behind the name that a render gives. */
import type { ViewFormat } from '../../options.ts';
import type { Snapshot } from '../files/snapshot.ts';
import type { View, ViewTemplate } from '../files/view.ts';
import { ambiguousName, notInFiles } from '../paths/names.ts';

/** A file, or one template in it. */
export interface PageTarget {
  readonly view: View;
  readonly start?: ViewTemplate | undefined;
}

/** `file`, or `file#name`. */
export function pageNameOf({ view, start }: PageTarget): string {
  return start && start !== view.main ? `${view.file.path}#${start.tree.name}` : view.file.path;
}

export function findPage(snapshot: Snapshot, name: string): PageTarget {
  const [target, ...others] = pagesNamed(snapshot, name);
  if (target && others.length === 0) return target;
  if (target) throw ambiguousName(name, [target, ...others].map(pageNameOf));
  const known = [...snapshot.catalog.names.all(), ...bareNamesOf(snapshot)];
  throw notInFiles('page', name, known, snapshot.listing.where);
}

/** What `include` takes a name for when no template of the caller's `format` has it. */
export function foreignPage(snapshot: Snapshot, name: string, format: ViewFormat) {
  const found = pagesNamed(snapshot, name);
  if (found.some(({ view }) => view.file.format === format)) return undefined;
  if (found.length > 1) throw ambiguousName(name, found.map(pageNameOf));
  return found[0];
}

/** More than one makes the name ambiguous. */
export function pagesNamed(snapshot: Snapshot, name: string): readonly PageTarget[] {
  const { catalog } = snapshot;
  const filesAt = (paths: readonly string[]) =>
    catalog.at(paths).map((file) => ({ view: snapshot.view(file) }));
  const definitions = (templates: readonly ViewTemplate[] = []) =>
    templates.map((start) => ({ view: start.view, start }));

  const files = filesAt(catalog.names.find(name));
  // A file of many pages gives up its short names to the templates that it or others export.
  const isSettled = catalog.files.has(name) || (files.length === 1 && !files[0]!.view.pages.length);
  if (isSettled) return files;
  return firstFound<PageTarget>(
    () => definitions(snapshot.site('html').exports.get(name)),
    () => filesAt(catalog.names.findPage(name)),
    () => filesAt(atAbsolutePath(snapshot, name)),
    () => snapshot.sites.flatMap((site) => definitions(site.standalones.get(name))),
  );
}

/** The names of the definitions that a render can ask for without naming their files. */
export function bareNamesOf(snapshot: Snapshot): string[] {
  const names = snapshot.sites.flatMap((site) => [
    ...site.exports.keys(),
    ...site.standalones.keys(),
  ]);
  return [...new Set(names)];
}

/** What the first search that finds anything finds. */
export function firstFound<T>(...searches: (() => readonly T[] | undefined)[]): readonly T[] {
  for (const search of searches) {
    const found = search();
    if (found?.length) return found;
  }
  return [];
}

/** An absolute path says where its file is, so a file of that name elsewhere does not fit. */
function atAbsolutePath({ catalog: { names }, listing }: Snapshot, name: string): string[] {
  const absolute = name.normalize('NFC').replaceAll('\\', '/');
  return listing.roots
    .filter((root) => absolute.startsWith(root))
    .map((root) => absolute.slice(root.length))
    .flatMap((path) => names.at(path) ?? names.indexIn(path) ?? [])
    .slice(0, 1);
}
