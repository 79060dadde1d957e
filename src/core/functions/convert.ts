/** Helpers that turn any value into text, plain or trusted. */
import type { Environment } from '../runtime/environment.ts';
import { NotJson, encodeJson } from '../runtime/json.ts';
import { SafeString, type SafeKind } from '../runtime/safe.ts';
import { asText } from './arguments.ts';
import { helper } from './declare.ts';

// Under the name `toString`, this would be mistaken for a method of whatever object holds it.
export const toText = helper({
  name: 'toString',
  about: 'Any value as text.',
  takes: { value: 'any' },
  gives: 'string',
  run(value) {
    return asText(value, this);
  },
});

export const toJson = helper({
  about: 'The value as JSON, or an empty string if it has none.',
  takes: { value: 'any' },
  gives: 'string',
  run(value) {
    try {
      return encodeJson(value, this);
    } catch (error) {
      if (error instanceof NotJson) return '';
      throw error;
    }
  },
});

function trust(kind: SafeKind, value: unknown, env: Environment): SafeString {
  return new SafeString(kind, asText(value ?? '', env));
}

export const safeHTML = helper({
  about: 'The value as trusted markup. Never give it what a visitor wrote.',
  takes: { value: 'any' },
  gives: 'trusted',
  run(value) {
    return trust('html', value, this);
  },
});

export const safeHTMLAttr = helper({
  about: 'The value as trusted attributes. Never give it what a visitor wrote.',
  takes: { value: 'any' },
  gives: 'trusted',
  run(value) {
    return trust('htmlAttr', value, this);
  },
});

export const safeURL = helper({
  about: 'The value as a trusted URL. Never give it what a visitor wrote.',
  takes: { value: 'any' },
  gives: 'trusted',
  run(value) {
    return trust('url', value, this);
  },
});

export const safeCSS = helper({
  about: 'The value as trusted CSS. Never give it what a visitor wrote.',
  takes: { value: 'any' },
  gives: 'trusted',
  run(value) {
    return trust('css', value, this);
  },
});

export const safeJS = helper({
  about: 'The value as trusted JavaScript. Never give it what a visitor wrote.',
  takes: { value: 'any' },
  gives: 'trusted',
  run(value) {
    return trust('js', value, this);
  },
});
