/** Parses the tokens of one action. */
import { TemplateError } from '../errors.ts';
import { pastLimit, type Limits } from '../limits.ts';
import { placeIn, type Span } from '../source.ts';
import { didYouMean } from '../suggest.ts';
import type { Action, Lexer, Token } from './lexer.ts';
import { BadLiteral, characterValue, numberValue, stringValue } from './literals.ts';
import type { Command, Expression, Pipeline } from './nodes.ts';
import type { Variables } from './variables.ts';

const CONSTANTS = new Map(Object.entries({ true: true, false: false, nil: null }));

/** What stays the same for all the actions of a source. */
export interface Grammar {
  readonly lexer: Lexer;
  readonly limits: Limits;
  readonly keywords: ReadonlySet<string>;
}

export class ActionReader implements Span {
  readonly start: number;
  readonly end: number;
  readonly isCut: boolean;
  readonly #tokens: readonly Token[];
  readonly #grammar: Grammar;
  #index = 0;
  #parentheses = 0;

  constructor(action: Action, grammar: Grammar) {
    this.start = action.start;
    this.end = action.end;
    this.isCut = action.isCut ?? false;
    this.#tokens = action.tokens;
    this.#grammar = grammar;
  }

  get atEnd(): boolean {
    return this.#peek().type === 'end';
  }

  /** Takes the next token if it is a keyword. */
  keyword(): string | undefined {
    const { type, text } = this.#peek();
    return type === 'word' && this.#grammar.keywords.has(text) ? this.#take().text : undefined;
  }

  templateName(): string {
    const token = this.#take();
    if (token.type !== 'string') throw this.#unexpected(token, "a template's name in quotes");
    return this.#literal(token, stringValue);
  }

  finish(): void {
    if (!this.atEnd) throw this.#unexpected(this.#peek(), 'the end of the action');
  }

  /** All that is left of the action. Only a range may set two variables. */
  pipeline(scope: Variables<true>, mostVariables = 1): Pipeline {
    const pipeline = this.#pipeline(scope, mostVariables);
    this.finish();
    return pipeline;
  }

  /** Stands for a pipeline that has a fault. It still declares its variables, for their readers' sake. */
  unknownPipeline(scope: Variables<true>): Pipeline {
    const sign = this.#tokens.findIndex(({ text }) => text === ':=');
    const declared = this.#tokens
      .slice(0, Math.max(0, sign))
      .filter(({ type }) => type === 'variable');
    const variables = declared.slice(0, 2).map(({ text }) => text);
    for (const name of variables) scope.declare(name, true);
    const span = { start: this.start, end: this.end };
    const commands = [{ head: { type: 'passed', ...span } as const, args: [], ...span }];
    return { type: 'pipeline', variables, assigns: false, commands, ...span };
  }

  #pipeline(scope: Variables<true>, mostVariables: number): Pipeline {
    const { start } = this.#peek();
    const { variables, assigns } = this.#declarations(mostVariables);
    for (const name of variables) scope.declare(name, true);
    const commands = [this.#command(scope)];
    // Go lets a pipeline end with a bar.
    while (this.#accept('|') && !this.#atClose()) {
      const command = this.#command(scope);
      if (command.head.type === 'constant' || command.head.type === 'dot') {
        throw this.#error('a value can be piped only into a function or a method', command.head);
      }
      commands.push(command);
    }
    return { type: 'pipeline', variables, assigns, commands, start, end: commands.at(-1)!.end };
  }

  #declarations(most: number): Pick<Pipeline, 'variables' | 'assigns'> {
    const variables: string[] = [];
    while (this.#peek().type === 'variable' && /^(?::?=|,)$/.test(this.#peek(1).text)) {
      variables.push(this.#take().text);
      const sign = this.#take();
      if (sign.text !== ',') return { variables, assigns: sign.text === '=' };
      if (variables.length === most) {
        throw this.#error(`only range sets more than one variable, and it sets two`, sign);
      }
      if (this.#peek().type !== 'variable') throw this.#unexpected(this.#peek(), 'a variable');
    }
    return { variables, assigns: false };
  }

  #command(scope: Variables<true>): Command {
    const { start } = this.#peek();
    const head = this.#operand(scope);
    const args: Expression[] = [];
    while (!this.#atClose() && this.#peek().text !== '|') {
      if (!this.#peek().spaced) throw this.#unexpected(this.#peek(), 'a space');
      args.push(this.#operand(scope));
    }
    return { head, args, start, end: this.#peek(-1).end };
  }

  #operand(scope: Variables<true>): Expression {
    const { start, type } = this.#peek();
    const bare = type === 'field';
    const target: Expression = bare ? { type: 'dot', start, end: start } : this.#term(scope);
    const path = bare ? [this.#take()] : [];
    while (this.#peek().type === 'field' && !this.#peek().spaced) path.push(this.#take());
    if (path.length === 0) return target;
    const span = { start, end: path.at(-1)!.end };
    if (target.type === 'constant' || type === 'dot') throw this.#error('this has no fields', span);
    const names = path.map(({ text, start, end }) => ({ name: text.slice(1), start, end }));
    return { type: 'field', target, path: names, ...span };
  }

  #term(scope: Variables<true>): Expression {
    const token = this.#take();
    const { text, start, end } = token;
    switch (token.type) {
      case 'dot':
        return { type: 'dot', start, end };
      case 'number':
        return { type: 'constant', value: this.#literal(token, numberValue), start, end };
      case 'string':
        return { type: 'constant', value: this.#literal(token, stringValue), start, end };
      case 'character':
        return { type: 'constant', value: this.#literal(token, characterValue), start, end };
      case 'variable':
        if (scope.get(text)) return { type: 'variable', name: text, start, end };
        throw this.#unknownVariable(token, scope);
      case 'word': {
        const value = CONSTANTS.get(text);
        if (value !== undefined) return { type: 'constant', value, start, end };
        if (!this.#grammar.keywords.has(text)) return { type: 'function', name: text, start, end };
      }
    }
    if (text !== '(') throw this.#unexpected(token, 'a value');
    return this.#parenthesized(token, scope);
  }

  #parenthesized(open: Token, scope: Variables<true>): Pipeline {
    const { limits, lexer } = this.#grammar;
    if (++this.#parentheses > limits.nesting) {
      const reason = pastLimit('parentheses are nested too deeply', 'nesting', limits);
      throw new TemplateError('limit', reason, { place: placeIn(lexer.source, open) });
    }
    const pipeline = this.#pipeline(scope, 1);
    if (!this.#accept(')')) throw this.#error('this parenthesis is never closed', open);
    this.#parentheses--;
    return { ...pipeline, start: open.start, end: this.#peek(-1).end };
  }

  #literal<Value>(token: Token, valueOf: (text: string) => Value): Value {
    try {
      return valueOf(token.text);
    } catch (error) {
      throw error instanceof BadLiteral
        ? this.#error(`${shortened(token)} ${error.message}`, token)
        : error;
    }
  }

  #peek(ahead = 0): Token {
    return this.#tokens[this.#index + ahead] ?? this.#tokens.at(-1)!;
  }

  #take(): Token {
    const token = this.#peek();
    this.#index++;
    return token;
  }

  #accept(punctuation: string): boolean {
    const found = !this.atEnd && this.#peek().text === punctuation;
    if (found) this.#index++;
    return found;
  }

  #atClose(): boolean {
    return this.atEnd || this.#peek().text === ')';
  }

  #unknownVariable(token: Token, scope: Variables<true>): TemplateError {
    const reason = `there is no variable ${shortened(token)} here`;
    // `range $item in .items` has a hint of its own.
    if (/^(?:in|of)$/.test(this.#peek().text)) return this.#error(reason, token);
    const hint =
      didYouMean(token.text, scope.names()) ??
      'A variable lasts until the {{end}} of its block, and other templates do not see it.';
    return this.#error(reason, token, hint);
  }

  #unexpected(token: Token, wanted: string): TemplateError {
    const found = token.type === 'end' ? 'the action ends' : `found ${shortened(token)}`;
    return this.#error(`expected ${wanted}, but ${found}`, token);
  }

  #error(reason: string, span: Span, hint?: string): TemplateError {
    return this.#grammar.lexer.error(reason, span, hint);
  }
}

function shortened({ text }: Token): string {
  return text.length > 40 ? text.slice(0, 40) + '…' : text;
}
