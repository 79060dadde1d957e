/** Reads the many forms in which a date reaches a template. */
import { Fault } from '../../errors.ts';
import type { Environment } from '../../runtime/environment.ts';
import { TEST_IT_FIRST, wrongArgument } from '../../runtime/format/arguments.ts';
import { timeOf, wallTimeOf, ZonedDate } from '../../runtime/time/clock.ts';
import { instantAt, LAST_INSTANT, parseOffset, zoneNamed } from '../../runtime/time/zone.ts';
import { kindOf, ownMethod } from '../../runtime/values.ts';

export interface Moment {
  /** Milliseconds since 1970. */
  readonly time: number;
  /** The zone to show it in. */
  readonly zone: string;
  /** Whether it is a day of the calendar, the same in every zone. `time` is then its start in UTC. */
  readonly isDay: boolean;
}

/** ISO 8601, and the same with a space for the T, as databases write it. */
const ISO_DATE =
  /^(\d{4}|[-+]\d{6})-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(Z|[-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?)?$/i;

export function momentOf(name: string, value: unknown, env: Environment): Moment {
  const kind = kindOf(value);
  if (kind === 'time') {
    const zone = ZonedDate.zoneOf(value as Date, env).name || env.timeZone;
    return { time: timeOf(value as Date), zone, isDay: false };
  }
  // The date objects of libraries, and Temporal's, give an ISO string as their JSON.
  const given = kind === 'struct' ? ownMethod(value, 'toJSON')?.call(value) : value;
  const isNumber = typeof given === 'number' || typeof given === 'bigint';
  if (!isNumber && typeof given !== 'string') {
    const hint = kind === 'missing' || kind === 'nil' ? TEST_IT_FIRST : undefined;
    throw wrongArgument(name, 'a date', value, hint);
  }
  const moment = isNumber
    ? { time: Number(given), zone: env.timeZone, isDay: false }
    : parseIso(given, env.timeZone);
  if (Math.abs(moment.time) <= LAST_INSTANT) return moment;
  throw new Fault(
    'value',
    `${name} needs a date, but was given a ${isNumber ? 'number' : 'string'} that is none`,
    'Give it a Date, milliseconds, or a string such as "2024-03-05" or "2024-03-05T14:30:00Z".',
  );
}

/** `Date.parse` would read a time with no offset in the machine's zone, and take 30 February. */
function parseIso(text: string, zone: string): Moment {
  const [, year, month, day = 1, hour, minute = 0, second = 0, fraction = '', offset] =
    ISO_DATE.exec(text) ?? [];
  const wall = wallTimeOf({
    year: Number(year),
    month: Number(month),
    day: Number(day),
    hour: Number(hour ?? 0),
    minute: Number(minute),
    second: Number(second),
    millisecond: Number(fraction.slice(0, 3).padEnd(3, '0')),
  });
  if (hour === undefined || Number.isNaN(wall)) return { time: wall, zone: 'UTC', isDay: true };
  const time = offset ? wall - parseOffset(offset) * 1000 : instantAt(wall, zoneNamed(zone));
  return { time, zone, isDay: false };
}
