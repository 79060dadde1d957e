/**
 * Work of any size. Each takes the size and a salt, does its preparation, and gives the function to
 * measure. That returns all it made, to be held while memory is read. The salt makes each template's
 * text new, or V8 would reuse the code that it compiled for the last.
 */
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createEngine, siteEngine } from './gopherview.js';
import { loopOf, LOOPS } from './loops.js';
import { byName } from './measure.js';
import { dataOf, inBench } from './pages.js';

export const PARTIALS = 50;

const WARM_UP_ROWS = 300_000;

const sequence = (length, make) => Array.from({ length }, (_, at) => make(at));

const layout = readFileSync(inBench('views', 'base.html'), 'utf8');
const { products, ...shop } = dataOf('catalog');
const data = { ...shop, product: products[0] };

const section = (id) => `<section id="${id}" class="panel{{if .product.sale}} panel-sale{{end}}">
  <h2><a href="/products/{{.product.slug}}?from=${id}">{{.product.name}}</a></h2>
  {{with .product}}<p>{{.summary}}</p>
  <ul>{{range .tags}}<li>{{.label}}</li>{{end}}</ul>{{end}}
</section>
`;

export function reportOf(rowCount) {
  const { rows, ...rest } = dataOf('report');
  return { ...rest, rows: sequence(rowCount, (at) => rows[at % rows.length]) };
}

const define = (name, body) => `{{define "${name}"}}${body}{{end}}\n`;

export function newSite() {
  const root = mkdtempSync(join(tmpdir(), 'gopherview-bench-'));
  process.once('exit', () => rmSync(root, { recursive: true }));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  return { root, write };
}

/** Pages whose data may name any template, with a partial for every ten of them. */
export function writeIncludingSite(pages) {
  const { root, write } = newSite();
  write('base.html', '<main>{{template "main" .}}</main>');
  for (let at = 0; at < pages; at++) {
    if (at % 10 === 0) write(`partials/panel-${at}.html`, define(`panel-${at}`, section(at)));
    write(`page-${at}.html`, define('main', `<h1>${at}</h1>{{include .kind .}}`));
  }
  return root;
}

/** Templates that each call the next twice, so that the paths through the data double. */
export function writeNestedSite(depth) {
  const { root, write } = newSite();
  const calls = (at) => `{{template "d${at}" .x}}{{template "d${at}" .y}}`;
  const levels = sequence(depth, (at) => define(`d${at}`, calls(at + 1)));
  write('page.html', `{{template "d0" .}}${levels.join('')}${define(`d${depth}`, '{{.name}}')}`);
  return root;
}

/** Writes pages that share a layout and the partials, of which each calls `calls`. */
function writeSite(pages, calls, salt) {
  const { root, write } = newSite();
  write('base.html', layout);
  for (let at = 0; at < PARTIALS; at++) {
    write(`partials/panel-${at}.html`, define(`panel-${at}`, section(`panel-${at}-${salt}`)));
  }
  const names = sequence(pages, (page) => {
    const panels = sequence(calls, (at) => `{{template "panel-${(page + at) % PARTIALS}" .}}`);
    write(`page-${page}.html`, define('main', section(`page-${page}-${salt}`) + panels.join('\n')));
    return `page-${page}.html`;
  });
  return { root, names };
}

const warmSite = (calls) => (pages, salt) => {
  const { root, names } = writeSite(pages, calls, salt);
  return () => {
    const engine = createEngine({ root, cache: true });
    for (const name of names) {
      assert.equal(engine.render(name, data).split('<section').length - 1, calls + 1);
    }
    return engine;
  };
};

export const workloads = {
  ...byName(LOOPS, loopOf),

  rows(count) {
    const engine = siteEngine();
    const report = reportOf(count);
    const render = () => engine.renderBytes('report.html', report);
    for (let rendered = 0; rendered < WARM_UP_ROWS; rendered += count) render();
    return render;
  },

  template(sections, salt) {
    const templates = {
      'page.html': sequence(sections, (at) => section(`s${salt}-${at}`)).join(''),
    };
    return () => {
      const engine = createEngine({ templates, cache: true });
      return [engine, engine.renderBytes('page.html', data)];
    };
  },

  pages: warmSite(5),

  crowdedPages: warmSite(PARTIALS),

  check(pages, salt) {
    const { root } = writeSite(pages, 5, salt);
    return () => {
      const engine = createEngine({ root, cache: true });
      assert.deepEqual(engine.check(), []);
      return engine;
    };
  },
};
