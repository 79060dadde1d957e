/** The escapers of XML views. A parser reads back what the first three were given. */
import { takeBackBlank } from '../blank.ts';
import type { EscapeEnvironment } from '../environment.ts';
import { replaceEach } from '../format/long-text.ts';
import type { Render } from '../render.ts';
import { SafeString } from '../safe.ts';
import { textOf } from './text.ts';

// Not even a reference can spell these: https://www.w3.org/TR/xml/#charsets
const FORBIDDEN = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

const reference = (character: string) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

export function withXmlCharacters(text: string): string {
  return replaceEach(text, FORBIDDEN, () => '\ufffd', undefined);
}

function escaped(
  value: unknown,
  env: EscapeEnvironment,
  special: RegExp,
  replacement: (found: string) => string,
): string {
  return replaceEach(withXmlCharacters(textOf(value, env)), special, replacement, env.limits);
}

/** Between elements, where another XML view that was included is markup. */
export function escapeXml(value: unknown, env: EscapeEnvironment): string {
  if (SafeString.kindOf(value) === 'xml') return String(value).replace(/^<\?xml\s[^>]*>\s*/, '');
  // A parser would turn a carriage return into a line feed.
  return escaped(value, env, /[&<>\r]/g, reference);
}

/** A parser would turn tabs and line ends into spaces. */
export function escapeXmlAttribute(value: unknown, env: EscapeEnvironment): string {
  return escaped(value, env, /[&<>"'\t\n\r]/g, reference);
}

/** CDATA has no escapes, so the section ends and another begins. What came before may end in `]`. */
export function escapeCdata(value: unknown, env: EscapeEnvironment): string {
  return escaped(value, env, /(?<=^\]?|\]\])>|\r/g, (found) =>
    found === '>' ? ']]><![CDATA[>' : ']]>&#13;<![CDATA[',
  );
}

/** A comment has no escapes either, so a space parts two dashes. */
export function escapeXmlComment(value: unknown, env: EscapeEnvironment): string {
  const text = escaped(value, env, /(?<=-)-/g, () => ' -');
  return text.startsWith('-') && /(?<!<!-)-$/.test(env.lastPrinted(4)) ? ` ${text}` : text;
}

export function escapeXmlInstruction(value: unknown, env: EscapeEnvironment): string {
  const text = escaped(value, env, /\?>/g, () => '? >');
  return text.startsWith('>') && env.lastPrinted(1) === '?' ? ` ${text}` : text;
}

/** Nothing may come before a declaration. White space gives way to it, and it to anything else. */
export function declareXml(declaration: string, render: Render): string {
  return takeBackBlank(render, render.documentStart) ? declaration : '';
}
