import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'node:test';
import { command, projectOf } from './support.ts';

const printed = (stdout: string) => ({ status: 0, stdout, stderr: '' });

test('it prints exactly the page, a fragment of it, or the page in another layout', (t) => {
  const { run } = projectOf(t, {
    'site/base.html': ' [{{template "content" .}}] ',
    'site/layouts/print.html': '({{template "content" .}})',
    'site/a.html': '{{define "content"}}{{.name}}{{block "n" .}}{{.n}}{{end}}{{end}}',
    'data.json': '{ "name": "<Zoë>" }',
    'config.js': 'export const load = { a: async () => ({ n: 1 }) };',
  });
  const rest = '--root site --data data.json --config config.js';
  assert.deepEqual(run(`render a.html ${rest}`), printed(' [&lt;Zoë&gt;1] '));
  assert.deepEqual(run(`render a#n ${rest}`), printed('1'));
  assert.deepEqual(run(`render a --layout print ${rest}`), printed('(&lt;Zoë&gt;1)'));
  assert.deepEqual(run(`render a --no-layout ${rest}`), printed('&lt;Zoë&gt;1'));
});

test('a failed render prints none of the page', (t) => {
  const { status, stdout, stderr } = projectOf(t, { 'views/a.html': 'A{{.a.b}}' }).run(
    'render a --data -',
    '{ "a": null }',
  );
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /^a.html:1:4: .a is null/);
});

test('data is read as it was saved', (t) => {
  const { run } = projectOf(t, { 'views/a.html': '{{range .}}{{.}} {{end}}' });
  const read = (input) => run('render a --data -', input);
  const utf16 = Buffer.from('\uFEFF["é"]\r\n', 'utf16le');
  for (const input of ['\uFEFF["é"]', utf16, Buffer.from(utf16).swap16(), utf16.subarray(2)]) {
    assert.deepEqual(read(input), printed('é '));
  }
  assert.deepEqual(
    read('[9007199254740993, -12345678901234567890, "\\"9007199254740993", 0.12345678901234567]'),
    printed('9007199254740993 -12345678901234567890 &#34;9007199254740993 0.12345678901234566 '),
  );
  for (const [input, cause] of [
    ['', /standard input is empty/],
    ['{\n  "a": 1,\n}', /standard input:3:1: this is not JSON/],
    [Buffer.from('["é"]', 'latin1'), /standard input:1:3: .* not valid UTF-8/],
  ] as const) {
    const { status, stderr } = read(input);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  }
});

test('a long page reaches a pipe whole, and a pipe that closes early is no fault', async (t) => {
  const { root, run } = projectOf(t, { 'views/a.html': '{{range 90000}}0123456789{{end}}' });
  assert.equal(run('render a').stdout.length, 900_000);
  const child = spawn(process.execPath, [command, 'render', 'a'], { cwd: root });
  child.stdout.once('data', () => child.stdout.destroy());
  assert.deepEqual(await Promise.all([child.stderr.toArray(), once(child, 'exit')]), [
    [],
    [0, null],
  ]);
});
