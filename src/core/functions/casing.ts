/**
 * Go changes case one character for one, whatever stands around it.
 * JavaScript makes SS of ß, and spells a final Σ differently.
 */
import { stringArgument } from '../runtime/format/arguments.ts';
import { lazyPattern } from '../runtime/format/unicode.ts';
import { helper } from './declare.ts';

const raisable = /* @__PURE__ */ lazyPattern('\\p{CWU}', 'g');

export const upper = helper({
  about: 'The string in upper case.',
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const text = stringArgument('upper', value);
    const raised = text.toUpperCase();
    return raised.length === text.length ? raised : text.replace(raisable(), upperCharacter);
  },
});

export const lower = helper({
  about: 'The string in lower case.',
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const text = stringArgument('lower', value);
    const lowered = text.toLowerCase();
    const isOdd = lowered !== text && (lowered.length !== text.length || lowered.includes('ς'));
    return isOdd ? text.replaceAll('İ', 'i').replaceAll('Σ', 'σ').toLowerCase() : lowered;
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
  run(value) {
    const text = stringArgument('title', value);
    return titleShortAscii(text) ?? text.replace(wordStart(), titleCharacter);
  },
});

const LONGEST_TITLE = 200;
const CAPITALS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Undefined for any other text. */
function titleShortAscii(text: string): string | undefined {
  if (text.length > LONGEST_TITLE) return undefined;
  let titled = '';
  let copied = 0;
  for (let at = 0, isInWord = false; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x7f) return undefined;
    const isSmall = code >= 0x61 && code <= 0x7a;
    if (isSmall && !isInWord) {
      titled += text.slice(copied, at) + CAPITALS.charAt(code - 0x61);
      copied = at + 1;
    }
    isInWord =
      isSmall || (code >= 0x41 && code <= 0x5a) || (code >= 0x30 && code <= 0x39) || code === 0x5f;
  }
  return titled + text.slice(copied);
}

function upperCharacter(character: string): string {
  const raised = character.toUpperCase();
  if (raised.length === character.length) return raised;
  // Greek letters with an iota below have a capital of their own, a little further on.
  const point = character.charCodeAt(0);
  const capitals = String.fromCharCode(point + 8, point + 9);
  return [...capitals].find((capital) => capital.toLowerCase() === character) ?? character;
}

function titleCharacter(character: string): string {
  const digraph = 'ǆǉǌǳ'.indexOf(character.toLowerCase());
  return digraph < 0 ? upperCharacter(character) : 'ǅǈǋǲ'.charAt(digraph);
}
