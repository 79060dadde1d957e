/** Turns the `[[ ]]` in text into actions. */
import type { Span } from '../../source.ts';
import { describeCharacter, ODD } from '../../syntax/habits.ts';
import type { Command, Expression, Node, TextNode } from '../../syntax/nodes.ts';
import { parsePipeline } from '../../syntax/parse.ts';
import { constant } from '../build.ts';
import { markupError, type File } from '../context.ts';
import { rewrite, type Fragment } from '../rewrite.ts';
import { variablesIn } from '../scope.ts';
import { SpanCursor, startingIn } from '../spans.ts';
import type { Embedded } from './embedded.ts';
import { FORM, FORMS, translate } from './translate.ts';

export function expand(file: File, node: TextNode, expressions: readonly Embedded[]): Node[] {
  const cursor = new SpanCursor([node]);
  const nodes = startingIn(expressions, node).flatMap(({ start, end, code }) => {
    if (!code || end > node.end) throw neverClosed(file, start);
    const text = cursor.takeUntil(start);
    cursor.takeUntil(end);
    return [...text, actionOf(file, code, { start, end })];
  });
  return [...nodes, ...cursor.takeUntil(Infinity)];
}

/** A string that opens with a straight quote and closes with a curly one hides the brackets. */
const CURLY_CLOSE = new RegExp(`^[^\\]]*['"][^\\]]*(${ODD.quote.source})[^\\]]*\\]\\]`, 'u');

function neverClosed(file: File, start: number): Error {
  const span = { start, end: start + 2 };
  const [, curly] = CURLY_CLOSE.exec(file.source.text.slice(start, start + 200)) ?? [];
  if (curly) {
    const reason = `${describeCharacter(curly)} cannot close a string`;
    return markupError(file, span, reason, 'Close it with the quote that opens it.');
  }
  const hint = "To print two brackets, write [[ '[[' ]].";
  return markupError(file, span, 'this [[ is never closed with ]]', hint);
}

function actionOf(file: File, code: Span, span: Span): Node {
  const name = /^\s*:([^\s'"|=]+)\s*$/.exec(file.source.text.slice(code.start, code.end))?.[1];
  const excerpt = translate(file, name === undefined ? code : { ...code, end: code.start });
  const options = { limits: file.limits, variables: variablesIn(excerpt.text) };
  const whole = { start: 0, end: excerpt.text.length };
  const parsed = excerpt.parse((source) => parsePipeline(source, whole, options));
  // Unlike `include`, a call is escaped for the place where it stands.
  if (name !== undefined) return { type: 'template', name, pipeline: parsed, ...span };
  return { type: 'action', pipeline: rewrite(parsed, withIntrinsic), ...span };
}

function withIntrinsic(fragment: Fragment): object {
  if (!('head' in fragment)) return fragment;
  const command = fragment as Command;
  const { head, args } = command;
  const form = FORMS.find((each) => head.type === 'function' && head.name === FORM + each);
  if (!form) return command;
  const intrinsic = (name: string): Expression => ({ ...head, type: 'intrinsic', name });
  const [first, ...rest] = args;
  if (form !== 'joinAsText' || first?.type !== 'field')
    return { ...command, head: intrinsic(form) };
  const key = first.path.at(-1)!;
  const path = first.path.slice(0, -1);
  const target = path.length > 0 ? { ...first, path, end: key.start } : first.target;
  const split = [target, constant(key.name, key), ...rest];
  return { ...command, head: intrinsic('callOrJoin'), args: split };
}
