/** How often the parser runs while a site's pages are all rendered, by V8's own count of calls. */
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { SourceMap } from 'node:module';
import { answer } from '../lib/child.js';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });

const { workloads } = await import('../lib/workloads.js');
workloads.pages(Number(process.argv[2]), 0)();

const { result: scripts } = await session.post('Profiler.takePreciseCoverage');
const parse = scripts
  .filter(({ url }) => url.includes('/dist/cjs/'))
  .flatMap(({ url, functions }) => functions.filter((each) => isParse(url, each)))[0];
if (!parse) throw new Error('There is no parse() of syntax/parse.ts to count calls of');
answer(parse.ranges[0].count);

/** The bundle numbers functions that share a name, so its source map has to tell them apart. */
function isParse(url, { functionName, ranges }) {
  if (!/^parse\d*$/.test(functionName)) return false;
  const read = (suffix) => readFileSync(new URL(url + suffix), 'utf8');
  const line = read('').slice(0, ranges[0].startOffset).split('\n').length - 1;
  const { originalSource } = new SourceMap(JSON.parse(read('.map'))).findEntry(line, 0);
  return originalSource?.endsWith('/syntax/parse.ts');
}
