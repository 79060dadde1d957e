import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createEngine, TemplateError } from '../../src/index.ts';

function failureOf(render) {
  try {
    render();
  } catch (error) {
    assert.ok(error instanceof TemplateError);
    return error;
  }
  assert.fail('it did not fail');
}

const templates = {
  'base.html': '<main>\n{{template "main" .}}</main>',
  'pages/view.html':
    '{{define "main"}}{{range .Snippets}}\n  <span>by {{.Author.Name}}</span>{{end}}{{end}}',
};

for (const cache of [false, true]) {
  it(`says where, through what and what to do, with the cache ${cache ? 'on' : 'off'}`, () => {
    const data = { Snippets: [{ Title: 'a', Author: null }] };
    const error = failureOf(() => createEngine({ templates, cache }).render('view', data));
    assert.equal(
      error.message,
      [
        'pages/view.html:2:14: .Author is null, so it has no field Name',
        '   1 | {{define "main"}}{{range .Snippets}}',
        '   2 |   <span>by {{.Author.Name}}</span>{{end}}{{end}}',
        '     |              ^^^^^^^^^^^^',
        '  called from base.html:2:1',
        '  Wrap it in {{with .Author}} … {{end}}.',
      ].join('\n'),
    );
    assert.deepEqual({ ...error }, { code: 'value', file: 'pages/view.html', line: 2, column: 14 });
    assert.deepEqual(error.dotKeys, ['Title', 'Author']);
  });
}

const engine = createEngine({ templates: {} });

for (const thrown of [new RangeError('out'), 'text', undefined, Object.create(null)]) {
  it(`keeps what a function threw as the cause: ${JSON.stringify(thrown)}`, () => {
    const fail = () => {
      throw thrown;
    };
    const error = failureOf(() => engine.renderSource('a {{fail 1}}', {}, { funcs: { fail } }));
    assert.deepEqual([error.code, error.column], ['thrown', 5]);
    assert.ok('cause' in error && error.cause === thrown);
  });
}

it('closes every open iterator when a render fails', () => {
  const closed = [];
  function* numbers(name) {
    try {
      yield 1;
    } finally {
      closed.push(name);
    }
  }
  const source = '{{range .outer}}{{range $.inner}}{{.nothing}}{{end}}{{end}}';
  failureOf(() =>
    engine.renderSource(source, { outer: numbers('outer'), inner: numbers('inner') }),
  );
  assert.deepEqual(closed, ['inner', 'outer']);
});

it('gives a limit error when the stack ends before limits.depth does', () => {
  const deep = createEngine({ templates: {}, limits: { depth: Infinity, nesting: Infinity } });
  const recursion = '{{define "a"}}{{if .}}{{template "a" .}}{{end}}{{end}}{{template "a" 1}}';
  const nesting = '{{if 1}}'.repeat(50_000) + '{{end}}'.repeat(50_000);
  for (const source of [recursion, nesting]) {
    assert.equal(failureOf(() => deep.renderSource(source)).code, 'limit');
  }
});

it("points from JavaScript's methods to functions", () => {
  const { hint } = failureOf(() => engine.renderSource('{{.name.toUpperCase}}', { name: 'a' }));
  assert.match(hint, /^Use a function instead, as in upper \.name/);
});
