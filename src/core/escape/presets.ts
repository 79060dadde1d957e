/** The attributes that popular libraries run as scripts or fetch as URLs. */
import type { AttributeContext, EscapingOptions } from '../options.ts';

export type Preset = NonNullable<EscapingOptions['presets']>[number];

type Table = Readonly<Record<string, AttributeContext>>;

/** https://htmx.org/reference/#attributes */
const HTMX: Table = {
  'hx-get': 'url',
  'hx-post': 'url',
  'hx-put': 'url',
  'hx-patch': 'url',
  'hx-delete': 'url',
  'hx-action': 'url',
  'hx-push-url': 'url',
  'hx-replace-url': 'url',
  'sse-connect': 'url',
  'ws-connect': 'url',
  'hx-on*': 'js',
  'hx-vars': 'js',
  // These hold JSON, or after `js:` a script. Version 4 lets a modifier follow the name.
  'hx-vals*': 'js',
  'hx-headers*': 'js',
  'hx-config*': 'js',
  'hx-request': 'js',
};

/** https://alpinejs.dev/directives/data. Plugins add directives, so the exceptions are listed. */
const ALPINE: Table = {
  'x-*': 'js',
  '@*': 'js',
  ':*': 'js',
  'x-ref': 'text',
  'x-teleport': 'text',
  'x-transition*': 'text',
  'x-mask': 'text',
};

export const PRESETS: Readonly<Record<Preset, Table>> = {
  htmx: Object.fromEntries(
    Object.entries(HTMX).flatMap(([name, holds]) => [
      [name, holds],
      [`data-${name}`, holds],
    ]),
  ),
  alpine: ALPINE,
};
