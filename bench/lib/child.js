import { execFileSync } from 'node:child_process';
import { setImmediate } from 'node:timers/promises';
import { inBench } from './pages.js';

/** Runs a script of probes/ in a fresh process, and gives the JSON that it prints. */
export const probe = (script, ...args) => probeWith('--expose-gc', script, ...args);

export function probeWith(flag, script, ...args) {
  return JSON.parse(node(flag, inBench('probes', `${script}.js`), ...args.map(String)));
}

export function node(...args) {
  const options = { stdio: ['ignore', 'pipe', 'inherit'], timeout: 300_000 };
  return execFileSync(process.execPath, args, options);
}

export const answer = (result) => console.log(JSON.stringify(result));

/**
 * Memory in use once garbage is gone. Buffers are freed a turn after they are collected, and V8
 * counts room that it has only set aside, so this is the least of several readings.
 */
export async function settledMemory() {
  const readings = [];
  for (let pass = 0; pass < 8; pass++) {
    await setImmediate();
    globalThis.gc();
    readings.push(process.memoryUsage());
  }
  return readings.sort((a, b) => a.heapUsed + a.external - b.heapUsed - b.external)[0];
}
