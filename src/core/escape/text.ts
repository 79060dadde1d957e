/** Follows a piece of template text to the context at its end, and rewrites it as Go does. */
import { advance } from './advance.ts';
import { unlessUnreadable, needsRewriting, REVEALING_MARK } from './conditional.ts';
import {
  isAmongNames,
  isComment,
  isContent,
  isScriptLiteral,
  TEXT,
  type Context,
  type ElementKind,
  type State,
} from './context.ts';
import { noteUnfinished } from './guards.ts';
import type { Rules } from './rules.ts';
import { Scan, type Refuse } from './scan.ts';

export interface EscapedText {
  readonly text: string;
  readonly end: Context;
  /** Where the last tag or comment in it begins, or -1. */
  readonly opened: number;
}

// https://html.spec.whatwg.org/multipage/parsing.html#rcdata-end-tag-name-state
const END_TAGS: Readonly<Record<Exclude<ElementKind, ''>, RegExp>> = {
  script: /<\/script[\t\n\f\r />]/gi,
  style: /<\/style[\t\n\f\r />]/gi,
  textarea: /<\/textarea[\t\n\f\r />]/gi,
  title: /<\/title[\t\n\f\r />]/gi,
  meta: /<\/[\t\n\f />]/g,
};

const STRAY_BRACKET = /<(?!!doctype)/gi;
const STRAY_BESIDE_COMMENTS = new RegExp(`<(?!!doctype|${REVEALING_MARK})`, 'gi');

export function escapeText(
  text: string,
  start: Context,
  rules: Rules,
  refuse: Refuse,
): EscapedText {
  const scan = new Scan(text, start, rules, refuse);
  const endTags: EndTags = {};
  let opened = -1;
  let output = '';
  let copied = 0;
  const replace = (from: number, to: number, replacement: string) => {
    output += text.slice(copied, from) + replacement;
    copied = to;
  };
  const isRemoved = ({ state, quote }: Context) =>
    quote === '' && (state === 'comment' ? !rules.keepComments : isComment(state));

  while (!scan.done) {
    const { at: from, context } = scan;
    const { state } = context;
    const inRemovedComment = isRemoved(context);
    advanceWithinElement(scan, endTags);
    if (scan.context.conditional && state === 'comment') readAsMarkup(scan, text.slice(from));
    const leftText = state === 'text' && scan.context.state !== 'text';
    if (leftText) opened = scan.tokenStart;

    const to = leftText ? opened : scan.at;
    if (inRemovedComment) {
      replace(from, to, standInFor(state, text.slice(from, to)));
      continue;
    }
    if (isContent(state) || isScriptLiteral(state)) {
      const piece = text.slice(from, to);
      const defused = piece.includes('<') ? defuseBrackets(state, piece, rules) : piece;
      if (defused !== piece) replace(from, to, defused);
    }
    if (isRemoved(scan.context)) replace(scan.tokenStart, scan.at, '');
  }
  return {
    text: copied === 0 ? text : output + text.slice(copied),
    end: scan.context.state === 'text' ? TEXT : scan.context,
    opened,
  };
}

/** `text` is in a conditional comment, which stays open after it. */
function readAsMarkup({ context, rules }: Scan, text: string): void {
  const start = context.conditional!;
  // Comments do not nest, so one that opens inside this one is never conditional.
  const markupRules = { ...rules, keepComments: false };
  const read = unlessUnreadable((refuse) => escapeText(text, start, markupRules, refuse));
  const readable = read && !needsRewriting(text, read.text, read.end);
  context.conditional = readable ? noteUnfinished(start, text, read.end) : undefined;
  context.uncertain = !readable;
}

/** A `<` that opens nothing here must not open anything in a browser, whatever follows it. */
function defuseBrackets(state: State, text: string, rules: Rules): string {
  const stray = rules.keepComments && state === 'text' ? STRAY_BESIDE_COMMENTS : STRAY_BRACKET;
  return isScriptLiteral(state)
    ? text.replace(/<(?=\/?script|!--)/giu, '\\x3C')
    : text.replace(stray, '&lt;');
}

/** A block comment parts the tokens around it, and in a script its line break may end a statement. */
function standInFor(state: State, comment: string): string {
  if (state === 'jsBlockComment') return /[\n\r\u2028\u2029]/.test(comment) ? '\n' : ' ';
  return state === 'cssBlockComment' ? ' ' : '';
}

/** Where each element's next end tag is, so that the text is searched for it only once. */
type EndTags = Partial<Record<ElementKind, number>>;

/** An end tag closes its element whatever state the content is in. */
function advanceWithinElement(scan: Scan, endTags: EndTags): void {
  const { text, at } = scan;
  const { element, state, quote } = scan.context;
  // In a script's literals and comments, an end tag is escaped or removed instead.
  const hidden = element === 'script' && (isScriptLiteral(state) || isComment(state));
  if (element === '' || quote !== '' || hidden) return advance(scan);

  let end = endTags[element] ?? -1;
  if (end < at) {
    END_TAGS[element].lastIndex = at;
    end = endTags[element] = END_TAGS[element].exec(text)?.index ?? text.length;
  }
  if (end > at) {
    scan.text = text.slice(0, end);
    advance(scan);
    scan.text = text;
    return;
  }
  const inStartTag = isAmongNames(state) || state === 'beforeValue';
  if (inStartTag && (element === 'script' || element === 'style')) {
    scan.refuse(at, `the <${element}> tag is still open here`, 'Close it with ">".');
  }
  scan.enter('text');
}
