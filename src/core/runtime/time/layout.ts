/** Go's layouts, which show how to write a date by example: https://pkg.go.dev/time#Layout */
import type { Environment } from '../environment.ts';
import { memoize } from '../format/memo.ts';
import { formatOffset, twoDigits } from './abbreviations.ts';
import { clockOf, MONTHS, WEEKDAYS, yearDayOf, type Clock } from './clock.ts';

type Element = (clock: Clock) => string;

export const LAYOUT_ELEMENT =
  /(January|Monday|(?:Jan|Mon)(?![a-z])|MST|PM|pm|2006|__2|_2(?!006)|002|0[1-6]|15|[1-5]|[-Z]07(?:0000|:00:00|:?00)?|[.,](?:0+|9+)(?!\d))/;

const abbreviated = (names: readonly string[]) => names.map((name) => name.slice(0, 3));
const SHORT_MONTHS = /* @__PURE__ */ abbreviated(MONTHS);
const SHORT_WEEKDAYS = /* @__PURE__ */ abbreviated(WEEKDAYS);

const ELEMENTS: Readonly<Record<string, Element>> = {
  '2006': ({ year }) => (year < 0 ? '-' : '') + `${Math.abs(year)}`.padStart(4, '0'),
  '06': ({ year }) => twoDigits(Math.abs(year) % 100),
  January: ({ month }) => MONTHS[month - 1]!,
  Jan: ({ month }) => SHORT_MONTHS[month - 1]!,
  '1': ({ month }) => `${month}`,
  '01': ({ month }) => twoDigits(month),
  Monday: ({ weekday }) => WEEKDAYS[weekday]!,
  Mon: ({ weekday }) => SHORT_WEEKDAYS[weekday]!,
  '2': ({ day }) => `${day}`,
  '02': ({ day }) => twoDigits(day),
  _2: ({ day }) => `${day}`.padStart(2),
  '002': (clock) => `${yearDayOf(clock)}`.padStart(3, '0'),
  __2: (clock) => `${yearDayOf(clock)}`.padStart(3),
  '15': ({ hour }) => twoDigits(hour),
  '3': ({ hour }) => `${hour % 12 || 12}`,
  '03': ({ hour }) => twoDigits(hour % 12 || 12),
  PM: ({ hour }) => (hour < 12 ? 'AM' : 'PM'),
  pm: ({ hour }) => (hour < 12 ? 'am' : 'pm'),
  '4': ({ minute }) => `${minute}`,
  '04': ({ minute }) => twoDigits(minute),
  '5': ({ second }) => `${second}`,
  '05': ({ second }) => twoDigits(second),
  MST: ({ zone, time }) => zone.abbreviationAt(time),
};

export function elementFor(example: string): Element {
  const fixed = ELEMENTS[example];
  if (fixed) return fixed;
  if (/^[.,]/.test(example)) return ({ millisecond }) => formatFraction(millisecond, example);
  const format = memoize((offset: number) => formatOffset(offset, example), 8);
  return ({ offset }) => format(offset);
}

/** `.000` keeps trailing zeros. `.999` drops them, and the point too if nothing is left. */
function formatFraction(millisecond: number, example: string): string {
  const all = `${millisecond}`.padStart(3, '0').padEnd(9, '0');
  let digits = all.slice(0, example.length - 1);
  if (example.endsWith('9')) digits = digits.replace(/0+$/, '');
  return digits && example.charAt(0) + digits;
}

const parseLayout = /* @__PURE__ */ memoize((layout: string) =>
  layout
    .split(LAYOUT_ELEMENT)
    .map((piece, at) => (at % 2 === 0 ? piece : elementFor(piece)))
    .filter((piece) => piece !== ''),
);

export function formatDate(date: Date, layout: string, env: Environment): string {
  const clock = clockOf(date, env);
  let text = '';
  for (const piece of parseLayout(layout)) text += typeof piece === 'string' ? piece : piece(clock);
  return text;
}

/** As a `time.Time` prints. */
export function printDate(date: Date, env: Environment): string {
  return formatDate(date, '2006-01-02 15:04:05.999 -0700 MST', env);
}
