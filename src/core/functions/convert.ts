/** Helpers that turn a value into text: plain, encoded or trusted. */
import { Fault } from '../errors.ts';
import { checkStringLength } from '../limits.ts';
import type { Environment } from '../runtime/environment.ts';
import { stringArgument } from '../runtime/format/arguments.ts';
import { binaryString, decodeUtf8 } from '../runtime/format/unicode.ts';
import { NotJson, encodeJson } from '../runtime/json.ts';
import { encode } from '../runtime/pieces.ts';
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

export const b64enc = helper({
  about: "The string's UTF-8 bytes in base64.",
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const bytes = encode(stringArgument('b64enc', value));
    checkStringLength(Math.ceil(bytes.length / 3) * 4, this.limits);
    return btoa(binaryString(bytes));
  },
});

export const b64dec = helper({
  about: 'The text that a string of base64 holds.',
  takes: { s: 'string' },
  gives: 'string',
  run(value) {
    const digits = stringArgument('b64dec', value).replace(/[\r\n]+/g, '');
    if (digits.length % 4 !== 0 || !/^[A-Za-z\d+/]*={0,2}$/.test(digits)) {
      // Sprig gives its message as the result, which would end up on the page.
      throw new Fault('value', 'b64dec was given a string that is not base64');
    }
    const binary = atob(digits);
    return decodeUtf8(new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at)));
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
