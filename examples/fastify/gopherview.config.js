import { join } from 'node:path';

/**
 * Read by the app in development, and by `gopherview types` and `gopherview build`.
 * @type {import('gopherview').EngineOptions}
 */
export default {
  root: join(import.meta.dirname, 'views'),
  // Other pages find base.html for themselves, but one written in attributes does not.
  layout: 'base',
  escaping: { presets: ['htmx'] },
};
