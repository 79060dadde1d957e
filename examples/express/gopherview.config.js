import { join } from 'node:path';
import { plainText, richText } from './lib/rich-text.js';

const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();

/** Read by the app, by the `gopherview` command, and by editors. */
export default {
  root: join(import.meta.dirname, 'views'),
  formats: { '.xml': 'xml', '.txt': 'text' },
  funcs: { richText, plainText },
  // For a visitor who names no language that is known.
  locale: 'en-GB',
  // A browser does not say its zone, so days are the server's. An empty TZ gives this name.
  timeZone: timeZone === 'Etc/Unknown' ? 'UTC' : timeZone,
};
