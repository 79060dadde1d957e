/** What the planners of shortcuts are given, what they give, and the pieces that they share. */
import { escapeAs, HTML, URL_PATH, URL_QUERY, VERBATIM } from '../../runtime/merge/encodings.ts';
import type { Expression } from '../../syntax/nodes.ts';
import type { Frame } from '../frame.ts';
import { emitText } from '../static-text.ts';
import { literal, type SupportName } from '../unit.ts';

/** A call whose result is printed at once. */
export interface PrintedCall {
  readonly frame: Frame;
  readonly printer: SupportName;
  /** As they are written, so without a value that is piped in. */
  readonly args: readonly Expression[];
  /** The code for all of them. */
  readonly values: readonly string[];
}

export interface Shortcut {
  readonly tests: readonly string[];
  /** Each emits the code that prints one piece. */
  readonly pieces: readonly (() => void)[];
}

export type Planner = (call: PrintedCall) => Shortcut | undefined;

/** How each printer escapes a string. */
const ENCODINGS: Partial<Record<SupportName, number>> = {
  printPlain: VERBATIM,
  printInHtml: HTML,
  printInRcdata: HTML,
  printInAttribute: HTML,
  printInUrlPath: URL_PATH,
  printInUrlQuery: URL_QUERY,
};

/** A longer constant would make much code for little gain. */
const LONGEST_CONSTANT = 200;

export function constantText(expression: Expression | undefined): string | undefined {
  const value = expression?.type === 'constant' && expression.value;
  const fits = typeof value === 'string' && value.length <= LONGEST_CONSTANT;
  // Half of a surrogate pair could meet its other half in a value.
  return fits && value.isWellFormed() ? value : undefined;
}

/** A render may bring a function of its own in a helper's place. */
export const isNotReplaced = (helper: string) => `r.funcs[${literal(helper)}] === undefined`;

export function printingText({ frame, printer }: PrintedCall, text: string): () => void {
  return () => {
    if (text !== '') emitText(frame, escapeAs(ENCODINGS[printer]!, text));
  };
}

export function writing(
  frame: Frame,
  writer: SupportName,
  ...args: (string | number)[]
): () => void {
  return () => frame.emit(`${frame.call(writer, 'r', ...args)};`);
}

/** With no test, what is inside always runs. */
export function emitIf(frame: Frame, test: string | undefined, inside: () => void): void {
  if (test === undefined) return inside();
  frame.emit(`if (${test}) {`);
  inside();
  frame.emit('}');
}
