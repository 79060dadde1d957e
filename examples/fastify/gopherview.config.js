import { join } from 'node:path';

/**
 * Stands in for each request's own translator, so that the views can be compiled and checked.
 * @type {import('./src/i18n.ts').Translate}
 */
const t = (key) => key;

/**
 * Read by the app in development, by the `gopherview` command, and by editors.
 * @satisfies {import('gopherview').EngineOptions}
 */
const config = {
  root: join(import.meta.dirname, 'views'),
  formats: { '.atom': 'xml' },
  escaping: { presets: ['htmx'] },
  funcs: { t },
};

export default config;
