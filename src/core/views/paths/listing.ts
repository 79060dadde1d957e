/** All that the core knows of the file system. */
import type { TemplateError } from '../../errors.ts';

export interface Files {
  /** The templates that exist now. */
  list(): Listing;
  /** They are an editor's, so a half-typed action is not to spoil the rest of its file. */
  readonly areBeingEdited?: boolean;
}

export interface Listing {
  /** A reader for each file, by its path under the root: in Unicode NFC, with `/`. */
  readonly files: ReadonlyMap<string, () => FileText>;
  /** The absolute paths of the roots, spelt like the files' and with a closing `/`. */
  readonly roots: readonly string[];
  /** Where the files were looked for, in words for an error. */
  readonly where: string;
  /** Set when a root cannot be listed. */
  readonly error?: TemplateError | undefined;
}

export interface FileText {
  /** Beside an `error` this is a guess, good only for telling which names the file defines. */
  readonly text: string;
  readonly error?: TemplateError | undefined;
}

export function sameText(a: FileText, b: FileText): boolean {
  return a.text === b.text && a.error?.message === b.error?.message;
}

/** An editor's byte-order mark is not part of the template. */
export function withoutBom(text: string): string {
  return text.replace(/^\uFEFF+/, '');
}

/** A file gives the same page whichever system saved it, or checked it out. */
export function withUnixLines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
