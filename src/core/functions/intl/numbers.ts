/**
 * `Intl` writes all numbers of one shape alike: the same signs, between the same runs of digits. So
 * it is asked once for each shape, and any number that needs no rounding is fitted into its answer.
 */

/** Digits stay a string, which `Intl` reads exactly. */
export type ExactNumber = number | bigint | `${number}`;

/** Text, and then the digits between two offsets in the plain number. */
type Run = readonly [before: string, start: number, end: number];

const MOST_PLACES = 9;
const PLAIN = /^-?(?:0|[1-9]\d{0,17})(?:\.\d{1,9})?$/;

/** With any other value for one of these, the text depends on the digits themselves. */
const BY_SHAPE_ALONE: Readonly<Record<string, readonly unknown[]>> = {
  style: ['decimal', 'currency'],
  notation: ['standard'],
  numberingSystem: ['latn'],
  currencyDisplay: [undefined, 'symbol', 'narrowSymbol', 'code'],
  signDisplay: ['auto', 'always', 'never'],
  maximumSignificantDigits: [undefined],
  roundingIncrement: [undefined, 1],
  trailingZeroDisplay: [undefined, 'auto'],
};

export function numberWriter(locales: string[], options: object): (value: ExactNumber) => string {
  const format = new Intl.NumberFormat(locales, options);
  const resolved = format.resolvedOptions();
  const { minimumFractionDigits: fewest = 0, maximumFractionDigits: most = 0 } = resolved;
  const isRegular = Object.entries(BY_SHAPE_ALONE).every(([name, allowed]) =>
    allowed.includes(Reflect.get(resolved, name)),
  );
  if (!isRegular) return (value) => format.format(value);

  const shapes: (readonly Run[] | undefined)[] = [];
  return (value) => {
    const text = `${value}`;
    if (!PLAIN.test(text) || Object.is(value, -0)) return format.format(value);
    const point = text.indexOf('.');
    const places = point < 0 ? 0 : text.length - point - 1;
    if (places > (text.endsWith('0') ? fewest : most)) return format.format(value);
    const shape = (text.length * (MOST_PLACES + 1) + places) * 2 + (text[0] === '-' ? 1 : 0);
    let written = '';
    for (const [before, start, end] of (shapes[shape] ??= runsOf(text, format))) {
      written += before + text.slice(start, end);
    }
    return written;
  };
}

/** Sevens stand for the digits, since `Intl` may add zeros of its own. */
function runsOf(text: string, format: Intl.NumberFormat): Run[] {
  const sample = text.replace(/\d/g, '7') as `${number}`;
  let end = 0;
  return [...format.format(sample).matchAll(/([^7]*)(7*)/g)].map(([, before, digits]): Run => {
    const start = digits ? sample.indexOf('7', end) : end;
    return [before!, start, (end = start + digits!.length)];
  });
}
