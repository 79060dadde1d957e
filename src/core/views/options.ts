/** The options that say how files fit together. */
import type { TemplateError } from '../errors.ts';
import type { EngineOptions, Part, ViewFormat } from '../options.ts';
import { optionError } from '../settings.ts';
import { listed, quoted } from '../suggest.ts';
import type { FormatTable } from './paths/formats.ts';
import { normalName } from './paths/names.ts';
import { EVERYWHERE, type FileRules, type ListedPartial } from './paths/roles.ts';

export interface Arrangement extends FileRules {
  readonly layout: string | false | undefined;
  /** What `definePart` made, by tag, with the parts that those bring. */
  readonly parts: ReadonlyMap<string, Part>;
}

const FORMATS: readonly ViewFormat[] = ['html', 'text', 'xml'];

export function arrangementOf(options: EngineOptions): Arrangement {
  const { layout, parts = [] } = options;
  if (layout !== undefined && layout !== false && (typeof layout !== 'string' || layout === '')) {
    throw wrongOption('layout', 'the name of a layout, or false');
  }
  return {
    layout,
    partials: partialsOf(options),
    parts: partsByTag(parts.filter((part) => typeof part !== 'string')),
    partPaths: parts.filter((part) => typeof part === 'string').map(entryOf),
    formats: formatsOf(options),
  };
}

export function formatsOf({ formats = {} }: EngineOptions): FormatTable {
  if (!isTable(formats)) throw wrongOption('formats', 'an object such as { ".txt": "text" }');
  const rows = Object.entries(formats).map(([ending, format]) => {
    if (!FORMATS.includes(format) || !/[^.]/.test(ending)) {
      throw wrongOption(`formats[${quoted(ending)}]`, `one of ${listed(FORMATS)}, by an extension`);
    }
    return [extensionOf(ending), format] as const;
  });
  return rows.sort(([a], [b]) => b.length - a.length);
}

/** An extension may be given in any case, and without its dot. */
export function extensionOf(given: string): string {
  return given.toLowerCase().replace(/^\.?/, '.');
}

export function wrongOption(name: string, expected: string): TemplateError {
  return optionError(`${name} must be ${expected}`);
}

export function stringsOf(value: unknown, option: string, expected: string): readonly string[] {
  if (value === undefined) return [];
  const isName = (each: unknown): each is string => typeof each === 'string' && each !== '';
  if (Array.isArray(value) && value.every(isName)) return value;
  throw wrongOption(option, expected);
}

export function isTable(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]';
}

function partialsOf({ partials = [] }: EngineOptions): ListedPartial[] {
  const expected = 'a list of paths under the root';
  const serving = (scope: string, paths: readonly string[]) =>
    paths.map((path) => ({ entry: entryOf(path), scope }));
  if (!isTable(partials)) {
    return serving(
      EVERYWHERE,
      stringsOf(partials, 'partials', `${expected}, or such lists by folder`),
    );
  }
  return Object.entries(partials).flatMap(([key, paths]) => {
    const folder = entryOf(key).replace(/^\.$/, '');
    return serving(folder && `${folder}/`, stringsOf(paths, `partials[${quoted(key)}]`, expected));
  });
}

function entryOf(path: string): string {
  return normalName(path).replace(/\/$/, '');
}

/** A part that the application lists replaces one of the same tag that another part brings. */
function partsByTag(given: readonly Part[]): Map<string, Part> {
  const parts = new Map<string, Part>();
  for (let level = given; level.length > 0;) {
    const fresh = level.filter(({ tag }) => !parts.has(tag));
    for (const part of fresh) {
      const other = parts.get(part.tag) ?? part;
      if (other.source !== part.source) {
        const reason = `two parts have the tag <${part.tag}>: ${listed([other.file, part.file])}`;
        throw optionError(reason);
      }
      parts.set(part.tag, other);
    }
    level = fresh.flatMap((part) => part.parts);
  }
  return parts;
}
