const PAGE_SIZE = 5;

/**
 * One page of a list. A number that is no page of it gives the nearest one.
 * @template Item
 * @param {Item[]} all
 * @param {string | null} wanted
 */
export function pageOf(all, wanted) {
  const count = Math.max(1, Math.ceil(all.length / PAGE_SIZE));
  const number = Math.min(count, Math.max(1, Math.trunc(Number(wanted)) || 1));
  return { number, count, items: all.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE) };
}
