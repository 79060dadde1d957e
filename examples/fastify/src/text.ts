/** Cuts a page's text into pieces. No HTML is made here: the templates escape every piece. */
import type { Page } from './pages.ts';
import { asTitle } from './titles.ts';

const EXCERPT_REACH = 70;

/** The paragraphs, each a list of plain text and of the links that were written `[PageName]`. */
export function paragraphsOf(text: string) {
  const paragraphs = text.split(/\n(?:[^\S\n]*\n)+/).filter((paragraph) => paragraph.trim());
  return paragraphs.map((paragraph) =>
    paragraph.split(/(\[[^[\]]+\])/).map((piece, index) => {
      const link = index % 2 === 1 ? asTitle(piece.slice(1, -1)) : undefined;
      return { text: piece, link };
    }),
  );
}

/** The pages that mention the query, with the text around the first mention. Titles come first. */
export function search(pages: Page[], query: string, { titlesOnly }: { titlesOnly: boolean }) {
  const pattern = new RegExp(query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'iu');
  const named = pages.filter(({ title }) => pattern.test(title));
  const mentioning = titlesOnly ? [] : pages.filter(({ text }) => pattern.test(text));
  return [...new Set([...named, ...mentioning])].map(({ title, text }) => ({
    title,
    ...excerpt(text, pattern),
  }));
}

function excerpt(text: string, pattern: RegExp) {
  const { 0: match = '', index = 0 } = pattern.exec(text) ?? {};
  const before = [...text.slice(0, index)];
  const after = [...text.slice(index + match.length)];
  return {
    before: (before.length > EXCERPT_REACH ? '…' : '') + before.slice(-EXCERPT_REACH).join(''),
    match,
    after: after.slice(0, EXCERPT_REACH).join('') + (after.length > EXCERPT_REACH ? '…' : ''),
  };
}
