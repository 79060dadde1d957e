/** Joins the files of this folder that know HTML, with its scripts, styles and URLs. */
import { afterAction, escapeAction } from './action.ts';
import { isContent, keyOf, TEXT, type Context } from './context.ts';
import { describeContext } from './describe.ts';
import { characterOf, type Dialect } from './dialect.ts';
import { guardedText, noteUnfinished } from './guards.ts';
import { doubtBetween, everyTurn, joinContexts, landing } from './join.ts';
import type { Rules } from './rules.ts';
import { mayPrecedeType } from './script-type.ts';
import { escapeText } from './text.ts';
import { DROPPED_VALUE, unescapedScript } from './warnings.ts';

export function htmlDialect(rules: Rules): Dialect<Context> {
  return {
    start: TEXT,
    keyOf,
    describe: describeContext,
    isClosed: ({ state }) => state === 'text',
    isContent: ({ state }) => isContent(state),
    takesMarks: ({ state }) => state === 'text',
    landing,
    join: joinContexts,
    everyTurn,
    doubtBetween,

    text(node, start, refuse) {
      const { text, end, opened } = escapeText(node.text, start, rules, (at, reason, hint) =>
        refuse(characterOf(node, at), reason, hint),
      );
      const steps = guardedText(text === node.text ? node : { ...node, text }, start);
      if (end === TEXT) return { steps, end };
      const isDropped = end.state === 'comment' && !rules.keepComments;
      return {
        steps,
        end: isDropped ? end : noteUnfinished(start, text, end),
        opened: opened >= 0 ? characterOf(node, opened) : undefined,
      };
    },

    action(node, context, refuse, next) {
      const { pipeline, escapers, dropped } = escapeAction(node, context, refuse);
      let concern = dropped ? DROPPED_VALUE : undefined;
      if (context.libraryScript && context.quote && context.attribute !== 'js') {
        concern = unescapedScript(context.libraryScript, rules.attributes);
      }
      const guards = mayPrecedeType(context, next) ? (['guardScriptType'] as const) : [];
      return { pipeline, escapers: [...guards, ...escapers], concern, end: afterAction(context) };
    },

    // A callee is taken to close the brackets that it opens.
    intoCall: (context) => (context.brackets === 0 ? context : { ...context, brackets: 0 }),
    afterCall: ({ brackets }, end) =>
      brackets !== 0 && end.state.startsWith('js') ? { ...end, brackets } : end,
  };
}
