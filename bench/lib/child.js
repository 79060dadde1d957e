import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { inBench } from './pages.js';

/** Runs a script of probes/ in a fresh process, and gives the JSON that it prints. */
export function probe(script, ...args) {
  const command = ['--expose-gc', inBench('probes', `${script}.js`), ...args.map(String)];
  const options = { stdio: ['ignore', 'pipe', 'inherit'], timeout: 300_000 };
  return JSON.parse(execFileSync(process.execPath, command, options));
}

export const answer = (result) => console.log(JSON.stringify(result));

/** Memory in use once garbage is gone. Buffers are freed a turn after they are collected. */
export async function settledMemory() {
  for (let pass = 0; pass < 3; pass++) {
    await setImmediate();
    globalThis.gc();
  }
  return process.memoryUsage();
}
