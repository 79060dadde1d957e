/** Finds the file behind the name of a page, of a layout, or in a call. */
import { TemplateError } from '../errors.ts';
import { listed, quoted } from '../suggest.ts';
import { nearestOf } from './catalog.ts';
import { ambiguousName, normalName, notFound } from './names.ts';
import { defaultsAmong, scopesOf, type ViewFile } from './roles.ts';
import type { Snapshot } from './snapshot.ts';
import { sound, type Template, type View } from './view.ts';

/** A file, or one template in a file of attribute syntax. */
export interface Target {
  readonly view: View;
  readonly start?: Template | undefined;
}

export function nameOf({ view, start }: Target): string {
  return start && start !== view.main ? `${view.file.path}#${start.tree.name}` : view.file.path;
}

export function findPage(snapshot: Snapshot, name: string): Target {
  const { catalog, listing } = snapshot;
  const [target, ...others] = pagesNamed(snapshot, name);
  if (target && others.length === 0) return target;
  if (target) throw ambiguousName(name, [target, ...others].map(nameOf));
  throw notFound(
    'page',
    name,
    [...catalog.names.all(), ...snapshot.bareNames.keys()],
    listing.where,
  );
}

export function pagesNamed(snapshot: Snapshot, name: string): Target[] {
  const { catalog } = snapshot;
  const views = catalog.at(catalog.names.find(name)).map((file) => snapshot.view(file));
  const isPath = catalog.files.has(name);
  const yields = !isPath && (views.length !== 1 || views[0]?.attributeSyntax);
  const bare = yields ? snapshot.bareNames.get(name) : undefined;
  return bare?.map((start) => ({ view: start.view, start })) ?? views.map((view) => ({ view }));
}

/** `path/file.html#name`. */
export function qualified(snapshot: Snapshot, name: string): Template[] {
  const hash = name.lastIndexOf('#');
  if (hash < 0) return [];
  const { catalog } = snapshot;
  return catalog.at(catalog.names.find(name.slice(0, hash))).flatMap((file) => {
    const view = snapshot.view(file);
    return view.error ? view.main : (view.definitions.get(name.slice(hash + 1)) ?? []);
  });
}

/** The files that fit a name best, as a page with these scopes sees them. */
export function filesNamed(
  snapshot: Snapshot,
  name: string,
  scopes: readonly string[],
  { ignoreCase = false, accept }: { ignoreCase?: boolean; accept: (file: ViewFile) => boolean },
): readonly ViewFile[] {
  const { catalog } = snapshot;
  for (const paths of catalog.names.fits(name, ignoreCase)) {
    const files = catalog.at(paths).filter(accept);
    const near = nearestOf(files, scopes);
    if (files.length > 0) return near.length > 0 ? near : files;
  }
  return [];
}

/** The definitions of `name` in the nearest layouts that have one. */
export function definedByLayouts(
  snapshot: Snapshot,
  name: string,
  scopes: readonly string[],
): readonly Template[] {
  for (const scope of scopes) {
    const all = snapshot.layoutsIn(scope).get(name);
    if (!all) continue;
    const { layout } = snapshot.arrangement;
    const chosen = layout ? snapshot.catalog.names.find(layout) : [];
    const defaults = defaultsAmong(all.map(({ view }) => view.file)).map(({ path }) => path);
    const preferences: ((template: Template) => boolean)[] = [
      (template) => template === template.view.namesake,
      ({ view }) => chosen.includes(view.file.path),
      ({ view }) => defaults.includes(view.file.path),
      ({ empty }) => !empty,
    ];
    const best = preferences.map((prefer) => all.filter(prefer)).find(({ length }) => length > 0);
    return best ?? all.slice(0, 1);
  }
  return [];
}

/** The template that the `layout` option runs for a page. */
export function chosenLayout(snapshot: Snapshot, name: string, page: View): Template {
  const scopes = scopesOf(page.file.path);
  const byFile = (spelt: string, ignoreCase: boolean, accept: (file: ViewFile) => boolean) => () =>
    filesNamed(snapshot, spelt, scopes, { ignoreCase, accept }).map((file) => {
      const view = snapshot.view(file);
      return view.frame ?? view.main;
    });
  const isLayout = ({ role }: ViewFile) => role === 'layout';
  const searches = [
    byFile(name, false, ({ path }) => path === normalName(name)),
    byFile(name, false, isLayout),
    byFile(`${name}.layout`, false, isLayout),
    () => qualified(snapshot, name),
    () => snapshot.bareNames.get(name) ?? [],
    byFile(name, false, () => true),
    () => definedByLayouts(snapshot, name, scopes),
    byFile(name, true, () => true),
  ];
  for (const search of searches) {
    const found = onlyLayout(name, search());
    if (found) return found;
  }
  const { catalog, bareNames, listing } = snapshot;
  throw notFound('layout', name, [...catalog.names.all(), ...bareNames.keys()], listing.where);
}

/** The layout that a page of only definitions runs in when none is chosen. */
export function defaultLayout(snapshot: Snapshot, page: View): Template | undefined {
  for (const scope of scopesOf(page.file.path)) {
    const [file, ...others] = defaultsAmong(snapshot.catalog.layouts.get(scope) ?? []);
    if (!file) continue;
    if (others.length > 0) {
      const paths = listed([file, ...others].map(({ path }) => path));
      throw new TemplateError('ambiguous', `its layout could be any of ${paths}`, {
        file: page.file.path,
        hint: 'Choose one with the layout option, or call it from the page.',
      });
    }
    const view = snapshot.view(file);
    return view.frame ?? view.main;
  }
  return undefined;
}

/** Gives `layout`, unless its file is broken or has nothing to run. */
export function runnable(layout: Template): Template {
  const { view } = sound(layout);
  if (layout !== view.main || view.frame) return layout;
  const defined = view.definitions.size > 0 ? listed(view.definitions.keys()) : 'nothing';
  throw new TemplateError('layout', `this layout has no text of its own, and defines ${defined}`, {
    file: view.file.path,
    hint: `Name its outer definition ${quoted('base')}, or call it with {{template "name" .}}.`,
  });
}

function onlyLayout(name: string, found: readonly Template[]): Template | undefined {
  if (found.length <= 1) return found[0];
  throw ambiguousName(
    name,
    found.map(({ view }) => view.file.path),
  );
}
