import assert from 'node:assert/strict';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { assemble } from '../../src/api/create-engine.ts';
import { createEngine, helpers, safe, TextTemplate } from '../../src/index.ts';
import { projectOf } from '../cli/support.ts';
import { engineWith, gate, located, settle } from './support.ts';

const HEAD = '[{{stack "head"}}]';
const push = (text) => `{{push "head" "${text}"}}`;
const once = (body, key = 'k') => `{{if once "${key}"}}${body}{{end}}`;
const bare = (markup) => `<template bare>${markup}</template>`;
const textOf = (stream) => new Response(stream).text();

/** An engine with the cache off, and the warnings that it has given. */
function watched(page, parts = {}, options = {}) {
  const warnings = [];
  const onWarning = ({ code, message }) => warnings.push(`${code} ${message}`);
  return { engine: engineWith(page, parts, { cache: false, onWarning, ...options }), warnings };
}

/** What a page prints, which must draw no warning about stacks. */
function printed(page, parts = {}, data = {}, options = {}) {
  const { engine, warnings } = watched(page, parts);
  const text = engine.render('page.html', data, options);
  assert.deepEqual(
    warnings.filter((each) => each.startsWith('stack')),
    [],
  );
  return text;
}

describe('push and stack', () => {
  test('every way to render prints what was pushed before and after the stack', async () => {
    const engine = engineWith(`${push('é')}${HEAD}a${push('b')}({{stack "foot"}})${HEAD}`);
    const all = [
      engine.render('page'),
      new TextDecoder().decode(engine.renderBytes('page')),
      await engine.renderAsync('page'),
      await textOf(await engine.renderStream('page')),
    ];
    assert.deepEqual(all, Array(4).fill('[éb]a()[éb]'));
  });

  test('a string is escaped, and only markup is trusted', () => {
    const page = `{{define "s"}}<i>{{.}}</i>{{end}}${HEAD}{{range .}}{{. | push "head"}}{{end}}{{push "head" (include "s" "&")}}`;
    const data = ['<b>', safe.html('<b>'), safe.js('<b>'), 7, null];
    assert.equal(printed(page, {}, data), '[&lt;b&gt;<b>&lt;b&gt;7<i>&amp;</i>]');
  });

  test('a stack may be in an include or a part, and a push in a push', () => {
    const page = `{{define "s"}}${HEAD}{{end}}{{define "p"}}a${push('b')}{{end}}{{include "s"}}<x-a/>{{push "head" (include "p")}}`;
    assert.equal(printed(page, { 'x-a': HEAD }), '[ba]<x-a>[ba]</x-a>');
  });

  test('an include pushes where it is printed, as often as it is', () => {
    const page = `{{define "p"}}${push('b')}{{end}}${HEAD}{{$p := include "p"}}${push('a')}{{$p}}{{$p}}`;
    assert.equal(printed(page), '[abb]');
  });

  test('children that only push are blank, and their pushes are kept', () => {
    const parts = { 'x-a': bare('<slot>none</slot>') };
    assert.equal(printed(`${HEAD}<x-a> ${push('a')} ${once(push('b'))}</x-a>`, parts), '[ab]none');
    assert.equal(printed(`${HEAD}<x-a>${push('a')}{{"x"}} </x-a>`, parts), '[a]x ');
    assert.equal(printed(`<x-a>{{stack "head"}}</x-a>${push('a')}`, parts), 'a');
  });

  test('attribute templates can push and print a stack', () => {
    const page = `<p data-g-define="page"><b data-g-inner-text='[[ stack "s" ]]'></b><i data-g-outer-text='[[ push "s" .a ]]'></i></p>`;
    assert.equal(printed(page, {}, { a: '<' }), '<p><b>&lt;</b></p>');
  });

  test('renders share nothing, not even one inside another', () => {
    const engine = engineWith(`${HEAD}${once('{{push "head" .a}}')}{{with .f}}{{.}}{{end}}`);
    const f = () => engine.render('page', { a: 'in' });
    assert.equal(engine.render('page', { a: 'out', f }), '[out][in]');
  });

  test("a user's function of the same name wins, wherever it stands", () => {
    const page = `<a title="{{stack 1}}">{{push "<"}}${once('a')}${once('b')}</a>`;
    const funcs = { stack: (n) => n + 1, push: (text) => text, once: () => true };
    const expected = '<a title="2">&lt;ab</a>';
    assert.equal(engineWith(page, {}, { funcs }).render('page'), expected);
    assert.equal(engineWith(page, {}, { cache: true }).render('page', {}, { funcs }), expected);
  });
});

describe('a use that cannot work', () => {
  const MISPLACED = [
    '<a title="{{CALL}}">',
    '<a href="/{{CALL}}">',
    '<a {{CALL}}>',
    '<title>{{CALL}}</title>',
    '<script>{{CALL}}</script>',
    '<style>{{CALL}}</style>',
    '<!-- {{CALL}} -->',
    '{{if CALL}}a{{end}}',
    '{{$a := CALL}}',
    '{{CALL | upper}}',
    '{{CALL | html}}',
    '{{print (CALL)}}',
    '{{define "d"}}{{CALL}}{{end}}<a title="{{template "d"}}">',
  ];
  for (const call of ['stack "a"', 'push "a" "b"']) {
    test(`${call} is an error at its place, which check finds too`, () => {
      const pages = [
        ...MISPLACED.map((source) => ['a.html', source]),
        ['a.txt', '{{CALL}}'],
        ['a.xml', '<a>{{CALL}}</a>'],
      ];
      for (const [name, source] of pages) {
        const { engine, audit } = assemble({
          templates: { [name]: source.replace('CALL', call) },
          formats: { '.txt': 'text', '.xml': 'xml' },
          cache: true,
        });
        const column = source.indexOf('CALL') + 1;
        assert.equal(
          audit()
            .warnings()
            .find(({ code }) => code === 'stack')?.column,
          column,
          source,
        );
        const error = located('context', `${name}:1:${column}`, /action of its own/);
        assert.throws(() => engine.render(name), error, source);
      }
    });
  }

  test('markup that holds a stack cannot be text, or be pushed', async () => {
    const fails = (use, message) =>
      assert.throws(
        () => printed(`{{define "s"}}${HEAD}{{end}}\n${use}`),
        (error) => error.code === 'markup' && error.line === 2 && message.test(error.message),
      );
    fails('<a title="{{include "s"}}">', /holds a stack/);
    fails('<script>{{include "s"}}</script>', /holds a stack/);
    fails('{{push "head" (include "s")}}', /cannot hold a stack/);
    const page = '{{define "s"}}<x-a/>{{end}}{{push "head" (include "s")}}';
    const engine = engineWith(page, { 'x-a': HEAD }, { load: { 'x-a': async () => ({}) } });
    const error = located('markup', 'parts/x-a.html:1:14', /cannot hold a stack/);
    await assert.rejects(engine.renderAsync('page'), error);
  });

  test('a name must be a string', () => {
    const error = located('value', 'page.html:1:6', /once takes a name/);
    assert.throws(() => printed('{{if once .missing}}a{{end}}'), error);
  });

  test('a push that is never printed is warned of', () => {
    const define = `{{define "p"}}a${push('b')}{{end}}`;
    for (const [page, output, warning] of [
      [`${define}{{template "p"}}`, 'a', /no stack prints this push. Add {{stack "head"}}/],
      [`${define}-{{$p := include "p"}}`, '-', /was not printed/],
      [`${define}${HEAD}{{include "p" | print | upper}}`, '[]A', /was not printed/],
    ]) {
      const { engine, warnings } = watched(page);
      assert.equal(engine.render('page'), output);
      assert.equal(warnings.length, 1);
      assert.match(warnings[0], /^stack page.html:1:18: /);
      assert.match(warnings[0], warning);
    }
  });

  test('the limit on output counts each time that a push is printed, and no dropped repeat', () => {
    const render = (page) => engineWith(page, {}, { limits: { output: 100 } }).render('page');
    const forty = push('x'.repeat(40));
    assert.equal(render(forty + HEAD + HEAD).length, 84);
    const isLimit = (where) => located('limit', where, /limits.output/);
    assert.throws(() => render(`${forty}${HEAD}${HEAD}\n${HEAD}`), isLimit('page.html:2:4'));
    assert.throws(() => render(`{{range 1000000}}\n${forty}{{end}}`), { code: 'limit' });
    const repeated = `{{define "p"}}${once(forty)}{{end}}{{$all := list (include "p") (include "p") (include "p")}}`;
    assert.equal(render(`${repeated}${HEAD}{{range $all}}{{.}}{{end}}`).length, 42);
  });
});

describe('once', () => {
  test('as a value it is true the first time, in every format', () => {
    const source = '{{once "a"}} {{once "a"}} {{if once "b"}}b{{end}}{{if once "b"}}b{{end}}';
    const templates = { 'a.html': source, 'a.txt': source, 'a.xml': source };
    const engine = createEngine({ templates, formats: { '.txt': 'text', '.xml': 'xml' } });
    for (const name in templates) assert.equal(engine.render(name), 'true false b');
    const text = new TextTemplate('a').funcs(helpers).parse(source);
    assert.deepEqual([text.execute(), text.execute()], Array(2).fill('true false b'));
  });

  test('it works with else, variables, break and recursion, and in a tag or a script', () => {
    for (const [page, expected] of [
      ['{{range 3}}{{if once "k"}}a{{else}}b{{end}}{{end}}', 'abb'],
      ['{{range 3}}{{if eq . 0}}z{{else if once "k"}}{{.}}{{end}}{{end}}', 'z1'],
      ['{{range 3}}{{if and . (once "k")}}{{.}}{{end}}{{end}}', '1'],
      [`{{range 3}}${once('a{{continue}}')}b{{end}}`, 'abb'],
      [
        `{{define "d"}}{{$n := 0}}${once('{{$n = 1}}')}{{$n}}{{end}}{{include "d"}}{{include "d"}}`,
        '10',
      ],
      [`{{define "d"}}${once('a{{template "d"}}')}{{end}}{{template "d"}}`, 'a'],
      [`{{range 2}}<a ${once('autofocus')}>{{end}}`, '<a autofocus><a >'],
      [`<script>{{range 2}}${once('f();')}{{end}}</script>`, '<script>f();</script>'],
      [`${once('a')}{{once "k"}}{{once "j"}}${once('b', 'j')}`, 'afalsetrue'],
    ]) {
      assert.equal(printed(page), expected, page);
    }
  });

  test('its body runs once where nothing is in doubt', () => {
    let runs = 0;
    const page = `{{define "d"}}${once('{{run}}')}{{end}}{{range 50}}{{include "d"}}{{template "d"}}{{end}}`;
    assert.equal(printed(page, {}, {}, { funcs: { run: () => ++runs } }), '1');
    assert.equal(runs, 1);
  });

  test('an include neither spends it unprinted, nor doubles it printed twice', () => {
    const define = `{{define "d"}}${once('{{.}}')}{{end}}`;
    assert.equal(printed(`${define}{{$a := include "d" 1}}{{template "d" 2}}`), '2');
    assert.equal(printed(`${define}{{$a := include "d" 1}}{{$a}}{{$a}}`), '1');
    assert.equal(printed(`${define}{{with include "d" 1}}({{.}}){{end}}`), '(1)');
    assert.equal(printed(`${define}<a title="{{include "d" "<"}}">`), '<a title="&lt;">');
  });

  test('a feed can include markup that pushes, which it leaves out', () => {
    const templates = {
      'feed.xml': '<a>{{include "page.html"}}</a>',
    };
    const options = { templates, formats: { '.xml': 'xml' } };
    const { engine, warnings } = watched(`<p>${once(`a${push('b')}`)}</p>`, {}, options);
    assert.equal(engine.render('feed.xml'), '<a>&lt;p&gt;a&lt;/p&gt;</a>');
    assert.deepEqual(warnings, []);
  });
});

describe('with loaders', () => {
  test('the first in the document wins, though it loads last', async () => {
    const { calls, load } = gate();
    const parts = { 'x-a': bare(`{{push "head" .id}}${once('once{{.id}}')}`) };
    const page = `${HEAD}<x-a :id="1"/><x-a :id="2"/>${push('3')}${once('page')}`;
    const result = engineWith(page, parts, { load: { 'x-a': load } }).renderAsync('page');
    for (const call of calls.toReversed()) await settle().then(call.resolve);
    assert.equal(await result, '[123]once1');
  });

  test('random pages print what reading them in order does, however loaders finish', async () => {
    let seed = 15;
    const below = (count) => (seed = (seed * 48271) % 2147483647) % count;
    for (let round = 0; round < 50; round++) {
      const parts = {};
      let [defines, count] = ['', 0];
      /** Gives source, and a function that prints it into `head` and its result. */
      const generate = (depth) => {
        const items = Array.from({ length: 1 + below(3) }, () => item(depth));
        return [
          items.map(([source]) => source).join(''),
          (state) => items.map(([, print]) => print(state)).join(''),
        ];
      };
      const item = (depth) => {
        const [id, kind] = [count++, below(depth > 0 ? 7 : 2)];
        if (kind === 0) return [`t${id}`, () => `t${id}`];
        if (kind === 1) return [push(`p${id}`), ({ head }) => (head.push(`p${id}`), '')];
        const [source, print] = generate(depth - 1);
        if (kind <= 3) {
          const key = `k${below(3)}`;
          const printOnce = (state) => (state[key] ? '' : ((state[key] = true), print(state)));
          return [once(source, key), printOnce];
        }
        if (kind === 4) {
          defines += `{{define "d${id}"}}${source}{{end}}`;
          const times = below(3);
          return [
            `-{{$a := include "d${id}"}}${'{{$a}}'.repeat(times)}`,
            (state) => '-' + Array.from({ length: times }, () => print(state)).join(''),
          ];
        }
        const [children, printChildren] = generate(depth - 1);
        parts[`x-p${id}`] = `${source}<slot></slot>`;
        return [
          `<x-p${id}>${children}</x-p${id}>`,
          (state) => `<x-p${id}>${print(state)}${printChildren(state)}</x-p${id}>`,
        ];
      };
      const [source, print] = generate(4);
      const state = { head: [] };
      const body = print(state);
      const loader = async () => {
        for (let turns = below(4); turns > 0; turns--) await settle();
      };
      const load = Object.fromEntries(
        Object.keys(parts).map((tag) => [tag, () => (below(4) ? loader() : {})]),
      );
      const templates = { 'partials/all.html': defines };
      const engine = engineWith(HEAD + source, parts, { load, templates, cache: true });
      assert.equal(
        await engine.renderAsync('page'),
        `[${state.head.join('')}]${body}`,
        `round ${round}`,
      );
    }
  });
});

describe('a piece of a page', () => {
  const templates = { 'layouts/main.html': `${HEAD}{{template "content" .}}` };
  const page = `{{block "row" .}}a${once(push('b'))}${once(push('b'))}c{{end}}d`;

  test('prints a push where it stands, with no warning', () => {
    const { engine, warnings } = watched(page, {}, { templates, layout: 'main' });
    assert.equal(engine.render('page'), '[b]acd');
    assert.equal(engine.render('page', {}, { layout: false }), 'abcd');
    assert.equal(engine.render('page#row'), 'abc');
    assert.equal(engine.render('page', {}, { fragment: ['row', 'row'] }), 'abcac');
    assert.equal(engine.renderSource(page, {}, { fragment: 'row' }), 'abc');
    assert.deepEqual(warnings, []);
  });

  test('unless it has the stack', () => {
    assert.equal(printed(`${HEAD}a${push('b')}`, {}, {}, { layout: false }), '[b]a');
  });
});

describe('a deferred part', () => {
  const STYLED = `${once(`${push('CSS')}{{push "foot" "JS"}}`)}part{{.id}}{{.fail}}`;
  const part = (id, children = '') => `<x-a defer :id="${id}">${children}</x-a>`;
  const failing = {
    fail() {
      throw new Error('no');
    },
  };

  /** The chunks without their markup. `results` are the loaders', by index, in the order given. */
  async function streamed(body, results, markup = STYLED, options = {}) {
    const { calls, load } = gate();
    const page = `${HEAD}${body}({{stack "foot"}})`;
    const { engine, warnings } = watched(page, { 'x-a': markup }, { load: { 'x-a': load } });
    const stream = await engine.renderStream('page', {}, { onLateError() {}, ...options });
    const reading = Readable.fromWeb(stream, { objectMode: true }).toArray();
    await settle();
    for (const [index, result] of results) {
      calls[index].resolve(result);
      await settle();
    }
    const chunks = [];
    for (const chunk of await reading) {
      const text = new TextDecoder().decode(chunk);
      chunks.push(text.replace(/<script>.*?<\/script>/g, ' swap ').replace(/<[^>]*>/g, ''));
    }
    return [...chunks, ...warnings.map((each) => each.split(' ')[0])];
  }

  test('brings its pushes, before or after it as their stacks are, and once only', async () => {
    const chunks = await streamed(part(1) + part(2), [[1], [0]]);
    assert.deepEqual(chunks, ['[]()', 'CSSpart2 swap JS', 'part1 swap ']);
  });

  test('leaves out what the page has sent', async () => {
    const chunks = await streamed(part(1) + once(push('CSS')), [[0]]);
    assert.deepEqual(chunks, ['[CSS]()', 'part1 swap ']);
  });

  test('spends no once if it fails, inside the body or after it', async () => {
    for (const markup of [STYLED, STYLED.replace('{{end}}', '{{.fail}}{{end}}')]) {
      const chunks = await streamed(part(1) + part(2), [[0, failing], [1]], markup);
      assert.deepEqual(chunks, ['[]()', ' swap ', 'CSSpart2 swap JS']);
    }
  });

  test('shows again what its fallback did, but does not push that again', async () => {
    const both = once(`${push('CSS')}inline`);
    const chunks = await streamed(part(1, `<i slot="fallback">${both}</i>`), [[0]], both);
    assert.deepEqual(chunks, ['[CSS]inline()', 'inline swap ']);
  });

  test("prints the page's pushes and its own in a stack of its own", async () => {
    const markup = '{{stack "own"}}{{push "own" "b"}}';
    const chunks = await streamed(`{{push "own" "a"}}${part(1)}`, [[0]], markup);
    assert.deepEqual(chunks, ['[]()', 'ab swap ']);
  });

  test('is warned of a push without a stack, which a piece of a page prints', async () => {
    const markup = '{{push "other" "a"}}';
    assert.deepEqual(await streamed(part(1), [[0]], markup), ['[]()', ' swap ', 'stack']);
    assert.deepEqual(await streamed(part(1), [[0]], markup, { layout: false }), [
      '[]()',
      'a swap ',
    ]);
  });

  test('reaches the stacks where the page waits for it', async () => {
    const load = { 'x-a': async ({ id }) => (id === '0' ? failing : {}) };
    const engine = (body) =>
      engineWith(`${HEAD}${body}({{stack "foot"}})`, { 'x-a': STYLED }, { load });
    assert.equal(await engine(part(1)).renderAsync('page'), '[CSS]<x-a>part1</x-a>(JS)');
    const body = await engine(part(0) + part(1)).renderBody(
      'page',
      {},
      { onLateError() {} },
      'gathered',
    );
    assert.equal(new TextDecoder().decode(body), '[CSS]<x-a></x-a><x-a>part1</x-a>(JS)');
  });
});

test('precompiled views have stacks, and bundle them only if a page uses one', async (t) => {
  const bundleOf = async (page, markup) => {
    const { root, run, read } = projectOf(t, {
      'views/page.html': page,
      'views/parts/x-a.html': `<template><slot>${markup}</slot></template>`,
      'views/partials/css.html': '<link>',
    });
    const { status, stderr } = run('build views --out views.js');
    assert.equal(status, 0, stderr);
    const options = { bundle: true, minify: true, format: 'esm', outfile: 'out.js' } as const;
    await build({ ...options, absWorkingDir: root, entryPoints: ['views.js'] });
    const { default: engine } = await import(pathToFileURL(join(root, 'out.js')).href);
    return [engine.render('page'), /pushedKeys|isRepeat|holds a stack/.test(read('out.js'))];
  };
  const styled = once('{{push "head" (include "css")}}');
  assert.deepEqual(await bundleOf(`${HEAD}<x-a/><x-a/>`, styled), [
    '[<link>]<x-a></x-a><x-a></x-a>',
    true,
  ]);
  assert.deepEqual(await bundleOf('<x-a/>', '{{include "css"}}'), ['<x-a><link></x-a>', false]);
});
