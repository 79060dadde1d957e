/** Finds a page's layout: the one that a name stands for, the engine's, or the nearest. */
import { TemplateError } from '../../errors.ts';
import { listed, quoted } from '../../suggest.ts';
import type { Site } from '../files/site.ts';
import type { Snapshot } from '../files/snapshot.ts';
import { sound, type View, type ViewTemplate } from '../files/view.ts';
import { mediaTypeOf } from '../paths/formats.ts';
import { ambiguousName, normalName, notInFiles } from '../paths/names.ts';
import { defaultsAmong, scopesOf, type ViewFile } from '../paths/roles.ts';
import { firstFound } from './pages.ts';

/** The template that the `layout` option runs for a page. */
export function chosenLayout(snapshot: Snapshot, name: string, page: View): ViewTemplate {
  const site = snapshot.site(page.file.format);
  const [layout, ...others] = layoutsNamed(site, name, page);
  if (layout && others.length === 0) return layout;
  if (layout) throw ambiguousName(name, [layout, ...others].map(pathOf));
  const known = [...site.catalog.names.all(), ...site.exports.keys()];
  const where = site.format === 'html' ? '' : `the ${site.format} views in `;
  throw notInFiles('layout', name, known, where + snapshot.listing.where);
}

/** The engine's `layout` option, as it bears on one page. */
export function engineLayoutFor(snapshot: Snapshot, page: View): string | false | undefined {
  const { layout } = snapshot.arrangement;
  const { format } = page.file;
  if (!layout || format === 'html') return layout;
  // It was set with the HTML pages in mind, so it binds another only where it has a twin.
  const twins = layoutsNamed(snapshot.site(format), layout, page);
  return twins.some(({ view }) => isSameType(view.file, page.file)) ? layout : undefined;
}

/** The layout that a page of only definitions runs in when none is chosen. */
export function nearestLayout(snapshot: Snapshot, page: View): ViewTemplate | undefined {
  const { layouts } = snapshot.site(page.file.format).catalog;
  for (const scope of scopesOf(page.file.path)) {
    const files = defaultsAmong(ofSameType(layouts.get(scope) ?? [], page));
    if (files.length === 1) return frameIn(snapshot, files[0]!);
    if (files.length === 0) continue;
    const paths = listed(files.map(({ path }) => path));
    throw new TemplateError('ambiguous', `its layout could be any of ${paths}`, {
      file: page.file.path,
      hint: 'Choose one with the layout option, or call it from the page.',
    });
  }
  return undefined;
}

/** The layout of a page that fills blocks, in a render that chooses none. */
export function usualLayout(snapshot: Snapshot, page: View): ViewTemplate | undefined {
  const setting = engineLayoutFor(snapshot, page);
  if (setting === undefined) return nearestLayout(snapshot, page);
  return setting === false ? undefined : chosenLayout(snapshot, setting, page);
}

/** The definitions of `name` in the nearest layouts that have one. */
export function definedByLayouts(
  site: Site,
  name: string,
  scopes: readonly string[],
): readonly ViewTemplate[] {
  const all = firstFound(...scopes.map((scope) => () => site.layoutsIn(scope).get(name)));
  const { layout } = site.snapshot.arrangement;
  const chosen = layout ? site.catalog.names.find(layout) : [];
  const defaults = defaultsAmong(all.map(({ view }) => view.file));
  return firstFound(
    () => all.filter((template) => template === template.view.namesake),
    () => all.filter(({ view }) => chosen.includes(view.file.path)),
    () => all.filter(({ view }) => defaults.includes(view.file)),
    () => all.filter(({ empty }) => !empty),
    () => all.slice(0, 1),
  );
}

/** Throws if the layout's file is broken, or has nothing to run. */
export function checkRunnable(layout: ViewTemplate): void {
  const { view } = sound(layout);
  if (layout !== view.main || view.asLayout) return;
  const defined = view.definitions.size > 0 ? listed(view.definitions.keys()) : 'nothing';
  throw new TemplateError('layout', `this layout has no text of its own, and defines ${defined}`, {
    file: view.file.path,
    hint: `Name its outer definition ${quoted('base')}, or call it with {{template "name" .}}.`,
  });
}

/** A layout file comes first, then an exported template, any other file, and a layout's definition. */
function layoutsNamed(site: Site, name: string, page: View): readonly ViewTemplate[] {
  const scopes = scopesOf(page.file.path);
  const files = (spelt: string, accept: (file: ViewFile) => boolean, ignoreCase = false) =>
    ofSameType(site.catalog.bestFits(spelt, scopes, accept, ignoreCase), page).map((file) =>
      frameIn(site.snapshot, file),
    );
  const isLayout = ({ role }: ViewFile) => role === 'layout';
  return firstFound(
    () => files(name, (file) => isLayout(file) || file.path === normalName(name)),
    () => files(`${name}.layout`, isLayout),
    () => site.qualified(name),
    () => site.exports.get(name),
    () => files(name, () => true),
    () => definedByLayouts(site, name, scopes),
    () => files(name, () => true, true),
  );
}

function frameIn(snapshot: Snapshot, file: ViewFile): ViewTemplate {
  const view = snapshot.view(file);
  return view.asLayout ?? view.main;
}

/** Of `base.txt` and `base.csv`, a page takes the one that is sent as it is itself. */
function ofSameType(files: readonly ViewFile[], page: View): readonly ViewFile[] {
  const same = files.filter((file) => isSameType(file, page.file));
  return same.length > 0 ? same : files;
}

function isSameType(a: ViewFile, b: ViewFile): boolean {
  return mediaTypeOf(a.path, a.format) === mediaTypeOf(b.path, b.format);
}

const pathOf = ({ view }: ViewTemplate) => view.file.path;
