/** The ways in which a queued string can be escaped. Each is the address of its table. */
import { defaultLimits } from '../../limits.ts';
import type { EscapeEnvironment } from '../environment.ts';
import { escapeAttribute, escapeHtml, escapeUrlPart, normalizeUrl } from '../escapers/index.ts';
import { bytes, TABLES } from './memory.ts';

/** A table has 16 bytes that mark the ASCII it leaves alone, then 8 for each byte of UTF-8. */
const TABLE_SIZE = 16 + 256 * 8;

export const VERBATIM = TABLES;
export const HTML = TABLES + TABLE_SIZE;
/** Not for text with a `%`, whose escaping depends on what follows it. */
export const URL_PATH = TABLES + TABLE_SIZE * 2;
export const URL_QUERY = TABLES + TABLE_SIZE * 3;

/** These escapers ask nothing of it when they are given a string. */
const anywhere: EscapeEnvironment = {
  timeZone: 'UTC',
  limits: defaultLimits,
  urlSchemes: [],
  refusal: undefined,
  lastPrinted: () => '',
};

export function escapeAs(encoding: number, text: string): string {
  if (encoding === VERBATIM) return text;
  if (encoding === HTML) return escapeHtml(text, anywhere);
  const escapeUrl = encoding === URL_PATH ? normalizeUrl : escapeUrlPart;
  return escapeAttribute(escapeUrl(text, anywhere), anywhere);
}

/** Fills the tables from the escapers themselves, so that the two cannot disagree. */
export function writeTables(): void {
  const encoder = new TextEncoder();
  for (const table of [VERBATIM, HTML, URL_PATH, URL_QUERY]) {
    const keepsUnicode = escapeAs(table, 'é') === 'é';
    for (let byte = 0; byte < 256; byte++) {
      const char = String.fromCharCode(byte);
      const beyondAscii = keepsUnicode ? char : `%${byte.toString(16)}`;
      const escaped = byte < 0x80 ? escapeAs(table, char) : beyondAscii;
      // An entry is the bytes to print, with their count in its last place.
      const entry = table + 16 + byte * 8;
      if (escaped === char) {
        bytes[entry] = byte;
        bytes[entry + 7] = 1;
        if (byte < 0x80) bytes[table + (byte & 15)]! |= 1 << (byte >> 4);
      } else {
        bytes[entry + 7] = encoder.encodeInto(escaped, bytes.subarray(entry)).written;
      }
    }
  }
}
