import type { RequestHandler } from 'express';
import type { RenderView } from '../../core/engine/typed-views.ts';
import type { ViewData, ViewName } from '../../core/engine/typed-views.ts';
import type { RenderOptions } from '../../core/options.ts';

export type { HookOptions as ExpressEngineOptions } from '../http/options.ts';
export { expressEngine } from './hook.ts';
export { hideTemplates } from './static.ts';
export { expressViews, type ExpressViewsOptions } from './views.ts';

/** A route for a page that loads its own data. The loader is given `{ params, query }`. */
export function viewRoute(name: ViewName, options?: RenderOptions): RequestHandler {
  return ({ params, query }, res) => res.view(name, { params, query }, options);
}

type RenderCallback = (error: Error, html: string) => void;

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- this is how Express is extended
  namespace Express {
    interface Response {
      /** Sends a page. Unlike `render`, it takes options. */
      view: RenderView<void>;
    }
  }
}

declare module 'express-serve-static-core' {
  interface Response {
    // Express's own signature takes any name and any data, so this one can only offer completions.
    render<Name extends ViewName>(
      name: Name,
      // eslint-disable-next-line -- the two differ once a project has declared its pages
      data?: (ViewData<Name> & object) | object,
      callback?: RenderCallback,
    ): void;
  }
}
