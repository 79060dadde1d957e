/** Go's functions `html`, `js` and `urlquery`, which escape whatever the context. */
import type { Environment } from '../environment.ts';
import { escapeWithin } from './long-text.ts';
import { printAll } from './print.ts';
import { hex, isPrintable } from './unicode.ts';

const ENTITIES: Readonly<Record<string, string>> = {
  '\0': '\ufffd',
  '"': '&#34;',
  "'": '&#39;',
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
};

export function escapeAsHtml(values: unknown[], env: Environment): string {
  return escapeAll(values, env, (text) => text.replace(/[\0"'&<>]/g, (mark) => ENTITIES[mark]!));
}

export function escapeAsJs(values: unknown[], env: Environment): string {
  return escapeAll(values, env, (text) => text.replace(/[^ -\x7f]|[\\'"<>&=]/gu, escapeInScript));
}

function escapeInScript(character: string): string {
  if (`\\'"`.includes(character)) return `\\${character}`;
  if (character > '\x7f' && isPrintable(character)) return character;
  return `\\u${hex(character.codePointAt(0)!, 4).toUpperCase()}`;
}

export function escapeAsQuery(values: unknown[], env: Environment): string {
  return escapeAll(values, env, (text) =>
    encodeURIComponent(text).replace(/%20|[!'()*]/g, (mark) =>
      mark === '%20' ? '+' : `%${hex(mark.charCodeAt(0), 2).toUpperCase()}`,
    ),
  );
}

function escapeAll(values: unknown[], env: Environment, escape: (text: string) => string): string {
  const printable = values.map((value) => value ?? '<no value>');
  return escapeWithin(printAll(printable, env).toWellFormed(), escape, env.limits);
}
