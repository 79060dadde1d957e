/** Prints by how many bytes the heap grows under requests that never repeat. */
import { createEngine } from '../../src/index.ts';

const word = 'abcdefghijklmnopq';
const templates = {
  'base.html': '{{template "content" .}}',
  'p.html': '{{include .}}',
  [`${word}.html`]: 'x',
};
const engine = createEngine({ templates, cache: { max: 20 } });
const missing = (at) => `${at}`.padEnd(2000, 'x');
const recased = (at) =>
  word.replace(/./g, (char, bit) => ((at >> bit) & 1 ? char.toUpperCase() : char));

const requests = {
  'missing pages': (at) => engine.render(missing(at)),
  'missing layouts': (at) => engine.render('p', word, { layout: missing(at) }),
  'missing fragments': (at) => engine.render('p', word, { fragment: missing(at) }),
  'missing includes': (at) => engine.render('p', missing(at)),
  'spellings of a page': (at) => engine.render(recased(at)),
  'spellings of a layout': (at) => engine.render('p', 'base#x', { layout: recased(at) }),
  sources: (at) => engine.renderSource(missing(at)),
};

function heapAfter(request, from, to) {
  for (let at = from; at < to; at++) {
    try {
      request(at);
    } catch (error) {
      if (error.name !== 'TemplateError') throw error;
    }
  }
  gc();
  return process.memoryUsage().heapUsed;
}

const growth = Object.entries(requests).map(([kind, request]) => {
  const before = heapAfter(request, 0, 300);
  return [kind, heapAfter(request, 300, 2300) - before];
});
console.log(JSON.stringify(growth));
