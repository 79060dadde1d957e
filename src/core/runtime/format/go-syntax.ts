/** How Go would spell a value's type, for `%T` and `%#v`. */
import type { Environment } from '../environment.ts';
import { SafeString, type SafeKind } from '../safe.ts';
import { clockOf, MONTHS } from '../time/clock.ts';
import { isRecord, kindOf, NamedInteger, type Kind } from '../values.ts';

export function dateSource(date: Date, env: Environment): string {
  const { year, month, day, hour, minute, second, millisecond, zone } = clockOf(date, env);
  const location = zone.name === 'UTC' ? 'time.UTC' : `time.Location("${zone.name}")`;
  const fields = [year, `time.${MONTHS[month - 1]}`, day, hour, minute, second, millisecond * 1e6];
  return `time.Date(${fields.join(', ')}, ${location})`;
}

const TRUSTED_TYPES: Record<SafeKind, string> = {
  html: 'HTML',
  htmlAttr: 'HTMLAttr',
  js: 'JS',
  jsStr: 'JSStr',
  css: 'CSS',
  url: 'URL',
  srcset: 'Srcset',
  xml: 'XML',
};

const TYPES: Partial<Record<Kind, string>> = {
  bool: 'bool',
  string: 'string',
  bytes: '[]uint8',
  list: '[]interface {}',
  map: 'map[interface {}]interface {}',
  time: 'time.Time',
  function: 'func()',
};

/** The type that a value would have in Go. An instance goes by the name of its class. */
export function typeName(value: unknown): string {
  const trust = SafeString.kindOf(value);
  if (trust) return `template.${TRUSTED_TYPES[trust]}`;
  if (value instanceof NamedInteger) return value.type;
  if (typeof value === 'bigint' || Number.isInteger(value)) return 'int';
  if (typeof value === 'number') return 'float64';
  if (isRecord(value)) return 'map[string]interface {}';
  const className: unknown = (value as object).constructor?.name;
  return TYPES[kindOf(value)] ?? ((typeof className === 'string' && className) || 'struct');
}
