/** The methods of Go's `time.Time`, `Month`, `Weekday` and `Duration`. */
import { Fault } from '../../errors.ts';
import type { Environment } from '../environment.ts';
import { integerArgument, stringArgument, wrongArgument } from '../format/arguments.ts';
import { kindOf, NamedInteger, narrow } from '../values.ts';
import { clockOf, daysBefore, MONTHS, timeOf, WEEKDAYS, yearDayOf, ZonedDate } from './clock.ts';
import { duration, floorTo, HOUR, MICROSECOND, MILLISECOND, MINUTE, SECOND } from './duration.ts';
import { formatDate, printDate } from './layout.ts';
import { DAY, instantAt, zoneNamed } from './zone.ts';

type DateMethod = (date: Date, env: Environment, ...args: unknown[]) => unknown;

/** Go's zero time: the start of year 1. */
const ZERO_TIME = -62_135_596_800_000;

/** Each method with the number of arguments that it takes. */
const DATE_METHODS: Readonly<Record<string, readonly [number, DateMethod]>> = {
  Format: [1, (date, env, layout) => formatDate(date, stringArgument('Format', layout), env)],
  String: [0, printDate],
  Year: [0, (date, env) => clockOf(date, env).year],
  Month: [0, (date, env) => named(clockOf(date, env).month, MONTHS, 1, 'time.Month')],
  Day: [0, (date, env) => clockOf(date, env).day],
  Weekday: [0, (date, env) => named(clockOf(date, env).weekday, WEEKDAYS, 0, 'time.Weekday')],
  YearDay: [0, (date, env) => yearDayOf(clockOf(date, env))],
  Hour: [0, (date, env) => clockOf(date, env).hour],
  Minute: [0, (date, env) => clockOf(date, env).minute],
  Second: [0, (date, env) => clockOf(date, env).second],
  Nanosecond: [0, (date, env) => clockOf(date, env).millisecond * 1e6],
  Unix: [0, (date) => Math.floor(timeOf(date) / 1000)],
  UnixMilli: [0, timeOf],
  UnixMicro: [0, (date) => narrow(BigInt(timeOf(date)) * 1000n)],
  UnixNano: [0, (date) => narrow(BigInt(timeOf(date)) * MILLISECOND)],
  IsZero: [0, (date) => timeOf(date) === ZERO_TIME],
  IsDST: [0, isSummerTime],
  Before: [1, (date, _, other) => timeOf(date) < timeArgument('Before', other)],
  After: [1, (date, _, other) => timeOf(date) > timeArgument('After', other)],
  Equal: [1, (date, _, other) => timeOf(date) === timeArgument('Equal', other)],
  Compare: [1, (date, _, other) => Math.sign(timeOf(date) - timeArgument('Compare', other))],
  Sub: [
    1,
    (date, _, other) => duration(BigInt(timeOf(date) - timeArgument('Sub', other)) * MILLISECOND),
  ],
  Add: [1, (date, env, span) => at(sinceZero(date) + spanArgument('Add', span), date, env)],
  AddDate: [3, addDate],
  Truncate: [1, (date, env, unit) => snap(date, env, spanArgument('Truncate', unit), false)],
  Round: [1, (date, env, unit) => snap(date, env, spanArgument('Round', unit), true)],
  UTC: [0, (date) => new ZonedDate(timeOf(date), zoneNamed('UTC'))],
  Local: [0, (date) => new Date(timeOf(date))],
  In: [1, (date, _, zone) => new ZonedDate(timeOf(date), zoneNamed(stringArgument('In', zone)))],
  Location: [0, (date, env) => ZonedDate.zoneOf(date, env).name],
};

export const dateMethodNames: readonly string[] = /* @__PURE__ */ Object.keys(DATE_METHODS);

const checkedDateMethods = /* @__PURE__ */ (() =>
  new Map(
    Object.entries(DATE_METHODS).map(([name, [count, method]]): [string, DateMethod] => [
      name,
      (date, env, ...args) => {
        checkCount(name, count, args.length);
        return method(date, env, ...args);
      },
    ]),
  ))();

function dateMethod(name: string): DateMethod | undefined {
  return checkedDateMethods.get(name);
}

type DurationMethod = (span: bigint, argument: unknown) => unknown;

const DURATION_METHODS: Readonly<Record<string, readonly [number, DurationMethod]>> = {
  Hours: [0, (span) => countOf(HOUR, span)],
  Minutes: [0, (span) => countOf(MINUTE, span)],
  Seconds: [0, (span) => countOf(SECOND, span)],
  Milliseconds: [0, (span) => narrow(span / MILLISECOND)],
  Microseconds: [0, (span) => narrow(span / MICROSECOND)],
  Nanoseconds: [0, narrow],
  Abs: [0, (span) => duration(span < 0n ? -span : span)],
  Truncate: [1, (span, unit) => snapSpan(span, spanArgument('Truncate', unit), false)],
  Round: [1, (span, unit) => snapSpan(span, spanArgument('Round', unit), true)],
};

function integerMethod(
  value: NamedInteger,
  name: string,
): ((...args: unknown[]) => unknown) | undefined {
  const ofDuration = value.type === 'time.Duration' && Object.hasOwn(DURATION_METHODS, name);
  if (!ofDuration && name !== 'String') return undefined;
  const [count, method] = ofDuration ? DURATION_METHODS[name]! : [0, () => value.toString()];
  return (...args) => {
    checkCount(name, count, args.length);
    return method(BigInt(value.valueOf()), args[0]);
  };
}

/** A render is handed these, so that a bundle of pages which name none of them does without. */
export const timeMethods = { dateMethod, dateMethodNames, integerMethod };

function checkCount(name: string, wanted: number, given: number): void {
  if (given === wanted) return;
  const takes = wanted === 1 ? '1 argument' : `${wanted || 'no'} arguments`;
  throw new Fault('value', `${name} takes ${takes}, but was given ${given}`);
}

function timeArgument(name: string, value: unknown): number {
  if (kindOf(value) !== 'time') throw wrongArgument(name, 'a date', value);
  return timeOf(value as Date);
}

function spanArgument(name: string, value: unknown): bigint {
  return BigInt(integerArgument(name, value));
}

function named(value: number, names: readonly string[], first: number, type: string): NamedInteger {
  return new NamedInteger(value, names[value - first]!, type);
}

function countOf(unit: bigint, span: bigint): number {
  return Number(span / unit) + Number(span % unit) / Number(unit);
}

function sinceZero(date: Date): bigint {
  return BigInt(timeOf(date) - ZERO_TIME) * MILLISECOND;
}

/** The date so many nanoseconds after the zero time, in the zone of `like`. */
function at(nanoseconds: bigint, like: Date, env: Environment): Date {
  const time = Number(floorTo(nanoseconds, MILLISECOND) / MILLISECOND) + ZERO_TIME;
  return new ZonedDate(time, ZonedDate.zoneOf(like, env));
}

function snap(date: Date, env: Environment, unit: bigint, toNearest: boolean): Date {
  if (unit <= 0n) return date;
  return at(floorTo(sinceZero(date) + (toNearest ? unit / 2n : 0n), unit), date, env);
}

/** Unlike a date, a span is rounded by its size, whatever its sign. */
function snapSpan(span: bigint, unit: bigint, toNearest: boolean): NamedInteger {
  if (unit <= 0n) return duration(span);
  const sign = span < 0n ? -1n : 1n;
  return duration(sign * floorTo(sign * span + (toNearest ? unit / 2n : 0n), unit));
}

/** Keeps the time on the clock. Days past the end of a month run into the next, as in Go. */
function addDate(date: Date, env: Environment, ...amounts: unknown[]): Date {
  const [years = 0, months = 0, days = 0] = amounts.map((amount) =>
    Number(integerArgument('AddDate', amount)),
  );
  const { year, month, time, offset, zone } = clockOf(date, env);
  const shift = daysBefore(year + years, month + months) - daysBefore(year, month) + days;
  const wall = time + offset * 1000 + shift * DAY;
  return new ZonedDate(instantAt(wall, zone), zone);
}

/** Whether the clocks are ahead of where they stand in the other half of the year. */
function isSummerTime(date: Date, env: Environment): boolean {
  const { year, offset, zone } = clockOf(date, env);
  return [1, 7].some((month) => zone.offsetAt(daysBefore(year, month) * DAY) < offset);
}
