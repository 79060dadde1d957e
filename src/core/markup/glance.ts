/** Quick looks at a file's text. They spare most files the tokenizer, and most servers its loading. */
import { ODD } from '../syntax/habits.ts';
import type { File } from './context.ts';

const ODD_SOURCE = Object.values(ODD)
  .map(({ source }) => source)
  .join('|');
export const ANY_ODD = new RegExp(ODD_SOURCE, 'u');
const EVERY_ODD = new RegExp(ODD_SOURCE, 'gu');

/** Whether neither we nor the author could see a part or a `g-define` in it. */
export function isPlainFile(file: File): boolean {
  return !seemsMarkedUp(file) && !mentionsPart(file);
}

/** Whether its author saw a part or a `g-define`, which an odd character may hide from us. */
export function seemsMarkedUp(file: File): boolean {
  const source = { ...file.source, text: straightened(file.source.text) };
  return /g-define/i.test(source.text) || mentionsPart({ ...file, source });
}

export function mentionsPart({ source, partShape }: File): boolean {
  for (const [, name] of source.text.matchAll(/<([a-z][a-z\d._]*-[\w.-]*)/gi)) {
    if (partShape(name!.toLowerCase())) return true;
  }
  return false;
}

export function hasOddCharacter(text: string): boolean {
  return ANY_ODD.test(text);
}

/** The text that its author saw. */
export function straightened(text: string): string {
  return text.replace(EVERY_ODD, (char) => {
    if (ODD.space.test(char)) return ' ';
    if (ODD.quote.test(char)) return '"';
    if (ODD.dash.test(char)) return '-';
    return ODD.wide.test(char) ? char.normalize('NFKC') : '';
  });
}
