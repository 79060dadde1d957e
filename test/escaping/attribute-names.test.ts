/** A name that is known only at run time gets the escaping of one that is written. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defaultLimits } from '../../src/core/limits.ts';
import { escapeAttributeNamed } from '../../src/core/runtime/escapers/attributes.ts';
import { attributeRules, PRESETS } from '../../src/core/runtime/escapers/presets.ts';
import { safe, type EscapingOptions } from '../../src/index.ts';
import { FRAGMENTS, PAYLOADS } from './awkward.ts';
import { compile } from './render.ts';

const NAMES = [
  ...['title', 'href', 'srcset', 'style', 'onclick', 'value', 'srcdoc', 'srclang', 'on:click'],
  ...['data-href', 'data-onclick', 'data-style', 'data-security', 'xlink:href', 'xmlns:on', 'v-a'],
  ...Object.values(PRESETS)
    .flatMap((table) => Object.keys(table))
    .map((pattern) => pattern.replace('*', ':a')),
];

const TEXTS = ['', 'js:a', ' javascript:a', 'j{}s:a', 'tel:1', 'a[b]', 'a in b', '<b>js:</b>a'];
const VALUES = [
  ...[...FRAGMENTS, ...PAYLOADS, ...TEXTS, 7, true, null, ['a'], { init: 'a' }, { a: 'js:' }],
  ...Object.values(safe).flatMap((trust) => TEXTS.map((text) => trust(text))),
];

const OPTIONS: EscapingOptions[] = [
  {},
  { presets: ['htmx'], urlSchemes: ['tel'] },
  {
    presets: ['alpine', 'htmx'],
    attributes: { 'V-*': 'css', 'data-security': 'text', 'x-ref': 'url' },
  },
];

for (const escaping of OPTIONS) {
  test(JSON.stringify(escaping), () => {
    const { presets = [], attributes, urlSchemes = [] } = escaping;
    const rules = attributeRules(presets, attributes);
    const env = { urlSchemes, limits: defaultLimits, timeZone: 'UTC' };
    for (const name of NAMES) {
      const written = compile(`<p ${name}="{{.x}}">`, escaping);
      for (const x of VALUES) {
        const escaped = escapeAttributeNamed(name, x, rules, env);
        assert.equal(`<p ${name}="${escaped}">`, written.execute({ x }));
      }
    }
  });
}
