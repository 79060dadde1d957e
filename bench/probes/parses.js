/** How often the parser runs while a site's pages are all rendered, by V8's own count of calls. */
import { Session } from 'node:inspector/promises';
import { answer } from '../lib/child.js';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const { workloads } = await import('../lib/workloads.js');
workloads.pages(Number(process.argv[2]), 0)();

const { result: scripts } = await session.post('Profiler.takePreciseCoverage');
const script = scripts.find(({ url }) => url.endsWith('/dist/core/syntax/parse.js'));
const parse = script?.functions.find(({ functionName }) => functionName === 'parse');
if (!parse) throw new Error('There is no parse() in dist/core/syntax/parse.js to count calls of');
answer(parse.ranges[0].count);
