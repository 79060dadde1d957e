/** Every function that a template can call. Generated code runs each as `fn.call(env, ...args)`. */
export { lower, title, upper } from './casing.ts';
export { index, len, slice } from './collections.ts';
export { eq, ge, gt, le, lt, ne, not } from './compare.ts';
export { safeCSS, safeHTML, safeHTMLAttr, safeJS, safeURL, toJson, toText } from './convert.ts';
export { date, now } from './dates.ts';
export { addf, divf, mulf, subf } from './decimals.ts';
export { coalesce, orDefault, ternary } from './defaults.ts';
export { dict, get, hasKey, keys } from './dicts.ts';
export { first, has, last, list, rest, reverse, uniq, until } from './lists.ts';
export { add, div, int, max, min, mod, mul, round, sub } from './math.ts';
export { html, js, print, printf, println, urlquery } from './printing.ts';
export {
  abbrev,
  contains,
  hasPrefix,
  hasSuffix,
  join,
  plural,
  quote,
  repeat,
  replace,
  splitList,
  trim,
  trimPrefix,
  trimSuffix,
  trunc,
} from './strings.ts';
