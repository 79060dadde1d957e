/**
 * With `keepComments`, a conditional comment is a comment to a browser, and markup to Outlook.
 * So its text is read a second time, as markup. Text that cannot be read that way is no error,
 * since a comment may hold anything: the values in it print nothing, as in any other comment.
 */
import { isContent, type Context } from './context.ts';

/** What follows `<!--`. An action may stand for the rest of the condition. */
export const CONDITION = /\[if\b(?:[^<>\]]*\]\s*>|(?:mso|ie|vml|[lg]te?|[\d\s!&|().])*$)/iy;

/** These show what is between them to browsers too, which take each for a comment. */
export const REVEALING_MARK = String.raw`!\[(?:if\b[^<>\]]*|endif)\]>`;

class Unreadable extends Error {}

/** Runs a part of the pass, and gives undefined where that would refuse the template. */
export function unlessUnreadable<Result>(
  work: (refuse: () => never) => Result,
): Result | undefined {
  try {
    return work(() => {
      throw new Unreadable();
    });
  } catch (error) {
    if (error instanceof Unreadable) return undefined;
    throw error;
  }
}

/** A comment's text is printed as written, so this says whether it needed rewriting to be safe. */
export function needsRewriting(text: string, rewritten: string, end: Context): boolean {
  const endTags = (markup: string) => markup.match(/<\/script/gi)?.length;
  return (isContent(end.state) && /<[!/[-]*$/.test(text)) || endTags(text) !== endTags(rewritten);
}
