/** The forms that `[[ ]]` has beside Go's pipelines. */
import { checkStringLength } from '../../limits.ts';
import type { Environment } from '../environment.ts';
import { textOf } from '../escapers/text.ts';
import { holderOf, holderOfKey, member, propertyValue, ready } from '../fields.ts';
import type { Output } from '../output.ts';
import { PendingMarkup } from '../pending-markup.ts';
import type { Render } from '../render.ts';
import { integerOf, isTrue, kindOf } from '../values.ts';
import { writeText } from '../write.ts';

export function joinAsText(this: Environment, ...values: unknown[]): string {
  let text = '';
  for (const value of values) {
    const next = textOf(value, this);
    checkStringLength(text.length + next.length, this.limits);
    text += next;
  }
  return text;
}

/** `.a.b "c"` is a call in Go's syntax and a join in Gotmx's. Only the data can tell which. */
export function callOrJoin(
  this: Render,
  target: unknown,
  key: string,
  ...rest: unknown[]
): unknown {
  const holder = holderOf(this, target, key);
  const value = member(this, holder, key);
  if (typeof value !== 'function') return joinAsText.call(this, value, ...rest);
  return ready(Reflect.apply(value, holder, rest));
}

/** Go's truth, except that the text `false` is false. */
export function holds(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string' && value.length === 5) return value.toLowerCase() !== 'false';
  return isTrue(value);
}

export function negate(value: unknown): boolean {
  return !holds(value);
}

/** Compares as text, so that `.Age == '30'` holds for the number. */
export function same(this: Environment, a: unknown, b: unknown): boolean {
  return textOf(a, this) === textOf(b, this);
}

/** `target[key]`. What is not there is missing. */
export function item(this: Render, collection: unknown, key: unknown): unknown {
  const target = holderOfKey(this, collection, key);
  switch (kindOf(target)) {
    case 'list':
    case 'bytes':
      return (target as ArrayLike<unknown>)[Number(integerOf(key))];
    case 'map': {
      const map = target as Map<unknown, unknown>;
      return map.has(key) ? map.get(key) : map.get(textOf(key, this));
    }
    case 'record':
    case 'struct':
      return propertyValue(target, textOf(key, this));
    default:
      return undefined;
  }
}

export function writeRaw(this: Output & Environment, value: unknown): void {
  if (value instanceof PendingMarkup) PendingMarkup.print(value, this);
  else writeText(this, textOf(value, this));
}
