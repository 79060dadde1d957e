/** Tags and comments: https://html.spec.whatwg.org/multipage/parsing.html#tokenization */
import { CONDITION } from './conditional.ts';
import { TEXT, valueState, type ElementKind, type State } from './context.ts';
import { beginTag, beginValue, endName, spellName } from './names.ts';
import type { Scan } from './scan.ts';

const TAG_OR_COMMENT = /<!--|<\/?[a-z][a-z\d]*(?:[:-][a-z\d]+)*/gi;
const SPACE = /[\t\n\f\r ]*/y;
const NAME = /[^\t\n\f\r "'<=>]*/y;
const COMMENT_END = /-->/g;
// A comment that is removed ends where Go ends it. One that is kept ends where a browser does.
const KEPT_COMMENT_END = /(?<=<!--)-?>|--!?>/g;

const CONTENT = new Map<string, State>([
  ['script', 'js'],
  ['style', 'css'],
  ['textarea', 'rcdata'],
  ['title', 'rcdata'],
]);

export function readHtmlText(scan: Scan): void {
  const token = scan.find(TAG_OR_COMMENT)?.toLowerCase();
  if (token === undefined) return;
  if (token === '<!--') return beginComment(scan);
  const name = token.slice(1);
  scan.enter('tag', CONTENT.has(name) || name === 'meta' ? (name as ElementKind) : '');
  beginTag(scan, name);
}

function beginComment(scan: Scan): void {
  scan.enter('comment');
  CONDITION.lastIndex = scan.at;
  if (scan.rules.keepComments && CONDITION.test(scan.text)) scan.context.conditional = TEXT;
}

export function readComment(scan: Scan): void {
  if (scan.find(scan.rules.keepComments ? KEPT_COMMENT_END : COMMENT_END)) scan.enter('text');
}

export function readTag(scan: Scan): void {
  skipSpace(scan);
  if (scan.done) return;
  const { context } = scan;
  if (scan.text[scan.at] === '>') {
    scan.at++;
    const content = CONTENT.get(context.element);
    return content ? scan.enter(content, context.element) : scan.enter('text');
  }
  const name = takeName(scan);
  if (name === '') {
    scan.refuse(scan.at, 'this "=" follows no attribute name', 'Remove it, or name the attribute.');
  }
  context.attribute = scan.rules.attributes.guess(name, context.element);
  context.state = scan.done ? 'name' : 'afterName';
}

export function readName(scan: Scan): void {
  takeName(scan);
  if (!scan.done) scan.context.state = 'afterName';
}

export function readAfterName(scan: Scan): void {
  skipSpace(scan);
  if (scan.done) return;
  if (scan.text[scan.at] === '=') {
    scan.at++;
    scan.context.state = 'beforeValue';
    beginValue(scan);
  } else {
    scan.context.state = 'tag';
  }
}

export function readBeforeValue(scan: Scan): void {
  scan.take(SPACE);
  if (scan.done) return;
  const { context } = scan;
  const first = scan.text[scan.at];
  context.quote = first === '"' || first === "'" ? first : ' ';
  context.state = valueState(context.attribute);
  if (context.quote !== ' ') scan.at++;
}

function skipSpace(scan: Scan): void {
  if (scan.take(SPACE)) endName(scan);
}

function takeName(scan: Scan): string {
  const name = scan.take(NAME).toLowerCase();
  const next = scan.text[scan.at];
  if (next === '"' || next === "'" || next === '<') {
    scan.refuse(
      scan.at,
      `a ${next} cannot be part of an attribute's name`,
      next === '<'
        ? 'Close the tag before it with ">". If that is no tag, write its "<" as &lt;.'
        : 'Look for a missing "=", or for a quote too many or too few before this.',
    );
  }
  if (name === '') return name;
  spellName(scan, name);
  scan.context.libraryScript = scan.rules.attributes.missingPreset(name) ? name : '';
  return name;
}
