import { readFileSync } from 'node:fs';
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';
import { goVersion } from './go.js';
import { inBench } from './pages.js';

const manifest = (...folder) => JSON.parse(readFileSync(inBench(...folder, 'package.json')));

/** The hardware and the versions, without which the figures say little. */
export function describeSetup() {
  const processor = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  const packages = Object.keys(manifest().dependencies).map(
    (name) => `${name} ${manifest('node_modules', name).version}`,
  );
  return [
    `- ${processor}, ${Math.round(totalmem() / 2 ** 30)} GB, ${type()} ${machine()}`,
    `- Node ${process.versions.node}, ${goVersion() ?? 'no Go'}`,
    `- ${packages.join(', ')}`,
  ].join('\n');
}
