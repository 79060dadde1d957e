/** Longer keys come from data rather than from templates, and would hold memory for nothing. */
const LONGEST_KEY = 256;

/** Remembers up to `capacity` results, and starts afresh when it is full. */
export function memoize<Key extends string | number, Result>(
  compute: (key: Key) => Result,
  capacity = 500,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      if (results.size >= capacity) results.clear();
      if (typeof key === 'number' || key.length <= LONGEST_KEY) results.set(key, result);
    }
    return result;
  };
}
