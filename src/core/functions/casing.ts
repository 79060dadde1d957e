/**
 * Go changes case one character for one, whatever stands around it.
 * JavaScript makes SS of ß, and spells a final Σ differently.
 */
import { stringArgument } from '../runtime/format/arguments.ts';

export function upper(value: unknown): string {
  const text = stringArgument('upper', value);
  const raised = text.toUpperCase();
  return raised.length === text.length ? raised : text.replace(/\p{CWU}/gu, upperCharacter);
}

export function lower(value: unknown): string {
  const text = stringArgument('lower', value);
  const simple = /[İΣ]/.test(text) ? text.replaceAll('İ', 'i').replaceAll('Σ', 'σ') : text;
  return simple.toLowerCase();
}

/** Words are parted by white space and by ASCII punctuation other than `_`. */
const WORD_START = /(?<=^|[\0-/:-@[-^`{-\x7f\p{White_Space}])\p{CWT}/gu;

export function title(value: unknown): string {
  return stringArgument('title', value).replace(WORD_START, titleCharacter);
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
  const digraph = [...'ǅǈǋǲ'].find((each) => each.toLowerCase() === character.toLowerCase());
  return digraph ?? upperCharacter(character);
}
