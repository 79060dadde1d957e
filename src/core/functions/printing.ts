/** Go's functions that make text: `print` and its kin, and the three escapers. */
import { stringArgument } from '../runtime/format/arguments.ts';
import { printAll } from '../runtime/format/print.ts';
import { sprintf } from '../runtime/format/printf.ts';
import { escapeAsHtml, escapeAsJs, escapeAsQuery } from '../runtime/format/text-escapers.ts';
import { builtin } from './declare.ts';

export const print = builtin({
  about: 'The values as text, with a space between two if neither is a string.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    return printAll(values, this);
  },
});

export const println = builtin({
  about: 'The values as text, with spaces between them and a line break after.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    const spaced = values.flatMap((value, at) => (at === 0 ? [value] : [' ', value]));
    return printAll([...spaced, '\n'], this);
  },
});

export const printf = builtin({
  about: "The values, formatted by Go's verbs.",
  takes: { format: 'string', '...values': 'any' },
  gives: 'string',
  run(format, ...values) {
    return sprintf(stringArgument('printf', format), values, this);
  },
});

export const html = builtin({
  about: 'The values as text, escaped for HTML.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    return escapeAsHtml(values, this);
  },
});

export const js = builtin({
  about: 'The values as text, escaped for a string in a script.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    return escapeAsJs(values, this);
  },
});

export const urlquery = builtin({
  about: 'The values as text, escaped for the query of a URL.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    return escapeAsQuery(values, this);
  },
});
