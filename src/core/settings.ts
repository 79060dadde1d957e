/** Checks the options that engines and template sets share. */
import { TemplateError, warningKey, type TemplateWarning } from './errors.ts';
import { defaultLimits, type Limits } from './limits.ts';
import type { MissingKey, TemplateOptions } from './options.ts';
import { didYouMean, listed, quoted } from './suggest.ts';

export function optionError(reason: string, hint?: string): TemplateError {
  return new TemplateError('option', reason, { hint });
}

/** A misspelt option would otherwise do nothing, silently. */
export function checkKeys(what: string, given: unknown, known: readonly string[]): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw optionError(`${what} must be an object`);
  }
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray === undefined) return;
  const hint = didYouMean(stray, known) ?? `There are ${listed(known)}.`;
  throw optionError(`${quoted(stray)} is not one of ${what}`, hint);
}

export function limitsFrom(given: Partial<Limits> = {}): Limits {
  checkKeys('the limits', given, Object.keys(defaultLimits));
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of entries) {
    if (typeof value !== 'number' || !(value >= 0)) {
      throw optionError(`limits.${name} must be a number, zero or more`);
    }
  }
  return { ...defaultLimits, ...Object.fromEntries(entries) };
}

export function timeZoneFrom(timeZone = 'UTC'): string {
  try {
    // Intl is slow to start, so the default does without it.
    if (timeZone !== 'UTC') new Intl.DateTimeFormat('en', { timeZone });
    return timeZone;
  } catch {
    const hint = 'Give an IANA name, such as "Europe/Paris".';
    throw optionError(`there is no time zone ${quoted(String(timeZone))}`, hint);
  }
}

export function localeFrom(locale: string | undefined): string | undefined {
  try {
    return locale === undefined ? undefined : String(new Intl.Locale(locale));
  } catch {
    throw optionError(
      `there is no locale ${quoted(String(locale))}`,
      'Give a tag, such as "fr-CA".',
    );
  }
}

const MISSING_KEYS: readonly MissingKey[] = ['default', 'invalid', 'zero', 'error'];

export function missingKeyFrom(given = 'default'): MissingKey {
  const found = MISSING_KEYS.find((each) => each === given);
  if (!found) throw optionError(`missingKey must be one of ${listed(MISSING_KEYS)}`);
  return found;
}

/** As in Go, an empty delimiter stands for the default. */
export function delimitersFrom(given: readonly string[] = ['', '']): [string, string] {
  const [left, right] = Array.isArray(given) && given.length === 2 ? (given as unknown[]) : [];
  if (typeof left !== 'string' || typeof right !== 'string') {
    throw optionError('delims must be two strings, such as ["[[", "]]"]');
  }
  return [left || '{{', right || '}}'];
}

/** Past this many different warnings, the record of those given starts afresh. */
const WARNINGS_REMEMBERED = 10_000;

export function oncePerPlace(onWarning: TemplateOptions['onWarning']) {
  if (onWarning !== undefined && typeof onWarning !== 'function') {
    throw optionError('onWarning must be a function');
  }
  const given = new Set<string>();
  return (warning: TemplateWarning): void => {
    const key = warningKey(warning);
    if (given.has(key)) return;
    if (given.size >= WARNINGS_REMEMBERED) given.clear();
    given.add(key);
    if (onWarning) onWarning(warning);
    else console.warn(`gopherview: ${warning.message}`);
  };
}
