import { Fault } from '../../errors.ts';
import type { Environment } from '../environment.ts';
import { DAY, zoneNamed, type Zone } from './zone.ts';

export const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];
export const WEEKDAYS = [
  'Sunday',
  'Monday',
  'Tuesday',
  'Wednesday',
  'Thursday',
  'Friday',
  'Saturday',
];

/** A date that a template moved out of the render's zone, with `.UTC` or `.In`. */
export class ZonedDate extends Date {
  readonly #zone: Zone;

  constructor(time: number, zone: Zone) {
    super(time);
    this.#zone = zone;
  }

  static zoneOf(date: Date, env: Environment): Zone {
    return #zone in date ? date.#zone : zoneNamed(env.timeZone);
  }
}

/** What the calendar and the clock show at one instant in one zone. */
export interface Clock {
  readonly time: number;
  readonly zone: Zone;
  readonly offset: number;
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  /** From 0, which is Sunday. */
  readonly weekday: number;
  readonly yearDay: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export function timeOf(date: Date): number {
  const time = date.getTime();
  if (!Number.isNaN(time)) return time;
  throw new Fault('value', (expression) => `${expression} uses an invalid Date`);
}

export function clockOf(date: Date, env: Environment): Clock {
  const time = timeOf(date);
  const zone = ZonedDate.zoneOf(date, env);
  const offset = zone.offsetAt(time);
  const days = Math.floor((time + offset * 1000) / DAY);
  const sinceMidnight = time + offset * 1000 - days * DAY;

  // Arithmetic is several times faster than Date's getters. Each guess is at most one too high.
  let year = 1970 + Math.floor((days + 2) / 365.2425);
  if (daysBefore(year, 1) > days) year--;
  const yearDay = days - daysBefore(year, 1) + 1;
  let month = Math.min(12, Math.floor(yearDay / 29) + 1);
  if (daysBefore(year, month) > days) month--;

  return {
    time,
    zone,
    offset,
    year,
    month,
    day: days - daysBefore(year, month) + 1,
    weekday: (((days + 4) % 7) + 7) % 7,
    yearDay,
    hour: Math.floor(sinceMidnight / 3_600_000),
    minute: Math.floor(sinceMidnight / 60_000) % 60,
    second: Math.floor(sinceMidnight / 1000) % 60,
    millisecond: sinceMidnight % 1000,
  };
}

export type Reading = Record<
  'year' | 'month' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond',
  number
>;

/** When the clocks of UTC show this, or NaN if they never do. */
export function wallTimeOf({
  year,
  month,
  day,
  hour,
  minute,
  second,
  millisecond,
}: Reading): number {
  const days = daysBefore(year, month) + day - 1;
  const isDay = month >= 1 && month <= 12 && day >= 1 && days < daysBefore(year, month + 1);
  if (!isDay || hour > 23 || minute > 59 || second > 59) return NaN;
  return days * DAY + ((hour * 60 + minute) * 60 + second) * 1000 + millisecond;
}

const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

/** Days from 1970 to the first of a month, which may be out of range: month 13 is next January. */
export function daysBefore(year: number, month: number): number {
  // Counting from March puts the leap day at the end of the year.
  const monthsFromMarch = year * 12 + month - 3;
  const years = Math.floor(monthsFromMarch / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysInYear = Math.floor((153 * (monthsFromMarch - years * 12) + 2) / 5);
  return years * 365 + leapDays + daysInYear - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
}
