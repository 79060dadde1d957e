/** Sprig's helpers that count. */
import { Fault } from '../errors.ts';
import { checkListLength, checkStringLength } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { integerArgument } from '../runtime/format/arguments.ts';
import { helper } from './declare.ts';

export const until = helper({
  about: 'The integers from 0 up to n, without n.',
  takes: { n: 'integer' },
  gives: { listOf: 'integer' },
  run(count) {
    const stop = Number(integerArgument('until', count));
    return integers(0, stop, Math.sign(stop), this);
  },
});

export const untilStep = helper({
  about: 'The integers from start up or down to stop, without stop, a step apart.',
  takes: { start: 'integer', stop: 'integer', step: 'integer' },
  gives: { listOf: 'integer' },
  run(...bounds) {
    const [start, stop, step] = bounds.map((bound) => exactInteger('untilStep', bound));
    return integers(start!, stop!, step!, this);
  },
});

export const seq = helper({
  about:
    'The integers up to and with the last, as one string: seq end, start end, or start step end.',
  takes: { '...bounds': 'integer' },
  gives: 'string',
  run(...args) {
    const bounds = args.map((bound) => exactInteger('seq', bound));
    if (bounds.length === 0 || bounds.length > 3) return '';
    const start = bounds.length > 1 ? bounds[0]! : 1;
    const end = bounds.at(-1)!;
    const direction = end < start ? -1 : 1;
    const numbers = integers(
      start,
      end + direction,
      bounds.length > 2 ? bounds[1]! : direction,
      this,
    );
    let length = -1;
    for (const number of numbers)
      checkStringLength((length += `${number}`.length + 1), this.limits);
    return numbers.join(' ');
  },
});

function exactInteger(name: string, value: unknown): number {
  const integer = Number(integerArgument(name, value));
  if (Number.isSafeInteger(integer)) return integer;
  throw new Fault('value', `${name} cannot count with a number beyond 2^53`);
}

/** None, if the step leads away from `stop`. */
function integers(start: number, stop: number, step: number, { limits }: Environment): number[] {
  const length = step === 0 ? 0 : Math.max(0, Math.ceil((stop - start) / step));
  checkListLength(length, limits);
  const numbers = new Array<number>(length);
  for (let at = 0; at < length; at++) numbers[at] = start + at * step;
  return numbers;
}
