/** Parses Go's template language: https://pkg.go.dev/text/template#hdr-Actions */
import { attempt, TemplateError } from '../errors.ts';
import { defaultLimits, pastLimit, withinStack, type Limits } from '../limits.ts';
import { formatPosition, placeIn, positionOf, type Source, type Span } from '../source.ts';
import { quoted } from '../suggest.ts';
import { ActionReader, type Grammar } from './action-reader.ts';
import { withDelimiters } from './habits.ts';
import { Lexer, type SourcePiece } from './lexer.ts';
import type { Branch, Node, Pipeline } from './nodes.ts';
import { defaultDelimiters, isEmpty, Tree, type Delimiters, type ParsedFile } from './tree.ts';
import { Variables } from './variables.ts';

export interface ParseOptions {
  delimiters?: Delimiters | undefined;
  limits?: Limits | undefined;
  /** Parse only this stretch of the source. */
  span?: Span | undefined;
  /** Variables that are in scope from the start. */
  variables?: Iterable<string> | undefined;
  /** A function named `break` or `continue` takes the keyword's place, as in Go. */
  hasFunction?: ((name: string) => boolean) | undefined;
  /** With this, a syntax fault is handed over rather than thrown, and parsing goes on. */
  onFault?: ((fault: TemplateError) => void) | undefined;
}

export function parse(source: Source, options: ParseOptions = {}): ParsedFile {
  return withinStack(source.name, () => new Parser(source, options).file());
}

/** Parses a pipeline that stands with no delimiters round it, as in an attribute. */
export function parsePipeline(source: Source, span: Span, options: ParseOptions = {}): Pipeline {
  const grammar = grammarFor(source, { ...options, span });
  const action = new ActionReader(grammar.lexer.bareAction(), grammar);
  return action.pipeline(newScope(options.variables));
}

export const KEYWORDS = ['block', 'define', 'else', 'end', 'if', 'range', 'template', 'with'];

function grammarFor(source: Source, options: ParseOptions): Grammar {
  const { delimiters = defaultDelimiters, span = { start: 0, end: source.text.length } } = options;
  const jumps = ['break', 'continue'].filter((name) => !options.hasFunction?.(name));
  return {
    lexer: new Lexer(source, delimiters, span),
    limits: options.limits ?? defaultLimits,
    keywords: new Set([...KEYWORDS, ...jumps]),
  };
}

function newScope(names: Iterable<string> = []): Variables<true> {
  const scope = new Variables<true>();
  for (const name of ['$', ...names]) scope.declare(name, true);
  return scope;
}

/** Where in a template the parser stands. */
interface Surroundings {
  readonly scope: Variables<true>;
  readonly depth: number;
  readonly inRange: boolean;
}

/** Nodes, and the `else` or `end` that they stop at. */
interface Block {
  readonly body: Node[];
  readonly stop?: { readonly keyword: 'else' | 'end'; readonly action: ActionReader };
}

class Parser {
  readonly #source: Source;
  readonly #options: ParseOptions;
  readonly #grammar: Grammar;
  readonly #definitions: Tree[] = [];
  readonly #filled = new Map<string, Tree>();
  /** Where each action that has had a fault starts. A second would only follow from the first. */
  readonly #faulty = new Set<number>();
  #hasNestedDefine = false;

  constructor(source: Source, options: ParseOptions) {
    this.#source = source;
    this.#options = options;
    this.#grammar = grammarFor(source, options);
  }

  file(): ParsedFile {
    const scope = newScope(this.#options.variables);
    const body = this.#untilEnd(
      () => this.#block({ scope, depth: 0, inRange: false }),
      (keyword) => `this {{${keyword}}} belongs to no open block`,
    );
    const start = this.#options.span?.start ?? 0;
    const main = this.#tree(this.#source.name, { start, end: start + 1 }, body);
    return { main, definitions: this.#definitions };
  }

  #block(around: Surroundings): Block {
    const body: Node[] = [];
    for (let piece; (piece = this.#next());) {
      const { start, end } = piece;
      if (!piece.tokens) {
        body.push({ type: 'text', text: this.#source.text.slice(start, end), start, end });
        continue;
      }
      const action = new ActionReader(piece, this.#grammar);
      const keyword = action.keyword();
      if (keyword === 'end') this.#finish(action);
      if (keyword === 'end' || keyword === 'else') return { body, stop: { keyword, action } };
      if (keyword === 'define') this.#define(action, around);
      else body.push(this.#node(keyword, action, around));
    }
    return { body };
  }

  #node(keyword: string | undefined, action: ActionReader, around: Surroundings): Node {
    const { scope } = around;
    const span = { start: action.start, end: action.end };
    switch (keyword) {
      case 'if':
      case 'with':
        return {
          type: keyword,
          ...scope.within(() => this.#chain(keyword, action, around)),
          ...span,
        };
      case 'range':
        return { type: keyword, ...scope.within(() => this.#range(action, around)), ...span };
      case 'break':
      case 'continue':
        this.#finish(action);
        if (around.inRange) return { type: keyword, ...span };
        this.#refuse(`{{${keyword}}} must be inside a {{range}}`, span);
        return { type: 'action', pipeline: action.unknownPipeline(scope), ...span };
      case 'template':
      case 'block': {
        const name = this.#read(action, () => action.templateName());
        const pipeline =
          keyword === 'template' && action.atEnd ? undefined : this.#pipeline(action, scope);
        if (keyword === 'block') this.#definition(name, action, around);
        if (name !== undefined) return { type: 'template', name, pipeline, ...span };
        return { type: 'action', pipeline: action.unknownPipeline(scope), ...span };
      }
      default:
        return { type: 'action', pipeline: this.#pipeline(action, scope), ...span };
    }
  }

  #chain(keyword: 'if' | 'with', opening: ActionReader, around: Surroundings) {
    const branches: Branch[] = [];
    for (let action = opening; ;) {
      const pipeline = this.#pipeline(action, around.scope);
      const { body, stop } = this.#inner(opening, around);
      branches.push({ pipeline, body });
      if (stop.keyword === 'end') return { branches, otherwise: [] };
      action = stop.action;
      const next = action.keyword();
      if (next !== keyword)
        return { branches, otherwise: this.#else(action, next, opening, around) };
    }
  }

  #range(opening: ActionReader, around: Surroundings) {
    const pipeline = this.#pipeline(opening, around.scope, 2);
    const { body, stop } = this.#inner(opening, { ...around, inRange: true });
    const { keyword, action } = stop;
    const otherwise =
      keyword === 'end' ? [] : this.#else(action, action.keyword(), opening, around);
    return { pipeline, body, otherwise };
  }

  #else(action: ActionReader, next: string | undefined, opening: Span, around: Surroundings) {
    if (next) {
      const rest = /^(?:if|with|range|block)$/.test(next) ? ' … {{end}}' : '';
      const hint = `Write {{else}}{{${next} …}}${rest}{{end}}.`;
      this.#refuse(`{{else ${next}}} does not go with this kind of block`, action, hint);
    }
    this.#finish(action);
    return this.#last(opening, around);
  }

  #define(action: ActionReader, around: Surroundings): void {
    if (around.depth > 0) {
      const hint =
        'Move it to the top level, use {{block}}, or close the block above with {{end}}.';
      this.#refuse('{{define}} cannot stand inside another block', action, hint);
      this.#hasNestedDefine = true;
    }
    const name = this.#read(action, () => action.templateName());
    this.#finish(action);
    this.#definition(name, action, around);
  }

  #definition(name: string | undefined, opening: Span, { depth }: Surroundings): void {
    const body = this.#last(opening, { scope: newScope(), depth, inRange: false });
    if (name !== undefined) this.#definitions.push(this.#tree(name, opening, body));
  }

  /** A block that only `end` may close. */
  #last(opening: Span, around: Surroundings): Node[] {
    return this.#untilEnd(
      () => this.#inner(opening, around),
      (keyword) => (keyword === 'else' ? 'expected {{end}}, not {{else}}' : undefined),
    );
  }

  /** Reads on past each `else` or `end` that `whyNot` has a reason to refuse. */
  #untilEnd(read: () => Block, whyNot: (keyword: string) => string | undefined): Node[] {
    for (let nodes: Node[] = []; ;) {
      const { body, stop } = read();
      nodes = nodes.length > 0 ? nodes.concat(body) : body;
      const reason = stop && whyNot(stop.keyword);
      if (!reason) return nodes;
      this.#refuse(reason, stop.action);
    }
  }

  #inner(opening: Span, around: Surroundings): Required<Block> {
    const { limits } = this.#grammar;
    if (around.depth >= limits.nesting) {
      const reason = pastLimit('actions are nested too deeply', 'nesting', limits);
      throw new TemplateError('limit', reason, { place: placeIn(this.#source, opening) });
    }
    const { body, stop } = this.#block({ ...around, depth: around.depth + 1 });
    if (stop) return { body, stop };
    // A `define` that was met inside it has told of this already.
    if (!this.#hasNestedDefine) {
      this.#refuse('this block is never closed', opening, 'Every block closes with {{end}}.');
    }
    const action = new ActionReader(
      { start: opening.start, end: opening.end, tokens: [] },
      this.#grammar,
    );
    return { body, stop: { keyword: 'end', action } };
  }

  #tree(name: string, span: Span, body: Node[]): Tree {
    const tree = new Tree(name, this.#source, span, body, this.#options.delimiters);
    if (isEmpty(tree)) return tree;
    const earlier = this.#filled.get(name);
    if (earlier) {
      const other = formatPosition(positionOf(placeIn(this.#source, earlier)));
      this.#refuse(`${quoted(name)} is defined twice: here, and at ${other}`, span);
    }
    this.#filled.set(name, tree);
    return tree;
  }

  #next(): SourcePiece | undefined {
    const { lexer } = this.#grammar;
    const piece = attempt(() => lexer.next());
    if (!(piece instanceof TemplateError)) return piece;
    const action = lexer.skipFault();
    this.#report(piece, action);
    return action;
  }

  #pipeline(action: ActionReader, scope: Variables<true>, mostVariables?: number): Pipeline {
    const read = () => action.pipeline(scope, mostVariables);
    return (action.isCut ? undefined : this.#read(action, read)) ?? action.unknownPipeline(scope);
  }

  #finish(action: ActionReader): void {
    this.#read(action, () => action.finish());
  }

  #read<Result>(action: Span, read: () => Result): Result | undefined {
    const result = attempt(read);
    if (!(result instanceof TemplateError)) return result;
    this.#report(result, action);
    return undefined;
  }

  #refuse(reason: string, span: Span, hint?: string): void {
    hint &&= withDelimiters(hint, this.#options.delimiters ?? defaultDelimiters);
    const place = placeIn(this.#source, span);
    this.#report(new TemplateError('syntax', reason, { place, hint }), span);
  }

  #report(fault: TemplateError, action: Span): void {
    const { onFault } = this.#options;
    if (!onFault || fault.code !== 'syntax') throw fault;
    if (!this.#faulty.has(action.start)) onFault(fault);
    this.#faulty.add(action.start);
  }
}
