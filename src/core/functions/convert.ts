/** Helpers that turn any value into text, plain or trusted. */
import type { Environment } from '../runtime/environment.ts';
import { printValue } from '../runtime/format/print.ts';
import { decodeUtf8 } from '../runtime/format/unicode.ts';
import { NotJson, toJson as marshal } from '../runtime/json.ts';
import { SafeString, type SafeKind } from '../runtime/safe.ts';
import { kindOf } from '../runtime/values.ts';

/** As a value prints, except that bytes are read as text. */
export function textOf(value: unknown, env: Environment): string {
  if (typeof value === 'string') return value;
  return kindOf(value) === 'bytes' ? decodeUtf8(value as Uint8Array) : printValue(value, env);
}

// Under the name `toString`, this would be mistaken for a method of whatever object holds it.
export function toText(this: Environment, value: unknown): string {
  return textOf(value, this);
}

/** As in Sprig, a value that JSON has no form for gives nothing. */
export function toJson(this: Environment, value: unknown): string {
  try {
    return marshal(value, this);
  } catch (error) {
    if (error instanceof NotJson) return '';
    throw error;
  }
}

function trust(kind: SafeKind, value: unknown, env: Environment): SafeString {
  return new SafeString(kind, textOf(value ?? '', env));
}

export function safeHTML(this: Environment, value: unknown): SafeString {
  return trust('html', value, this);
}

export function safeHTMLAttr(this: Environment, value: unknown): SafeString {
  return trust('htmlAttr', value, this);
}

export function safeURL(this: Environment, value: unknown): SafeString {
  return trust('url', value, this);
}

export function safeCSS(this: Environment, value: unknown): SafeString {
  return trust('css', value, this);
}

export function safeJS(this: Environment, value: unknown): SafeString {
  return trust('js', value, this);
}
