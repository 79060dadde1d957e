/** Splits a source into text and actions, and each action into tokens. */
import { TemplateError } from '../errors.ts';
import { lazyPattern } from '../runtime/format/unicode.ts';
import { placeIn, type Source, type Span } from '../source.ts';
import {
  describeCharacter,
  hintForAction,
  hintForCharacter,
  ODD,
  withDelimiters,
  wrappedStringEnd,
} from './habits.ts';
import type { Delimiters } from './tree.ts';

export type TokenType =
  | 'word'
  | 'field'
  | 'dot'
  | 'variable'
  | 'number'
  | 'string'
  | 'character'
  | 'punctuation'
  /** Stands last in every action. */
  | 'end';

export interface Token extends Span {
  readonly type: TokenType;
  readonly text: string;
  /** White space separates arguments, so `.a .b` is not `.a.b`. */
  readonly spaced: boolean;
}

export type SourcePiece = (Span & { readonly tokens?: undefined }) | Action;

export interface Action extends Span {
  readonly tokens: readonly Token[];
  /** It has a fault, and these are the tokens that came before it. */
  readonly isCut?: boolean;
}

const ASCII_NAME = /\w*/y;
const anyName = lazyPattern('[\\p{L}\\p{Nd}_]*', 'y');
const IMAGINARY_PART = /[+-][\w.]+i/y;
const PUNCTUATION = /:=|[=|(),]/y;
const NUMBER =
  /[+-]?(?:0[xX][\da-fA-F_]*(?:\.[\da-fA-F_]*)?(?:[pP][+-]?[\d_]*)?|0[oObB][\d_.]*|[\d_]*(?:\.[\d_]*)?(?:[eE][+-]?[\d_]*)?)i?/y;

const isSpace = (char: string | undefined) =>
  char === ' ' || char === '\n' || char === '\t' || char === '\r';
const isDigit = (char: string | undefined) => char !== undefined && char >= '0' && char <= '9';

export class Lexer {
  readonly source: Source;
  /** Those that have been passed over, with their delimiters. */
  readonly comments: Span[] = [];
  readonly #text: string;
  readonly #left: string;
  readonly #right: string;
  #at: number;
  /** Where the latest action's content begins. */
  #opened: number;
  /** As much of the latest action as has been read. */
  #latest = { start: 0, tokens: [] as Token[] };

  constructor(source: Source, [left, right]: Delimiters, span: Span) {
    this.source = source;
    this.#text = source.text.slice(0, span.end);
    this.#left = left;
    this.#right = right;
    this.#at = this.#opened = span.start;
  }

  /** The next text or action. Comments are passed over. */
  next(): SourcePiece | undefined {
    const text = this.#text;
    while (this.#at < text.length) {
      const start = this.#at;
      const open = text.indexOf(this.#left, start);
      const inside = open + this.#left.length;
      const trims = open >= 0 && text[inside] === '-' && isSpace(text[inside + 1]);
      if (open !== start) {
        let end = (this.#at = open < 0 ? text.length : open);
        while (trims && end > start && isSpace(text[end - 1])) end--;
        if (end > start) return { start, end };
      }
      this.#at = this.#opened = trims ? inside + 2 : inside;
      this.#latest = { start: open, tokens: [] };
      if (!text.startsWith('/*', this.#at)) return this.#action(open);
      this.#comment(open);
    }
    return undefined;
  }

  /** Steps past the action in which `next` failed: to its closing delimiter, if it has one. */
  skipFault(): Action {
    const { start, tokens } = this.#latest;
    const close = this.#text.indexOf(this.#right, this.#at);
    const next = this.#text.indexOf(this.#left, this.#at);
    if (close >= 0 && (next < 0 || close < next)) this.#at = close + this.#right.length;
    const end = this.#at;
    const last: Token = { type: 'end', text: '', start: end, end, spaced: false };
    return { start, end, tokens: [...tokens, last], isCut: true };
  }

  /** Reads all that is left as one action that has no delimiters. */
  bareAction(): Action {
    return this.#action(this.#at, true);
  }

  /** A syntax error in the latest action. */
  error(reason: string, span: Span, hint?: string): TemplateError {
    const [content] = this.#text.slice(this.#opened, this.#opened + 300).split(this.#right);
    hint ??= hintForAction(content!.trim());
    hint &&= withDelimiters(hint, [this.#left, this.#right]);
    return new TemplateError('syntax', reason, { place: placeIn(this.source, span), hint });
  }

  #comment(open: number): void {
    const close = this.#text.indexOf('*/', this.#at + 2);
    if (close < 0) {
      throw this.error('this comment is never closed', { start: open, end: this.#at + 2 });
    }
    this.#at = close + 2;
    const end = this.#close();
    if (end !== undefined) return void this.comments.push({ start: open, end });
    const span = { start: close, end: close + 2 };
    throw this.error(`a comment must end with */${this.#right}, with nothing between`, span);
  }

  /** Steps past a closing delimiter and what it trims. Gives the delimiter's end. */
  #close(): number | undefined {
    const text = this.#text;
    const at = this.#at;
    const trims = isSpace(text[at]) && text[at + 1] === '-' && text.startsWith(this.#right, at + 2);
    if (!trims && !text.startsWith(this.#right, at)) return undefined;
    const end = (this.#at = at + (trims ? 2 : 0) + this.#right.length);
    while (trims && isSpace(text[this.#at])) this.#at++;
    return end;
  }

  #action(open: number, bare = false): Action {
    const text = this.#text;
    const { tokens } = this.#latest;
    for (let spaced = false; ;) {
      const start = this.#at;
      const end = bare ? (start === text.length ? start : undefined) : this.#close();
      if (end !== undefined) {
        tokens.push({ type: 'end', text: text.slice(start, end).trim(), start, end, spaced });
        return { start: open, end, tokens };
      }
      if (start >= text.length) {
        const span = { start: open, end: this.#opened };
        throw this.error(`this action is never closed with ${this.#right}`, span);
      }
      if (isSpace(text[start])) {
        this.#at++;
        spaced = true;
      } else {
        const type = this.#token();
        tokens.push({ type, text: text.slice(start, this.#at), start, end: this.#at, spaced });
        spaced = false;
      }
    }
  }

  #token(): TokenType {
    const start = this.#at;
    const char = this.#text[start]!;
    if (char === '"' || char === '`' || char === "'") return this.#quoted(char);
    if (char === '$') return this.#name(start + 1, 'variable');
    if (char === '.' && !isDigit(this.#text[start + 1])) {
      this.#name(start + 1, 'field');
      return this.#at > start + 1 ? 'field' : 'dot';
    }
    if (char === '.' || char === '+' || char === '-' || isDigit(char)) {
      this.#skip(NUMBER);
      // What follows runs into the number, so that `1px` and `1+2i` are reported whole.
      this.#skip(IMAGINARY_PART);
      this.#skipName();
      return 'number';
    }
    if (this.#skip(PUNCTUATION)) return 'punctuation';
    if (this.#skipName()) return this.#name(this.#at, 'word');
    throw this.#strayCharacter();
  }

  #name(from: number, type: TokenType): TokenType {
    this.#at = from;
    this.#skipName();
    const next = this.#text[this.#at];
    const ends = next === undefined || isSpace(next) || '.,|:()'.includes(next);
    if (ends || this.#text.startsWith(this.#right, this.#at)) return type;
    throw this.#strayCharacter();
  }

  #quoted(quote: string): TokenType {
    const text = this.#text;
    const start = this.#at;
    const raw = quote === '`';
    for (let at = start + 1; at < text.length && (raw || text[at] !== '\n'); at++) {
      if (text[at] === quote) {
        this.#at = at + 1;
        return quote === "'" ? 'character' : 'string';
      }
      if (!raw && text[at] === '\\' && text[at + 1] !== '\n') at++;
    }
    const span = { start, end: start + 1 };
    if (raw || wrappedStringEnd(text, start, this.#right) < 0) {
      const [curly] = ODD.quote.exec(text.slice(start, start + 300).split(this.#right)[0]!) ?? [];
      throw this.error(`this ${quote} is never closed`, span, curly && hintForCharacter(curly));
    }
    const hint = 'Join its lines. To keep the break, write it between backquotes (`).';
    throw this.error('this string has a line break in it', span, hint);
  }

  #skip(pattern: RegExp): boolean {
    const start = (pattern.lastIndex = this.#at);
    if (pattern.test(this.#text)) this.#at = pattern.lastIndex;
    return this.#at > start;
  }

  #skipName(): boolean {
    const hasAscii = this.#skip(ASCII_NAME);
    return (this.#text.charCodeAt(this.#at) > 0x7f && this.#skip(anyName())) || hasAscii;
  }

  #strayCharacter(): TemplateError {
    const start = this.#at;
    const char = String.fromCodePoint(this.#text.codePointAt(start)!);
    const reason = `${describeCharacter(char)} cannot stand here in an action`;
    return this.error(reason, { start, end: start + char.length }, hintForCharacter(char));
  }
}
