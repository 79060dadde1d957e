// Runs one suite with Node's test runner: `node scripts/test.js [go | browser | neovim | package]`.
// With no argument it runs every test that needs only Node.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, sep } from 'node:path';

const separateSuites = ['go', 'browser', 'neovim', 'package'];
const [suite] = process.argv.slice(2);

const files = readdirSync('test', { recursive: true })
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => {
    const [folder] = file.split(sep);
    return suite ? folder === suite : !separateSuites.includes(folder);
  })
  .map((file) => join('test', file))
  .sort();

if (files.length === 0) throw new Error(`There is no suite named ${suite}.`);
const flags = ['--import', 'tsx', '--test', '--test-reporter=spec'];
// Node leaves one core idle, which on a machine of two is half of them.
if (!suite || suite === 'package') flags.push(`--test-concurrency=${availableParallelism()}`);
process.exit(spawnSync(process.execPath, [...flags, ...files], { stdio: 'inherit' }).status ?? 1);
