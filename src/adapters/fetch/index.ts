/** `gopherview/fetch` where files can be read: in Node, Bun and Deno. */
import { checkOptions, engineFor } from '../http/options.ts';
import { nodeEnv } from '../http/responder/options.ts';
import { refuseLiveReload, viewsOver, type FetchViews, type FetchViewsOptions } from './views.ts';

export type { FetchViews, FetchViewsOptions };

/** Renders pages for a server that takes a web `Request` and gives a `Response`. */
export function fetchViews(options: FetchViewsOptions = {}): FetchViews {
  refuseLiveReload(options);
  checkOptions(options);
  return viewsOver(engineFor(options), options, nodeEnv() === 'production');
}
