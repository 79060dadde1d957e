/** The very first render of a process. The arguments are an engine and a page. */
import { answer } from '../lib/child.js';
import { loadFirstRender } from '../lib/first-render.js';
import { millisecondsOf } from '../lib/measure.js';
import { dataOf } from '../lib/pages.js';

const [name, page] = process.argv.slice(2);
const data = dataOf(page);

const start = performance.now();
const render = await loadFirstRender(name);
const importMs = performance.now() - start;

const ms = millisecondsOf(() => render(page, data));
answer({ importMs, totalMs: importMs + ms });
