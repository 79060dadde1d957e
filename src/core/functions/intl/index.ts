/** Helpers that write numbers, dates and lists for the render's locale. */
import { Fault } from '../../errors.ts';
import { checkStringLength } from '../../limits.ts';
import type { Environment } from '../../runtime/environment.ts';
import { TEST_IT_FIRST, wrongArgument } from '../../runtime/format/arguments.ts';
import { memoize } from '../../runtime/format/memo.ts';
import { DAY, zoneNamed } from '../../runtime/time/zone.ts';
import { kindOf, numberOf, ownText } from '../../runtime/values.ts';
import { remember } from '../../remember.ts';
import { quoted } from '../../suggest.ts';
import { arrayArgument, asText, textsOf } from '../arguments.ts';
import { helper } from '../declare.ts';
import { Formatters } from './formatters.ts';
import { momentOf } from './moments.ts';
import { numberWriter, type ExactNumber } from './numbers.ts';

const numberFormats = /* @__PURE__ */ new Formatters('formatNumber', numberWriter);

export const formatNumber = helper({
  about: "A number as the render's locale writes it, by the options of Intl.NumberFormat.",
  takes: { 'options?': 'map', value: ['number', 'string', 'instance'] },
  gives: 'string',
  run(...args) {
    const write = numberFormats.get(this, args.length > 1 ? numberFormats.options(args[0]) : '');
    return write(exactNumber('formatNumber', args.at(-1)));
  },
});

const moneyFormats = /* @__PURE__ */ new Formatters('formatMoney', numberWriter, (choice) => ({
  style: 'currency',
  ...(typeof choice === 'string' ? { currency: choice } : choice),
}));

export const formatMoney = helper({
  about: 'An amount in a currency, given by its code or by the options of Intl.NumberFormat.',
  takes: { currency: ['string', 'map'], amount: ['number', 'string', 'instance'] },
  gives: 'string',
  run(currency, amount) {
    const choice =
      typeof currency === 'string' ? currency : moneyFormats.options(currency, 'a currency code');
    return moneyFormats.get(this, choice)(exactNumber('formatMoney', amount));
  },
});

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,4})?$/i;

function exactNumber(name: string, value: unknown): ExactNumber {
  if (Number.isFinite(value) || typeof value === 'bigint') return value as number | bigint;
  const kind = kindOf(value);
  if (kind === 'number') {
    if (typeof value !== 'number') return numberOf(value);
    throw new Fault('value', `${name} needs a finite number, but was given ${value}`);
  }
  // A decimal object spells its number.
  const text = kind === 'struct' || kind === 'record' ? ownText(value) : value;
  if (typeof text === 'string' && DECIMAL.test(text) && Number.isFinite(Number(text))) {
    return text as `${number}`;
  }
  if (typeof value === 'string') {
    const hint = 'Give it digits with no grouping, such as "1234.5".';
    throw new Fault('value', `${name} needs a number, but was given a string that is none`, hint);
  }
  const hint = kind === 'missing' || kind === 'nil' ? TEST_IT_FIRST : undefined;
  throw wrongArgument(name, 'a number', value, hint);
}

const DATE_STYLES = ['full', 'long', 'medium', 'short'];

const TIME_OPTION = /^(?:timeStyle|timeZoneName|dayPeriod|hour|minute|second|fractional)/;
const DAYS_KEPT = 400;

/** Where no time is shown, `Intl` is asked once for each day. */
function dateWriter(locales: string[], options: object): (time: number) => string {
  const format = new Intl.DateTimeFormat(locales, options);
  const shown = format.resolvedOptions();
  const showsTime = Object.keys(shown).some((name) => TIME_OPTION.test(name));
  if (showsTime || shown.calendar !== 'gregory') return (time) => format.format(time);
  const zone = zoneNamed(shown.timeZone);
  const days = new Map<number, string>();
  return (time) => {
    const day = Math.floor((Math.trunc(time) + zone.offsetAt(time) * 1000) / DAY);
    if (days.size >= DAYS_KEPT) days.clear();
    return remember(days, day, () => format.format(time));
  };
}

const dateFormats = /* @__PURE__ */ new Formatters('formatDate', dateWriter, (choice, timeZone) => {
  if (typeof choice !== 'string') return { ...choice, timeZone };
  if (DATE_STYLES.includes(choice)) return { dateStyle: choice, timeZone };
  const hint =
    'Give "full", "long", "medium", "short" or a map of options. For a pattern, use date.';
  throw new Fault('value', `formatDate has no style ${quoted(choice)}`, hint);
});

export const localDate = helper({
  name: 'formatDate',
  about:
    "A date for the render's locale and zone, by a style or the options of Intl.DateTimeFormat.",
  takes: { 'style?': ['string', 'map'], value: ['date', 'string', 'number', 'instance'] },
  gives: 'string',
  run(...args) {
    const style = args.length > 1 ? args[0] : 'medium';
    const choice = typeof style === 'string' ? style : dateFormats.options(style, 'a style');
    const { time, zone, isDay } = momentOf('formatDate', args.at(-1), this);
    const chosenZone = isDay || typeof choice === 'string' ? undefined : choice.timeZone;
    return dateFormats.get(this, choice, asText(chosenZone ?? zone, this))(time);
  },
});

/** Each with its length in milliseconds, and the count at which the next takes over. */
const UNITS: readonly (readonly [Intl.RelativeTimeFormatUnit, number, number])[] = [
  ['second', 1000, 60],
  ['minute', 60_000, 60],
  ['hour', 3_600_000, 24],
  ['day', 86_400_000, 7],
  ['week', 604_800_000, 4],
  ['month', 2_629_746_000, 12],
  ['year', 31_556_952_000, Infinity],
];

/** There are few phrases, so `Intl` is asked once for each. */
function relativeWriter(locales: string[], options: object) {
  const format = new Intl.RelativeTimeFormat(locales, options);
  const byUnit = (sign: number) =>
    UNITS.map(([unit]) => memoize((count: number) => format.format(sign * count, unit), 60));
  return { past: byUnit(-1), future: byUnit(1) };
}

const relativeFormats = /* @__PURE__ */ new Formatters(
  'formatRelative',
  relativeWriter,
  (choice, numeric) => ({ ...(typeof choice !== 'string' && choice), ...(numeric && { numeric }) }),
);

export const formatRelative = helper({
  about: 'How long ago a date was, or how soon it is, by the options of Intl.RelativeTimeFormat.',
  takes: { 'options?': 'map', value: ['date', 'string', 'number', 'instance'] },
  gives: 'string',
  run(...args) {
    const choice = args.length > 1 ? relativeFormats.options(args[0]) : '';
    const { time, isDay } = momentOf('formatRelative', args.at(-1), this);
    const now = Date.now();
    const span = time - (isDay ? startOfDay(now, this) : now);
    const countOf = (length: number) => Math.round(Math.abs(span) / length);
    const unit = UNITS.findIndex(
      ([, length, most]) => countOf(length) < most && (!isDay || length >= DAY),
    );
    const count = countOf(UNITS[unit]![1]);
    // Nobody says "in 0 seconds", and `auto` has the words "now" and "today".
    const { past, future } = relativeFormats.get(this, choice, count === 0 ? 'auto' : '');
    return (span < 0 ? past : future)[unit]!(count);
  },
});

/** The start in UTC of the day that the render's calendar shows at that time. */
function startOfDay(time: number, { timeZone }: Environment): number {
  return Math.floor((time + zoneNamed(timeZone).offsetAt(time) * 1000) / DAY) * DAY;
}

const listFormats = /* @__PURE__ */ new Formatters(
  'formatList',
  (locales, options) => new Intl.ListFormat(locales, options),
);

export const formatList = helper({
  about: 'The items as a phrase such as "A, B, and C", by the options of Intl.ListFormat.',
  takes: { 'options?': 'map', list: ['list', 'sequence'] },
  gives: 'string',
  run(...args) {
    const format = listFormats.get(this, args.length > 1 ? listFormats.options(args[0]) : '');
    const phrase = format.format(textsOf(arrayArgument('formatList', args.at(-1), this), this));
    checkStringLength(phrase.length, this.limits);
    return phrase;
  },
});
