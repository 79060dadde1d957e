function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** Holds the last result, so that the optimiser cannot drop the work that made it. */
const sink = { result: undefined };

/** A sampler that calls `work` for about `ms`, and gives the microseconds that one call took. */
export function repeating(work, ms) {
  let batch = 1;
  return () => {
    const start = performance.now();
    let calls = 0;
    let elapsed;
    do {
      for (let call = 0; call < batch; call++) sink.result = work();
      calls += batch;
      elapsed = performance.now() - start;
      // About a millisecond between readings of the clock.
      batch = Math.ceil(calls / Math.max(elapsed, 0.1));
    } while (elapsed < ms);
    return (elapsed * 1000) / calls;
  };
}

export function millisecondsOf(work) {
  const start = performance.now();
  sink.result = work();
  return performance.now() - start;
}

/**
 * Takes one sample of everything in each round, so that a change in the machine's speed falls on
 * all alike. The order alternates, so that none always inherits the same neighbour's garbage.
 * `samplers` is `{ row: { column: sampler } }`, and the answer has medians in their places. A
 * sampler gives a number, or an object of numbers.
 */
export async function interleave(samplers, { rounds, warmUps = 0 }) {
  const cells = mapCells(samplers, (sample) => ({ sample, values: [] }));
  const order = Object.values(cells).flatMap(Object.values);
  for (let round = -warmUps; round < rounds; round++) {
    for (const { sample, values } of order) {
      const value = await sample();
      if (round >= 0) values.push(value);
    }
    order.reverse();
  }
  return mapCells(cells, ({ values }) =>
    typeof values[0] === 'number'
      ? median(values)
      : mapValues(values[0], (_, key) => median(values.map((value) => value[key]))),
  );
}

export const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));

export const mapCells = (rows, change) => mapValues(rows, (row) => mapValues(row, change));

export const byName = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));
