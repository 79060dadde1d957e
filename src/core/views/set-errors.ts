import { TemplateError } from '../errors.ts';
import { formatPosition, placeIn, positionOf, type Place } from '../source.ts';
import { didYouMean, listed, quoted } from '../suggest.ts';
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
  const files = (snapshot.allDefinitions.get(name) ?? []).map(({ view }) => view.file);
  const guess = didYouMean(
    name,
    [...set.names()].filter((known) => known !== name),
  );
  const caller = snapshot.catalog.files.get(place.source.name);
  if (place.source !== page.main.tree.source && (caller?.role === 'layout' || files.length === 0)) {
    return `The page ${page.file.path} does not define it. ${guess ?? ''}`.trimEnd();
  }
  if (files.length === 0) return guess;
  const where = listed(files.map(({ path }) => path));
  return `It is defined in ${where}, which ${page.file.path} does not see. Move it to a partials folder above the page, or add its file to the partials option.`;
}
