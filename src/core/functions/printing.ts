/** Go's functions that make text: `print` and its kin, and the three escapers. */
import { checkStringLength } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { stringArgument } from '../runtime/format/arguments.ts';
import { printAll } from '../runtime/format/print.ts';
import { sprintf } from '../runtime/format/printf.ts';
import { hex, isPrintable, replaceWithin } from '../runtime/format/unicode.ts';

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

const ENTITIES: Readonly<Record<string, string>> = {
  '\0': '\ufffd',
  '"': '&#34;',
  "'": '&#39;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
};

export function html(this: Environment, ...values: unknown[]): string {
  return replaceWithin(textOf(values, this), /[\0"'&<>]/g, (mark) => ENTITIES[mark]!, this.limits);
}

export function js(this: Environment, ...values: unknown[]): string {
  return replaceWithin(textOf(values, this), /[^ -\x7f]|[\\'"<>&=]/gu, escapeInScript, this.limits);
}

function escapeInScript(character: string): string {
  if (`\\'"`.includes(character)) return `\\${character}`;
  if (character > '\x7f' && isPrintable(character)) return character;
  return `\\u${hex(character.codePointAt(0)!, 4).toUpperCase()}`;
}

export function urlquery(this: Environment, ...values: unknown[]): string {
  const encoded = encodeURIComponent(textOf(values, this)).replace(/%20|[!'()*]/g, (mark) =>
    mark === '%20' ? '+' : `%${hex(mark.charCodeAt(0), 2).toUpperCase()}`,
  );
  checkStringLength(encoded.length, this.limits);
  return encoded;
}

function textOf(values: unknown[], env: Environment): string {
  return printAll(
    values.map((value) => value ?? '<no value>'),
    env,
  ).toWellFormed();
}
