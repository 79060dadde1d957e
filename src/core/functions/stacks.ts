/** Helpers by which a part puts something elsewhere in the page, or there only once. */
import { StackMark } from '../runtime/stacks/marks.ts';
import { nameGivenTo, pushOf, stacksOf } from '../runtime/stacks/stacks.ts';
import { helper } from './declare.ts';

export const firstUse = helper({
  name: 'once',
  about: 'True for the first use of a key in the page.',
  takes: { key: ['string', 'trusted'] },
  gives: 'boolean',
  run(key) {
    return stacksOf(this).isFirst(nameGivenTo('once', key));
  },
});

export const push = helper({
  about: 'Adds a value to the stack of that name, and prints nothing here.',
  takes: { name: ['string', 'trusted'], value: 'any' },
  gives: 'trusted',
  standsAlone: true,
  run(name, value) {
    return pushOf(this, nameGivenTo('push', name), value);
  },
});

export const stack = helper({
  about: 'Prints all that is pushed under that name, also later in the page.',
  takes: { name: ['string', 'trusted'] },
  gives: 'trusted',
  standsAlone: true,
  run: (name) => new StackMark(nameGivenTo('stack', name)),
});
