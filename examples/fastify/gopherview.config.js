import { join } from 'node:path';

/**
 * Read by the app in development, and by `gopherview types` and `gopherview build`.
 * @type {import('gopherview').EngineOptions}
 */
export default {
  root: join(import.meta.dirname, 'views'),
  escaping: { presets: ['htmx'] },
};
