import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { helpers } from './helpers.js';
import { Ticket } from './models.js';

export const pageNames = ['inbox', 'catalog', 'report', 'article', 'tracker', 'guides'];

export const inBench = (...path) => join(import.meta.dirname, '..', ...path);

export const siteOptions = { root: inBench('views'), funcs: helpers, cache: true };

export function dataOf(page) {
  const data = JSON.parse(readFileSync(inBench('data', `${page}.json`), 'utf8'));
  if (data.tickets) data.tickets = data.tickets.map((row) => new Ticket(row));
  return data;
}

/** What Go's `ParseFiles` takes for a page. The first is the one that runs. */
export function filesOf(page) {
  const partials = readdirSync(inBench('views', 'partials')).map((file) => join('partials', file));
  return ['base.html', ...partials, `${page}.html`].map((file) => inBench('views', file));
}
