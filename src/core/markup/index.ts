/** Reads a view in either syntax, and lowers its parts and `data-g-*` attributes to the one tree. */
import type { Limits } from '../limits.ts';
import type { Source } from '../source.ts';
import { parse } from '../syntax/parse.ts';
import type { Delimiters, ParsedFile } from '../syntax/tree.ts';

export interface PartShape {
  readonly shadow: boolean;
  readonly slots: readonly string[];
}

export interface ReadOptions {
  readonly delimiters?: Delimiters | undefined;
  readonly limits?: Limits | undefined;
}

export interface MarkupOptions extends ReadOptions {
  readonly partShape: (tag: string) => PartShape | undefined;
}

export interface ParsedView extends ParsedFile {
  readonly attributeSyntax: boolean;
}

export function parseView(source: Source, options: MarkupOptions): ParsedView {
  return { ...parse(source, options), attributeSyntax: false };
}

export function shapeOfPart(_source: Source, _tag: string, _options: ReadOptions): PartShape {
  return { shadow: false, slots: [] };
}

export function parsePart(source: Source, _tag: string, options: MarkupOptions): ParsedFile {
  return parse(source, options);
}

export function isPartTag(name: string): boolean {
  return /^[a-z][a-z0-9._]*-[a-z0-9._-]*$/.test(name);
}

export function partTemplateName(tag: string): string {
  return `<${tag}>`;
}
