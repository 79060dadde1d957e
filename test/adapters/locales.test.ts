/** Runs the recipe in docs/locales.md from its own text. */
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { project, read, tokensIn } from '../docs/manual.ts';
import { folder, listen, newestThatCan } from './servers.ts';

const recipe = Object.fromEntries(
  tokensIn(read('docs/locales.md'), 'code')
    .filter(({ lang }) => lang.includes(' '))
    .map(({ lang, text }) => [lang.split(' ')[1], text]),
);

const ITEMS = '{{t "items" (dict "count" .count)}}';

/** The recipe's app, with a page that calls its page, a partial, and a part that has to wait. */
async function appOf(t, file: string) {
  const source = (_, adapter) =>
    pathToFileURL(join(project, `src/adapters/${adapter}/index.ts`)).href;
  const root = folder(t, {
    ...recipe,
    [file]: recipe[file]
      .replace(/gopherview\/(\w+)/, source)
      .replace('{ renderOptions }', '{ renderOptions, root, load }')
      .replace(/^/, "import { root, load } from './more.js';\n"),
    'more.js': "export const root = new URL('views', import.meta.url); export const load = {};",
    'package.json': '{ "type": "module" }',
    'views/all.html':
      '{{template "cart.html" .}}{{template "sum" .}}<cart-size :count=".count"></cart-size>',
    'views/partials/sum.html': `<i title="{{t "hello" (dict "name" .name)}}">${ITEMS}</i>`,
    'views/parts/cart-size.html': `<template>${ITEMS}, {{formatNumber 0.5}}</template>`,
  });
  symlinkSync(join(project, 'node_modules'), join(root, 'node_modules'), 'junction');
  const { load } = await import(pathToFileURL(join(root, 'more.js')).href);
  load['cart-size'] = ({ count }) => setTimeout(30 - 10 * count, {});
  return (await import(pathToFileURL(join(root, file)).href)).app;
}

const dataFor = ({ query }) => ({
  name: "<O'Neil & co>",
  count: Number(query.count),
  total: '1234.5',
});

const servers = {
  async Express(t) {
    const app = await appOf(t, 'express.js');
    app.get('/', (request, response) => response.render('all', dataFor(request)));
    return (await listen(t, app)).url;
  },
  async Fastify(t) {
    const app = await appOf(t, 'fastify.js');
    app.get('/', (request, reply) => reply.view('all', dataFor(request)));
    t.after(() => app.close());
    return app.listen({ host: '127.0.0.1', port: 0 });
  },
};

const ENGLISH = {
  hello: 'Hello',
  items: ['0 items', '1 item', '2 items'],
  total: '€1,234.50',
  half: '0.5',
};
const FRENCH = {
  hello: 'Bonjour',
  items: ['0 article', '1 article', '2 articles'],
  total: '1 234,50 €',
  half: '0,5',
};

for (const [name, serve] of Object.entries(servers)) {
  test(`i18next answers concurrent requests in their own languages, in ${name}`, async (t) => {
    const url = await serve(t);
    const visitors = Object.entries({
      'en-GB,en;q=0.8': ENGLISH,
      'fr-FR,fr;q=0.9': FRENCH,
      ';;=': ENGLISH,
      fr: FRENCH,
    });
    const visits = Array.from({ length: 24 }, async (_, at) => {
      const [[header, words], count] = [visitors[at % 4], at % 3];
      const response = await fetch(`${url}/?count=${count}`, {
        headers: { 'accept-language': header },
      });
      const [hello, items] = [`${words.hello}, &lt;O&#39;Neil &amp; co&gt;`, words.items[count]];
      assert.equal(
        (await response.text()).replace(/\s/g, ' '),
        `<h1>${hello}</h1> <p>${items}: ${words.total}</p><i title="${hello}">${items}</i>` +
          `<cart-size>${items}, ${words.half}</cart-size>`,
      );
    });
    await Promise.all(visits);
  });
}

for (const { name, serve } of newestThatCan('request')) {
  test(`renderOptions gives a locale and a zone, in ${name}`, async (t) => {
    const options = {
      templates: { 'a.html': '{{formatDate "long" .at}} {{.at.Hour}}' },
      renderOptions: ({ query }) => ({ locale: query.locale, timeZone: 'Asia/Tokyo' }),
    };
    const { get } = await serve(t, options, ({ render }) => render('a.html', { at: new Date(0) }));
    assert.equal((await get('/?locale=fr')).text, '1 janvier 1970 9');
    assert.equal((await get('/?locale=%3C')).text, 'January 1, 1970 9');
  });
}
