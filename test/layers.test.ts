/** Imports run one way, in the order that the manual gives, and each exported name has one meaning. */
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { it } from 'node:test';
import { groupBy } from '../src/core/views/paths/names.ts';

const root = new URL('../src/', import.meta.url);
const sources = new Map(
  readdirSync(root, { recursive: true })
    .map((path) => path.replaceAll(sep, '/'))
    .filter((path) => path.endsWith('.ts'))
    .map((path) => [path, readFileSync(new URL(path, root), 'utf8')]),
);

/** Those of values. A type may come from anywhere, since it leaves nothing in a bundle. */
const imports = [...sources].flatMap(([from, text]) => {
  const found = text.matchAll(/^(?:import|export) (?!type )[\w\s{},*]+ from '([^']+)';/gm);
  return Array.from(found, ([, name]) => ({
    from,
    to: name.startsWith('.') ? posix.join(from, '..', name) : name,
  }));
});
const ownImports = imports.filter(({ to }) => sources.has(to));

/** From the lowest to the highest. Folders that share a step do not import each other. */
function stepsInManual(): string[][] {
  const manual = readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');
  const [outer, core] = /```text\r?\n(cli → .*)\r?\ncore: (.*)/.exec(manual).slice(1);
  const stepsOf = (line, prefix) =>
    line.split(' → ').map((step) => step.split(', ').map((folder) => `${prefix}${folder}/`));
  return [[''], ...stepsOf(outer, '').slice(0, -1), ...stepsOf(core, 'core/'), ['core/']].reverse();
}

const steps = stepsInManual();

function folderOf(file) {
  // What generated code calls is the top of the library of functions.
  if (file === 'core/support.ts') return 'core/functions/';
  const folders = steps.flat().filter((folder) => file.startsWith(folder));
  return folders.sort((a, b) => b.length - a.length)[0];
}

const heightOf = (file) => steps.findIndex((step) => step.includes(folderOf(file)));

const isAllowed = ({ from, to }) =>
  folderOf(from) === folderOf(to) || heightOf(to) < heightOf(from);

it('imports only from a lower folder', () => {
  assert.ok(ownImports.length > 500);
  assert.deepEqual(
    ownImports.filter((each) => !isAllowed(each)),
    [],
  );
});

it('would notice a compiler in the engine, or a tool in the core', () => {
  assert.ok(!isAllowed({ from: 'core/engine/job.ts', to: 'core/compile/compiler.ts' }));
  assert.ok(!isAllowed({ from: 'core/engine/job.ts', to: 'core/escape/escaper.ts' }));
  assert.ok(!isAllowed({ from: 'core/views/index.ts', to: 'tools/check/audit.ts' }));
});

it('keeps Node and the frameworks out of the core', () => {
  const platform = imports.filter(({ to }) => /^(?:node:|express|@?fastify)/.test(to));
  assert.ok(platform.length > 0);
  assert.deepEqual(
    platform.filter(({ from }) => from.startsWith('core/')),
    [],
  );
});

it("has no files that import each other's values, even by way of others", () => {
  const left = new Set(ownImports);
  // An import of a file that itself imports nothing is in no circle.
  for (let before = -1; before !== left.size;) {
    before = left.size;
    const importers = new Set([...left].map(({ from }) => from));
    const imported = new Set([...left].map(({ to }) => to));
    for (const each of left)
      if (!importers.has(each.to) || !imported.has(each.from)) left.delete(each);
  }
  assert.deepEqual([...left], []);
});

/**
 * Two adapters or platforms each have the first four. One `Fields` is public as `data.Fields`, and
 * one `createEngine` is in the text of a built module.
 */
const TWINS = ['viewRoute', 'hideTemplates', 'fetchViews', 'accelerated', 'Fields', 'createEngine'];

it('declares each exported name once', () => {
  const declared = [...sources].flatMap(([path, text]) => {
    const found = text.matchAll(
      /^export (?:abstract |async )?(?:function\*?|class|const|interface|type) (\w+)/gm,
    );
    return [...new Set(Array.from(found, ([, name]) => name))].map((name) => ({ name, path }));
  });
  const repeated = [...groupBy(declared, ({ name }) => name)]
    .filter(([name, places]) => places.length > (TWINS.includes(name) ? 2 : 1))
    .map(([name, places]) => `${name}: ${places.map(({ path }) => path).join(' ')}`);
  assert.deepEqual(repeated, []);
});
