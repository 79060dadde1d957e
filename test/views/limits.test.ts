import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { engineOf, fails, folderOf } from './support.ts';

function runCapped(script, ...args) {
  const flags = ['--import', 'tsx', '--max-old-space-size=400', '--expose-gc'];
  const path = fileURLToPath(new URL(script, import.meta.url));
  const options = { timeout: 120_000, encoding: 'utf8' } as const;
  return JSON.parse(execFileSync(process.execPath, [...flags, path, ...args], options));
}

test('past a limit, the answer is an error that names it', async (t) => {
  const root = folderOf(t, { 'huge.html': '' });
  truncateSync(join(root, 'huge.html'), 100_000_000);
  for (const { limit, way, name, code, reason } of runCapped('limits-child.ts', root)) {
    await t.test(`${limit}: ${way}`, () => {
      assert.deepEqual({ name, code }, { name: 'TemplateError', code: 'limit' }, reason);
      assert.match(reason, new RegExp(`limits\\.${limit}\\b`));
    });
  }
});

test('each limit can be changed, and is met exactly', () => {
  const calls =
    '{{define "a"}}{{with .}}{{template "a" (sub . 1)}}{{end}}{{end}}{{template "a" 4}}';
  for (const [limit, enough, source] of [
    ['fileSize', 4, 'éé'],
    ['nesting', 3, '{{if 1}}{{if 1}}{{if 1}}{{end}}{{end}}{{end}}'],
    ['depth', 5, calls],
    ['rangeSteps', 3, '{{range 3}}{{end}}'],
    ['output', 6, '{{range 3}}é{{end}}'],
  ]) {
    const render = (value) =>
      engineOf({ 'p.html': source }, { limits: { [limit]: value } }).render('p');
    assert.doesNotThrow(() => render(enough), limit);
    fails(() => render(enough - 1), 'limit', new RegExp(`limits.${limit} is ${enough - 1}`));
  }
});

test('requests that never repeat do not grow memory', () => {
  // Keeping the 2,000 names or pages of any one kind would take several megabytes.
  for (const [kind, bytes] of runCapped('memory-child.ts')) {
    assert.ok(bytes < 1_500_000, `${kind}: ${bytes} bytes`);
  }
});
