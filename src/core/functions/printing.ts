/** Go's functions that make text: `print` and its kin, and the three escapers. */
import type { Environment } from '../runtime/environment.ts';
import { stringArgument } from '../runtime/format/arguments.ts';
import { printAll } from '../runtime/format/print.ts';
import { sprintf } from '../runtime/format/printf.ts';

export { html, js, urlquery } from '../runtime/format/text-escapers.ts';

export function print(this: Environment, ...values: unknown[]): string {
  return printAll(values, this);
}

export function println(this: Environment, ...values: unknown[]): string {
  const spaced = values.flatMap((value, at) => (at === 0 ? [value] : [' ', value]));
  return printAll([...spaced, '\n'], this);
}

export function printf(this: Environment, format: unknown, ...values: unknown[]): string {
  return sprintf(stringArgument('printf', format), values, this);
}
