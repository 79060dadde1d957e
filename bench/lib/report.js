/** Everything is printed as Markdown. */

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

export const figure = (value) => (value === undefined ? '' : threeDigits.format(value));

export const times = (ratio) => `${ratio.toFixed(2)}×`;

export const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

export const paragraph = (text) => console.log(`${text}\n`);

/** `rows` are objects with the same keys, which head the columns. */
export function table(rows) {
  const heads = Object.keys(rows[0]);
  const lines = [heads, ...rows.map((row) => heads.map((head) => String(row[head])))];
  const widths = heads.map((_, at) => Math.max(3, ...lines.map((line) => line[at].length)));
  const rule = widths.map((width, at) => '-'.repeat(width - 1) + (at ? ':' : '-'));
  const pad = (cell, at) => (at ? cell.padStart(widths[at]) : cell.padEnd(widths[at]));
  const printed = lines.toSpliced(1, 0, rule).map((line) => `| ${line.map(pad).join(' | ')} |`);
  paragraph(printed.join('\n'));
}

export const target = (What, Target, Figure, met) => ({
  What,
  Target,
  Figure,
  Result: met ? 'met' : '**missed**',
});

export const atLeast = (what, bound, value, format = times) =>
  target(what, `≥ ${format(bound)}`, format(value), value >= bound);

export const atMost = (what, bound, value, format = times) =>
  target(what, `≤ ${format(bound)}`, format(value), value <= bound);
