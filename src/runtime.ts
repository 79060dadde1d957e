/** What precompiled modules import. It holds no compiler, reads no file, and runs in a browser. */
export type { Engine } from './core/engine/api.ts';
export { TemplateError } from './core/errors.ts';
export type { RenderOptions, RuntimeOptions } from './core/options.ts';
export { loadViews } from './core/precompiled/index.ts';
export { safe } from './core/runtime/safe.ts';
export { timeMethods } from './core/runtime/time/methods.ts';
export * from './core/support.ts';
