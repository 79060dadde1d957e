/** The built package, as users get it. */
import { createEngine } from '../../dist/index.js';
import { helpers } from './helpers.js';
import { inBench } from './pages.js';

export { createEngine, TextTemplate } from '../../dist/index.js';

export const siteOptions = { root: inBench('views'), funcs: helpers, cache: true };

export const siteEngine = () => createEngine(siteOptions);
