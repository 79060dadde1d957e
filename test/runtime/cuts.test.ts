/** What a value prints does not depend on its length, nor on what is queued beside it. */
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { EDGES, FRAGILE, PLACES } from '../escaping/places.ts';
import { compile } from '../escaping/render.ts';

for (const [place, source] of Object.entries(PLACES)) {
  test(`${place}: a value prints alike wherever it is cut`, () => {
    const template = compile(source);
    for (const fragile of FRAGILE) {
      const short = template.execute(`q${fragile}z`);
      for (const edge of EDGES) {
        for (let length = edge - 3; length <= edge; length++) {
          const padding = 'q'.repeat(length);
          const same = template.execute(`${padding}${fragile}z`) === short.replace('q', padding);
          assert.ok(same, `${JSON.stringify(fragile)} after ${length}`);
        }
      }
    }
  });
}

test('adjacent values are escaped apart', () => {
  const template = compile('{{range .}}{{.}}{{end}}<a href="/{{range .}}{{.}}{{end}}">');
  assert.equal(template.execute(['%', '20']), '%20<a href="/%2520">');
  assert.equal(template.execute(['%2', '0']), '%20<a href="/%2520">');
  assert.equal(
    template.execute(['\ud83d', '\ude00']),
    '\ufffd\ufffd<a href="/%ef%bf%bd%ef%bf%bd">',
  );
});

if (!process.env.WITHOUT_KERNEL) {
  test('the same holds where JavaScript does the merging', () => {
    const hide = 'data:text/javascript,globalThis.WebAssembly.Instance = undefined';
    const only = '--test-name-pattern=^(path|text|query|adjacent)';
    const file = fileURLToPath(import.meta.url);
    const child = spawnSync(process.execPath, ['--import', 'tsx', '--import', hide, only, file], {
      env: { WITHOUT_KERNEL: '1' },
      encoding: 'utf8',
    });
    assert.equal(child.status, 0, child.stdout + child.stderr);
    assert.match(child.stdout, /pass 4\b/);
  });
}
