export const TITLE_RULE = 'A title is one word of up to 40 letters and digits.';

/** Gives the title that the text spells, if it is one. @param {string} text */
export function asTitle(text) {
  const title = text.normalize();
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,39}$/u.test(title) ? title : undefined;
}

/**
 * Titles that differ only in case are one page, as their files would be on macOS and Windows.
 * Going by way of capitals joins such pairs as σ and ς.
 * @param {string} text
 */
export const fold = (text) => text.toLowerCase().toUpperCase().toLowerCase().normalize();
