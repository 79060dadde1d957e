/**
 * Prints a value in one of the commonest places. Each printer gives what its chain of escapers
 * would, and falls back on that chain for all but plain strings and numbers.
 */
import { Fault } from '../errors.ts';
import {
  escapeAttribute,
  escapeHtml,
  escapeRcdata,
  escapeUrlPart,
  filterUrl,
  normalizeUrl,
} from './escapers/index.ts';
import { isHarmlessUrl } from './escapers/url.ts';
import { printValue } from './format/print.ts';
import { HTML, URL_PATH, URL_QUERY } from './merge/encodings.ts';
import { PendingMarkup } from './pending-markup.ts';
import type { Render } from './render.ts';
import { isCount, writeEncoded, writePadded, writeText } from './write.ts';

/** In a text template. */
export function printPlain(render: Render, value: unknown): void {
  if (typeof value === 'function') {
    throw new Fault('value', (it) => `${it} is a function, which cannot be printed`);
  }
  const text = value === undefined || value === null ? '<no value>' : printValue(value, render);
  writeText(render, text);
}

export function printInHtml(render: Render, value: unknown): void {
  if (typeof value === 'string') writeEncoded(render, value, HTML);
  else if (isCount(value)) writePadded(render, value, 1);
  else if (typeof value === 'number') writeEncoded(render, `${value}`, HTML);
  else if (value instanceof PendingMarkup) PendingMarkup.print(value, render);
  else writeText(render, escapeHtml(value, render));
}

export function printInRcdata(render: Render, value: unknown): void {
  if (typeof value === 'string') writeEncoded(render, value, HTML);
  else writeText(render, escapeRcdata(value, render));
}

export function printInAttribute(render: Render, value: unknown): void {
  if (typeof value === 'string') writeEncoded(render, value, HTML);
  else if (isCount(value)) writePadded(render, value, 1);
  else writeText(render, escapeAttribute(value, render));
}

/** What `printInAttribute` would print. */
export function asAttribute(render: Render, value: unknown): string {
  return escapeAttribute(value, render).toWellFormed();
}

/** At the start of a quoted URL attribute. */
export function printAsUrl(render: Render, value: unknown): void {
  const isHarmless = typeof value === 'string' && isHarmlessUrl(value);
  printInUrlPath(render, isHarmless ? value : filterUrl(value, render));
}

export function printInUrlPath(render: Render, value: unknown): void {
  if (typeof value === 'string') writeEncoded(render, value, URL_PATH);
  else if (isCount(value)) writePadded(render, value, 1);
  else writeEncoded(render, normalizeUrl(value, render), HTML);
}

export function printInUrlQuery(render: Render, value: unknown): void {
  if (typeof value === 'string') writeEncoded(render, value, URL_QUERY);
  else if (isCount(value)) writePadded(render, value, 1);
  else writeEncoded(render, escapeUrlPart(value, render), HTML);
}
