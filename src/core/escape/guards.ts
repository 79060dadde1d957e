/**
 * Finds the seams where two pieces of output could join into a delimiter or a name that neither
 * holds alone. Whether they do is known only at run time, so each seam gets a guard to look.
 */
import { GUARD_REACH } from '../runtime/escapers/guards.ts';
import type { Span } from '../source.ts';
import type { Pipeline, TextNode } from '../syntax/nodes.ts';
import { isAmongNames, isComment, type Context } from './context.ts';
import { endOfPrefix } from './libraries.ts';
import { hasData } from './names.ts';
import type { EscaperName, Step } from './steps.ts';

type Guard = EscaperName;

/** How the delimiters that each guard looks for begin. */
const BEGINNINGS: Partial<Record<Guard, RegExp>> = {
  guardScript: /<(?:!-?|\/[script]*)?$/i,
  guardSubstitution: /\$$/,
  guardStyle: /<(?:\/[style]*)?$/i,
  guardCssComment: /\/$/,
  guardEntity: /&#?\w*$/,
  guardComment: /(?:-|--!)$/,
};
const MIDDLE = /^[\w!#/-]*$/;
const CONTINUATION = /^[\w!#*/;>{\t\n\f\r -]+/;

function guardsIn({ state, quote, urlScript, library }: Context): Guard[] {
  if (library?.script) return guardsIn(library.script);
  if (state === 'comment') return ['guardComment'];
  if (urlScript) return ['guardEntity'];
  const script = state.startsWith('js');
  if (isComment(state) || !(script || state.startsWith('css'))) return [];
  const inHtml = quote ? 'guardEntity' : script ? 'guardScript' : 'guardStyle';
  if (state === 'jsTemplate') return ['guardSubstitution', inHtml];
  return state === 'css' ? ['guardCssComment', inHtml] : [inHtml];
}

/** The context after `text`, noting whether that leaves a delimiter half written. */
export function noteUnfinished(start: Context, text: string, end: Context): Context {
  const guards = guardsIn(end);
  if (guards.length === 0) return end.unfinished ? { ...end, unfinished: false } : end;
  const tail = text.slice(-GUARD_REACH);
  const unfinished =
    (start.unfinished && MIDDLE.test(text)) ||
    guards.some((guard) => BEGINNINGS[guard]!.test(tail));
  return { ...end, unfinished };
}

/** The guards for a value printed here. A script's expression begins with nothing that joins. */
export function dataGuards(context: Context): Guard[] {
  const { state } = context.library?.script ?? context;
  return context.unfinished && state !== 'js' ? guardsIn(context) : [];
}

/** The steps that print text, with a guard on its first characters if they could join the last. */
export function guardedText(node: TextNode, context: Context): Step[] {
  const [head, escapers] = seamOf(node.text, context);
  if (!head) return node.text === '' ? [] : [node];
  const { start, end } = node;
  const guarded: Step = {
    type: 'print',
    start,
    end,
    pipeline: constantPipeline(head, node),
    escapers,
  };
  const rest = node.text.slice(head.length);
  return rest === '' ? [guarded] : [guarded, { ...node, text: rest }];
}

type Seam = [head: string | undefined, guards: Guard[]];

function seamOf(text: string, context: Context): Seam {
  if (context.conditional) return seamInConditional(text, context);
  const prefixEnd = endOfPrefix(context, text);
  if (prefixEnd) return [prefixEnd, ['guardScriptPrefix']];
  if (context.maybeEmpty && /^[\t\n\f\r ]+(?![\t\n\f\r >])/.test(text)) {
    return [text.charAt(0), ['guardEmptyValue']];
  }
  const afterData = isAmongNames(context.state) && hasData(context.names);
  const equals = (afterData || context.state === 'afterName') && /^[\t\n\f\r ]*=/.exec(text);
  if (equals) return [equals[0], ['guardEquals']];
  if (afterData) {
    return [/^[^\t\n\f\r /=>]+/.exec(text)?.[0], ['guardName']];
  }
  if (!context.unfinished) return [undefined, []];
  return [CONTINUATION.exec(text.slice(0, GUARD_REACH))?.[0], guardsIn(context)];
}

/** Both the comment and the markup in it may need a guard. */
function seamInConditional(text: string, { conditional, unfinished }: Context): Seam {
  const closing = unfinished ? /^-?!?>/.exec(text)?.[0] : undefined;
  if (closing) return [closing, ['guardComment']];
  // A guard must not escape the dashes that end the comment.
  return /^--!?>/.test(text) ? [undefined, []] : seamOf(text, conditional!);
}

export function constantPipeline(value: string, { start, end }: Span): Pipeline {
  const head = { type: 'constant', value, start, end } as const;
  const commands = [{ head, args: [], start, end }];
  return { type: 'pipeline', variables: [], assigns: false, commands, start, end };
}
