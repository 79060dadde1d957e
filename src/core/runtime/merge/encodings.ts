/** The ways in which a queued string can be escaped. Each is the address of its table. */
import { defaultLimits } from '../../limits.ts';
import type { EscapeEnvironment } from '../environment.ts';
import { escapeAttribute, escapeHtml, escapeUrlPart, normalizeUrl } from '../escapers/index.ts';
import { TABLES } from './memory.ts';

/** A table has 16 bytes that mark the ASCII it leaves alone, then 8 for each byte of UTF-8. */
const TABLE_SIZE = 16 + 256 * 8;

export const VERBATIM = TABLES;
export const HTML = TABLES + TABLE_SIZE;
export const URL_PATH = TABLES + TABLE_SIZE * 2;
export const URL_QUERY = TABLES + TABLE_SIZE * 3;

/** These escapers ask nothing of it when they are given a string. */
const anywhere: EscapeEnvironment = {
  timeZone: 'UTC',
  limits: defaultLimits,
  urlSchemes: [],
  refusal: undefined,
  attributesEnd: -1,
  progress: () => 0,
  lastPrinted: () => '',
};

export function escapeAs(encoding: number, text: string): string {
  if (encoding === VERBATIM) return text;
  if (encoding === HTML) return escapeHtml(text, anywhere);
  const escapeUrl = encoding === URL_PATH ? normalizeUrl : escapeUrlPart;
  return escapeAttribute(escapeUrl(text, anywhere), anywhere);
}
