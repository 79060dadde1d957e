/** What goes wrong in looking a name up, in words that lead to the remedy. */
import { TemplateError, warningAt, type TemplateWarning } from '../../errors.ts';
import { formatPosition, positionOf, type Place } from '../../source.ts';
import { didYouMean, listed, quoted } from '../../suggest.ts';
import { relativePath } from '../../syntax/calls.ts';
import { placeOfTemplate, type ViewTemplate } from '../files/view.ts';
import { baseName, withoutExtension } from '../paths/names.ts';
import { scopesOf } from '../paths/roles.ts';
import type { TemplateSet } from './template-set.ts';

export function ambiguousCall(
  name: string,
  found: readonly ViewTemplate[],
  place?: Place,
): TemplateError {
  const places = found.map((template) => formatPosition(positionOf(placeOfTemplate(template))));
  const reason = `${quoted(name)} is defined more than once: at ${places.join(' and ')}`;
  const areFiles = found.every((template) => template === template.view.main);
  const hint = areFiles ? 'Call the one that you mean by its path.' : 'Rename all but one.';
  return new TemplateError('ambiguous', reason, { place, hint });
}

export function unknownTemplate(name: string, place: Place, set: TemplateSet): TemplateError {
  const reason = `there is no template named ${quoted(name)}`;
  return (
    set.snapshot.listing.error ??
    new TemplateError('unknown-template', reason, { place, hint: advice(name, place, set) })
  );
}

/** The page's empty definitions that were surely meant to blank a block, and do not. */
export function emptyDefines(set: TemplateSet): TemplateWarning[] {
  const { page } = set;
  if (page.file.role !== 'page') return [];
  return [...page.definitions].flatMap(([name, template]) => {
    const [winner] = template.empty && !page.called.has(name) ? set.find(name) : [];
    if (!winner || winner.empty) return [];
    const text = `an empty definition replaces nothing, so ${quoted(name)} still prints what ${winner.view.file.path} gives it. To blank it, put {{""}} inside.`;
    return warningAt(placeOfTemplate(template), 'empty-define', text);
  });
}

function advice(name: string, place: Place, set: TemplateSet): string | undefined {
  return (
    set.page.whyIgnored(name) ?? adviceOnFile(name, place, set) ?? adviceOnName(name, place, set)
  );
}

/** For a name that stands for a file which the call cannot have. */
function adviceOnFile(name: string, place: Place, { site }: TemplateSet): string | undefined {
  const path = relativePath(name, place.source.name);
  const { catalog } = site.snapshot;
  const [file] = catalog.at(catalog.names.find(path ?? name));
  if (file && file.format !== site.format) {
    return `${file.path} is in the ${file.format} format, and this page in ${site.format}. Write {{include ${quoted(file.path)} .}}.`;
  }
  if (!/^\.\.[\\/]/.test(name)) return undefined;
  if (path === undefined) return 'From this file, that path leads outside the root.';
  const guess = didYouMean(path, catalog.names.all()) ?? '';
  return `From this file, that path leads to ${path}. ${guess}`.trimEnd();
}

function adviceOnName(name: string, place: Place, set: TemplateSet): string | undefined {
  const { page, site } = set;
  const definers = (site.allDefinitions.get(name) ?? []).map(({ view }) => view);
  const guess = didYouMean(
    name,
    [...set.names()].filter((known) => known !== name),
  );
  const { path } = page.file;
  const section = definers.find(({ file }) => file.path !== path && isSectionFile(file.path, path));
  if (section) {
    const folder = sharedFolder(section.file.path, path);
    return `It is defined in ${quoted(section.file.path)}, which ${path} does not see. To share it with the pages under ${folder} alone, give the option partials: { ${quoted(folder)}: [${quoted(section.file.path)}] }.`;
  }
  const caller = site.catalog.files.get(place.source.name);
  const [first] = definers;
  if (place.source !== page.main.tree.source && (caller?.role === 'layout' || !first)) {
    return `The page ${path} does not define it. ${guess ?? ''}`.trimEnd();
  }
  if (!first) return guess;
  const where = listed(definers.map(({ file }) => file.path));
  const remedy = first.isSelfContained
    ? `Call it as ${quoted(`${first.file.path}#${name}`)}.`
    : `Move that definition to a file in ${sharedFolder(first.file.path, path)}partials/.`;
  return `It is defined in ${where}, which ${path} does not see. ${remedy}`;
}

/** Whether `path` is named like its folder, as `unit/unit.html` is, and `page` is in that folder. */
function isSectionFile(path: string, page: string): boolean {
  const [folder = ''] = scopesOf(path);
  return page.startsWith(folder) && `/${folder}`.endsWith(`/${withoutExtension(baseName(path))}/`);
}

/** The deepest folder that holds both files. */
function sharedFolder(a: string, b: string): string {
  return scopesOf(a).find((folder) => b.startsWith(folder))!;
}
