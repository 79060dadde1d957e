/** `.name`, for all that generated code does not settle with one plain property read. */
import { Fault } from '../errors.ts';
import { clipped, didYouMean, listed, quoted } from '../suggest.ts';
import { forgetFindings } from './findings.ts';
import { asValue, called } from './methods.ts';
import { hasProperty, propertyNames, readProperty } from './properties.ts';
import type { Render } from './render.ts';
import {
  abandon,
  describe,
  isRecord,
  isThenable,
  kindOf,
  NamedInteger,
  refusePromise,
  type Fields,
} from './values.ts';

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Generated code trusts no read of a key that this has, so pollution lends a template nothing. */
export const objectPrototype = Object.prototype as Fields;

/** Methods without parameters that were found on a user's class, and so need no second look. */
const classMethods = new WeakSet<Method>();

/** `target.key`, where generated code has read `found` and it is missing, inherited or callable. */
export function settleField(render: Render, target: unknown, key: string, found: unknown): unknown {
  const method = found as Method;
  if (classMethods.has(method) && !(key in objectPrototype)) return ready(method.call(target));
  if (found === undefined && target !== render.data && !isThenable(target)) {
    const kind = kindOf(target);
    if (kind === 'record' || kind === 'struct') return missingField(render, target, key);
  }
  if (isBare(found) && isOfClass(target, key, found)) classMethods.add(found);
  return field(render, target, key);
}

function isOfClass(target: unknown, key: string, method: unknown): boolean {
  const isInherited = kindOf(target) === 'struct' && !Object.hasOwn(target!, key);
  return isInherited && readProperty(target!, key) === method;
}

/** `target.key`, for a key such as `size`, which data has and the language's own objects too. */
export function sharedField(render: Render, target: unknown, key: string): unknown {
  const isOwn = typeof target === 'object' && target !== null && Object.hasOwn(target, key);
  const value = isOwn ? (target as Fields)[key] : undefined;
  return value === undefined || typeof value === 'function' ? field(render, target, key) : value;
}

/** As `settleField`, for a key that is the name of a date's method. */
export function settleDateField(
  render: Render,
  target: unknown,
  key: string,
  found: unknown,
): unknown {
  const method = found === undefined && methodOfDate(render, target, key);
  return method ? method(target as Date, render) : settleField(render, target, key, found);
}

/** Go's method of that name, if the target is a date that has nothing of its own to offer. */
function methodOfDate(render: Render, target: unknown, key: string) {
  if (!(target instanceof Date) || key in target || target === render.data) return undefined;
  if (isThenable(target) || (target.constructor !== Date && kindOf(target) !== 'time'))
    return undefined;
  return render.settings.timeMethods?.dateMethod(key);
}

function isBare(value: unknown): value is Method {
  return typeof value === 'function' && value.length === 0;
}

/** `target.key`. A function that declares no parameters is called. */
export function field(render: Render, target: unknown, key: string): unknown {
  const holder = holderOf(render, target, key);
  const value = memberOf(render, holder, key);
  return isBare(value) ? resultOf(holder, value.call(holder)) : asValue(holder, key, value);
}

/** `target.key arguments…` */
export function invoke(render: Render, target: unknown, key: string, args: unknown[]): unknown {
  const ofDate = methodOfDate(render, target, key);
  if (ofDate) return ofDate(target as Date, render, ...args);
  const holder = holderOf(render, target, key);
  const method = memberOf(render, holder, key);
  if (typeof method === 'function') return resultOf(holder, (method as Method).apply(holder, args));
  const reason = `the field ${clipped(key)} is ${describe(method)}, not a method, so it takes no arguments`;
  throw new Fault('value', reason, method === undefined ? suggestKey(holder, key) : undefined);
}

/** What to read `key` from. Locals lie beneath a page's data, also where that is an instance. */
export function holderOf(render: Render, target: unknown, key: string): unknown {
  if (typeof target === 'function') return called(target);
  const { beneath, data } = render;
  if (target !== data || beneath === undefined || !Object.hasOwn(beneath, key)) return target;
  // The locals do not stand in for a field that is only unset, such as a row's `user`.
  const isOwn = target instanceof Map ? target.has(key) : hasProperty(target as object, key);
  return isOwn ? target : beneath;
}

/** Go's `call`. A function that was read from a field keeps its `this`. */
export function callValue(callee: unknown, receiver: unknown, args: unknown[]): unknown {
  if (typeof callee === 'function') return ready((callee as Method).apply(receiver, args));
  throw new Fault('value', `call needs a function first, but that value is ${describe(callee)}`);
}

/** What a user's function gave, unless that is a promise. The function may have changed the data. */
export function ready(result: unknown): unknown {
  forgetFindings();
  if (typeof result === 'object') refusePromise(result);
  return result;
}

/** The methods of a date change no data, so what a loop has found out still holds after them. */
function resultOf(holder: unknown, result: unknown): unknown {
  if (!(holder instanceof Date || holder instanceof NamedInteger)) return ready(result);
  refusePromise(result);
  return result;
}

/** As `holderOf`, for a key that is computed and so may be of any type. */
export function holderOfKey(render: Render, target: unknown, key: unknown): unknown {
  return typeof key === 'string' ? holderOf(render, target, key) : called(target);
}

/** A property of an instance, by a computed key. A method is called where its value is used. */
export function propertyValue(holder: unknown, key: string): unknown {
  return asValue(holder, key, readProperty(Object(holder) as object, key));
}

/** `target.key`, with a function left uncalled. */
export function member(render: Render, target: unknown, key: string): unknown {
  return memberOf(render, holderOf(render, target, key), key);
}

function memberOf(render: Render, target: unknown, key: string): unknown {
  if (isThenable(target) && !isRecord(target)) throw promiseFault(target, key);
  const kind = kindOf(target);
  let value: unknown;
  switch (kind) {
    case 'missing':
      return missingField(render, target, key);
    case 'map':
      value = (target as Map<unknown, unknown>).get(key);
      if (value === undefined) value = readProperty(target as object, key);
      break;
    case 'record':
    case 'struct':
      value = readProperty(Object(target) as object, key);
      break;
    case 'sequence':
    case 'list':
    case 'time':
      if (kind !== 'list' || key !== 'length') value = readProperty(target as object, key);
      if (value === undefined && kind === 'time') value = boundToDate(target as Date, key, render);
      if (value === undefined && (kind !== 'sequence' || isSizeKey(key)))
        throw noField(render, target, key);
      break;
    default:
      if (target instanceof NamedInteger)
        value = render.settings.timeMethods?.integerMethod(target, key);
      if (value === undefined) throw noField(render, target, key);
      return (...args: unknown[]) => (value as Method)(...args);
  }
  return value === undefined ? missingField(render, target, key) : value;
}

function boundToDate(date: Date, key: string, render: Render): Method | undefined {
  const method = render.settings.timeMethods?.dateMethod(key);
  return method && ((...args) => method(date, render, ...args));
}

export function missingField(render: Render, target: unknown, key: string): unknown {
  const { missingKey } = render.settings;
  if (missingKey !== 'error') return missingKey === 'zero' && target ? null : undefined;
  const lacks = target === undefined ? 'is missing, so it has no key' : 'has no key';
  const reason = (path: string) => `${ownerIn(path, key)} ${lacks} ${quoted(key)}`;
  throw new Fault('missing-key', reason, suggestKey(target, key));
}

const isSizeKey = (key: string) => key === 'length' || key === 'size';

/** The part of `.a.b.key` before `.key`. */
function ownerIn(path: string, key: string): string {
  return path.endsWith(`.${key}`) ? path.slice(0, -key.length - 1) || 'dot' : 'the value';
}

function suggestKey(target: unknown, key: string): string | undefined {
  if (typeof target !== 'object' || target === null) return undefined;
  const all: unknown[] = target instanceof Map ? [...target.keys()] : propertyNames(target);
  const keys = all.filter((each): each is string => typeof each === 'string' && each !== key);
  return didYouMean(key, keys) ?? (keys.length > 0 ? `It has ${listed(keys)}.` : undefined);
}

function noField(render: Render, target: unknown, key: string): Fault {
  const kind = kindOf(target);
  const reason = (path: string) =>
    `${ownerIn(path, key)} is ${describe(target)}, so it has no field ${clipped(key)}`;
  return new Fault('value', reason, (path) => {
    const owner = ownerIn(path, key).replace(/^(?:dot|the value)$/, '.');
    if (kind === 'nil') return `Wrap it in {{with ${owner}}} … {{end}}.`;
    if (kind === 'time') {
      const example = 'A date has Go\'s methods, such as .Format "2 Jan 2006".';
      return didYouMean(key, render.settings.timeMethods?.dateMethodNames ?? []) ?? example;
    }
    if (key === 'Format') return 'Make a Date of it before rendering.';
    if (isSizeKey(key)) return `Write len ${owner}.`;
    if (key in Object(target))
      return `Use a function instead, as in upper .name or join ", " .tags.`;
    return owner === '.'
      ? `Inside range and with, dot changes; the outer one is $.${clipped(key)}.`
      : '';
  });
}

function promiseFault(promise: unknown, key: string): Fault {
  abandon(promise);
  return new Fault(
    'async',
    (path) => `${ownerIn(path, key)} is a promise, and a template cannot wait`,
    'Await it before rendering, or fetch it in a loader.',
  );
}
