/** Offsets count in text with Unix line ends. An editor's lines and UTF-16 columns are the same in both. */
import { resolve } from 'node:path';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range } from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import type { Source, Span } from '../../core/source.ts';
import type { ViewsFolder } from './folder.ts';

/** A place in an open template, as a request names it. */
export interface Caret {
  readonly folder: ViewsFolder;
  readonly source: Source;
  readonly offset: number;
}

const documents = new WeakMap<Source, TextDocument>();

export function documentOf(source: Source): TextDocument {
  let document = documents.get(source);
  if (!document)
    documents.set(source, (document = TextDocument.create(source.name, 'html', 0, source.text)));
  return document;
}

export function rangeIn(source: Source, { start, end }: Span): Range {
  const document = documentOf(source);
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function uriOf(folder: ViewsFolder, name: string): string {
  return URI.file(resolve(folder.pathOf(name))).toString();
}

/** An editor may reach the workspace by a symbolic link, and escape other characters than we do. */
export class RootSpellings {
  readonly #given: string;
  readonly #real: string;

  constructor(rootUri?: string, realPath?: string) {
    const folderOf = (uri: URI) => uri.toString().replace(/\/?$/, '/');
    this.#given = rootUri ? folderOf(URI.parse(rootUri)) : '';
    this.#real = realPath ? folderOf(URI.file(realPath)) : '';
  }

  onDisk(uri: string): string {
    return withPrefix(URI.parse(uri).toString(), this.#given, this.#real);
  }

  inEditor(uri: string): string {
    return withPrefix(uri, this.#real, this.#given);
  }
}

function withPrefix(uri: string, from: string, to: string): string {
  return uri.startsWith(from) ? to + uri.slice(from.length) : uri;
}
