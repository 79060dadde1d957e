/** Which properties of an object a template may see. */
import type { Fields } from './values.ts';

const builtIn = new WeakMap<object, boolean>();

/** True for `Object.prototype`, `Map.prototype` and the like, of any realm, but not for `Intl`'s. */
function isBuiltIn(prototype: object): boolean {
  let known = builtIn.get(prototype);
  if (known === undefined) builtIn.set(prototype, (known = looksBuiltIn(prototype)));
  return known;
}

function looksBuiltIn(prototype: object): boolean {
  const own = (key: string | symbol): unknown =>
    Object.getOwnPropertyDescriptor(prototype, key)?.value;
  // Formatters are made to be called from a page, and their methods change nothing.
  if (/^(?:Intl|Temporal)\./.test(String(own(Symbol.toStringTag)))) return false;
  // The prototypes of iterators and generators have no constructor function to judge by.
  const witness = [own('constructor'), own('next'), own(Symbol.iterator)].find(
    (value) => typeof value === 'function',
  );
  return witness !== undefined && isNative(witness);
}

function isNative(value: unknown): boolean {
  return /\{\s*\[native code\]\s*\}$/.test(Function.prototype.toString.call(value).slice(-40));
}

/** The objects that lend `target` its properties: itself, then its classes. */
function* holdersOf(target: object): Generator<object> {
  let holder: object | null = target;
  do {
    yield holder;
    holder = Object.getPrototypeOf(holder) as object | null;
  } while (holder && !isBuiltIn(holder));
}

/** A property of `target` or of its own classes; never one that the language provides. */
export function readProperty(target: object, key: string): unknown {
  if (Object.hasOwn(target, key)) return (target as Fields)[key];
  if (key === 'constructor') return undefined;
  let holder = Object.getPrototypeOf(target) as object | null;
  for (; holder; holder = Object.getPrototypeOf(holder) as object | null) {
    if (!Object.hasOwn(holder, key)) continue;
    // An error's name is data, though the language keeps it on the prototype.
    const isErrorText = key === 'name' || key === 'message';
    return isBuiltIn(holder) && !isErrorText ? undefined : (target as Fields)[key];
  }
  // Nothing lists the key, but a proxy may still answer for it.
  return (target as Fields)[key];
}

/** How `target` or one of its own classes declares the property. It runs no getter. */
export function descriptorOf(target: object, key: string): PropertyDescriptor | undefined {
  for (const holder of holdersOf(target)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

export function hasProperty(target: object, key: string): boolean {
  return descriptorOf(target, key) !== undefined;
}

/** The names that `readProperty` answers to, for messages. */
export function propertyNames(target: object): string[] {
  const names = [...holdersOf(target)].flatMap((holder) => Object.getOwnPropertyNames(holder));
  return [...new Set(names)].filter((name) => name !== 'constructor');
}
