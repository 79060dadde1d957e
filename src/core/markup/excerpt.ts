/** Text made from a source, which remembers where each piece of it came from. */
import { decodeHTMLAttribute } from 'entities/decode';
import { TemplateError } from '../errors.ts';
import { placeIn, type Source, type Span } from '../source.ts';
import { rewrite } from './rewrite.ts';
import { firstFrom } from './spans.ts';

/** With the character after it, on which an entity with no semicolon depends. */
const ENTITY = /&#?\w+[;=]?/g;

export class Excerpt {
  readonly #source: Source;
  readonly #pieces: (Span & { readonly origin: Span })[] = [];
  #text = '';

  constructor(source: Source) {
    this.#source = source;
  }

  get text(): string {
    return this.#text;
  }

  /** Adds `text` in the place of `origin`. */
  add(origin: Span, text = this.#source.text.slice(origin.start, origin.end)): this {
    const start = this.#text.length;
    if (text) this.#pieces.push({ start, end: start + text.length, origin });
    this.#text += text;
    return this;
  }

  /** Adds a stretch as a browser reads it in an attribute. */
  addDecoded({ start, end }: Span): this {
    let done = start;
    for (const { 0: entity, index } of this.#source.text.slice(start, end).matchAll(ENTITY)) {
      this.add({ start: done, end: start + index });
      done = start + index + entity.length;
      this.add({ start: start + index, end: done }, decodeHTMLAttribute(entity));
    }
    return this.add({ start: done, end });
  }

  /** Where in the source a stretch of this text came from. */
  origin({ start, end }: Span): Span {
    const first = this.#originOf(start).start;
    return { start: first, end: end > start ? this.#originOf(end - 1).end : first };
  }

  /**
   * Runs a parser on this text. Its tree, or its error, then points into the source.
   * `advice` is for an error that has no hint of its own.
   */
  parse<Parsed>(parser: (source: Source) => Parsed, advice?: string): Parsed {
    try {
      return rewrite(parser({ name: this.#source.name, text: this.#text }), (fragment) =>
        'start' in fragment ? { ...fragment, ...this.origin(fragment as Span) } : fragment,
      );
    } catch (error) {
      throw error instanceof TemplateError ? this.#relocated(error, advice) : error;
    }
  }

  #originOf(offset: number): Span {
    const piece = this.#pieces[firstFrom(this.#pieces, offset + 1) - 1]!;
    const { origin } = piece;
    if (origin.end - origin.start !== piece.end - piece.start) return origin;
    const start = origin.start + offset - piece.start;
    return { start, end: start + 1 };
  }

  #relocated(error: TemplateError, advice: string | undefined): TemplateError {
    const { code, reason, hint = advice, line = 1, column = 1 } = error;
    const lines = this.#text.split('\n', line);
    lines[line - 1] = [...lines[line - 1]!].slice(0, column - 1).join('');
    const start = lines.join('\n').length;
    const place = placeIn(this.#source, this.origin({ start, end: start + 1 }));
    return new TemplateError(code, reason, { place, hint });
  }
}
