import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { RecentlyUsed } from '../../src/core/views/pages/recently-used.ts';

const step = fc.record({
  action: fc.constantFrom('get', 'get', 'get', 'set', 'set', 'set', 'set', 'clear'),
  key: fc.constantFrom('', 'a', 'b', 'c', 'd'),
  size: fc.constantFrom(1, 1, 1, 2, 9),
});

it('keeps what a list in order of use would', () => {
  const steps = fc.array(step, { maxLength: 60, size: 'max' });
  const property = fc.property(fc.integer({ min: 1, max: 5 }), steps, (room, all) => {
    const kept = new RecentlyUsed<number>(room);
    let list = [];
    for (const [value, { action, key, size }] of all.entries()) {
      const found = list.find((each) => each.key === key);
      list = list.filter((each) => each !== found);
      if (action === 'get') {
        assert.equal(kept.get(key), found?.value);
        if (found) list.push(found);
      } else if (action === 'set') {
        kept.set(key, value, size);
        list.push({ key, value, size });
        while (list.length > 1 && list.reduce((sum, each) => sum + each.size, 0) > room)
          list.shift();
      } else {
        kept.clear();
        list = [];
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
