/** Offsets and names of time zones, from `Intl`. The host's own zone and locale play no part. */
import { Fault } from '../../errors.ts';
import { memoize } from '../format/memo.ts';
import { abbreviate } from './abbreviations.ts';

export const DAY = 86_400_000;
export const LAST_INSTANT = 8.64e15;
const DAYS_REMEMBERED = 10_000;

export interface Zone {
  /** Empty for a bare offset, such as `toDate` reads. */
  readonly name: string;
  /** Seconds east of UTC. */
  offsetAt(time: number): number;
  /** Such as `CEST`, or `+04` where there are no customary letters. */
  abbreviationAt(time: number): string;
}

const UTC: Zone = { name: 'UTC', offsetAt: () => 0, abbreviationAt: () => 'UTC' };

const namedZone = /* @__PURE__ */ memoize((name: string): Zone => {
  const offsetText = zoneWriter(name, 'longOffset');
  const longName = zoneWriter(name, 'long');
  const offset = (time: number) => parseOffset(offsetText(time));
  return {
    name,
    offsetAt: askDaily(offset),
    abbreviationAt: askDaily((time) => abbreviate(name, longName(time), offset(time))),
  };
}, 100);

export function zoneNamed(name: string): Zone {
  return name === 'UTC' ? UTC : namedZone(name);
}

/** `Intl` is slow, and a day that begins and ends alike has no change of clocks in it. */
function askDaily<Answer>(ask: (time: number) => Answer): (time: number) => Answer {
  const atMidnight = memoize((day: number) => ask(day * DAY), DAYS_REMEMBERED);
  return (time) => {
    const day = Math.floor(time / DAY);
    const answer = atMidnight(day);
    return answer === atMidnight(day + 1) ? answer : ask(time);
  };
}

function zoneWriter(
  timeZone: string,
  timeZoneName: 'long' | 'longOffset',
): (time: number) => string {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName });
  } catch {
    throw new Fault(
      'value',
      `there is no time zone named ${JSON.stringify(timeZone)}`,
      'Use an IANA name, such as "Europe/Paris".',
    );
  }
  return (time) =>
    format
      .formatToParts(Math.max(-LAST_INSTANT, Math.min(time, LAST_INSTANT)))
      .find((part) => part.type === 'timeZoneName')!.value;
}

/** The seconds in an offset such as `GMT`, `GMT+05:30`, `-0456` or `Z`. */
export function parseOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = text.match(/\d\d/g)?.map(Number) ?? [];
  const size = hours * 3600 + minutes * 60 + seconds;
  return text.includes('+') ? size : 0 - size;
}

/** When the zone's clocks show what those of UTC show at `wall`. */
export function instantAt(wall: number, zone: Zone): number {
  // The offset depends on the instant that we are looking for, so a first guess comes before it.
  const guess = wall - zone.offsetAt(wall) * 1000;
  return wall - zone.offsetAt(guess) * 1000;
}
