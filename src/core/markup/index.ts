/** Reads a view in either syntax, and lowers its parts and `data-g-*` attributes to the one tree. */
import { defaultLimits, type Limits } from '../limits.ts';
import type { Source } from '../source.ts';
import { parse, type ParseOptions } from '../syntax/parse.ts';
import { defaultDelimiters, type Delimiters, type ParsedFile } from '../syntax/tree.ts';
import { readAttributeFile } from './attributes/file.ts';
import type { File, PartShape } from './context.ts';
import { isPlainFile, mentionsPart } from './glance.ts';
import { refuseOddCharacters } from './odd-characters.ts';
import { readPart } from './parts/file.ts';
import { lowerParts } from './parts/lower.ts';
import { isPartTag } from './parts/names.ts';
import { survey, type Survey } from './survey.ts';

export type { Tag } from './tags.ts';
export type { PartShape } from './context.ts';
export { isPartTag, partTemplateName } from './parts/names.ts';
export { slotNamesIn, withGivenSlots, withPageInSlot } from './render-slots.ts';

export interface ReadOptions {
  readonly delimiters?: Delimiters | undefined;
  readonly limits?: Limits | undefined;
  readonly onFault?: ParseOptions['onFault'];
}

export interface MarkupOptions extends ReadOptions {
  /** Asked at most once about each custom element that the file mentions. */
  readonly partShape: (tag: string) => PartShape | undefined;
}

export interface ParsedView extends ParsedFile {
  /**
   * Set for a file in attribute syntax, whose `main` is empty and whose definitions are its
   * `g-define` elements. It names those that stand inside another.
   */
  readonly nested?: ReadonlySet<string>;
}

export function parseView(source: Source, options: MarkupOptions): ParsedView {
  const file = fileOf(source, options);
  if (isPlainFile(file)) return parse(source, options);
  refuseOddCharacters(file);
  const defined = readAttributeFile(file);
  if (defined) return defined;
  const parsed = parse(source, options);
  if (!mentionsPart(file)) return parsed;
  const definitions = parsed.definitions.map((tree) => lowerParts(file, tree));
  return { main: lowerParts(file, parsed.main), definitions };
}

/** It needs no other part's shape, so parts may use each other in a circle. */
export function shapeOfPart(source: Source, tag: string, options: ReadOptions): PartShape {
  return readPart(fileOf(source, { ...options, partShape: () => undefined }), tag).shape;
}

export function parsePart(source: Source, tag: string, options: MarkupOptions): ParsedFile {
  const { main, definitions } = readPart(fileOf(source, options), tag);
  return { main, definitions };
}

export function surveyView(source: Source, options: ReadOptions): Survey {
  return survey(fileOf(source, { ...options, partShape: () => undefined }));
}

function fileOf(source: Source, options: MarkupOptions): File {
  const { delimiters = defaultDelimiters, limits = defaultLimits } = options;
  const shapes = new Map<string, PartShape | undefined>();
  function partShape(tag: string): PartShape | undefined {
    if (!shapes.has(tag)) shapes.set(tag, isPartTag(tag) ? options.partShape(tag) : undefined);
    return shapes.get(tag);
  }
  return { source, delimiters, limits, partShape, onFault: options.onFault };
}
