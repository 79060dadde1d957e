/** What an attribute holds, for the compiler and for a name that is known only at run time. */
import type { EscapeEnvironment } from '../environment.ts';
import { holdsByGuess, holdsInBrowser, type Holds } from './attribute-kinds.ts';
import { filterCssValue } from './css.ts';
import { escapeAttribute } from './html.ts';
import { escapeJsValue } from './js.ts';
import {
  breakScriptPrefix,
  escapeComponent,
  escapeLoopValue,
  escapeSplitValue,
  filterConfig,
  filterEvents,
  filterSetting,
} from './libraries.ts';
import { holdsByRule, type AttributeRule, type Declared } from './presets.ts';
import { escapeSrcset, filterUrl, normalizeUrl } from './url.ts';

/** `name` is in lower case. `byName` decides where no rule does. */
export function attributeHolds(
  name: string,
  rules: readonly AttributeRule[],
  byName: (name: string) => Holds,
): Declared {
  const holds = holdsByRule(rules, name) ?? byName(name);
  return holds === 'sensitive' ? 'text' : holds;
}

type Escape = (value: unknown, env: EscapeEnvironment) => string;

/** For a value that is the whole of its attribute, before it is escaped for the quotes. */
const WHOLE_VALUE: Readonly<Record<Declared, readonly Escape[]>> = {
  text: [],
  message: [],
  url: [filterUrl, normalizeUrl],
  request: [filterUrl, normalizeUrl],
  srcset: [escapeSrcset],
  css: [filterCssValue],
  js: [escapeJsValue],
  events: [filterEvents],
  handlers: [escapeSplitValue],
  settings: [filterSetting],
  config: [escapeJsValue, filterConfig],
  component: [escapeComponent],
  loop: [escapeLoopValue],
};

/** What an attribute holds whose name is known only at run time. */
export function holdsWhole(name: string, rules: readonly AttributeRule[]): Declared {
  const certain = attributeHolds(name, rules, holdsInBrowser);
  return certain === 'text' ? attributeHolds(name, rules, holdsByGuess) : certain;
}

/** Gives what `name="{{value}}"` prints between its quotes. `name` is in lower case. */
export function escapeAttributeNamed(
  name: string,
  value: unknown,
  rules: readonly AttributeRule[],
  env: EscapeEnvironment,
): string {
  const holds = holdsWhole(name, rules);
  const inLanguage = WHOLE_VALUE[holds].reduce((input, escape) => escape(input, env), value);
  const text = escapeAttribute(inLanguage, env);
  return holds === 'message' ? breakScriptPrefix(text, () => '"') : text;
}
