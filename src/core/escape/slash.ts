/**
 * Whether a `/` divides or begins a regular expression. Only a parser can always tell, but the
 * token before it decides in any script that people write: https://tc39.es/ecma262/#sec-ecmascript-language-lexical-grammar
 * Each function is given code that has no string, comment or bracket in it.
 */
import type { Slash } from './context.ts';

/** Not the dot of `...` or of `1.` */
const PROPERTY_DOT = String.raw`(?<!\.\.|(?<![\w$.])\d+)\.\s*`;

/** Matches at the end of code that ends in one of these words, unless it is a property's name. */
function keywordAtEnd(words: string): (code: string) => boolean {
  const notPartOfName = String.raw`(?<![\w$#]|[^\s\0-\x7f]|${PROPERTY_DOT})`;
  const pattern = new RegExp(String.raw`(?<=${notPartOfName}(?:${words})\s*)`, 'y');
  return (code) => {
    pattern.lastIndex = code.length;
    return pattern.test(code);
  };
}

const endsInOperatorWord = keywordAtEnd(
  'await|break|case|continue|debugger|default|delete|do|else|extends|finally|in|instanceof|new|' +
    'return|throw|try|typeof|void|yield',
);
const endsInOf = keywordAtEnd('of');

/** After the `(…)` of these a statement begins, and so may a regular expression. */
export const endsInStatementHead = keywordAtEnd(String.raw`if|while|with|for(?:\s+await)?`);

/** These are keywords in some functions, and names of variables elsewhere. */
export const endsInAwaitOrYield = keywordAtEnd('await|yield');

/** Whether a `{` after this code surely opens an object. `previous` is the token before the code. */
export function opensObject(code: string, previous: string | undefined): boolean {
  const last = code.trimEnd().at(-1) ?? previous;
  return last !== undefined && '!%&(*,<=?[^|~'.includes(last);
}

export function slashAfter(code: string, before: Slash, inStatementHead: boolean): Slash {
  const rest = withoutIncrement(trimmed(code));
  const last = rest.at(-1);
  if (last === undefined) return before;
  if (last === '.') return /\d/.test(rest.at(-2) ?? '') ? 'division' : 'regexp';
  if ('!%&*+,-:;<=>?[^|~'.includes(last) || endsInOperatorWord(rest)) return 'regexp';
  if (!inStatementHead || !endsInOf(rest)) return 'division';
  // In `for (x of`, the word follows an operand. A variable named `of` follows an operator.
  return slashAfter(rest.slice(0, -2), before, false) === 'division' ? 'regexp' : 'division';
}

/** A stray `#` is no token, and Go passes over it as it does over a space. */
function trimmed(code: string): string {
  let end = code.length;
  while (/[\s#]/.test(code.charAt(end - 1))) end--;
  return code.slice(0, end);
}

/** `++` and `--` change nothing: an operand still follows `= ++`, and an operator `i++`. */
function withoutIncrement(code: string): string {
  const sign = code.at(-1);
  if (sign !== '+' && sign !== '-') return code;
  let start = code.length;
  while (code[start - 1] === sign) start--;
  return (code.length - start) % 2 === 0 ? trimmed(code.slice(0, start)) : code;
}
