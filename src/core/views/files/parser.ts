import { attempt, TemplateError } from '../../errors.ts';
import { pastLimit, type Limits } from '../../limits.ts';
import { parsePart, parseView, shapeOfPart, type PartShape } from '../../markup/index.ts';
import { byteLength } from '../../runtime/format/unicode.ts';
import type { Source } from '../../source.ts';
import { parse } from '../../syntax/parse.ts';
import type { Delimiters } from '../../syntax/tree.ts';
import { sameText, type FileText } from '../paths/listing.ts';
import type { ViewFile } from '../paths/roles.ts';
import { describeBroken, describeView } from './describe.ts';
import type { View } from './view.ts';

/** Gives undefined where the tag is not a part's. */
export type ShapeOfTag = (tag: string) => PartShape | undefined;

/** A broken part accepts any use, and fails when a page reaches it. */
const ANY_SHAPE: PartShape = { shadow: 'open', slots: null };

const MOST_FAULTS = 100;

interface Parsed {
  readonly content: FileText;
  readonly view: View;
  /** The tags that the parser asked about, and what it was told. */
  readonly shapes: ReadonlyMap<string, string | undefined>;
}

/** Parses files, and keeps each tree for as long as what it was made from stays the same. */
export class ViewParser {
  readonly #options: { delimiters: Delimiters; limits: Limits };
  readonly #mends: boolean;
  readonly #kept = new Map<string, Parsed>();
  readonly #shapes = new Map<string, { content: FileText; shape: PartShape }>();

  /** With `mends`, what can be read of a file with syntax faults is used, as an editor needs. */
  constructor(delimiters: Delimiters, limits: Limits, mends: boolean) {
    this.#options = { delimiters, limits };
    this.#mends = mends;
  }

  /** `tag` is given for a part. */
  cached(file: ViewFile, content: FileText, shapeOf: ShapeOfTag, tag?: string): View {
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

  parse(file: ViewFile, content: FileText, shapeOf: ShapeOfTag, tag?: string): Parsed {
    const shapes = new Map<string, string | undefined>();
    const partShape = (asked: string) => {
      const shape = shapeOf(asked);
      shapes.set(asked, JSON.stringify(shape));
      return shape;
    };
    const read = (onFault?: (fault: TemplateError) => void) =>
      attempt(() => {
        const source = this.#sourceOf(file, content);
        const options = { ...this.#options, partShape, onFault };
        if (file.format !== 'html') return parse(source, options);
        return tag === undefined ? parseView(source, options) : parsePart(source, tag, options);
      });
    const parsed = read();
    if (!(parsed instanceof TemplateError)) {
      return { content, view: describeView(file, parsed, []), shapes };
    }
    const faults: TemplateError[] = [];
    const mended =
      parsed.code === 'syntax' &&
      read((fault) => {
        // Each error counts the lines before it, so a file of nothing but faults would be slow.
        if (faults.push(fault) === MOST_FAULTS) throw fault;
      });
    if (faults.length === 0) faults.push(parsed);
    const view =
      this.#mends && mended && !(mended instanceof TemplateError)
        ? describeView(file, mended, faults)
        : describeBroken(file, { name: file.path, text: content.text }, faults);
    return { content, view, shapes };
  }

  shape(file: ViewFile, content: FileText, tag: string): PartShape {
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
