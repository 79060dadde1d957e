/** Helpers that look at an engine's render, and so are not among the exported `helpers`. */
import { helper } from './declare.ts';

export const locals = helper({
  about: "This render's locals, whatever dot is.",
  takes: {},
  gives: 'locals',
  run() {
    return this.locals ?? {};
  },
});

export const viewName = helper({
  about: 'The name of the page being rendered.',
  takes: {},
  gives: 'string',
  run() {
    return this.page!.name;
  },
});
