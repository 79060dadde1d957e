/** Scripts: https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar */
import { pastLimit } from '../limits.ts';
import type { State } from './context.ts';
import type { Scan } from './scan.ts';
import { endsInAwaitOrYield, endsInStatementHead, opensObject, slashAfter } from './slash.ts';

const TOKEN = /["'`(){}]|\/[*/]?|<!--|-->|#!/g;
const IN_DOUBLE = /["\\]/g;
const IN_SINGLE = /['\\]/g;
const IN_TEMPLATE = /[`\\]|\$\{/g;
// As in Go, the slash of `</script` does not end a regular expression.
const IN_REGEXP = /[[\\\]]|(?<!<)\/|\/(?!script)/gi;
const BLOCK_END = /\*\//g;
const LINE_END = /(?=[\n\r\u2028\u2029])/g;
const LINE_WITHOUT_SLASH = /[^/\n\r]*[\n\r]/y;

const OPENS = new Map<string, State>([
  ['"', 'jsDouble'],
  ["'", 'jsSingle'],
  ['`', 'jsTemplate'],
  ['/*', 'jsBlockComment'],
  ['//', 'jsLineComment'],
  ['#!', 'jsLineComment'],
  // https://tc39.es/ecma262/#sec-html-like-comments
  ['<!--', 'jsOpenComment'],
  ['-->', 'jsCloseComment'],
]);

export function readJs(scan: Scan): void {
  const { context } = scan;
  let token: string | undefined;
  while (context.state === 'js' && !scan.done) {
    const from = scan.at;
    const previous = token;
    token = scan.find(TOKEN);
    const code = scan.text.slice(from, scan.tokenStart);
    if (token === '(') {
      openBracket(scan, endsInStatementHead(code));
    } else if (token === ')') {
      context.slash = closeBracket(scan) ? 'regexp' : 'division';
    } else if (token === '{') {
      openBracket(scan, opensObject(code, previous));
      countBrace(scan, 1);
    } else if (token === '}') {
      readClosingBrace(scan);
    } else if (token === '"' || token === "'" || token === '`') {
      context.state = OPENS.get(token)!;
      context.slash = 'regexp';
    } else {
      context.slash = slashAfter(code, context.slash, (context.brackets & 1) === 1);
      if (token === '/') readSlash(scan, code);
      else if (token) context.state = OPENS.get(token)!;
    }
  }
}

/** `unusual` says that a slash after the closing bracket is not what it most often is there. */
function openBracket({ context }: Scan, unusual: boolean): void {
  context.slash = 'regexp';
  context.brackets = (context.brackets << 1) | Number(unusual);
}

function closeBracket({ context }: Scan): boolean {
  const unusual = (context.brackets & 1) === 1;
  context.brackets >>>= 1;
  return unusual;
}

function readClosingBrace(scan: Scan): void {
  const { context } = scan;
  if (context.braces.at(-1) === 0) {
    context.braces = context.braces.slice(0, -1);
    context.state = 'jsTemplate';
    context.slash = 'regexp';
  } else {
    context.slash = closeBracket(scan) ? 'division' : 'regexp';
    countBrace(scan, -1);
  }
}

function countBrace({ context }: Scan, change: 1 | -1): void {
  const open = context.braces.at(-1);
  if (open !== undefined) context.braces = context.braces.with(-1, open + change);
}

function readSlash(scan: Scan, code: string): void {
  const { context } = scan;
  if (endsInAwaitOrYield(code)) {
    // A regular expression ends on its line, and seldom begins with a space.
    LINE_WITHOUT_SLASH.lastIndex = scan.at;
    if (LINE_WITHOUT_SLASH.test(scan.text)) context.slash = 'division';
    else if (scan.text[scan.at] === ' ') context.slash = 'unknown';
  }
  if (context.slash === 'unknown') {
    scan.refuse(
      scan.tokenStart,
      'this "/" could divide, or begin a regular expression, depending on what comes before it',
      'Put parentheses around the regular expression, or around what is divided.',
    );
  }
  if (context.slash === 'regexp') context.state = 'jsRegexp';
  context.slash = 'regexp';
}

function endLiteral({ context }: Scan): void {
  context.state = 'js';
  context.slash = 'division';
}

function findUnescaped(scan: Scan, special: RegExp): string | undefined {
  let token;
  while ((token = scan.find(special)) === '\\') scan.skipEscaped();
  return token;
}

export function readJsString(scan: Scan): void {
  const special = scan.context.state === 'jsDouble' ? IN_DOUBLE : IN_SINGLE;
  if (findUnescaped(scan, special)) endLiteral(scan);
}

export function readJsTemplate(scan: Scan): void {
  const { context } = scan;
  const token = findUnescaped(scan, IN_TEMPLATE);
  if (token === '`') endLiteral(scan);
  if (token !== '${') return;
  const { limits } = scan.rules;
  if (context.braces.length >= limits.nesting) {
    const reason = pastLimit('template literals are nested too deeply', 'nesting', limits);
    scan.refuse(scan.tokenStart, reason, 'Look for a "${" that is never closed.');
  }
  context.state = 'js';
  context.braces = [...context.braces, 0];
}

export function readJsRegexp(scan: Scan): void {
  let classStart = -1;
  for (let token; (token = findUnescaped(scan, IN_REGEXP));) {
    if (token === '[' && classStart < 0) classStart = scan.tokenStart;
    else if (token === ']') classStart = -1;
    else if (token === '/' && classStart < 0) return endLiteral(scan);
  }
  if (classStart < 0) return;
  scan.refuse(
    classStart,
    'this "[" of a regular expression is not closed before the next action',
    'An action cannot stand in a character class. Build the expression with new RegExp(…).',
  );
}

export function readJsComment(scan: Scan): void {
  const end = scan.context.state === 'jsBlockComment' ? BLOCK_END : LINE_END;
  if (scan.find(end) !== undefined) scan.context.state = 'js';
}
