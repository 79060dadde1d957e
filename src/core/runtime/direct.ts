/** What compile/shortcuts/ calls, to print common values without making a string of them first. */
import { holdsWhole } from './escapers/attributes.ts';
import { filterName } from './escapers/names.ts';
import type { AttributeRule } from './escapers/presets.ts';
import { isHarmlessUrl } from './escapers/url.ts';
import { WholeAttributes } from './escapers/whole-attributes.ts';
import { MANY } from './findings.ts';
import { SCALES, unitsOf } from './format/floats.ts';
import { memoize } from './format/memo.ts';
import { HTML, URL_PATH } from './merge/encodings.ts';
import type { Output } from './output.ts';
import type { Render } from './render.ts';
import { SafeString } from './safe.ts';
import { clockOf, type Clock } from './time/clock.ts';
import { compareStrings, isRecord, type Fields } from './values.ts';
import { isCount, writeByte, writeEncoded, writePadded, writeText } from './write.ts';

const SPACE = 0x20;
const QUOTE = 0x22;
const MINUS = 0x2d;
const POINT = 0x2e;
const EQUALS = 0x3d;

/** True for the numbers that `writeFixed` takes. */
export function fitsFixed(value: unknown, places: number): boolean {
  return typeof value === 'number' && isCount(unitsOf(Math.abs(value), places));
}

/** As `%f` with that precision. */
export function writeFixed(output: Output, value: number, places: number): void {
  const units = unitsOf(Math.abs(value), places)! | 0;
  const scale = SCALES[places]!;
  const whole = (units / scale) | 0;
  if (value < 0) writeByte(output, MINUS);
  writePadded(output, whole, 1);
  if (places === 0) return;
  writeByte(output, POINT);
  writePadded(output, units - whole * scale, places);
}

/** Undefined unless the value is a valid `Date` with nothing added, from the year 0 on. */
export function plainClock(render: Render, value: unknown): Clock | undefined {
  if (!(value instanceof Date) || value.constructor !== Date) return undefined;
  const { Format, then } = value as Date & Fields;
  if (Format !== undefined || then !== undefined || value === render.data) return undefined;
  try {
    const clock = clockOf(value, render);
    return clock.year < 0 ? undefined : clock;
  } catch {
    // The general code meets the same failure, and words it.
    return undefined;
  }
}

/** In a tag, where the template's own text keeps the value from running into its neighbours. */
export function printApart(render: Render, value: unknown): void {
  if (value instanceof WholeAttributes) writeText(render, WholeAttributes.markupOf(value, render));
  else if (SafeString.kindOf(value) === 'htmlAttr')
    writeText(render, (value as SafeString).toString());
  else writeText(render, filterName(value, render));
}

/** A unit of a URL grows to `%xx%xx%xx` at most. */
const MOST_GROWTH = 9;

export const LONGEST_SIMPLE_VALUE = 1000;

/** Less its name. */
export const LONGEST_SIMPLE_ATTRIBUTE = ' =""'.length + LONGEST_SIMPLE_VALUE * MOST_GROWTH;

/** Whether `attrs` prints the value as a plain action would, or else as a flag. */
export function isSimpleValue(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= LONGEST_SIMPLE_VALUE;
  return typeof value === 'boolean' || value === null || isCount(value);
}

/** Whether the value is no class at all, or else is printed as it is. */
export function isSimpleClass(value: unknown): boolean {
  if (typeof value !== 'string') return value === undefined || value === null || value === false;
  return isSimpleValue(value) && value.trim().length === value.length;
}

export function isSimpleUrl(value: unknown): boolean {
  return isSimpleValue(value) && (typeof value !== 'string' || isHarmlessUrl(value));
}

interface SimpleAttribute {
  readonly name: string;
  /** Its text, or whether it is there with none. */
  value: string | boolean;
  readonly encoding: number;
}

/** Prints what `attrs` gives for plain objects of simple values. For any other it says false. */
export function writeAttributes(render: Render, ...maps: unknown[]): boolean {
  const attributes = simpleAttributes(render, maps);
  if (!attributes) return false;
  let isFirst = true;
  for (const { name, value, encoding } of attributes) {
    if (value === false) continue;
    if (!isFirst) writeByte(render, SPACE);
    isFirst = false;
    writeText(render, name);
    if (value === true) continue;
    writeByte(render, EQUALS);
    writeByte(render, QUOTE);
    writeEncoded(render, value, encoding);
    writeByte(render, QUOTE);
  }
  return true;
}

/** In the order of their names. */
function simpleAttributes(render: Render, maps: unknown[]): SimpleAttribute[] | undefined {
  const encodingOf = simpleEncodingOf(render.settings.attributeRules);
  const attributes: SimpleAttribute[] = [];
  let size = 0;
  for (const map of maps) {
    if (map === undefined || map === null) continue;
    if (!isRecord(map) || Array.isArray(map)) return undefined;
    for (const name of Object.keys(map)) {
      const given = map[name];
      if (given === undefined) continue;
      const encoding = encodingOf(name);
      const value = simpleValue(name, given);
      if (encoding === false || value === undefined || attributes.length >= MANY) return undefined;
      const isText = typeof value === 'string';
      if (encoding === URL_PATH && isText && !isHarmlessUrl(value)) return undefined;
      insertAttribute(attributes, { name, value, encoding });
      size += name.length + ' =""'.length + (isText ? value.length * MOST_GROWTH : 0);
    }
  }
  return size > render.limits.output ? undefined : attributes;
}

/** The later wins, and `class` joins. */
function insertAttribute(attributes: SimpleAttribute[], added: SimpleAttribute): void {
  const { name, value } = added;
  for (const earlier of attributes) {
    if (earlier.name !== name) continue;
    const joins = name === 'class' && earlier.value !== false;
    if (!joins) earlier.value = value;
    else if (value) earlier.value = `${earlier.value} ${value}`;
    return;
  }
  let at = attributes.length;
  for (; at > 0 && compareStrings(attributes[at - 1]!.name, name) > 0; at--) {
    attributes[at] = attributes[at - 1]!;
  }
  attributes[at] = added;
}

/** Undefined if the value is not simple. */
function simpleValue(name: string, value: unknown): string | boolean | undefined {
  if (value === null) return false;
  if (name === 'class') return typeof value === 'string' ? value.trim() || false : undefined;
  if (typeof value === 'boolean') return name.startsWith('aria-') ? `${value}` : value;
  return typeof value === 'string' || typeof value === 'number' ? `${value}` : undefined;
}

type EncodingOf = (name: string) => number | false;

const NO_RULES: readonly AttributeRule[] = [];
const encodings = /* @__PURE__ */ new WeakMap<readonly AttributeRule[], EncodingOf>();

/** A name is simple if it is in lower case, so that it has no twin, and holds text or a URL. */
export function simpleEncodingOf(rules = NO_RULES): EncodingOf {
  let encodingOf = encodings.get(rules);
  if (encodingOf) return encodingOf;
  encodingOf = memoize((name: string) => {
    const holds = /^[a-z][a-z\d-]*$/.test(name) && name !== 'srcdoc' && holdsWhole(name, rules);
    return holds === 'text' ? HTML : holds === 'url' && URL_PATH;
  });
  encodings.set(rules, encodingOf);
  return encodingOf;
}
