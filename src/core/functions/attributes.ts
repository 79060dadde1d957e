/** Helpers that print attributes, or the value of `class`. */
import { Fault } from '../errors.ts';
import { checkStringLength } from '../limits.ts';
import { isChosen } from '../runtime/choices.ts';
import type { Environment } from '../runtime/environment.ts';
import { escapeAttributeNamed } from '../runtime/escapers/attributes.ts';
import { escapeAttribute } from '../runtime/escapers/html.ts';
import { textOf } from '../runtime/escapers/text.ts';
import { WholeAttributes } from '../runtime/escapers/whole-attributes.ts';
import { wrongArgument } from '../runtime/format/arguments.ts';
import { itemsOf, Walk } from '../runtime/format/walk.ts';
import { withClass } from '../runtime/markup/forwarding.ts';
import { called } from '../runtime/methods.ts';
import type { Render } from '../runtime/render.ts';
import { SafeString } from '../runtime/safe.ts';
import {
  compareStrings,
  fieldNames,
  isRecord,
  isTrue,
  kindOf,
  ownMethod,
  sortedKeys,
  type Fields,
} from '../runtime/values.ts';
import { quoted } from '../suggest.ts';
import { helper } from './declare.ts';

type Pair = readonly [key: unknown, value: unknown];

/** In the order of `range`. Undefined for what is no map. */
function pairsOf(map: unknown): Iterable<Pair> | undefined {
  const kind = kindOf(map);
  if (kind === 'map') return map as Map<unknown, unknown>;
  if (kind !== 'record' && kind !== 'struct') return undefined;
  const keys = kind === 'record' ? sortedKeys(map as Fields) : fieldNames(map as Fields);
  return keys.map((key): Pair => [key, (map as Fields)[key]]);
}

export const classes = helper({
  about: 'Class names, from strings, lists, and the keys of maps whose values are true.',
  takes: { '...values': 'any' },
  gives: 'string',
  run(...values) {
    return joinSimpleClasses(values, this) ?? joinClasses(values, this);
  },
});

/** Undefined unless each value is a string, nil, or a plain object with no method among its values. */
function joinSimpleClasses(values: readonly unknown[], env: Environment): string | undefined {
  let joined = '';
  let size = 0;
  for (const value of values) {
    if (typeof value === 'string') {
      if ((size += value.length + 1) > env.limits.output) return undefined;
      joined = withClass(joined, value);
    } else if (isRecord(value) && !Array.isArray(value)) {
      for (const name of sortedKeys(value)) {
        const condition = value[name];
        if (typeof condition === 'function') return undefined;
        if ((size += name.length + 1) > env.limits.output) return undefined;
        if (isTrue(condition)) joined = withClass(joined, name);
      }
    } else if (value !== undefined && value !== null && value !== false) return undefined;
  }
  return joined;
}

function joinClasses(values: readonly unknown[], env: Environment): string {
  const walk = new Walk(env);
  let joined = '';

  function add(value: unknown): void {
    const kind = kindOf(value);
    if (kind === 'bool' || !isTrue(value)) return;
    if (kind === 'list' || kind === 'sequence') {
      walk.enter(value);
      for (const item of itemsOf(value, env.limits)) add(called(item));
      return walk.leave();
    }
    const pairs = kind === 'struct' && ownMethod(value, 'toString') ? undefined : pairsOf(value);
    if (!pairs) return addName(value);
    for (const [name, condition] of pairs) if (isTrue(condition)) addName(name);
  }

  function addName(value: unknown): void {
    const name = textOf(value, env).trim();
    walk.count(name.length + 1);
    joined = withClass(joined, name);
  }

  values.forEach(add);
  return joined;
}

/** It admits the names of libraries too, such as `@click.once` and `hx-on::load`. */
const PLAIN_NAME = /^[a-z_:@][\w:.@-]*$/i;

export const attrs = helper({
  about: 'Attributes from maps, each escaped as if written. The later wins, and class joins.',
  takes: { '...maps': ['map', 'instance', 'nil'] },
  gives: 'trusted',
  run(...maps) {
    const values = merged(maps, this);
    let markup = '';
    for (const [name, value] of values) {
      const attribute = attributeMarkup(name, value, this);
      checkStringLength(markup.length + attribute.length, this.limits);
      markup += markup && attribute ? ' ' + attribute : attribute;
    }
    // Its warning belongs to the place that prints it.
    const { refusal } = this;
    this.refusal = undefined;
    return new WholeAttributes(markup, values, refusal);
  },
});

/** Names that differ only in case are one attribute, which keeps its first spelling. */
function merged(maps: readonly unknown[], env: Environment): Map<string, unknown> {
  const byName = new Map<string, [name: string, value: unknown]>();
  for (const map of maps) {
    for (const [name, given] of attributesIn(map)) {
      if (typeof name !== 'string') throw wrongArgument('attrs', 'a string for a name', name);
      if (!PLAIN_NAME.test(name)) throw notAName(name);
      if (given === undefined) continue;
      const key = name.toLowerCase();
      const [spelling = name, earlier] = byName.get(key) ?? [];
      const value = called(given);
      byName.set(key, [spelling, key === 'class' ? joinClasses([earlier, value], env) : value]);
    }
  }
  const pairs = [...byName.values()];
  const isSorted = maps.length > 1 && maps.every((map) => !isTrue(map) || kindOf(map) === 'record');
  return new Map(isSorted ? pairs.sort(([a], [b]) => compareStrings(a, b)) : pairs);
}

/** An empty value of any kind is no attributes, so `(and .wide (dict …))` works. */
function attributesIn(map: unknown): Iterable<Pair> {
  const pairs = map instanceof WholeAttributes ? WholeAttributes.valuesIn(map) : pairsOf(map);
  if (pairs || !isTrue(map)) return pairs ?? [];
  throw wrongArgument('attrs', 'an object or a Map', map, 'Make one with (dict "name" value).');
}

function notAName(name: string): Fault {
  const shown = quoted(name.length > 40 ? name.slice(0, 40) + '…' : name);
  const hint = 'A name has only letters, digits and - _ : . @, and begins with no digit, - or dot.';
  return new Fault('value', `attrs was given ${shown}, which is not an attribute's name`, hint);
}

function attributeMarkup(name: string, value: unknown, render: Render): string {
  const key = name.toLowerCase();
  if (typeof value === 'boolean' && key.startsWith('aria-')) return `${name}="${value}"`;
  if (value === false || value === null || value === undefined) return '';
  if (key === 'class' && value === '') return '';
  if (key === 'srcdoc') return `${name}="${escapeDocument(value, render)}"`;
  if (value === true) return name;
  const rules = render.settings.attributeRules ?? [];
  return `${name}="${escapeAttributeNamed(key, value, rules, render)}"`;
}

/** A browser decodes `srcdoc` and then parses it, so the markup's own entities are escaped again. */
function escapeDocument(value: unknown, render: Render): string {
  if (SafeString.kindOf(value) === 'html') return escapeAttribute(String(value), render);
  const hint = 'Make the document with include, or pass markup that you trust as safe.html(…).';
  throw new Fault(
    'value',
    'srcdoc is a whole document, so attrs needs trusted markup for it',
    hint,
  );
}

const flag = (name: string) => new WholeAttributes(name, new Map([[name, true]]));

const SELECTED = /* @__PURE__ */ flag('selected');
const CHECKED = /* @__PURE__ */ flag('checked');
const NO_ATTRIBUTE = /* @__PURE__ */ new SafeString('htmlAttr', '');

export const selected = helper({
  about: 'The attribute selected, if the value equals the choice as text or is among the choices.',
  takes: { value: 'any', 'choice?': 'any' },
  gives: 'trusted',
  run(...args) {
    return isOn(args, this) ? SELECTED : NO_ATTRIBUTE;
  },
});

export const checked = helper({
  about: 'The attribute checked, if the value equals the choice as text or is among the choices.',
  takes: { value: 'any', 'choice?': 'any' },
  gives: 'trusted',
  run(...args) {
    return isOn(args, this) ? CHECKED : NO_ATTRIBUTE;
  },
});

/** With no choice to compare it with, the value is a condition. */
function isOn(args: readonly unknown[], env: Environment): boolean {
  return args.length === 1 ? isTrue(args[0]) : isChosen(args[0], args[1], env);
}
