/** Go's `%v`, and the layout of lists, maps and structs that every other verb shares. */
import { Fault } from '../../errors.ts';
import { checkStringLength } from '../../limits.ts';
import type { Environment } from '../environment.ts';
import { printDate } from '../time/layout.ts';
import { fieldNames, kindOf, ownText, sortedKeys, type Fields, type Kind } from '../values.ts';
import { itemsOf, Walk } from './walk.ts';

export interface Style {
  /** The text of a value, or `undefined` to have it printed part by part. */
  whole(value: unknown, kind: Kind, walk: Walk): string | undefined;
  /** Whether a struct shows the names of its fields. */
  readonly namesFields?: boolean;
  /** Given this, containers print as Go source does: `Type{a, b}`. */
  readonly typeName?: ((value: unknown) => string) | undefined;
}

export function printValue(value: unknown, env: Environment): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return `${value}`;
  return printStyled(value, PLAIN, new Walk(env));
}

/** Go's `Sprint`: a space goes between two values when neither is a string. */
export function printAll(values: readonly unknown[], env: Environment): string {
  let text = '';
  let wantsSpace = false;
  for (const value of values) {
    const isString = kindOf(value) === 'string';
    if (wantsSpace && !isString) text += ' ';
    text += printValue(value, env);
    checkStringLength(text.length, env.limits);
    wantsSpace = !isString;
  }
  return text;
}

export function plainText(value: unknown, kind: Kind, walk: Walk): string | undefined {
  switch (kind) {
    case 'missing':
    case 'nil':
      return '<nil>';
    case 'bool':
    case 'number':
    case 'string':
      return String(value);
    case 'time':
      return printDate(value as Date, walk.env);
    case 'function':
      if (walk.isNested) return '<func>';
      throw new Fault(
        'value',
        (expression) => `${expression} is a function, which cannot be printed`,
        'Give it its arguments, or run it with call.',
      );
    case 'record':
    case 'sequence':
    case 'struct':
      return ownText(value);
    default:
      return undefined;
  }
}

const PLAIN: Style = { whole: plainText };

export function printStyled(value: unknown, style: Style, walk: Walk): string {
  const kind = kindOf(value);
  const whole = style.whole(value, kind, walk);
  if (whole !== undefined) {
    walk.count(whole.length);
    return whole;
  }
  walk.enter(value);
  const parts = printParts(value, kind, style, walk);
  walk.leave();
  walk.count(parts.length + 1);
  if (style.typeName) return `${style.typeName(value)}{${parts.join(', ')}}`;
  if (kind === 'struct') return `{${parts.join(' ')}}`;
  return `${kind === 'record' || kind === 'map' ? 'map' : ''}[${parts.join(' ')}]`;
}

function printParts(value: unknown, kind: Kind, style: Style, walk: Walk): string[] {
  const fields = value as Fields;
  const parts: string[] = [];
  if (kind === 'struct') {
    for (const name of fieldNames(fields)) {
      parts.push((style.namesFields ? `${name}:` : '') + printStyled(fields[name], style, walk));
    }
  } else if (kind === 'record') {
    for (const key of sortedKeys(fields)) {
      parts.push(`${printStyled(key, style, walk)}:${printStyled(fields[key], style, walk)}`);
    }
  } else if (kind === 'map') {
    for (const [key, item] of value as Map<unknown, unknown>) {
      parts.push(`${printStyled(key, style, walk)}:${printStyled(item, style, walk)}`);
    }
  } else {
    for (const item of itemsOf(value, walk.env.limits)) parts.push(printStyled(item, style, walk));
  }
  return parts;
}
