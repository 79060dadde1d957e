/** Files that are not taken for what they seem meant to be, and options that name no file. */
import { TemplateError, warningAt, type TemplateWarning } from '../../core/errors.ts';
import { quoted } from '../../core/suggest.ts';
import type { Snapshot } from '../../core/views/files/snapshot.ts';
import { placeOfTemplate, type View } from '../../core/views/files/view.ts';
import { formatRowOf, formatSuggestedBy } from '../../core/views/paths/formats.ts';
import { EVERYWHERE, isListedAs } from '../../core/views/paths/roles.ts';
import type { Subject } from './warnings/subject.ts';

/** These make a file a partial, though people also keep pages in them. */
const LOOSELY_SHARED = /(?:^|\/)(shared|common|components)\//i;

/** A page in a folder of partials gives its blocks to every page that lacks them. */
export function misplacedPages({ set, templates, isWholePage }: Subject): TemplateWarning[] {
  if (!isWholePage) return [];
  return templates.flatMap((template) => {
    const { view, tree } = template;
    const folder = LOOSELY_SHARED.exec(view.file.path)?.[1];
    const isLeaked = view !== set.page && template !== view.asCall && !view.called.has(tree.name);
    if (!folder || !isLeaked || !looksLikePage(view) || templates.includes(view.asCall)) return [];
    const text = `this file looks like a page, but in a folder named ${folder} it is a partial, so other pages get its ${quoted(tree.name)}. Move it to a folder of another name.`;
    return warningAt(placeOfTemplate(template), 'misplaced-page', text);
  });
}

function looksLikePage(view: View): boolean {
  const { file, content, called, definitions } = view;
  if (file.role !== 'partial' || file.listed || view.isSelfContained) return false;
  if (content && !content.empty && !called.has(content.tree.name)) return definitions.size > 1;
  return view.asPage.output === view.main && definitions.has('title');
}

/** A file that only `extensions` lets in is HTML, whatever its name says. */
export function wrongFormats({ set: { page, snapshot } }: Subject): TemplateWarning[] {
  const { path, role } = page.file;
  const suggested = role === 'page' ? formatSuggestedBy(path) : undefined;
  if (!suggested || formatRowOf(path, snapshot.arrangement.formats)) return [];
  const [ending, format] = suggested.map(quoted);
  const text = `this file is escaped and sent as HTML. Add formats: { ${ending}: ${format} } to the options, or "html" to keep it so.`;
  return [warningAt({ source: page.main.tree.source, start: 0, end: 0 }, 'format', text)];
}

export function unmatchedOptions({ arrangement, catalog, listing }: Snapshot): TemplateError[] {
  const files = [...catalog.files.values()];
  const at = (entry: string) => files.filter(({ path }) => isListedAs(path, entry));
  const absent = (option: string, entry: string) =>
    `the option ${option} names ${quoted(entry)}, which is not in ${listing.where}`;
  const isFolder = (scope: string) =>
    scope === EVERYWHERE || files.some(({ path }) => path.startsWith(scope));

  const ofPartials = arrangement.partials.flatMap(({ entry, scope }) => [
    ...(at(entry).some(({ role }) => role !== 'part') ? [] : [absent('partials', entry)]),
    ...(isFolder(scope) ? [] : [absent('partials', scope)]),
  ]);
  const ofParts = arrangement.partPaths.flatMap((entry) => {
    if (at(entry).length === 0) return absent('parts', entry);
    if (at(entry).some(({ role }) => role === 'part')) return [];
    return `the option parts names ${quoted(entry)}, but a part's file is named like a custom element, as user-card.html is`;
  });
  return [...new Set([...ofPartials, ...ofParts])].map(
    (reason) => new TemplateError('option', reason),
  );
}
