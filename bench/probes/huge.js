/** Prints 23 MB of `<` in one place of a page, and says how that ended. Run it in a small heap. */
import { answer } from '../lib/child.js';
import { createEngine } from '../lib/gopherview.js';

const engine = createEngine({ templates: { 'page.html': process.argv[2] }, cache: true });

try {
  engine.renderBytes('page.html', '<'.repeat(23e6));
  answer('page');
} catch (error) {
  answer(error.code ?? error.name);
}
