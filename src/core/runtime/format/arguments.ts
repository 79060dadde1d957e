/** Checks on the arguments of our own functions and methods. As in Go, nothing is converted. */
import { Fault } from '../../errors.ts';
import { SafeString } from '../safe.ts';
import { describe, integerOf } from '../values.ts';

export const TEST_IT_FIRST = 'Test it first, with {{if}} or {{with}}.';

export function wrongArgument(name: string, wanted: string, value: unknown, hint?: string): Fault {
  const isFraction = typeof value === 'number' && !Number.isInteger(value);
  const given = SafeString.kindOf(value)
    ? 'trusted text'
    : value === undefined
      ? 'a missing value'
      : isFraction
        ? 'a number that is not whole'
        : describe(value);
  return new Fault('value', `${name} needs ${wanted}, but was given ${given}`, hint);
}

export function stringArgument(name: string, value: unknown): string {
  if (typeof value === 'string') return value;
  const hint =
    value === undefined || value === null ? TEST_IT_FIRST : 'Make a plain string of it with print.';
  throw wrongArgument(name, 'a string', value, hint);
}

export function integerArgument(name: string, value: unknown): number | bigint {
  const integer = integerOf(value);
  if (integer === undefined) throw wrongArgument(name, 'a whole number', value);
  return integer;
}
