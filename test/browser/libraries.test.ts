/** Real htmx and Alpine run no data under their presets, and still do what the template asks. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { after, describe, test, type TestContext } from 'node:test';
import { listen } from '../adapters/servers.ts';
import { render } from '../escaping/render.ts';
import { launchBrowser } from '../support/browser.ts';

const browser = await launchBrowser();
after(() => browser.close());

const { resolve } = createRequire(import.meta.url);
const htmx2 = resolve('htmx2/dist/htmx.js');
const htmx4 = resolve('htmx4/dist/htmx.js');
const extensionsOf = (main: string) => join(dirname(main), 'ext');

/** An attribute, and a value that the library runs there unless the preset is on. */
type Hole = [attribute: string, value: unknown];

const QUOTE = "'+ran()+'";
const IN_EVERY_HTMX: Hole[] = [
  ['hx-get="/ok" hx-vals="{{.}}"', 'js:a:ran()'],
  ['hx-get="/ok" data-hx-headers="{{.}}"', 'javascript:a:ran()'],
  [`hx-get="/ok" hx-vals="js:{a: '{{.}}'}"`, QUOTE],
  [`hx-on:click="String('{{.}}')"`, QUOTE],
  ['hx-get="/ok" hx-trigger="{{.}}"', 'click[ran()]'],
  [`hx-get="/ok" hx-trigger="click['{{.}}']"`, QUOTE],
];

const LIBRARIES = {
  'htmx 2': {
    preset: 'htmx',
    files: [htmx2, join(extensionsOf(htmx2), 'include-vals.js')],
    holes: [
      ...IN_EVERY_HTMX,
      ['hx-get="/ok" hx-vars="a:{{.}}"', 'ran()'],
      ['hx-get="/ok" hx-request="{{.}}"', 'js:timeout:ran()'],
      ['hx-get="/ok" hx-ext="include-vals" include-vals="a:{{.}}"', 'ran()'],
    ],
  },
  'htmx 4': {
    preset: 'htmx',
    files: [htmx4, ...['hx-live.js', 'hx-preload.js'].map((at) => join(extensionsOf(htmx4), at))],
    holes: [
      ...IN_EVERY_HTMX,
      ...['get', 'post', 'put', 'patch', 'delete', 'query', 'action'].map((verb): Hole => [
        `hx-${verb}="{{.}}"`,
        'js:ran()',
      ]),
      ['hx-get="/ok" hx-confirm="{{.}} goes"', 'js:ran()|| typeof'],
      ['hx-get="/ok" hx-confirm={{.}}', 'javascript:ran()'],
      ['hx-get="/ok" data-hx-confirm:inherited="{{.}}"', 'js:ran()'],
      ['hx-get="/ok" hx-confirm="{{range .}}{{.}}{{end}}"', ['', 'j', 's', ':ran()']],
      ['hx-get="/ok" hx-confirm="{{index . 0}}: {{index . 1}}"', ['js', 'ran()']],
      ['hx-get="/ok" hx-confirm="{{if not .}}Sure?{{end}}{{.}}"', 'js:ran()'],
      [`hx-get="/ok" hx-confirm="js:String('{{.}}')"`, QUOTE],
      [`hx-get="js:String('{{.}}')"`, QUOTE],
      ['hx-query="{{index . 0}}{{index . 1}}"', ['js', ':ran()']],
      ['hx-query="{{index . 0}}:{{index . 1}}"', ['js', 'ran()']],
      ['hx-get="/ok" hx-trigger="click {{.}}"', `name:'"click\\u005bran()\\u005d"'`],
      [`hx-on="click -> String('{{.}}')"`, "');click[ran()]->('"],
      [`hx-get="/ok" hx-config='{"action": "{{.}}"}'`, 'js:ran()'],
      ['hx-get="/ok" hx-config="timeout:{{.}}"', '9000 action:js:ran()'],
      ['href="/ok" hx-boost="swap:{{.}}"', 'none confirm:js:ran()'],
      ['hx-get="/ok" hx-status:200="swap:{{.}}"', 'innerHTML text:"<img src=/ok onerror=ran()>"'],
      [`hx-live="String('{{.}}')"`, QUOTE],
      [`hx-live:title="'{{.}}'"`, QUOTE],
      [`:title="'{{.}}'"`, QUOTE],
    ],
  },
  'Alpine 3': {
    preset: 'alpine',
    files: [resolve('alpinejs/dist/cdn.js')],
    holes: [
      ...['x-init', 'x-effect', 'x-show', 'x-text', 'x-on:click', '@click.prevent', ':title'].map(
        (name): Hole => [`${name}="'{{.}}'"`, QUOTE],
      ),
      [`x-data="{ a: '{{.}}' }"`, QUOTE],
      ['x-data="{{.}}"', 'ran()'],
      ['x-data="{{.}}"', { init: 'ran()' }],
      ['x-data="{ open: false, ...{{.}} }"', { init: 'ran()' }],
      ['x-for="a in {{.}}"', 'ran()'],
      ['x-for="{{.}} in []"', 'in(ran())}//'],
      [`x-for="({ a = '{{.}}' }) in []"`, 'of(ran())}//'],
    ],
  },
} satisfies Record<string, { preset: string; files: string[]; holes: Hole[] }>;

/** Gives the elements to the library, clicks each link, and waits for what that sets off. */
async function visit(t: TestContext, files: string[], elements: string[]) {
  const scripts = files.map((_, at) => `<script defer src="/${at}.js"></script>`).join('');
  const html = `<!doctype html><meta charset="utf-8"><script>
      var got = [], ran = new Proxy({}, { get: (_, id) => () => void got.push(id) });
      var keep = (window.confirm = (value) => got.push(value));
      addEventListener('click', (event) => event.preventDefault());
    </script>${scripts}<body x-data hx-swap="none" hx-swap:inherited="none">`;
  const requests: string[] = [];
  const server = createServer(({ url, headers }, response) => {
    if (headers['hx-request']) requests.push(url!);
    response.end(url === '/' ? html : /^\/\d\.js$/.test(url!) ? readFileSync(files[+url![1]]) : '');
  });
  const { url } = await listen(t, server);
  const page = await browser.newPage();
  t.after(() => page.close());
  let pending = 0;
  page.on('request', () => pending++);
  page.on('requestfinished', () => pending--).on('requestfailed', () => pending--);
  await page.goto(url);
  // One at a time, since an error in an element stops a library from setting up the next.
  await page.evaluate(`(async () => {
    for (const markup of ${JSON.stringify(elements)}) {
      document.body.insertAdjacentHTML('beforeend', markup);
      const element = document.body.lastElementChild;
      try { window.htmx?.process(element) } catch {}
      await new Promise((resolve) => setTimeout(resolve));
      element.click();
    }
  })()`);
  for (let quiet = 0; quiet < 5; quiet = pending > 0 ? 0 : quiet + 1) {
    await page.evaluate('new Promise((resolve) => setTimeout(resolve, 50))');
  }
  return { got: await page.evaluate<unknown[]>('got'), requests: requests.sort() };
}

for (const [library, { preset, files, holes }] of Object.entries(LIBRARIES)) {
  const escaping = { presets: [preset] };

  describe(library, () => {
    /** Gives the holes whose value ran. */
    async function running(t: TestContext, holes: Hole[], options?: object) {
      const elements = holes.map(([attribute, value], at) => {
        const tag = attribute.startsWith('x-for') ? 'template' : 'a';
        // Without a preset, an object reaches a script through toJson.
        const isJson = value?.constructor === Object;
        const source = `<${tag} ${attribute}><i></i></${tag}>`;
        const json = JSON.stringify(value).replaceAll(/ran(?=\()/g, `ran.h${at}`);
        return render(source, isJson && !options ? json : JSON.parse(json), options);
      });
      const last = `<a hx-on:click="keep('last')" @click="keep('last')"></a>`;
      const { got } = await visit(t, files, [...elements, last]);
      assert.ok(got.includes('last'), 'the library must still be at work');
      return holes.filter((_, at) => got.includes(`h${at}`));
    }

    test('runs each of these values without its preset', async (t) => {
      const ran = await running(t, holes);
      assert.deepEqual(
        holes.filter((hole) => !ran.includes(hole)),
        [],
      );
    });

    test('runs none of them with it', async (t) => {
      assert.deepEqual(await running(t, holes, escaping), []);
    });

    if (preset !== 'htmx') return;

    test('runs no value in any attribute that its source names', async (t) => {
      const folder = extensionsOf(files[0]);
      const sources = [files[0], ...readdirSync(folder).map((name) => join(folder, name))];
      const text = sources.map((file) => readFileSync(file, 'utf8')).join();
      const names = new Set(text.match(/(?<=["'`[])hx-[a-z]+(?:[:-][a-z]+)*/g));
      const values = ['js:ran()', 'js:a:ran()', 'a:ran()', 'click[ran()]', 'action:js:ran()'];
      const all = [...names].flatMap((name) =>
        values.map((value): Hole => [`${name}="{{.}}" hx-delete="/ok"`, value]),
      );
      assert.ok(names.has('hx-confirm'));
      assert.deepEqual(await running(t, all, escaping), []);
    });
  });
}

describe('a value arrives as itself', () => {
  const TEXT = `it's "in" [a], b; c -> \\ <d> & é`;
  const arrives = async (t: TestContext, library: keyof typeof LIBRARIES, markup: string[]) => {
    const { preset, files } = LIBRARIES[library];
    const { got, requests } = await visit(
      t,
      files,
      markup.map((source) => render(source, TEXT, { presets: [preset] })),
    );
    const sent = requests.flatMap((url) => new URL(url, 'http://a').searchParams.getAll('q'));
    assert.deepEqual(
      [...got, ...sent],
      markup.map(() => TEXT),
    );
  };
  const inEveryHtmx = [
    '<a hx-get="/ok?q={{.}}"></a>',
    `<a hx-get="/ok" hx-vals='{"q": {{.}}}'></a>`,
    `<a hx-get="/ok" hx-vals="js:{q: '{{.}}'}"></a>`,
    '<a hx-get="/ok" hx-confirm="{{.}}"></a>',
    '<a hx-on:click="keep({{.}})"></a>',
    '<a hx-get="/ok" hx-trigger="click[keep({{.}})]"></a>',
    `<a hx-get="/ok" hx-trigger="click[keep('{{.}}')] once"></a>`,
  ];

  test('in htmx 2', (t) => arrives(t, 'htmx 2', inEveryHtmx));

  test('in htmx 4', (t) =>
    arrives(t, 'htmx 4', [
      ...inEveryHtmx,
      '<a hx-get="js:keep({{.}})"></a>',
      `<a hx-get="/ok" hx-confirm="js:keep('{{.}}')"></a>`,
      '<a hx-on="click -> keep({{.}})"></a>',
    ]));

  test('in Alpine', (t) =>
    arrives(t, 'Alpine 3', [
      '<a x-data="{ a: {{.}} }" @click="keep(a)"></a>',
      `<a x-init="keep('{{.}}')"></a>`,
      '<template x-for="a in [{{.}}]"><i x-init="keep(a)"></i></template>',
    ]));
});
