/** Cells and rows for CSV views. https://www.rfc-editor.org/rfc/rfc4180 */
import type { Environment } from '../runtime/environment.ts';
import { replaceEach, TextBuilder } from '../runtime/format/long-text.ts';
import { itemsOf } from '../runtime/format/walk.ts';
import { kindOf } from '../runtime/values.ts';
import { asText } from './arguments.ts';
import { helper } from './declare.ts';

export const csv = helper({
  about: 'The values, or the items of a list, as CSV cells that no spreadsheet runs as formulas.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    const row = new TextBuilder(this.limits);
    let separator = '';
    for (const value of values) {
      const isRow = ['list', 'sequence'].includes(kindOf(value));
      for (const item of isRow ? itemsOf(value, this.limits) : [value]) {
        row.add(separator + cellOf(item, this));
        separator = ',';
      }
    }
    return row.text();
  },
});

/** Some spreadsheets pass over white space, and some take the full-width signs too. */
const FORMULA = /^(?:[\t\r\n]|[\s\0]*[=+\-@＝＋－＠])/;
/** Database drivers give decimals as strings, and one that is negative is no formula. */
const NEGATIVE = /^-\d+(?:\.\d+)?$/;

function cellOf(value: unknown, env: Environment): string {
  if (value === undefined || value === null) return '';
  const text = asText(value, env);
  if (kindOf(value) === 'number' && Number.isFinite(Number(text))) return text;
  const guard = FORMULA.test(text) && !NEGATIVE.test(text) ? "'" : '';
  return `"${guard}${replaceEach(text, /"/g, () => '""', env.limits)}"`;
}
