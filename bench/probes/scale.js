/** The time and memory of one workload. The arguments are its name, a size to warm up on, and a size. */
import { answer, settledMemory } from '../lib/child.js';
import { timed } from '../lib/measure.js';
import { workloads } from '../lib/workloads.js';

const prepare = workloads[process.argv[2]];
const [warmUpSize, size] = process.argv.slice(3).map(Number);

// Otherwise a small size would be mostly the cost of cold code, and flatter the ratio.
for (let salt = 1; salt <= 4; salt++) prepare(warmUpSize, salt)();

const work = prepare(size, 0);
const before = await settledMemory();
const { result, ms } = timed(work);
globalThis.held = [work, result];
const after = await settledMemory();

const total = ({ heapUsed, external }) => heapUsed + external;
answer({ ms, bytes: total(after) - total(before), heap: after.heapUsed });
