/** Memory before, during and after many renders. The argument is how many. */
import { answer, settledMemory } from '../lib/child.js';
import { siteEngine } from '../lib/gopherview.js';
import { dataOf, pageNames } from '../lib/pages.js';
import { reportOf } from '../lib/workloads.js';

const HUGE_BYTES = 50e6;

const count = Number(process.argv[2]);
const engine = siteEngine();
const pages = pageNames.map((page) => [`${page}.html`, dataOf(page)]);

/** Mostly the smallest page, so that a million take seconds. Every hundredth is the next of all six. */
function renderMany(renders) {
  for (let at = 0; at < renders; at++) {
    const [file, data] = pages[at % 100 === 0 ? (at / 100) % pages.length : 0];
    if (at % 7 === 0) engine.render(file, data);
    else engine.renderBytes(file, data);
  }
}

function renderHuge() {
  const sizeOf = (rows) => engine.renderBytes('report.html', reportOf(rows)).length;
  const bytesPerRow = (sizeOf(2000) - sizeOf(1000)) / 1000;
  return sizeOf(Math.ceil(HUGE_BYTES / bytesPerRow));
}

renderMany(20_000);
const before = await settledMemory();
renderMany(count / 2);
const hugeBytes = renderHuge();
const afterHuge = await settledMemory();
renderMany(count / 2 - 1);
const after = await settledMemory();

answer({ hugeBytes, before, afterHuge, after });
