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
import { printValue } from './format/print.ts';
import { PendingMarkup } from './pending-markup.ts';
import type { Render } from './render.ts';
import { isSmallCount, writeDigits, writeHtmlText, writeIfAllowed, writeText } from './write.ts';

/** In a text template. */
export function printPlain(render: Render, value: unknown): void {
  if (typeof value === 'function') {
    throw new Fault('value', (it) => `${it} is a function, which cannot be printed`);
  }
  const text = value === undefined || value === null ? '<no value>' : printValue(value, render);
  writeText(render, text);
}

export function printInHtml(render: Render, value: unknown): void {
  if (typeof value === 'string') writeHtmlText(render, value);
  else if (isSmallCount(value)) writeDigits(render, value);
  else if (value instanceof PendingMarkup) PendingMarkup.print(value, render);
  else writeText(render, escapeHtml(value, render));
}

export function printInRcdata(render: Render, value: unknown): void {
  if (typeof value === 'string') writeHtmlText(render, value);
  else writeText(render, escapeRcdata(value, render));
}

export function printInAttribute(render: Render, value: unknown): void {
  if (typeof value === 'string') writeHtmlText(render, value);
  else if (isSmallCount(value)) writeDigits(render, value);
  else writeText(render, escapeAttribute(value, render));
}

function asciiTable(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => +pattern.test(String.fromCharCode(code)));
}

// Characters that no escaper of the chain changes. With no colon, a URL has no scheme to judge.
const PLAIN_IN_QUERY = asciiTable(/[\w.~-]/);
const PLAIN_IN_PATH = asciiTable(/[\w.~!#$*,/:;=?@[\]-]/);
const PLAIN_IN_RELATIVE_URL = asciiTable(/[\w.~!#$*,/;=?@[\]-]/);

/** At the start of a quoted URL attribute. */
export function printAsUrl(render: Render, value: unknown): void {
  if (typeof value === 'string') {
    const allowed = value.startsWith('https://') ? PLAIN_IN_PATH : PLAIN_IN_RELATIVE_URL;
    if (writeIfAllowed(render, value, allowed)) return;
  }
  writeHtmlText(render, normalizeUrl(filterUrl(value, render), render));
}

export function printInUrlPath(render: Render, value: unknown): void {
  if (isSmallCount(value)) writeDigits(render, value);
  else if (typeof value !== 'string' || !writeIfAllowed(render, value, PLAIN_IN_PATH)) {
    writeHtmlText(render, normalizeUrl(value, render));
  }
}

export function printInUrlQuery(render: Render, value: unknown): void {
  if (isSmallCount(value)) writeDigits(render, value);
  else if (typeof value !== 'string' || !writeIfAllowed(render, value, PLAIN_IN_QUERY)) {
    writeHtmlText(render, escapeUrlPart(value, render));
  }
}
