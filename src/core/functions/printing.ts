/** Go's functions that make text: `print` and its kin, and the three escapers. */
import type { Environment } from '../runtime/environment.ts';
import { stringArgument } from '../runtime/format/arguments.ts';
import { printAll } from '../runtime/format/print.ts';
import { sprintf } from '../runtime/format/printf.ts';
import { escapeWithin, hex, isPrintable } from '../runtime/format/unicode.ts';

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
  return escapeAll(values, this, (text) => text.replace(/[\0"'&<>]/g, (mark) => ENTITIES[mark]!));
}

export function js(this: Environment, ...values: unknown[]): string {
  return escapeAll(values, this, (text) => text.replace(/[^ -\x7f]|[\\'"<>&=]/gu, escapeInScript));
}

function escapeInScript(character: string): string {
  if (`\\'"`.includes(character)) return `\\${character}`;
  if (character > '\x7f' && isPrintable(character)) return character;
  return `\\u${hex(character.codePointAt(0)!, 4).toUpperCase()}`;
}

export function urlquery(this: Environment, ...values: unknown[]): string {
  return escapeAll(values, this, (text) =>
    encodeURIComponent(text).replace(/%20|[!'()*]/g, (mark) =>
      mark === '%20' ? '+' : `%${hex(mark.charCodeAt(0), 2).toUpperCase()}`,
    ),
  );
}

function escapeAll(values: unknown[], env: Environment, escape: (text: string) => string): string {
  const printable = values.map((value) => value ?? '<no value>');
  return escapeWithin(printAll(printable, env).toWellFormed(), escape, env.limits);
}
