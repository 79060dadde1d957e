import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';

// To be quick, the heap, the limit and the values are each a sixteenth of a real server's.
const SCALE = Number(process.env.SCALE ?? 1 / 16);

test('in a small heap, every escaper ends in the page or a limit error', () => {
  const script = fileURLToPath(new URL('huge-values.ts', import.meta.url));
  const heap = `--max-old-space-size=${512 * SCALE}`;
  const args = [heap, '--import', 'tsx', script, `${24 * SCALE}`, `${64 * SCALE}`];
  const child = spawnSync(process.execPath, args, { encoding: 'utf8' });
  assert.equal(child.status, 0, child.stdout + child.stderr);
  const endings = new Set(child.stdout.match(/^\S+/gm));
  assert.deepEqual([...endings].sort(), ['limit', 'page'], child.stdout);
});
