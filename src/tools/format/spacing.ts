/** Evens the spaces inside an action: `{{- range $i, $x := (list 1 2) | sort}}`. */
import { attempt, TemplateError } from '../../core/errors.ts';
import { Lexer, type Action, type Token } from '../../core/syntax/lexer.ts';
import { withEdits, type SpaceEdit } from './edits.ts';
import type { Outline } from './outline.ts';

/** A gap that holds a line break is left to the indenter. */
export function spacingEdits(outline: Outline, action: Action): SpaceEdit[] {
  // A delimiter such as `))` would run into the code beside it.
  for (const padding of ['', ' ']) {
    const edits = gapsIn(outline, action, padding);
    if (edits.length === 0 || keepsTokens(outline, action, edits)) return edits;
  }
  return [];
}

function gapsIn({ source, delimiters }: Outline, action: Action, padding: string): SpaceEdit[] {
  const { tokens } = action;
  const [left, right] = delimiters;
  const inside = action.start + left.length;
  const trimsBefore = /^-\s/.test(source.text.slice(inside, inside + 2));
  return tokens.flatMap((token, at) => {
    const previous = tokens[at - 1];
    const start = previous?.end ?? inside + Number(trimsBefore);
    const end = token.end - token.text.length;
    let text = trimsBefore ? ' ' : padding;
    if (token.type === 'end') text = token.text === right ? padding : ' ';
    else if (previous) text = isSpaced(previous, token) ? ' ' : '';
    const written = source.text.slice(start, end);
    return written === text || /[\r\n]/.test(written) ? [] : { start, end, text };
  });
}

function isSpaced(previous: Token, token: Token): boolean {
  if (previous.text === '(' || token.text === ')' || token.text === ',') return false;
  // `.a.b` is one value, and `.a .b` is two.
  const mayChain = previous.type !== 'punctuation' || previous.text === ')';
  return token.type === 'field' && mayChain ? token.spaced : true;
}

function keepsTokens({ source, delimiters }: Outline, action: Action, edits: SpaceEdit[]): boolean {
  const shift = (offset: number) => offset - action.start;
  const text = withEdits(
    source.text.slice(action.start, action.end),
    edits.map((edit) => ({ ...edit, start: shift(edit.start), end: shift(edit.end) })),
  );
  const whole = { start: 0, end: text.length };
  const read = attempt(() => new Lexer({ ...source, text }, delimiters, whole).next());
  if (read instanceof TemplateError || read?.end !== text.length) return false;
  return action.tokens.every((token, at) => token.text === read.tokens?.[at]?.text);
}
