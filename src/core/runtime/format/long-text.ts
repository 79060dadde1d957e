/**
 * Builds text of any length in memory that is in proportion to it. The engine's own `replace`,
 * `split` and `+=` hold an object for each match or part, and millions of those fill the heap.
 */
import { checkStringLength, type Limits } from '../../limits.ts';

/** How many parts, or characters, are few enough to hold at once. */
const BATCH = 4096;
const BATCH_OF_CHARACTERS = /[^]{1,4096}/gu;

export class TextBuilder {
  readonly #limits: Limits | undefined;
  #joined = '';
  #parts: string[] = [];
  #length = 0;

  /** With `limits`, the work stops as soon as the text passes `limits.output`. */
  constructor(limits?: Limits) {
    this.#limits = limits;
  }

  add(part: string): void {
    if (part === '') return;
    if (this.#limits) checkStringLength((this.#length += part.length), this.#limits);
    if (this.#parts.push(part) < BATCH) return;
    this.#joined = this.text();
    this.#parts = [];
  }

  text(): string {
    return this.#joined + this.#parts.join('');
  }
}

/** As `replace`, for a global pattern that has no groups and never matches nothing. */
export function replaceEach(
  text: string,
  pattern: RegExp,
  replacement: (found: string, at: number) => string,
  limits: Limits | undefined,
): string {
  // Most text has no match, and a search is the cheaper call.
  if (text.search(pattern) < 0) return text;
  if (text.length <= BATCH) return text.replace(pattern, replacement);

  // The pattern sees the whole text, so no match depends on where a batch ends.
  const builder = new TextBuilder(limits);
  let copied = 0;
  for (const found of text.matchAll(pattern)) {
    builder.add(text.slice(copied, found.index));
    builder.add(replacement(found[0], found.index));
    copied = found.index + found[0].length;
  }
  builder.add(text.slice(copied));
  return builder.text();
}

/** For an `escape` that treats each character alone, and so can be given any run of them. */
export function escapeWithin(
  text: string,
  escape: (text: string) => string,
  limits: Limits,
): string {
  if (text.length > BATCH) return replaceEach(text, BATCH_OF_CHARACTERS, escape, limits);
  const escaped = text && escape(text);
  checkStringLength(escaped.length, limits);
  return escaped;
}
