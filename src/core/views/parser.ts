import { TemplateError } from '../errors.ts';
import { pastLimit, type Limits } from '../limits.ts';
import { parsePart, parseView, shapeOfPart, type PartShape } from '../markup/index.ts';
import { byteLength } from '../runtime/format/unicode.ts';
import type { Source } from '../source.ts';
import { Tree, type Delimiters, type ParsedFile } from '../syntax/tree.ts';
import { attempt } from './attempt.ts';
import { sameText, type FileText } from './files.ts';
import type { ViewFile } from './roles.ts';
import { View } from './view.ts';

/** Undefined where the tag is not a part's. */
export type Shape = PartShape | undefined;

/** A broken part accepts any use, and fails when a page reaches it. */
const ANY_SHAPE: PartShape = { shadow: 'open', slots: null };

export interface Parsed {
  readonly content: FileText;
  readonly view: View;
  /** The tags that the parser asked about, and what it was told. */
  readonly shapes: ReadonlyMap<string, string | undefined>;
}

/** Parses files, and keeps each tree for as long as what it was made from stays the same. */
export class Parser {
  readonly #options: { delimiters: Delimiters; limits: Limits };
  readonly #kept = new Map<string, Parsed>();
  readonly #shapes = new Map<string, { content: FileText; shape: Shape }>();

  constructor(delimiters: Delimiters, limits: Limits) {
    this.#options = { delimiters, limits };
  }

  /** `tag` is given for a part. */
  cached(file: ViewFile, content: FileText, shapeOf: (tag: string) => Shape, tag?: string): View {
    const key = tag ?? `/${file.path}`;
    const kept = this.#kept.get(key);
    const holds =
      kept?.view.file.path === file.path &&
      sameText(kept.content, content) &&
      [...kept.shapes].every(([asked, was]) => JSON.stringify(shapeOf(asked)) === was);
    if (holds) return kept.view;
    const parsed = this.parse(file, content, shapeOf, tag);
    this.#kept.set(key, parsed);
    return parsed.view;
  }

  parse(file: ViewFile, content: FileText, shapeOf: (tag: string) => Shape, tag?: string): Parsed {
    const shapes = new Map<string, string | undefined>();
    const partShape = (asked: string) => {
      const shape = shapeOf(asked);
      shapes.set(asked, JSON.stringify(shape));
      return shape;
    };
    const options = { ...this.#options, partShape };
    const parsed = attempt(() => {
      const source = this.#sourceOf(file, content);
      return tag === undefined ? parseView(source, options) : parsePart(source, tag, options);
    });
    const view =
      parsed instanceof TemplateError
        ? new View(file, outline({ name: file.path, text: content.text }), parsed)
        : new View(file, parsed);
    return { content, view, shapes };
  }

  shape(file: ViewFile, content: FileText, tag: string): Shape {
    const kept = this.#shapes.get(file.path);
    if (kept && sameText(kept.content, content)) return kept.shape;
    const found = attempt(() => shapeOfPart(this.#sourceOf(file, content), tag, this.#options));
    const shape = found instanceof TemplateError ? ANY_SHAPE : found;
    this.#shapes.set(file.path, { content, shape });
    return shape;
  }

  /** Lets go of the files that are gone. */
  keepOnly(exists: (path: string) => boolean): void {
    for (const [key, { view }] of this.#kept) if (!exists(view.file.path)) this.#kept.delete(key);
    for (const path of this.#shapes.keys()) if (!exists(path)) this.#shapes.delete(path);
  }

  #sourceOf({ path }: ViewFile, { text, error }: FileText): Source {
    if (error) throw error;
    const { limits } = this.#options;
    if (isLargerThan(text, limits.fileSize)) throw tooLarge(path, limits);
    return { name: path, text };
  }
}

export function tooLarge(file: string, limits: Limits): TemplateError {
  const reason = pastLimit('this template is too large', 'fileSize', limits);
  return new TemplateError('limit', reason, { file });
}

function isLargerThan(text: string, bytes: number): boolean {
  if (text.length * 3 <= bytes) return false;
  return text.length > bytes || byteLength(text) > bytes;
}

/**
 * Stand-ins for what a broken file seems to define. With them, the pages that need the file fail
 * with its error, rather than fall back on a default, and the other pages go on working.
 */
function outline(source: Source): ParsedFile {
  const span = { start: 0, end: 0 };
  const standIn = (name: string) =>
    new Tree(name, source, span, [{ type: 'text', text: '?', ...span }]);
  const found = source.text.matchAll(/\b(?:define|block)[\s=]*["'`“”]([^"'`“”\n]{1,200})/g);
  return {
    main: standIn(source.name),
    definitions: Array.from(found, ([, name = '']) => standIn(name)),
  };
}
