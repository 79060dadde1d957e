/** Tells from the text alone what stands at the caret, since what is half typed has no tree. */
import type { Span } from '../../core/source.ts';
import { defaultDelimiters } from '../../core/syntax/tree.ts';
import type { Caret } from './positions.ts';

/** The span is that of the name, which may be empty. */
export type Word = Span & { readonly name: string } & (
    | { readonly kind: 'field'; /** The code of what it is read from. */ readonly owner: string }
    | { readonly kind: 'variable' | 'function' }
    | { readonly kind: 'template'; readonly isDefined: boolean }
    | { readonly kind: 'tag' }
    | { readonly kind: 'attribute'; readonly tag: string }
    | { readonly kind: 'slot' }
    | { readonly kind: 'text'; readonly isInCode: boolean }
  );

const NAME = /[\p{L}\p{Nd}_]/u;
const MARKUP_NAME = /[^\s"'<>=/{}]/;
const IN_QUOTES = /[^"'`\n<>{}]/;

/** No action or tag is so long that what stands further back than this could matter. */
const LOOK_BACK = 4000;

export function wordAt(caret: Caret): Word {
  const { text } = caret.source;
  const { offset } = caret;
  const before = text.slice(Math.max(0, offset - LOOK_BACK), offset);
  const around = (letter: RegExp) => {
    let [start, end] = [offset, offset];
    while (start > 0 && letter.test(text[start - 1]!)) start--;
    while (end < text.length && letter.test(text[end]!)) end++;
    return { start, end, name: text.slice(start, end) };
  };
  const [open, close] = delimitersAt(caret);
  const code = codeEnding(before, open, close);
  if (code === undefined) return inMarkup(withoutActions(before, open, close), around);

  const unquoted = code.replace(/"(?:[^"\\\n]|\\.)*"|`[^`]*`|'(?:[^'\\\n]|\\.)*'/g, (found) =>
    '_'.repeat(found.length),
  );
  const quote = unquoted.search(/["`']|\/\*/);
  if (quote >= 0) {
    const [, keyword] =
      /\b(template|block|define|include)\s+$/.exec(unquoted.slice(0, quote)) ?? [];
    if (!keyword) return { ...around(/$^/), kind: 'text', isInCode: true };
    return {
      ...around(IN_QUOTES),
      kind: 'template',
      isDefined: keyword === 'define' || keyword === 'block',
    };
  }
  // With the caret just before a `.` or a `$`, the word is the one that follows.
  const word = around(NAME);
  if (
    word.name === '' &&
    /[.$]/.test(text[offset] ?? '') &&
    !/[.$)]$/.test(code) &&
    NAME.test(text[offset + 1] ?? '')
  ) {
    return wordAt({ ...caret, offset: offset + 1 });
  }
  const lead = unquoted.slice(0, unquoted.length - (offset - word.start));
  if (lead.endsWith('$'))
    return { ...word, start: word.start - 1, name: `$${word.name}`, kind: 'variable' };
  if (!lead.endsWith('.')) return { ...word, kind: 'function' };
  return { ...word, kind: 'field', owner: code.slice(operandStart(lead), lead.length - 1) || '.' };
}

export function delimitersAt({ folder }: Pick<Caret, 'folder'>): readonly [string, string] {
  const [open, close] = folder.options.delims ?? [];
  return [open || defaultDelimiters[0], close || defaultDelimiters[1]];
}

/** Blanks each action, so that only the markup is left, in the same places. */
export function withoutActions(text: string, open: string, close: string): string {
  const [left, right] = [open, close].map((each) => each.replace(/\W/g, '\\$&'));
  const action = new RegExp(`${left}(?:(?!${left})[^])*?${right}`, 'g');
  return text.replace(action, (found) => found.replace(/[^\n]/g, ' '));
}

/** The code that `before` ends in: of an action, of `[[ ]]` in an attribute template, or of a prop. */
function codeEnding(before: string, open: string, close: string): string | undefined {
  for (const [left, right] of [
    [open, close],
    ['[[', ']]'],
  ] as const) {
    const start = before.lastIndexOf(left);
    const code = before.slice(start + left.length);
    // An action that was never closed ends where markup goes on.
    if (start >= 0 && !code.includes(right) && !/<\/?[a-z][^"`]*$/i.test(code)) return code;
  }
  const prop = /<[a-z][^<>]*\s:[\p{L}\w-]+=(?:"([.$(][^"]*)|'([.$(][^']*))$/u.exec(before);
  return prop?.[1] ?? prop?.[2];
}

/** Where the operand begins that `code` ends with, such as `(first .orders).customer.`. */
function operandStart(code: string): number {
  let at = code.length;
  for (let depth = 0; at > 0; at--) {
    const char = code[at - 1]!;
    if (depth === 0 && char !== ')' && !/[.$]/.test(char) && !NAME.test(char)) break;
    depth += char === ')' ? 1 : char === '(' ? -1 : 0;
  }
  return at;
}

function inMarkup(before: string, around: (letter: RegExp) => Span & { name: string }): Word {
  if (/<\/?[^\s"'<>=/{}]*$/.test(before)) return { ...around(MARKUP_NAME), kind: 'tag' };
  const open = /<([a-z][^\s<>/]*)(?:"[^"]*"|'[^']*'|[^"'<>])*(["'][^"']*)?$/i.exec(before);
  if (open && open[2] === undefined)
    return { ...around(MARKUP_NAME), kind: 'attribute', tag: open[1]! };
  const [, attribute = ''] = (open && /([^\s=]+)\s*=\s*["'][^"']*$/.exec(before)) ?? [];
  if (/^(?:data-)?g-(?:inner-)?use$/.test(attribute))
    return { ...around(IN_QUOTES), kind: 'template', isDefined: false };
  if (/^(?:(?:data-)?g-use-)?slot$/.test(attribute)) return { ...around(IN_QUOTES), kind: 'slot' };
  return { ...around(/$^/), kind: 'text', isInCode: false };
}
