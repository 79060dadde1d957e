import { stringArgument, wrongArgument } from '../runtime/format/arguments.ts';
import { formatDate } from '../runtime/time/layout.ts';
import { integerOf, kindOf } from '../runtime/values.ts';
import { helper } from './declare.ts';

export const now = helper({
  about: 'The present, as a date.',
  takes: {},
  gives: 'date',
  run: () => new Date(),
});

export const date = helper({
  about: "A date, or whole seconds since 1970, as text by Go's pattern in the engine's time zone.",
  takes: { pattern: 'string', value: ['date', 'integer'] },
  gives: 'string',
  run(layout, value) {
    return formatDate(dateArgument(value), stringArgument('date', layout), this);
  },
});

function dateArgument(value: unknown): Date {
  if (kindOf(value) === 'time') return new Date((value as Date).getTime());
  const seconds = integerOf(value);
  if (seconds !== undefined) return new Date(Number(seconds) * 1000);
  // Sprig prints the present time here, which puts a wrong date on the page without a word.
  const hint =
    value === undefined || value === null
      ? 'Test it first, with {{if}} or {{with}}.'
      : 'Make a Date of it before rendering.';
  throw wrongArgument('date', 'a date or a whole number of seconds', value, hint);
}
