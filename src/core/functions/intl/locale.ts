/** Which locale a render writes for. The machine's own plays no part. */
import { memoize } from '../../runtime/format/memo.ts';
import type { Render } from '../../runtime/render.ts';

export const DEFAULT_LOCALE = 'en-US';

/** A header may come from anyone, so only this much of one is read. */
const LONGEST_HEADER = 256;

export function localeOf({ locale, settings }: Render): string {
  const wanted: unknown = Array.isArray(locale) ? locale.join() : locale;
  const header = typeof wanted === 'string' || wanted instanceof Intl.Locale ? String(wanted) : '';
  const best = header && bestIn(header.slice(0, LONGEST_HEADER));
  return best || (settings.locale && bestIn(settings.locale)) || DEFAULT_LOCALE;
}

/**
 * The most wanted tag that `Intl` knows, or an empty string.
 * https://www.rfc-editor.org/rfc/rfc9110#name-accept-language
 */
const bestIn = /* @__PURE__ */ memoize((header: string): string => {
  const choices = header.split(',').map((choice) => {
    const [tag = '', weight = '1'] = choice.split(/;\s*q=/i);
    return { tag: tag.trim().replaceAll('_', '-'), weight: Number(weight) };
  });
  const best = choices
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .find(({ tag }) => isKnown(tag));
  // This drops what makes no difference, so that invented tags share their formatters.
  return best
    ? new Intl.DateTimeFormat(best.tag, { timeZone: 'UTC' }).resolvedOptions().locale
    : '';
});

function isKnown(tag: string): boolean {
  try {
    return tag !== '' && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}
