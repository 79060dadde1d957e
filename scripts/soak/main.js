// Soaks Express and Fastify on loopback: `npm run soak -- [--requests N]`. See docs/soak.md.
import { parseArgs } from 'node:util';
import { run } from './run.js';

const SET_UPS = [
  { framework: 'express' },
  { framework: 'fastify' },
  { framework: 'express', workers: 2 },
  { framework: 'fastify', workers: 2 },
];
const [MIN_REQUESTS, MAX_REQUESTS] = [5000, 1_000_000];
const MAX_MINUTES = 30;
const MAX_GROWTH_MB = 2;
/** The JavaScript engine is still optimising code in these rounds, which takes memory. */
const WARM_UP_ROUNDS = 3;

function requestsAskedFor() {
  try {
    const { values } = parseArgs({ options: { requests: { type: 'string', default: '60000' } } });
    const count = Number(values.requests);
    if (Number.isInteger(count) && count >= MIN_REQUESTS && count <= MAX_REQUESTS) return count;
  } catch (error) {
    console.error(error.message);
  }
  console.error(`Usage: npm run soak -- [--requests N], from ${MIN_REQUESTS} to ${MAX_REQUESTS}`);
  process.exit(2);
}

/** Prints what a run counted, and throws if the servers' own counts show a fault. */
function judge({ whole, failed, dropped, reloads, refusedReloads, processes }, requests) {
  const total = (name) => processes.reduce((sum, each) => sum + each[name], 0);
  const [streams, pages] = [total('cutStreams'), total('cutPages')];
  console.log(`  ${whole} whole pages, ${failed} clean 500s, ${dropped} dropped`);
  console.log(`  cut while being sent: ${streams} streams, ${pages} huge pages`);
  console.log(`  ${reloads} reloads, ${refusedReloads} broken rewrites refused`);

  for (const { served, memory } of processes) {
    const megabytes = memory.map((bytes) => bytes / 1e6);
    const [warm, ...later] = megabytes.slice(WARM_UP_ROUNDS - 1);
    const growth = Math.max(...later) - warm;
    const figures = megabytes.map((each) => each.toFixed(1)).join(' ');
    console.log(`  ${served} served; MB after each round: ${figures}; growth ${growth.toFixed(2)}`);
    if (growth > MAX_GROWTH_MB) throw new Error(`memory grew by more than ${MAX_GROWTH_MB} MB`);
    if (served < requests / 10) throw new Error('a worker got less than a tenth of the requests');
  }
  if (streams === 0 || pages === 0) throw new Error('no drop came while a response was being sent');
  if (total('loadersWaiting') > 0) throw new Error('a loader still waits for a client that left');
  if (total('errorsHandled') !== failed) {
    throw new Error(`the error handler ran ${total('errorsHandled')} times for ${failed} failures`);
  }
}

const requests = requestsAskedFor();
const ending = new AbortController();
const end = (reason) => ending.abort(new Error(reason));
setTimeout(end, MAX_MINUTES * 60_000, `not finished in ${MAX_MINUTES} minutes`).unref();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => end(`stopped by ${signal}`));

try {
  for (const setUp of SET_UPS) {
    console.log(`${setUp.framework}, ${setUp.workers ? `${setUp.workers} workers` : '1 process'}`);
    judge(await run(setUp, requests, ending.signal), requests);
  }
  console.log(`Passed: ${requests * SET_UPS.length} requests.`);
} catch (error) {
  console.error(`FAILED: ${error.message}`);
  process.exit(1);
}
