/** Helpers that look at the render itself. */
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
