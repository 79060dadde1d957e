/**
 * Every function that a template can call, but for the few that `compile/library.ts` declares.
 * These files export only declarations, and precompiled modules import each by its name.
 */
export * from './attributes.ts';
export * from './casing.ts';
export * from './collections.ts';
export * from './compare.ts';
export * from './convert.ts';
export * from './counting.ts';
export * from './csv.ts';
export * from './dates.ts';
export * from './decimals.ts';
export * from './defaults.ts';
export * from './dicts.ts';
export * from './intl/index.ts';
export * from './lists.ts';
export * from './math.ts';
export * from './page.ts';
export * from './printing.ts';
export * from './query.ts';
export * from './stacks.ts';
export * from './strings.ts';
