/** Every Node engine calls these same functions. Go calls Sprig's of the same names. */

const twoDigits = (number) => (number < 10 ? `0${number}` : number);

export const helpers = {
  abbrev: (width, text) => (text.length > width ? `${text.slice(0, width - 3)}...` : text),
  default: (fallback, value) => value || fallback,
  htmlDate: (date) =>
    `${date.getUTCFullYear()}-${twoDigits(date.getUTCMonth() + 1)}-${twoDigits(date.getUTCDate())}`,
  initials: (name) => name.split(' ').reduce((letters, word) => letters + word[0], ''),
  join: (separator, items) => items.join(separator),
  lower: (text) => text.toLowerCase(),
  plural: (one, many, count) => (count === 1 ? one : many),
  trim: (text) => text.trim(),
  upper: (text) => text.toUpperCase(),
};

/** The peers have no `printf`, so they get the cheapest thing that prints the same. */
export const peerHelpers = { ...helpers, toFixed: (number, digits) => number.toFixed(digits) };
