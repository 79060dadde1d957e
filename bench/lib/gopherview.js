/** The built package, as users get it. */
import { createEngine } from '../../dist/index.js';
import { siteOptions } from './pages.js';

export { createEngine, TextTemplate } from '../../dist/index.js';

export const siteEngine = () => createEngine(siteOptions);
