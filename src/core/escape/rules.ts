/** The user's escaping options, checked. */
import type { Limits } from '../limits.ts';
import type { EscapingOptions } from '../options.ts';
import { attributeRules, PRESETS } from '../runtime/escapers/presets.ts';
import { SCHEME, SCRIPT_SCHEMES } from '../runtime/escapers/url.ts';
import { isRecord } from '../runtime/values.ts';
import { checkKeys, optionError } from '../settings.ts';
import { didYouMean, listed, quoted } from '../suggest.ts';
import { Attributes } from './attributes.ts';

export interface Rules {
  readonly urlSchemes: readonly string[];
  readonly keepComments: boolean;
  readonly attributes: Attributes;
  readonly limits: Limits;
}

const OPTIONS = ['urlSchemes', 'keepComments', 'presets', 'attributes'];
const CONTEXTS = ['js', 'url', 'css', 'srcset', 'text'];

export function rulesOf(options: EscapingOptions, limits: Limits): Rules {
  checkKeys('the escaping options', options, OPTIONS);
  const { urlSchemes = [], keepComments = false, presets = [], attributes = {} } = options;

  if (typeof keepComments !== 'boolean')
    throw optionError('escaping.keepComments must be a boolean');
  checkList('escaping.urlSchemes', urlSchemes);
  checkList('escaping.presets', presets);
  for (const preset of presets) checkAmong('escaping.presets', preset, Object.keys(PRESETS));
  if (!isRecord(attributes)) throw optionError('escaping.attributes must be an object');
  for (const [name, holds] of Object.entries(attributes)) {
    if (!/^[^\s"'*/<=>]+\*?$/.test(name)) {
      throw optionError(
        `escaping.attributes has ${quoted(name)}, which is not the name of an attribute`,
        'Give a name such as "v-html", or a prefix such as "v-on:*".',
      );
    }
    checkAmong(`escaping.attributes[${quoted(name)}]`, String(holds), CONTEXTS);
  }
  return {
    urlSchemes: [...new Set(urlSchemes.map(schemeOf))],
    keepComments,
    attributes: new Attributes(attributeRules(presets, attributes)),
    limits,
  };
}

function schemeOf(given: string): string {
  const scheme = given.toLowerCase().replace(/:$/, '');
  if (!SCHEME.test(scheme)) {
    throw optionError(
      `escaping.urlSchemes has ${quoted(given)}, which is not a scheme`,
      'Give the part before the colon, such as "tel".',
    );
  }
  if (SCRIPT_SCHEMES.test(scheme)) {
    throw optionError(
      `escaping.urlSchemes cannot allow ${quoted(given)}, because such a URL can run a script`,
      'Pass each URL that you trust as safe.url(…).',
    );
  }
  return scheme;
}

function checkList(option: string, list: unknown): void {
  if (Array.isArray(list) && list.every((item) => typeof item === 'string')) return;
  throw optionError(`${option} must be a list of strings`);
}

function checkAmong(option: string, given: string, known: readonly string[]): void {
  if (known.includes(given)) return;
  throw optionError(
    `${option} does not take ${quoted(given)}`,
    didYouMean(given, known) ?? `It takes ${listed(known)}.`,
  );
}
