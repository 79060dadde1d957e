/**
 * Soaks Express and Fastify on loopback: `npm run soak -- [--requests N]`. docs/soak.md has the
 * figures. It stops at the first violation, or after 30 minutes, and then exits with 1. It does not
 * measure speed.
 *
 * Each framework runs as one process, and as two `node:cluster` workers that share only the folder
 * of templates. The cache is on, and 32 requests are in flight at once. A request's number decides
 * what happens to it, so every set-up has the same counts.
 *
 * The stresses:
 * - Pages are small, 100 kB, 8 MB with a slow reader, with a loader, or streamed with a deferred part.
 * - One render in ten meets a null field, a function that throws or a loader that rejects. One
 *   deferred part in eleven fails late.
 * - About one client in ten leaves: while a loader waits, in mid-stream, or partway through a large
 *   page.
 * - Every 400 requests all templates are rewritten, and `engine.reload()` is called. One rewrite in
 *   four does not compile.
 *
 * What must hold:
 * - Each response equals the page for its own request, or its error page with status 500. The
 *   expected text is built without the engine, and only the code of the script that places a
 *   deferred part goes uncompared. What a dropped client received must be the start of its page.
 * - Layout, page, partial and part are all of one version of the templates. That version compiles,
 *   and is no older than the last reload to finish before the request.
 * - The error handler runs once for each failure, and no loader still waits for a client that left.
 * - No server exits, or prints anything but the planned errors.
 * - Memory grows by at most 2 MB in each process. It is `heapUsed + external` after garbage
 *   collection, read after each tenth of the requests. The first three readings are warm-up, so
 *   growth is the highest later one less the third.
 *
 * Each of these faults, put into a copy of dist/, fails a run of 5,000 requests:
 * - Responses share one buffer: an 8 MB page differs halfway, where the next request's text is.
 * - A page loses its last byte: it differs at its end.
 * - Requests share their locals: a page names another visitor.
 * - `reload()` keeps the old templates: a page is of a version that is too old.
 * - `reload()` takes a broken rewrite: a page is of a version that does not compile.
 * - Loaders are not told that a client left: a loader still waits.
 * - A `Map` keeps responses in place of a `WeakMap`: memory grows by more than 2 MB.
 */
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
