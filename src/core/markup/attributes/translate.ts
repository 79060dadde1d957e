/**
 * Spells Gotmx's expressions as pipelines, for the one parser to read:
 * `.a[0]`, `'text'`, `'a' .b` (a join), `!.a`, `?.a=='b'` and `:template`.
 */
import type { Span } from '../../source.ts';
import { checkNesting, markupError, type File } from '../context.ts';
import { Excerpt } from '../excerpt.ts';
import { closingQuote } from './embedded.ts';

/** Each form becomes a call of a function with this prefix, which stands for an intrinsic. */
export const FORM = '_gotmx_';

export const FORMS = ['include', 'item', 'joinAsText', 'negate', 'same'] as const;

type Form = (typeof FORMS)[number];

interface Token extends Span {
  readonly text: string;
  readonly spaced: boolean;
}

type Code = Token | readonly Code[];

const TOKEN = /[=!<>]=|&&|\|\||:=|[()[\]|!?=<>,]|:[^\s()[\]|!?=<>,'"`]+|[^\s()[\]|!?=<>,'"`:]+|\S/y;
const OPERATORS = new Map(
  Object.entries({ '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge', '&&': 'and', '||': 'or' }),
);

export function translate(file: File, span: Span): Excerpt {
  const excerpt = new Excerpt(file.source);
  const add = (code: Code): unknown =>
    'text' in code ? excerpt.add(code, code.text) : code.forEach(add);
  add(new Translator(file, span).all());
  return excerpt;
}

function tokenize(decoded: Excerpt): Token[] {
  const { text } = decoded;
  const tokens: Token[] = [];
  for (let start = 0, end = 0; start < text.length; start = Math.max(end, start + 1)) {
    if (/\s/.test(text[start]!)) continue;
    const spaced = start > end;
    TOKEN.lastIndex = start;
    if ('"\'`'.includes(text[start]!)) end = closingQuote(text, start) + 1 || text.length;
    else end = start + TOKEN.exec(text)![0].length;
    tokens.push({ text: text.slice(start, end), spaced, ...decoded.origin({ start, end }) });
  }
  return tokens;
}

class Translator {
  readonly #file: File;
  readonly #span: Span;
  readonly #tokens: readonly Token[];
  #index = 0;

  constructor(file: File, span: Span) {
    this.#file = file;
    this.#span = span;
    this.#tokens = tokenize(new Excerpt(file.source).addDecoded(span));
  }

  all(): Code {
    if (this.#tokens.length === 0) return { ...this.#span, text: '.', spaced: false };
    const code = this.#pipeline(0);
    if (this.#next) throw this.#error(this.#next, `this ${this.#next.text} closes nothing`);
    return code;
  }

  get #next(): Token | undefined {
    return this.#tokens[this.#index];
  }

  #pipeline(depth: number): Code {
    const code: Code[] = [];
    if (/^:?=$/.test(this.#tokens[this.#index + 1]?.text ?? '') && this.#next!.text[0] === '$') {
      code.push(this.#take(), this.#word(' '), this.#take(), this.#word(' '));
    }
    code.push(this.#command(depth, true));
    while (this.#next?.text === '|') code.push(this.#take(), this.#command(depth, false));
    return code;
  }

  #command(depth: number, isFirst: boolean): Code {
    const head = this.#next;
    const operands: Code[] = [];
    while (this.#next && !')]|'.includes(this.#next.text)) {
      operands.push([this.#comparison(depth), this.#word(' ')]);
    }
    const joins = isFirst && operands.length > 1 && !/^[\p{L}_]/u.test(head!.text);
    return joins ? [before(head!, `${FORM}joinAsText `), operands] : operands;
  }

  #comparison(depth: number): Code {
    const mark = this.#next?.text === '?' ? this.#take() : undefined;
    const first = this.#next;
    const left = this.#operand(depth);
    const sign = this.#next?.text;
    if (sign !== '==' && sign !== '!=') {
      if (!mark) return left;
      const hint = "Write ?.a=='b' or ?.a!=.b. For a choice, write ternary .a .b .test.";
      throw this.#error(mark, 'a ? begins a comparison, which needs == or !=', hint);
    }
    this.#take();
    const same = this.#form('same', first!, [left, before(first!, ' '), this.#operand(depth)]);
    return sign === '==' ? same : this.#form('negate', first!, same);
  }

  #operand(depth: number): Code {
    const first = this.#take();
    checkNesting(this.#file, first, depth, 'expressions');
    if (first.text === '!') return this.#form('negate', first, this.#comparison(depth + 1));
    let code = this.#term(first, depth);
    for (let next; (next = this.#next) && !next.spaced && /^[.[]/.test(next.text);) {
      checkNesting(this.#file, next, ++depth, 'expressions');
      this.#take();
      if (next.text !== '[') code = [code, next];
      else code = this.#form('item', first, [code, before(next, ' '), this.#key(next, depth)]);
    }
    return code;
  }

  #term(token: Token, depth: number): Code {
    const { text } = token;
    if (text === '(') return [token, this.#pipeline(depth + 1), this.#close(token, ')')];
    if (/^:[^=]/.test(text))
      return { ...token, text: `(${FORM}include ${JSON.stringify(text.slice(1))} .)` };
    if (/^'.*'$/s.test(text)) {
      const content = text.slice(1, -1).replace(/\\.|"/gs, requote);
      return { ...token, text: `"${content}"` };
    }
    const name = OPERATORS.get(text);
    if (name) throw this.#error(token, `${text} is not an operator here`, `Write ${name} .a .b.`);
    if (/^[)[\]|?=]|^!=/.test(text))
      throw this.#error(token, `expected a value, but found ${text}`);
    return token;
  }

  #key(open: Token, depth: number): Code {
    const next = this.#next;
    const isBare = next && /^(?!(?:true|false|-?\d+)$)[\p{L}\p{Nd}_-]/u.test(next.text);
    const key = isBare
      ? { ...this.#take(), text: JSON.stringify(next.text) }
      : this.#operand(depth);
    return [key, { ...this.#close(open, ']'), text: ' ' }];
  }

  #form(form: Form, first: Token, args: Code): Code {
    return [before(first, `(${FORM}${form} `), args, this.#word(')')];
  }

  /** Code that stands where the latest token ends. */
  #word(text: string): Token {
    const { end } = this.#tokens[this.#index - 1]!;
    return { text, start: end, end, spaced: false };
  }

  #close(open: Token, closer: string): Token {
    if (this.#next?.text === closer) return this.#take();
    throw this.#error(open, `this ${open.text} is never closed`);
  }

  #take(): Token {
    const token = this.#tokens[this.#index++];
    if (token) return token;
    throw this.#error(this.#tokens.at(-1)!, 'expected a value after this');
  }

  #error(span: Span, reason: string, hint?: string): Error {
    return markupError(this.#file, span, reason, hint);
  }
}

function before({ start }: Span, text: string): Token {
  return { text, start, end: start, spaced: false };
}

/** For a string that moves from single quotes to double ones. */
function requote(piece: string): string {
  if (piece === '"') return '\\"';
  return piece === "\\'" ? "'" : piece;
}
