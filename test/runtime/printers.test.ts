/** The fast printers must give what the plain escapers give, which the Go suites vouch for. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import * as escapers from '../../src/core/runtime/escapers/index.ts';
import { defaultLimits } from '../../src/core/limits.ts';
import { accelerated } from '../../src/core/runtime/merge/accelerated.ts';
import { HtmlTemplate } from '../../src/index.ts';

const env = { urlSchemes: [], limits: defaultLimits, timeZone: 'UTC' };
const PLACES = [
  ['<p>', '</p>', ['escapeHtml']],
  ['<title>', '</title>', ['escapeRcdata']],
  ['<p title="', '">', ['escapeAttribute']],
  ['<a href="', '">', ['filterUrl', 'normalizeUrl', 'escapeAttribute']],
  ['<a href="/é/', '">', ['normalizeUrl', 'escapeAttribute']],
  ['<a href="?q=', '">', ['escapeUrlPart', 'escapeAttribute']],
];
const source = PLACES.map(([before, after]) => `${before}{{.}}${after}`).join('');
const template = new HtmlTemplate().parse(`{{range .}}${source}{{end}}`);

function assertPrints(values) {
  const escape = (value, names) => names.reduce((text, name) => escapers[name](text, env), value);
  const expected = values.flatMap((value) =>
    PLACES.map(([before, after, names]) => before + escape(value, names).toWellFormed() + after),
  );
  assert.ok(template.execute(values) === expected.join(''), 'the output differs');
}

it('prints every UTF-16 unit as the escapers do', () => {
  assertPrints(Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)));
});

it('prints mixed text and numbers as the escapers do', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary-ascii', maxLength: 40 }),
    fc.string({ unit: 'binary', maxLength: 4 }),
    fc.constantFrom(
      '\ud83d',
      '\ude00',
      '%',
      '%4',
      '%41',
      '%aF',
      '%g0',
      'https://',
      '/',
      'да нет',
      'x'.repeat(15),
    ),
  );
  const text = fc.array(piece, { maxLength: 6 }).map((pieces) => pieces.join(''));
  const edges = fc.constantFrom(0, -0, 9, 10, 999_999_999, 1e9, 2 ** 31 - 1, 2 ** 31, 1e21);
  const values = fc.array(fc.oneof(text, fc.integer(), edges));
  fc.assert(fc.property(values, assertPrints), { seed: 1, numRuns: 500 });
});

it('prints text of the sizes at which its buffers fill', () => {
  for (const unit of ['a', '"', '語', '😀', 'a😀']) {
    const sizes = [1, 4095, 4096, 8191, 8192, 8193, 16_385];
    assertPrints(sizes.map((size) => unit.repeat(size)));
  }
  assertPrints(Array(30_000).fill('"'));
});

it('keeps the halves of a pair apart when they are in two values', () => {
  const halves = new HtmlTemplate().parse('{{range .}}{{.}}{{end}}');
  assert.equal(halves.execute(['\ud83d', '\ude00']), '\ufffd\ufffd');
});

it('queues as many strings as there are with no text between', () => {
  const joined = new HtmlTemplate().parse('{{range .}}{{.}}{{end}}');
  assert.equal(joined.execute(Array(50_000).fill('<')), '&lt;'.repeat(50_000));
});

it('does all this where WebAssembly gets no memory', { skip: !WebAssembly.Memory }, () => {
  const program = `delete WebAssembly.Memory; await import(${JSON.stringify(import.meta.url)});`;
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--import', 'tsx', '--test-reporter=tap', '--input-type=module', '--eval', program],
    { cwd: fileURLToPath(new URL('.', import.meta.url)), env: {}, encoding: 'utf8' },
  );
  assert.equal(status, 0, stdout);
  assert.match(stdout, /^# pass 6$/m);
});

it('runs the kernel wherever it can, since a fault there would only show as slowness', () => {
  assert.equal(accelerated !== undefined, WebAssembly.Memory !== undefined);
});
