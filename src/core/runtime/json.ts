/** JSON as Go's `encoding/json` writes it, which is safe to put in a `<script>`. */
import { Fault } from '../errors.ts';
import type { Environment } from './environment.ts';
import { escapeWithin, TextBuilder } from './format/long-text.ts';
import { binaryString, hex } from './format/unicode.ts';
import { itemsOf, Walk } from './format/walk.ts';
import { SafeString } from './safe.ts';
import { formatDate } from './time/layout.ts';
import {
  fieldNames,
  kindOf,
  NamedInteger,
  numberOf,
  ownMethod,
  ownText,
  sortedKeys,
  type Fields,
  type Kind,
} from './values.ts';

/** A value that JSON has no form for. The message is Go's, since Go prints it in the page. */
export class NotJson extends Fault {
  constructor(problem: string) {
    super('value', `json: ${problem}`);
  }
}

export function encodeJson(value: unknown, env: Environment): string {
  return encode(value, new Walk(env));
}

/** A value as a JavaScript expression, without the spaces that keep it from its neighbours. */
export function toScriptValue(value: unknown, env: Environment): string {
  if (typeof value === 'string') return quoteJson(value, env);
  const trust = SafeString.kindOf(value);
  if (trust === 'js') return String(value);
  if (trust === 'jsStr') return `"${String(value)}"`;
  try {
    return encodeJson(textInScript(value) ?? value, env);
  } catch (error) {
    if (error instanceof NotJson) return ` /* ${error.message} */null `;
    throw error;
  }
}

/** In a script, Go prefers `String` to the fields, though only for the outermost value. */
function textInScript(value: unknown): string | undefined {
  if (value instanceof NamedInteger) return value.toString();
  return mayHaveMethods(kindOf(value)) && !ownMethod(value, 'toJSON') ? ownText(value) : undefined;
}

function mayHaveMethods(kind: Kind): boolean {
  return kind === 'record' || kind === 'struct' || kind === 'sequence';
}

function encode(value: unknown, walk: Walk, converted = false): string {
  const kind = kindOf(value);
  const scalar = encodeScalar(value, kind, walk);
  if (scalar !== undefined) {
    walk.count(scalar.length);
    return scalar;
  }
  // As with JSON.stringify, what toJSON gives is not converted again.
  const convert = !converted && mayHaveMethods(kind) && ownMethod(value, 'toJSON');
  const replacement = convert ? convert.call(value) : value;
  walk.enter(value);
  const json =
    replacement === value ? encodeContainer(value, kind, walk) : encode(replacement, walk, true);
  walk.leave();
  return json;
}

function encodeScalar(value: unknown, kind: Kind, walk: Walk): string | undefined {
  switch (kind) {
    case 'string':
      return quoteJson(String(value), walk.env);
    case 'number':
      return encodeNumber(numberOf(value));
    case 'bool':
      return value ? 'true' : 'false';
    case 'missing':
    case 'nil':
      return 'null';
    case 'time':
      return encodeDate(value as Date, walk.env);
    case 'bytes':
      return `"${btoa(binaryString(value as Uint8Array))}"`;
    case 'function':
      throw new NotJson('unsupported type: func()');
    default:
      return undefined;
  }
}

function encodeContainer(value: unknown, kind: Kind, walk: Walk): string {
  const isList = kind === 'list' || kind === 'sequence';
  const json = new TextBuilder();
  let count = 0;
  const add = (part: string) => json.add(count++ === 0 ? part : ',' + part);
  if (isList) {
    for (const item of itemsOf(value, walk.env.limits)) add(encode(item, walk));
  } else if (kind === 'map') {
    for (const [key, item] of value as Map<unknown, unknown>) {
      add(encodeKey(keyText(key), walk) + encode(item, walk));
    }
  } else {
    const fields = value as Fields;
    for (const key of kind === 'record' ? sortedKeys(fields) : fieldNames(fields)) {
      add(encodeKey(key, walk) + encode(fields[key], walk));
    }
  }
  walk.count(count + 1);
  return isList ? `[${json.text()}]` : `{${json.text()}}`;
}

function encodeKey(key: string, walk: Walk): string {
  walk.count(key.length + 3);
  return `${quoteJson(key, walk.env)}:`;
}

function keyText(key: unknown): string {
  const kind = kindOf(key);
  if (kind === 'string') return String(key);
  if (kind === 'number') return `${numberOf(key)}`;
  const text = mayHaveMethods(kind) ? ownText(key) : undefined;
  if (text === undefined) throw new NotJson('unsupported type: map[interface {}]interface {}');
  return text;
}

function encodeNumber(value: number | bigint): string {
  if (typeof value === 'bigint' || Number.isFinite(value)) return `${value}`;
  throw new NotJson(`unsupported value: ${value > 0 ? '+Inf' : value < 0 ? '-Inf' : 'NaN'}`);
}

function encodeDate(date: Date, env: Environment): string {
  const text = formatDate(date, '2006-01-02T15:04:05.999Z07:00', env);
  if (/^\d{4}-/.test(text)) return `"${text}"`;
  throw new NotJson(
    'error calling MarshalJSON for type time.Time: Time.MarshalJSON: year outside of range [0,9999]',
  );
}

const NEEDS_CARE = /[\0-\x1f"\\<>&\u2028\u2029\ud800-\udfff]/;
const UNSAFE_IN_HTML = /[<>&\u2028\u2029]/g;

function quoteJson(text: string, env: Environment): string {
  return `"${NEEDS_CARE.test(text) ? escapeWithin(text, escapeJson, env.limits) : text}"`;
}

function escapeJson(text: string): string {
  return JSON.stringify(text.toWellFormed())
    .slice(1, -1)
    .replace(UNSAFE_IN_HTML, (character) => `\\u${hex(character.charCodeAt(0), 4)}`);
}
