/** `range` over anything but an array, which generated code walks by itself. */
import { Fault } from '../errors.ts';
import { limitFault } from '../limits.ts';
import { forgetFindings, ListFindings } from './findings.ts';
import type { Render } from './render.ts';
import { describe, isSet, kindOf, sortedKeys, type Fields } from './values.ts';

export class Cursor {
  key: unknown;
  value: unknown;
  readonly #render: Render;
  readonly #iterator: Iterator<unknown>;
  readonly #givesPairs: boolean;
  readonly #mostSteps: number;
  #steps = 0;
  #finished = false;

  constructor(render: Render, items: Iterable<unknown>, givesPairs: boolean, mostSteps = Infinity) {
    this.#render = render;
    this.#iterator = items[Symbol.iterator]();
    this.#givesPairs = givesPairs;
    this.#mostSteps = mostSteps;
    (render.cursors ??= []).push(this);
  }

  advance(): boolean {
    const step = this.#iterator.next();
    if (step.done) return !(this.#finished = true);
    if (this.#steps >= this.#mostSteps) {
      throw limitFault('this range takes too many steps', 'rangeSteps', this.#render.limits);
    }
    const pair = step.value as [unknown, unknown];
    this.key = this.#givesPairs ? pair[0] : this.#steps;
    this.value = this.#givesPairs ? pair[1] : step.value;
    this.#steps++;
    return true;
  }

  close(): void {
    this.#render.cursors!.pop();
    if (!this.#finished) this.#iterator.return?.();
  }

  abandon(): void {
    try {
      this.#iterator.return?.();
    } catch {
      // The render has already failed, and that is the error to report.
    }
  }
}

/** Over a generator or the like. That is the application's code, which may change the data. */
class SequenceCursor extends Cursor {
  override advance(): boolean {
    forgetFindings();
    return super.advance();
  }

  override close(): void {
    forgetFindings();
    super.close();
  }
}

export function openCursor(render: Render, items: unknown, wantsKey: boolean): Cursor {
  const { rangeSteps } = render.limits;
  switch (kindOf(items)) {
    case 'missing':
    case 'nil':
      return new Cursor(render, [], false);
    case 'record':
      return new Cursor(render, entriesOf(items as Fields), true);
    case 'map':
      return new Cursor(render, items as Map<unknown, unknown>, true, rangeSteps);
    case 'list':
    case 'bytes':
      return new Cursor(render, items as Iterable<unknown>, false);
    case 'sequence':
      if (isSet(items)) return new Cursor(render, items, false, rangeSteps);
      return new SequenceCursor(render, items as Iterable<unknown>, false, rangeSteps);
    case 'number':
      if (!Number.isInteger(Number(items))) {
        throw new Fault(
          'value',
          (it) => `${it} is not a whole number, so range cannot count to it`,
        );
      }
      if (wantsKey) throw new Fault('value', 'a range over a number sets only one variable');
      return new Cursor(render, countTo(Number(items)), false, rangeSteps);
  }
  if (typeof items === 'object' && Symbol.asyncIterator in items!) {
    const reason = (it: string) => `${it} is an async iterator, and a template cannot wait`;
    throw new Fault('async', reason, 'Collect its items before rendering, or in a loader.');
  }
  const what = kindOf(items) === 'struct' ? 'an instance of a class' : describe(items);
  throw new Fault('value', (it) => `${it} is ${what}, so range cannot go through it`);
}

const entryLists = /* @__PURE__ */ new ListFindings();

/** An inner range that breaks early should not pay for the whole record each time. */
function entriesOf(record: Fields): readonly unknown[] {
  return entryLists.of(record, () => sortedKeys(record).map((key) => [key, record[key]]));
}

function* countTo(end: number): Generator<number> {
  for (let count = 0; count < end; count++) yield count;
}
