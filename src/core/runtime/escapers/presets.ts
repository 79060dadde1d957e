/**
 * What attributes hold by the escaping options, which overrule attribute-kinds.ts. It needs no
 * compiler, so that a name which is known only at run time can be looked up as a written one is.
 */
import type { AttributeContext, EscapingOptions } from '../../options.ts';

export type Preset = NonNullable<EscapingOptions['presets']>[number];

/** The ways in which a library finds a script in a value. The tables below explain each. */
export type LibrarySyntax =
  'message' | 'request' | 'events' | 'handlers' | 'settings' | 'config' | 'component' | 'loop';

export type Declared = AttributeContext | LibrarySyntax;

/** A name, or a prefix and `*`, with what such attributes hold. */
export type AttributeRule = readonly [pattern: string, holds: Declared];

type Table = Readonly<Record<string, Declared>>;

/** From the source of htmx 2 and 4, and of their extensions. In 4, a modifier may follow a name. */
const HTMX: Table = {
  // A URL, or after `js:` a script.
  'hx-get*': 'request',
  'hx-post*': 'request',
  'hx-put*': 'request',
  'hx-patch*': 'request',
  'hx-delete*': 'request',
  'hx-query*': 'request',
  'hx-action*': 'request',
  'hx-sse:connect*': 'request',
  'hx-ws:connect*': 'request',
  'hx-ws:send*': 'request',
  'hx-multipart:connect*': 'request',
  'sse-connect': 'request',
  'ws-connect': 'request',
  'hx-push-url*': 'url',
  'hx-replace-url*': 'url',
  // Text, or after `js:` a script.
  'hx-confirm*': 'message',
  // Events, each of which may have a script in brackets.
  'hx-trigger*': 'events',
  'hx-preload*': 'events',
  'hx-multipart:close*': 'events',
  // Such events, each with `->` and a script.
  'hx-on': 'handlers',
  // Pairs of `name:value` that overwrite any of the request's settings, its URL among them.
  'hx-boost*': 'settings',
  'hx-status*': 'settings',
  'hx-config*': 'config',
  'hx-on*': 'js',
  'hx-live*': 'js',
  'hx-vars': 'js',
  'include-vals': 'js',
  // JSON, or after `js:` a script.
  'hx-vals*': 'js',
  'hx-headers*': 'js',
  'hx-request': 'js',
};

/** https://alpinejs.dev/directives/data. Plugins add directives, so the exceptions are listed. */
const ALPINE: Table = {
  'x-*': 'js',
  '@*': 'js',
  ':*': 'js',
  // An object, whose `init` and `destroy` run even if they are strings.
  'x-data*': 'component',
  // Names, and after the first word `in` or `of` a script.
  'x-for': 'loop',
  'x-ref': 'text',
  'x-teleport*': 'text',
  'x-transition*': 'text',
  'x-mask': 'text',
};

export const PRESETS: Readonly<Record<Preset, Table>> = {
  alpine: ALPINE,
  htmx: {
    ...HTMX,
    ...Object.fromEntries(Object.entries(HTMX).map(([name, holds]) => [`data-${name}`, holds])),
    // The short form of `hx-live:`.
    ':*': 'js',
  },
};

/** In the order in which they are tried: the user's own, and then each preset's. */
export function attributeRules(presets: readonly Preset[], own: Table = {}): AttributeRule[] {
  return [own, ...presets.map((preset) => PRESETS[preset])].flatMap(ranked);
}

/** Whole names come first, and then the longer prefixes. */
function ranked(table: Table): AttributeRule[] {
  const rank = (pattern: string) => (pattern.endsWith('*') ? pattern.length : Number.MAX_VALUE);
  return Object.entries(table)
    .map(([pattern, holds]): AttributeRule => [pattern.toLowerCase(), holds])
    .sort(([a], [b]) => rank(b) - rank(a));
}

/** `name` is in lower case. */
export function holdsByRule(rules: readonly AttributeRule[], name: string): Declared | undefined {
  return rules.find(([pattern]) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
  )?.[1];
}
