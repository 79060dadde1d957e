import { Fault } from '../../errors.ts';
import { checkStringLength, limitFault, type Limits } from '../../limits.ts';
import type { Environment } from '../environment.ts';
import { forgetFindings, ListFindings } from '../findings.ts';
import { isSet } from '../values.ts';

/** One descent into nested data. It stops at a cycle, and at the limits on depth and size. */
export class Walk {
  readonly env: Environment;
  readonly #ancestors: unknown[] = [];
  #size = 0;

  constructor(env: Environment) {
    this.env = env;
  }

  get isNested(): boolean {
    return this.#ancestors.length > 0;
  }

  enter(container: unknown): void {
    const { limits } = this.env;
    if (this.#ancestors.includes(container)) {
      throw new Fault(
        'value',
        (expression) => `${expression} has a cycle: something in it contains itself`,
        'Use only the fields that you need, or give its class a toString or toJSON method.',
      );
    }
    if (this.#ancestors.push(container) > limits.depth) {
      throw limitFault('this data is nested too deeply', 'depth', limits);
    }
  }

  leave(): void {
    this.#ancestors.pop();
  }

  /** Counts text as it is made, since data that shares its parts can be small and print huge. */
  count(length: number): void {
    checkStringLength((this.#size += length), this.env.limits);
  }
}

const copies = /* @__PURE__ */ new ListFindings();

/** The items of a list or a sequence, which may be endless. */
export function itemsOf(iterable: unknown, limits: Limits): readonly unknown[] {
  if (Array.isArray(iterable)) return iterable;
  if (ArrayBuffer.isView(iterable) || isSet(iterable)) {
    return copies.of(iterable, () => collect(iterable, limits));
  }
  // A generator is the application's code, which may change the data.
  if (typeof iterable !== 'string') forgetFindings();
  return collect(iterable, limits);
}

function collect(iterable: unknown, limits: Limits): unknown[] {
  if (ArrayBuffer.isView(iterable)) return Array.from(iterable as Uint8Array);
  const items: unknown[] = [];
  for (const item of iterable as Iterable<unknown>) {
    if (items.push(item) > limits.rangeSteps) {
      throw limitFault('this sequence is too long', 'rangeSteps', limits);
    }
  }
  return items;
}
