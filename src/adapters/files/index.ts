/** Templates from the file system, and from the `templates` option. */
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TemplateError } from '../../core/errors.ts';
import type { Limits } from '../../core/limits.ts';
import type { EngineOptions } from '../../core/options.ts';
import { quoted } from '../../core/suggest.ts';
import {
  extensionOf,
  formatsOf,
  isTable,
  stringsOf,
  wrongOption,
} from '../../core/views/options.ts';
import { formatOf } from '../../core/views/paths/formats.ts';
import {
  withoutBom,
  withUnixLines,
  type Files,
  type FileText,
} from '../../core/views/paths/listing.ts';
import { normalName } from '../../core/views/paths/names.ts';
import { defaultExtensions } from '../../core/views/paths/formats.ts';
import { checkedEncoding } from './decode.ts';
import { listFolder } from './list.ts';
import { readText } from './read.ts';

export function openFiles(options: EngineOptions, limits: Limits): Files {
  const roots = rootsOf(options);
  const inMemory = templatesOf(options);
  const isTemplate = templateTest(options);
  const encoding = checkedEncoding(options.encoding);
  const formats = formatsOf(options);
  const places = options.templates ? ['the templates option', ...roots] : roots;
  const rootPrefixes = roots.map((root) => join(root, sep).normalize('NFC').replaceAll('\\', '/'));

  const reader = (path: string, name: string) => (): FileText => {
    const { text, error } = readText(path, name, { encoding, limits });
    // A calendar or a CSV file may need its CRLF.
    return { text: formatOf(name, formats) === 'text' ? text : withUnixLines(text), error };
  };
  return {
    list() {
      const files = new Map(inMemory);
      const closed: string[] = [];
      let error: TemplateError | undefined;
      for (const root of roots) {
        const found = listFolder(root, isTemplate);
        for (const [name, path] of found.files) {
          if (!files.has(name)) files.set(name, reader(path, name));
        }
        closed.push(...found.closed);
        error ??= found.error;
      }
      const caveat = closed.length > 0 ? ` (${closed.join(', ')} cannot be read)` : '';
      return { files, error, roots: rootPrefixes, where: places.join(' or ') + caveat };
    },
  };
}

/** The text of one file. As in Go's `ParseFiles`, its line ends stay as they are. */
export function readTemplateFile(
  path: string | URL,
  { encoding, limits }: { encoding?: string | undefined; limits: Limits },
): string {
  const name = pathFrom(path);
  const { text, error } = readText(name, name, { encoding: checkedEncoding(encoding), limits });
  if (error) throw error;
  return text;
}

/** The absolute paths of the folders that templates are read from. */
export function rootsOf({ root, templates }: EngineOptions): string[] {
  const given: unknown[] = [root ?? (templates ? [] : 'views')].flat();
  const wrong = () => wrongOption('root', 'a path, a file: URL, or a list of them');
  if (given.length === 0 && !templates) throw wrong();
  return given.map((each) => {
    if (each instanceof URL ? each.protocol !== 'file:' : typeof each !== 'string') throw wrong();
    return resolve(pathFrom(each as string | URL));
  });
}

/** Tells by its extension whether a file is a template. */
export function templateTest(options: EngineOptions): (fileName: string) => boolean {
  const more = stringsOf(options.extensions, 'extensions', 'a list such as [".txt"]');
  const all = [
    ...defaultExtensions,
    ...more.map(extensionOf),
    ...formatsOf(options).map(([ending]) => ending),
  ];
  return (fileName) => {
    const lower = fileName.toLowerCase();
    return all.some((extension) => lower.endsWith(extension));
  };
}

/** A path from the working folder, spelt alike on every system. */
export function shown(path: string): string {
  return relative('.', path).replaceAll(sep, '/');
}

function pathFrom(path: string | URL): string {
  return typeof path === 'string' && !path.startsWith('file:') ? path : fileURLToPath(path);
}

function templatesOf({ templates = {} }: EngineOptions): Map<string, () => FileText> {
  if (!isTable(templates)) {
    throw wrongOption('templates', 'an object of sources by path');
  }
  return new Map(
    Object.entries(templates).map(([path, source]) => {
      if (typeof source !== 'string') throw wrongOption(`templates[${quoted(path)}]`, 'a string');
      const content = { text: withoutBom(source) };
      return [normalName(path), () => content];
    }),
  );
}
