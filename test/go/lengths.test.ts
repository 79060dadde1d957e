/** Long values, at any place in the buffer and beside any neighbour, print as in Go. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FRAGMENTS } from '../escaping/awkward.ts';
import { EDGES, FILTERED_PLACES, FRAGILE, PLACES } from '../escaping/places.ts';
import { render } from '../escaping/render.ts';
import { renderWithGo } from '../support/oracle.ts';

let seed = Number(process.env.SEED ?? 1);
const below = (count: number) => (seed = (seed * 48271) % 0x7fffffff) % count;
const pick = <Item>(items: readonly Item[]) => items[below(items.length)]!;

// A string of Go's cannot hold half of a surrogate pair.
const fragile = FRAGILE.filter((text) => text.isWellFormed());

/** Something fragile lies across an edge, counted from the start of the value. */
function longValue(): string {
  const padding = pick(['q', 'q', 'é', '<', '%20', 'q,', '\\71 ']);
  const tail = Array.from({ length: below(3) }, () => pick(FRAGMENTS)).join('');
  return ''.padEnd(pick(EDGES) - below(5), padding) + pick(fragile) + tail;
}

for (const [place, markup] of Object.entries({ ...PLACES, ...FILTERED_PLACES })) {
  test(place, () => {
    const action = /\{\{.*\}\}/.exec(markup)![0];
    const pair = `{{with $.first}}${action}{{end}}{{with $.second}}${action}{{end}}`;
    const body =
      place === 'name' ? `{{with .first}}${markup}{{end}}` : markup.replace(action, () => pair);
    const cases = Array.from({ length: Number(process.env.RUNS ?? 60) }, () => ({
      source: '-'.repeat(pick([5, ...EDGES]) - below(5)) + '{{.before}}' + body,
      data: {
        before: 'q'.repeat(pick([5, ...EDGES]) - below(5)),
        first: longValue(),
        second: pick(['20', '0', 'a', longValue()]),
      },
    }));
    renderWithGo(cases).forEach(({ output, error }, index) => {
      const { source, data } = cases[index]!;
      assert.ok(render(source, data) === output, error ?? `case ${index} differs`);
    });
  });
}
