/**
 * Go changes case one character for one, whatever stands around it.
 * JavaScript makes SS of ß, and spells a final Σ differently.
 */
import { stringArgument } from '../runtime/format/arguments.ts';
import { lazyPattern } from '../runtime/format/unicode.ts';
import { helper } from './declare.ts';

export const upper = helper({
  about: 'The string in upper case.',
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const text = stringArgument('upper', value);
    const raised = text.toUpperCase();
    return raised.length === text.length ? raised : text.replace(/\p{CWU}/gu, upperCharacter);
  },
});

export const lower = helper({
  about: 'The string in lower case.',
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const text = stringArgument('lower', value);
    const isOdd = text.includes('İ') || text.includes('Σ');
    const simple = isOdd ? text.replaceAll('İ', 'i').replaceAll('Σ', 'σ') : text;
    return simple.toLowerCase();
  },
});

/** Words are parted by white space and by ASCII punctuation other than `_`. */
const wordStart = /* @__PURE__ */ lazyPattern(
  '(?<=^|[\\0-/:-@[-^`{-\\x7f\\p{White_Space}])\\p{CWT}',
  'g',
);

export const title = helper({
  about: 'The string, with the first letter of each word raised.',
  takes: { s: 'string' },
  gives: 'string',
  run: (value) => stringArgument('title', value).replace(wordStart(), titleCharacter),
});

function upperCharacter(character: string): string {
  const raised = character.toUpperCase();
  if (raised.length === character.length) return raised;
  // Greek letters with an iota below have a capital of their own, a little further on.
  const point = character.charCodeAt(0);
  const capitals = String.fromCharCode(point + 8, point + 9);
  return [...capitals].find((capital) => capital.toLowerCase() === character) ?? character;
}

function titleCharacter(character: string): string {
  const digraph = [...'ǅǈǋǲ'].find((each) => each.toLowerCase() === character.toLowerCase());
  return digraph ?? upperCharacter(character);
}
