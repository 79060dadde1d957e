/** What kind of text a file holds, as the end of its name tells. */
import type { ViewFormat } from '../../options.ts';

/** Formats by how a name ends, in lower case. The longest ending comes first. */
export type FormatTable = readonly (readonly [ending: string, format: ViewFormat])[];

export const defaultExtensions = [
  '.html',
  '.htm',
  '.tmpl',
  '.tpl',
  '.gohtml',
  '.gotmpl',
  '.gopherview',
];

const MEDIA_TYPES: Readonly<Record<ViewFormat, string>> = {
  html: 'text/html',
  text: 'text/plain',
  xml: 'application/xml',
};

/** The extensions that say what a file is. */
const KNOWN = new Map<string, readonly [format: ViewFormat, mediaType?: string]>([
  ['txt', ['text']],
  ['csv', ['text', 'text/csv']],
  ['json', ['text', 'application/json']],
  ['md', ['text', 'text/markdown']],
  ['ics', ['text', 'text/calendar']],
  ['xml', ['xml']],
  ['rss', ['xml', 'application/rss+xml']],
  ['atom', ['xml', 'application/atom+xml']],
]);

/** The row of `formats` that applies to a file. */
export function formatRowOf(path: string, formats: FormatTable): FormatTable[number] | undefined {
  const lower = path.toLowerCase();
  return formats.find(([ending]) => lower.endsWith(ending));
}

export function formatOf(path: string, formats: FormatTable): ViewFormat {
  return formatRowOf(path, formats)?.[1] ?? 'html';
}

/** Any extension may tell it, so that `report.csv.tmpl` is CSV and `feed.rss.xml` is RSS. */
export function mediaTypeOf(path: string, format: ViewFormat): string {
  const known = extensionsOf(path).map((extension) => KNOWN.get(extension));
  return known.findLast((each) => each?.[0] === format && each[1])?.[1] ?? MEDIA_TYPES[format];
}

/** The row that `formats` would have for a file, to go by its name. */
export function formatSuggestedBy(path: string): FormatTable[number] | undefined {
  const extensions = extensionsOf(path);
  const at = extensions.findLastIndex((each) => KNOWN.has(each) || /html?$/.test(each));
  const format = KNOWN.get(extensions[at]!)?.[0];
  return format && [`.${extensions.slice(at).join('.')}`, format];
}

function extensionsOf(path: string): string[] {
  return path.toLowerCase().replace(/^.*\//, '').split('.').slice(1);
}
