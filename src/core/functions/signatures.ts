/** What the compiler needs to know about each function, without loading any of them. */

export interface Signature {
  /** Its name in `index.ts`. */
  readonly exported: string;
  /** The fewest and the most arguments that it takes. */
  readonly min: number;
  readonly max: number;
}

function signatures(
  table: Record<string, readonly [min: number, max: number, exported?: string]>,
): ReadonlyMap<string, Signature> {
  return new Map(
    Object.entries(table).map(([name, [min, max, exported = name]]) => [
      name,
      { exported, min, max },
    ]),
  );
}

/** Go's own functions, except `and`, `or` and `call`, which the compiler writes out itself. */
export const builtins = /* @__PURE__ */ signatures({
  not: [1, 1],
  len: [1, 1],
  index: [1, Infinity],
  slice: [1, 4],
  eq: [2, Infinity],
  ne: [2, 2],
  lt: [2, 2],
  le: [2, 2],
  gt: [2, 2],
  ge: [2, 2],
  print: [0, Infinity],
  printf: [1, Infinity],
  println: [0, Infinity],
  html: [0, Infinity],
  js: [0, Infinity],
  urlquery: [0, Infinity],
});

/** What an engine adds: a part of Sprig, and the functions that mark text as trusted. */
export const helpers = /* @__PURE__ */ signatures({
  default: [1, Infinity, 'orDefault'],
  empty: [1, 1, 'not'],
  coalesce: [0, Infinity],
  ternary: [3, 3],
  dict: [0, Infinity],
  get: [2, 2],
  hasKey: [2, 2],
  keys: [0, Infinity],
  list: [0, Infinity],
  first: [1, 1],
  last: [1, 1],
  rest: [1, 1],
  reverse: [1, 1],
  uniq: [1, 1],
  has: [2, 2],
  until: [1, 1],
  add: [0, Infinity],
  sub: [2, 2],
  mul: [1, Infinity],
  div: [2, 2],
  mod: [2, 2],
  max: [1, Infinity],
  min: [1, Infinity],
  addf: [0, Infinity],
  subf: [1, Infinity],
  mulf: [1, Infinity],
  divf: [1, Infinity],
  round: [2, Infinity],
  int: [1, 1],
  upper: [1, 1],
  lower: [1, 1],
  title: [1, 1],
  trim: [1, 1],
  trimPrefix: [2, 2],
  trimSuffix: [2, 2],
  trunc: [2, 2],
  abbrev: [2, 2],
  repeat: [2, 2],
  replace: [3, 3],
  contains: [2, 2],
  hasPrefix: [2, 2],
  hasSuffix: [2, 2],
  splitList: [2, 2],
  join: [2, 2],
  quote: [0, Infinity],
  plural: [3, 3],
  now: [0, 0],
  date: [2, 2],
  toJson: [1, 1],
  toString: [1, 1, 'toText'] as const,
  safeHTML: [1, 1],
  safeHTMLAttr: [1, 1],
  safeURL: [1, 1],
  safeCSS: [1, 1],
  safeJS: [1, 1],
});
