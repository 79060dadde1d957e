/** Gives the title that the text spells, if it is one. */
export function asTitle(text: string) {
  const title = text.normalize();
  return /^[\p{L}\p{N}][\p{L}\p{M}\p{N}]{0,39}$/u.test(title) ? title : undefined;
}

/**
 * Titles that differ only in case are one page, as their files would be on macOS and Windows.
 * Going by way of capitals joins such pairs as σ and ς.
 */
export const fold = (text: string) => text.toLowerCase().toUpperCase().toLowerCase().normalize();
