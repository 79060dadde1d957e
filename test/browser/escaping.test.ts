/** A real browser reads each awkward string back from every place, and runs none of them. */
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { createEngine } from '../../src/index.ts';
import { FRAGMENTS, PAYLOADS } from '../escaping/awkward.ts';
import { render } from '../escaping/render.ts';
import { launchBrowser } from '../support/browser.ts';

const browser = await launchBrowser();
after(() => browser.close());

// HTML itself cannot carry these: it reads a carriage return as a line feed, and has no NUL.
const strings = [...PAYLOADS, ...FRAGMENTS].filter((text) => !/[\0\r]/.test(text));

/** Loads a page, fires the events that an injected handler would wait for, and reports. */
async function load(body: string, read: string) {
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.route('**', (route) => route.abort());
  await page.setContent(
    `<!doctype html><base href="http://127.0.0.1/"><script>
      var runs = 0, got = [];
      function ran() { runs++; }
      function keep(value) { got.push(value); }
    </script><body>${body}`,
  );
  await page.evaluate(`(async () => {
    for (const element of document.querySelectorAll('body *')) {
      element.dispatchEvent(new Event('focus'));
      const isScript = element.protocol === 'javascript:';
      if (element.onclick || isScript) element.click();
      if (isScript) await new Promise((resolve) => setTimeout(resolve, 5));
    }
  })()`);
  const values = await page.evaluate(`{
    const all = (selector, get) => [...document.querySelectorAll(selector)].map(get);
    ${read}
  }`);
  const runs = await page.evaluate('runs');
  await page.close();
  return { values, runs, errors };
}

const TITLES = `all('body p', (p) => p.title)`;
const GOT = 'got';

const places: Record<string, [markup: string, read: string]> = {
  text: ['<p>{{.}}</p>', `all('body p', (p) => p.textContent)`],
  'a title': ['<title>{{.}}</title>', `all('title', (title) => title.textContent)`],
  'a textarea': ['<textarea>\n{{.}}</textarea>', `all('textarea', (area) => area.value)`],
  'a double-quoted attribute': ['<p title="{{.}}"></p>', TITLES],
  'a single-quoted attribute': ["<p title='{{.}}'></p>", TITLES],
  'an unquoted attribute': ['<p title={{.}}></p>', TITLES],
  'a query': [
    '<a href="/a?q={{.}}&b=c"></a>',
    `all('a', (a) => new URL(a.href).searchParams.get('q'))`,
  ],
  'a fragment': ['<a href=#{{.}}></a>', `all('a', (a) => decodeURIComponent(a.hash.slice(1)))`],
  "a script's value": ['<script>keep({{.}})</script>', GOT],
  "a script's string": ['<script>keep("{{.}}")</script>', GOT],
  'a string after "</"': ["<script>keep('</{{.}}>'.slice(2, -1))</script>", GOT],
  'a template literal': ['<script>keep(`${""}{{.}}`)</script>', GOT],
  'a regular expression': ['<script>keep(/^{{.}}$/.exec({{.}})[0])</script>', GOT],
  JSON: [
    '<script type="application/json">{"a": {{.}}}</script>',
    `all('body script', (script) => JSON.parse(script.text).a)`,
  ],
  "a handler's value": ['<p onclick="keep({{.}})"></p>', GOT],
  "a handler's string": [`<p onclick="keep('{{.}}')"></p>`, GOT],
  'a string after "&"': [`<p onclick="keep('&{{.}}'.slice(1))"></p>`, GOT],
  'an unquoted handler': ['<p onclick=keep({{.}})></p>', GOT],
  'a javascript: URL': [`<a href="javascript:keep('{{.}}')"></a>`, GOT],
  'a CSS string': [
    `<p style='font-family: "- {{.}}"'></p>`,
    // The browser gives the string back in quotes, with escapes of its own.
    String.raw`all('body p', (p) => p.style.fontFamily.slice(3, -1).replace(
      /\\(?:([0-9a-f]+) |(.))/g, (_, hex, other) => other ?? String.fromCharCode(parseInt(hex, 16))))`,
  ],
};

for (const [place, [markup, read]] of Object.entries(places)) {
  test(`every string arrives as itself in ${place}`, async () => {
    const body = render(`{{range .}}${markup}{{end}}`, strings);
    assert.deepEqual(await load(body, read), { values: strings, runs: 0, errors: [] });
  });
}

test('where a value is filtered or dropped, the page keeps its elements and rules', async () => {
  const markup = `<div><!-- {{.}} --><a href="{{.}}"></a><img srcset="{{.}}"><i {{.}}="a"></i>
    <style>b { color: {{.}} } u { background: url({{.}}) } s { content: "{{.}}" }</style>
    <script>/* {{.}} */ // {{.}}
    </script></div>`;
  const read = `all('body > div', (div) => [
    [...div.children].map((child) => child.localName + child.attributes.length).join(' '),
    [...div.querySelector('style').sheet.cssRules].map((rule) => rule.selectorText).join(' '),
  ].join(', '))`;
  assert.deepEqual(await load(render(`{{range .}}${markup}{{end}}`, strings), read), {
    values: strings.map(() => 'a1 img1 i1 style0 script0, b u s'),
    runs: 0,
    errors: [],
  });
});

test('the same strings do run when nothing escapes them', async () => {
  const { runs } = await load(PAYLOADS[0], GOT);
  assert.equal(runs, 1);
});

test('every string arrives as itself through attrs, and through a bare part', async () => {
  const engine = createEngine({
    templates: {
      'page.html': `{{range .}}<p {{attrs (dict "title" . "onclick" . "style" .)}}></p>
        <a {{attrs (dict "href" .)}}></a><x-p title={{.}} onclick='keep("{{.}}")' />{{end}}`,
      'parts/x-p.html': `<template bare><p title='{{"own"}}' onclick="ran()"></p></template>`,
    },
    cache: true,
  });
  const read = `[${TITLES}, got, all('body > *', (each) => each.attributes.length).join('')]`;
  assert.deepEqual(await load(engine.render('page', strings), read), {
    values: [strings.flatMap((text) => [text, text]), strings, '312'.repeat(strings.length)],
    runs: 0,
    errors: [],
  });
});

test('a document that attrs puts in srcdoc keeps its markup, and its data stays text', async () => {
  const page = `{{define "inner"}}<p>{{.}}</p>{{end}}
    {{range .}}<iframe {{attrs (dict "srcdoc" (include "inner" .))}}></iframe>{{end}}`;
  const body = createEngine({ templates: {} }).renderSource(page, PAYLOADS);
  const read = `all('iframe', (frame) => frame.contentDocument.querySelector('p').textContent)`;
  assert.deepEqual(await load(body, read), { values: PAYLOADS, runs: 0, errors: [] });
});

test('bare parts are the rows of a table and the options of a select', async () => {
  const engine = createEngine({
    templates: {
      'page.html': `<table>{{range .}}<x-row id="r{{.}}">{{.}}</x-row>{{end}}</table>
        <select>{{range .}}<x-option :id="." {{selected . "2"}} />{{end}}</select>`,
      'parts/x-row.html': '<template bare><tr><td><slot></slot></td></tr></template>',
      'parts/x-option.html': '<template bare><option>{{.id}}</option></template>',
    },
  });
  const read = `[...all('tbody > tr', (row) => row.id), ...all('select', (list) => list.value)]`;
  const { values } = await load(engine.render('page', [1, 2]), read);
  assert.deepEqual(values, ['r1', 'r2', '2']);
});
