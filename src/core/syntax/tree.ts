import type { Source, Span } from '../source.ts';
import type { Node } from './nodes.ts';
import { printNodes } from './print.ts';

export type Delimiters = readonly [left: string, right: string];

export const defaultDelimiters: Delimiters = ['{{', '}}'];

/** One template: a file's own text, or one of its definitions. */
export class Tree implements Span {
  readonly name: string;
  /** The text that the offsets of the nodes point into. */
  readonly source: Source;
  /** The opening tag of a definition; for a file's own text, its first character. */
  readonly start: number;
  readonly end: number;
  readonly body: readonly Node[];
  readonly #delimiters: Delimiters;

  /** @internal */
  constructor(
    name: string,
    source: Source,
    { start, end }: Span,
    body: readonly Node[],
    delimiters = defaultDelimiters,
  ) {
    this.name = name;
    this.source = source;
    this.start = start;
    this.end = end;
    this.body = body;
    this.#delimiters = delimiters;
  }

  /** Source that parses to the same tree. */
  toString(): string {
    return printNodes(this.body, this.#delimiters);
  }
}

export interface ParsedFile {
  /** What stands outside every definition. */
  readonly main: Tree;
  /** Each `define` and `block`. A name appears twice only where one of the two is empty. */
  readonly definitions: readonly Tree[];
}

/** Go's rule: a template of white space and comments replaces no other. */
export function isEmpty({ body }: Tree): boolean {
  return body.every((node) => node.type === 'text' && /^\p{White_Space}*$/u.test(node.text));
}
