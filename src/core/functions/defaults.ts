/** Sprig's helpers for choosing a value. What is empty to Sprig is what is false to Go. */
import { Fault } from '../errors.ts';
import { stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { isTrue } from '../runtime/values.ts';
import { helper } from './declare.ts';

export const orDefault = helper({
  name: 'default',
  about: 'The value, or the fallback if it is empty.',
  takes: { fallback: 'any', 'value?': 'any', '...ignored': 'any' },
  gives: { oneOf: ['fallback', 'value'] },
  run: (fallback, value) => (isTrue(value) ? value : fallback),
});

export const empty = helper({
  about: 'Whether the value is false, as 0 and an empty string are.',
  takes: { value: 'any' },
  gives: 'boolean',
  run: (value) => !isTrue(value),
});

export const coalesce = helper({
  about: 'The first value that is not empty.',
  takes: { '...values': 'any' },
  gives: { oneOf: ['values'] },
  run: (...values) => values.find(isTrue),
});

export const ternary = helper({
  about: 'The first if the condition is true, or else the second.',
  takes: { yes: 'any', no: 'any', condition: 'boolean' },
  gives: { oneOf: ['yes', 'no'] },
  run(ifTrue, ifFalse, condition) {
    if (typeof condition === 'boolean') return condition ? ifTrue : ifFalse;
    throw wrongArgument('ternary', 'a boolean', condition, 'Test the value with (not (empty …)).');
  },
});

export const failWith = helper({
  name: 'fail',
  about: 'Ends the render with an error that has this message.',
  takes: { message: 'string' },
  gives: 'string',
  run(message) {
    throw new Fault('value', stringArgument('fail', message));
  },
});
