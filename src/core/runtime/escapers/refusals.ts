/**
 * Why a value became `ZgotmplZ`, and what to do. The escapers only name the cause, so that a
 * precompiled bundle, which never warns, carries none of these words.
 */
import { warningAt, type TemplateWarning } from '../../errors.ts';
import type { Place } from '../../source.ts';
import type { Refusal } from '../environment.ts';
import { excerpt } from '../failure.ts';
import { SCHEME, SCRIPT_SCHEMES } from './url.ts';

const FOR_NAME = 'Write the name in the template, or pass one that you trust as safe.htmlAttr(…).';
const FOR_HTMX = 'Write that in the template, or pass what you trust as safe.js(…).';
// `safe.url` would not do: it is one URL, so the comma of a `data:` URL would be encoded.
const TRUSTED_LIST = 'a list that you trust as safe.srcset(…)';

function aboutScheme(url: string, trusted: string): string {
  const scheme = url.slice(0, url.indexOf(':')).toLowerCase();
  if (!SCHEME.test(scheme)) {
    return 'the URL has a ":" that ends no scheme. Trim it, or begin a relative one with "./".';
  }
  if (SCRIPT_SCHEMES.test(scheme)) {
    return `the URL has a scheme that can run a script. Pass ${trusted}.`;
  }
  return (
    'the URL has a scheme that is not allowed. ' +
    `Add the scheme to escaping.urlSchemes, or pass ${trusted}.`
  );
}

const WORDS: Readonly<Record<Refusal['cause'], (url: string) => string>> = {
  scheme: (url) => aboutScheme(url, 'a URL that you trust as safe.url(…)'),
  srcsetScheme: (url) => aboutScheme(url, TRUSTED_LIST),
  srcsetSize: () =>
    'only letters and digits may follow a URL in a srcset. ' +
    `Write the size in the template, or pass ${TRUSTED_LIST}.`,
  css: () =>
    'a CSS value cannot hold quotes, brackets, slashes, ";", "@", "--" or "expression". ' +
    'Write those in the template, or pass CSS that you trust as safe.css(…).',
  empty: () => 'an attribute value without quotes cannot be empty. Put quotes around it.',
  spelling: () => `a name in a tag must be one or more letters and digits. ${FOR_NAME}`,
  chosenName: () => `data cannot choose an attribute that has a special meaning. ${FOR_NAME}`,
  completedName: () => `data cannot complete a name that has a special meaning. ${FOR_NAME}`,
  events: () => `a "[" or "\\" could begin a filter, which htmx runs. ${FOR_HTMX}`,
  setting: () => `a ":" or "\\" could give htmx a setting that it runs. ${FOR_HTMX}`,
  config: () => 'htmx could run what follows "js:" in hx-config. Write that in the template.',
  component: () =>
    'Alpine would run the string in the field "init" or "destroy". ' +
    'Put the value under a name, as in x-data="{ state: … }".',
};

/** The warning never holds the value, which may be a secret. */
export function warningOfRefusals(warn: (warning: TemplateWarning) => void) {
  return (place: Place, { cause, url = '' }: Refusal): void => {
    const message = `${excerpt(place)} became ZgotmplZ: ${WORDS[cause](url)}`;
    warn(warningAt(place, 'unsafe-value', message));
  };
}
