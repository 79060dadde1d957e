/** Reads a date by one of Go's layouts: https://pkg.go.dev/time#ParseInLocation */
import type { Environment } from '../environment.ts';
import { memoize } from '../format/memo.ts';
import { formatOffset } from './abbreviations.ts';
import { daysBefore, MONTHS, wallTimeOf, WEEKDAYS, ZonedDate, type Reading } from './clock.ts';
import { LAYOUT_ELEMENT } from './layout.ts';
import { DAY, instantAt, parseOffset, zoneNamed, type Zone } from './zone.ts';

interface Found extends Partial<Reading> {
  yearDay?: number;
  isAfternoon?: boolean;
  offset?: number;
  abbreviation?: string;
}

/** What one piece of a layout matches, and what the match says, unless it is out of range. */
type Reader = readonly [pattern: string, read?: (text: string) => Found | undefined];

function numeric(pattern: string, field: keyof Found, least = 0, most = Infinity): Reader {
  const fits = (value: number) => value >= least && value <= most;
  return [pattern, (text) => (fits(Number(text)) ? { [field]: Number(text) } : undefined)];
}

const anyCase = (word: string) =>
  word.replace(/./g, (letter) => `[${letter.toUpperCase()}${letter.toLowerCase()}]`);

function oneOf(names: readonly string[], length?: number): string {
  return names.map((name) => anyCase(name.slice(0, length))).join('|');
}

function readMonth(text: string): Found {
  return {
    month: MONTHS.findIndex((name) => name.toLowerCase().startsWith(text.toLowerCase())) + 1,
  };
}

function readFraction(text: string): Found {
  return text === '' ? {} : { millisecond: Number(text.slice(1, 4).padEnd(3, '0')) };
}

const readHalfDay = (text: string): Found => ({ isAfternoon: /p/i.test(text) });

function readerFor(example: string): Reader {
  const digits = example.startsWith('0') ? `\\d{${example.length}}` : '\\d\\d?';
  switch (example) {
    case '2006':
      return numeric('\\d{4}', 'year');
    case '06':
      return [digits, (text) => ({ year: Number(text) + (Number(text) < 69 ? 2000 : 1900) })];
    case 'January':
    case 'Jan':
      return [oneOf(MONTHS, example === 'Jan' ? 3 : undefined), readMonth];
    case 'Monday':
    case 'Mon':
      return [oneOf(WEEKDAYS, example === 'Mon' ? 3 : undefined)];
    case '1':
    case '01':
      return numeric(digits, 'month', 1, 12);
    case '2':
    case '02':
    case '_2':
      return numeric(example === '_2' ? ` ?${digits}` : digits, 'day');
    case '002':
    case '__2':
      return numeric(example === '__2' ? ' {0,2}\\d{1,3}' : digits, 'yearDay');
    case '15':
      return numeric(digits, 'hour', 0, 23);
    case '3':
    case '03':
      return numeric(digits, 'hour', 0, 12);
    case '4':
    case '04':
      return numeric(digits, 'minute', 0, 59);
    case '5':
    case '05':
      return numeric(digits, 'second', 0, 59);
    case 'PM':
    case 'pm':
      return [example === 'PM' ? '[AP]M' : '[ap]m', readHalfDay];
    case 'MST':
      return [ABBREVIATION, (abbreviation) => ({ abbreviation })];
  }
  if (example.endsWith('9')) return ANY_FRACTION;
  if (/^[.,]/.test(example)) return [`[.,]\\d{${example.length - 1}}`, readFraction];
  const size = example
    .slice(1)
    .replaceAll('00', '(?:[0-5]\\d|60)')
    .replace('07', '(?:[01]\\d|2[0-4])');
  return [
    `${example.startsWith('Z') ? 'Z|' : ''}[-+]${size}`,
    (text) => (text === 'Z' ? { abbreviation: 'UTC' } : { offset: parseOffset(text) }),
  ];
}

const ABBREVIATION =
  'UTC|ChST|GMT|[-+](?:[01]\\d|2[0-3])(?!\\d)|(?:WITA|[A-Z]{3,4}T|[A-Z]{3})(?![A-Z])';
const ANY_FRACTION: Reader = ['(?:[.,]\\d+)?', readFraction];

/** Spaces in a layout stand for any number of spaces. */
function literalReader(text: string): Reader {
  return [text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/ +/g, '(?: +|$)')];
}

const readersOf = /* @__PURE__ */ memoize((layout: string) =>
  layout
    .split(LAYOUT_ELEMENT)
    .flatMap((piece, at, pieces): Reader[] => {
      if (at % 2 === 0) return [literalReader(piece)];
      // Seconds may have a fraction that the layout does not show.
      const mayRunOn = /^0?5$/.test(piece) && !/^[.,]/.test(pieces[at + 2] ?? '');
      return mayRunOn ? [readerFor(piece), ANY_FRACTION] : [readerFor(piece)];
    })
    .map(([pattern, read]) => ({ pattern: new RegExp(pattern, 'y'), read })),
);

/** Undefined if the text does not fit the layout, or spells a date that there is not. */
export function parseDate(text: string, layout: string, env: Environment): Date | undefined {
  const found: Found = {};
  let at = 0;
  for (const { pattern, read } of readersOf(layout)) {
    pattern.lastIndex = at;
    const [match] = pattern.exec(text) ?? [];
    if (match === undefined) return undefined;
    const said = read ? read(match) : {};
    if (!said) return undefined;
    Object.assign(found, said);
    at += match.length;
  }
  const wall = wallTimeIn(found);
  if (at < text.length || Number.isNaN(wall)) return undefined;
  return dateAt(wall, found, zoneNamed(env.timeZone));
}

function wallTimeIn({ yearDay, isAfternoon, ...found }: Found): number {
  const reading = {
    year: 0,
    month: 1,
    day: 1,
    hour: 0,
    minute: 0,
    second: 0,
    millisecond: 0,
    ...found,
  };
  if (isAfternoon === true && reading.hour < 12) reading.hour += 12;
  if (isAfternoon === false && reading.hour === 12) reading.hour = 0;
  if (yearDay === undefined) return wallTimeOf(reading);

  const date = new Date((daysBefore(reading.year, 1) + yearDay - 1) * DAY);
  const [month, day] = [date.getUTCMonth() + 1, date.getUTCDate()];
  const agrees = (found.month ?? month) === month && (found.day ?? day) === day;
  return agrees && date.getUTCFullYear() === reading.year
    ? wallTimeOf({ ...reading, month, day })
    : NaN;
}

/** In the local zone, unless the text has an offset or letters that are not that zone's. */
function dateAt(wall: number, { offset, abbreviation }: Found, local: Zone): Date {
  if (abbreviation === 'UTC') return new ZonedDate(wall, fixedZone(0, abbreviation));
  if (offset !== undefined) {
    const time = wall - offset * 1000;
    const hasLetters = abbreviation === undefined || abbreviation === local.abbreviationAt(time);
    if (local.offsetAt(time) === offset && hasLetters) return new Date(time);
    return new ZonedDate(time, fixedZone(offset, abbreviation));
  }
  if (abbreviation === undefined) return new Date(instantAt(wall, local));
  // Letters may be those of the other half of the year. Any others count as UTC, as in Go.
  const like = [wall, wall - 182 * DAY, wall + 182 * DAY].find(
    (time) => local.abbreviationAt(time) === abbreviation,
  );
  if (like === undefined) return new ZonedDate(wall, fixedZone(0, abbreviation));
  return new Date(wall - local.offsetAt(like) * 1000);
}

function fixedZone(offset: number, abbreviation = formatOffset(offset, '-0700')): Zone {
  return { name: '', offsetAt: () => offset, abbreviationAt: () => abbreviation };
}
