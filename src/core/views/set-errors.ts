import { TemplateError } from '../errors.ts';
import { formatPosition, placeIn, positionOf, type Place } from '../source.ts';
import { didYouMean, listed, quoted } from '../suggest.ts';
import { baseName, withoutExtension } from './names.ts';
import { scopesOf } from './roles.ts';
import type { TemplateSet } from './set.ts';
import type { Template } from './view.ts';

export function placeOf({ tree }: Template): Place {
  return placeIn(tree.source, tree);
}

export function ambiguousCall(
  name: string,
  found: readonly Template[],
  place?: Place,
): TemplateError {
  const places = found.map((template) => formatPosition(positionOf(placeOf(template))));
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

function advice(name: string, place: Place, set: TemplateSet): string | undefined {
  const { page, snapshot } = set;
  if (page.attributeSyntax && page.main.tree.source.text.includes(`define ${quoted(name)}`)) {
    return 'In a file of attribute templates, {{define}} is scaffolding. Move it to a partial.';
  }
  const definers = (snapshot.allDefinitions.get(name) ?? []).map(({ view }) => view);
  const guess = didYouMean(
    name,
    [...set.names()].filter((known) => known !== name),
  );
  const { path } = page.file;
  const section = definers.find(({ file }) => file.path !== path && isSectionFile(file.path, path));
  if (section) {
    const folder = sharedFolder(section.file.path, path);
    return `It is defined in ${quoted(section.file.path)}, which ${path} does not see. Move that file to ${folder}partials/, which serves only the pages under ${folder}.`;
  }
  const caller = snapshot.catalog.files.get(place.source.name);
  const [first] = definers;
  if (place.source !== page.main.tree.source && (caller?.role === 'layout' || !first)) {
    return `The page ${path} does not define it. ${guess ?? ''}`.trimEnd();
  }
  if (!first) return guess;
  const where = listed(definers.map(({ file }) => file.path));
  const remedy = first.attributeSyntax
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
