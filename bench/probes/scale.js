/**
 * Measures one workload. The arguments are `time` or `memory`, its name, a size to warm up on, and a
 * size. The two are measured apart, since a forced collection also discards optimised code.
 */
import { answer, settledMemory } from '../lib/child.js';
import { millisecondsOf } from '../lib/measure.js';
import { workloads } from '../lib/workloads.js';

const [quantity, name, warmUpSize, size] = process.argv.slice(2);
const prepare = workloads[name];

// Otherwise a small size would be mostly the cost of cold code, and flatter the ratio.
for (let salt = 1; salt <= 4; salt++) prepare(Number(warmUpSize), salt)();

const work = prepare(Number(size), 0);

if (quantity === 'time') {
  answer(millisecondsOf(work));
} else {
  const before = await settledMemory();
  globalThis.held = [work, work()];
  const after = await settledMemory();
  const total = ({ heapUsed, external }) => heapUsed + external;
  answer({ bytes: total(after) - total(before), heap: after.heapUsed });
}
