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
  /** Since 1970. */
  readonly days: number;
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
  /** From 0, which is Sunday. */
  readonly weekday: number;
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

const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

/** In quarter days. */
const CENTURY = 146_097;
const YEAR = 1461;

export function clockOf(date: Date, env: Environment): Clock {
  const time = timeOf(date);
  const zone = ZonedDate.zoneOf(date, env);
  const offset = zone.offsetAt(time);
  const days = Math.floor((time + offset * 1000) / DAY) | 0;
  const sinceMidnight = (time + offset * 1000 - days * DAY) | 0;

  // Integer arithmetic is several times faster than Date's getters. Centuries and years are counted
  // in quarter days, in which their mean lengths are whole, from a March before any Date.
  const quarters = 4 * (days + DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 + 700 * CENTURY) + 3;
  const inCentury = (quarters % CENTURY) | 3;
  const sinceMarch = (inCentury % YEAR) >> 2;
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  const years = 100 * ((quarters / CENTURY) | 0) + ((inCentury / YEAR) | 0) - 280_000;

  return {
    time,
    zone,
    offset,
    days,
    year: months < 10 ? years : years + 1,
    month: ((months + 2) % 12) + 1,
    day: sinceMarch - (((153 * months + 2) / 5) | 0) + 1,
    weekday: ((quarters >> 2) + 3) % 7,
    hour: (sinceMidnight / 3_600_000) | 0,
    minute: ((sinceMidnight / 60_000) | 0) % 60,
    second: ((sinceMidnight / 1000) | 0) % 60,
    millisecond: sinceMidnight % 1000,
  };
}

/** From 1. */
export const yearDayOf = ({ days, year }: Clock): number => days - daysBefore(year, 1) + 1;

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

/** Days from 1970 to the first of a month, which may be out of range: month 13 is next January. */
export function daysBefore(year: number, month: number): number {
  // Counting from March puts the leap day at the end of the year.
  const monthsFromMarch = year * 12 + month - 3;
  const years = Math.floor(monthsFromMarch / 12);
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  const daysInYear = Math.floor((153 * (monthsFromMarch - years * 12) + 2) / 5);
  return years * 365 + leapDays + daysInYear - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
}
