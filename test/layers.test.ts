/** Imports run one way, and the core stands on no platform. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { it } from 'node:test';

/** A file may import values from its own layer and those before it. The longest match counts. */
const LAYERS = [
  'core/',
  'core/syntax/',
  'core/runtime/',
  'core/functions/',
  'core/support.ts',
  'core/markup/',
  'core/escape/',
  'core/compile/',
  'core/views/',
  'core/engine/',
  'core/infer/',
  'core/precompiled/',
  'adapters/files/',
  'api/',
  'adapters/http/',
  'adapters/',
  '',
];

function layerOf(file) {
  const path = file.replace('core/warnings/', 'core/views/');
  const [longest] = LAYERS.filter((layer) => path.startsWith(layer)).sort(
    (a, b) => b.length - a.length,
  );
  return LAYERS.indexOf(longest);
}

const root = new URL('../src/', import.meta.url);
const imports = readdirSync(root, { recursive: true })
  .map((path) => path.replaceAll(sep, '/'))
  .filter((path) => path.endsWith('.ts'))
  .flatMap((path) => {
    const text = readFileSync(new URL(path, root), 'utf8');
    const found = text.matchAll(/^(?:import|export) (?!type )[\w\s{},*]+ from '([^']+)';/gm);
    return Array.from(found, ([, name]) => ({ path, name }));
  });

it('imports nothing from a later layer', () => {
  const own = imports.filter(({ name }) => name.startsWith('.'));
  const backwards = own.filter(
    ({ path, name }) => layerOf(posix.join(path, '..', name)) > layerOf(path),
  );
  assert.ok(own.length > 500);
  assert.deepEqual(backwards, []);
});

it('keeps Node and the frameworks out of the core', () => {
  const platform = imports.filter(({ name }) => /^(?:node:|express|@?fastify)/.test(name));
  assert.ok(platform.length > 0);
  assert.deepEqual(
    platform.filter(({ path }) => path.startsWith('core/')),
    [],
  );
});
