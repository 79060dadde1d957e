/** `gopherview/fetch` where there are no files and no `eval`, as in a worker. It holds no compiler. */
import { checkKeys, optionError } from '../../core/settings.ts';
import {
  checkedEngine,
  checkOptionTypes,
  nodeEnv,
  sharedOptionTypes,
} from '../http/responder/options.ts';
import { refuseLiveReload, viewsOver, type FetchViews, type FetchViewsOptions } from './views.ts';

export type { FetchViews, FetchViewsOptions };

/** Renders precompiled pages for a server that takes a web `Request` and gives a `Response`. */
export function fetchViews(options: FetchViewsOptions = {}): FetchViews {
  if (options?.engine === undefined) {
    throw optionError(
      'fetchViews needs the option "engine" here, since this platform cannot compile templates',
      'Run "gopherview build views --out views.js", and give the default export of views.js.',
    );
  }
  refuseLiveReload(options);
  checkKeys('the options beside a precompiled engine', options, Object.keys(sharedOptionTypes));
  checkOptionTypes(options, sharedOptionTypes);
  // Nothing sets NODE_ENV on most such platforms, and visitors must not be shown the source.
  const production = (nodeEnv() ?? 'production') === 'production';
  return viewsOver(checkedEngine(options.engine, options), options, production);
}
