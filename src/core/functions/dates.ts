import { Fault } from '../errors.ts';
import { stringArgument, TEST_IT_FIRST, wrongArgument } from '../runtime/format/arguments.ts';
import { formatDate } from '../runtime/time/layout.ts';
import { parseDate } from '../runtime/time/parse.ts';
import { integerOf, kindOf } from '../runtime/values.ts';
import { quoted } from '../suggest.ts';
import { helper } from './declare.ts';

export const now = helper({
  about: 'The present, as a date.',
  takes: {},
  gives: 'date',
  run: () => new Date(),
});

export const date = helper({
  about: "A date, or whole seconds since 1970, as text by Go's pattern in the render's time zone.",
  takes: { pattern: 'string', value: ['date', 'integer'] },
  gives: 'string',
  run(layout, value) {
    return formatDate(dateArgument(value), stringArgument('date', layout), this);
  },
});

export const toDate = helper({
  about: "The date that a string spells by Go's pattern.",
  takes: { pattern: 'string', s: 'string' },
  gives: 'date',
  run(pattern, text) {
    const layout = stringArgument('toDate', pattern);
    const parsed = parseDate(stringArgument('toDate', text), layout, this);
    if (parsed) return parsed;
    // Sprig gives the year 1 here, which puts a wrong date on the page without a word.
    throw new Fault('value', `toDate was given a string that is no date like ${quoted(layout)}`);
  },
});

function dateArgument(value: unknown): Date {
  if (kindOf(value) === 'time') return new Date((value as Date).getTime());
  const seconds = integerOf(value);
  if (seconds !== undefined) return new Date(Number(seconds) * 1000);
  // Sprig prints the present time here, which puts a wrong date on the page without a word.
  const hint =
    value === undefined || value === null ? TEST_IT_FIRST : 'Make a Date of it before rendering.';
  throw wrongArgument('date', 'a date or a whole number of seconds', value, hint);
}
