/** Tells a class's method from a function that is only a value. */
import { forgetFindings } from './findings.ts';
import { descriptorOf } from './properties.ts';
import { isRecord, refusePromise, UNCALLED } from './values.ts';

/**
 * What `holder[key]` is to a template that has not called it. A method keeps its `this`, and is
 * marked so that whatever tests or prints it later calls it, as Go would have.
 */
export function asValue(holder: unknown, key: string, value: unknown): unknown {
  if (typeof value !== 'function' || !isMethod(holder, key, value)) return value;
  // With no name of its own, a field `name` of it is looked for in its result.
  const marks = { [UNCALLED]: { value: true }, name: { value: undefined } };
  return Object.defineProperties(value.bind(holder), marks);
}

/** The result of a method that `asValue` has marked, or any other value as it is. */
export function called(value: unknown): unknown {
  if (typeof value !== 'function' || !(UNCALLED in value)) return value;
  const result = Reflect.apply(value, undefined, []) as unknown;
  forgetFindings();
  refusePromise(result);
  return result;
}

function isMethod(holder: unknown, key: string, value: object): boolean {
  if (typeof holder !== 'object' || holder === null || isRecord(holder)) return false;
  // What a getter gives, or an entry of a Map, is a value.
  if (descriptorOf(holder, key)?.value !== value) return false;
  if (!Object.hasOwn(holder, key)) return true;
  // An own function is a method if the constructor bound one, or the class spells it out as a field.
  const prototype = Object.getPrototypeOf(holder) as object;
  if (typeof descriptorOf(prototype, key)?.value === 'function') return true;
  const code = sourceOf(value);
  let owner: unknown = prototype.constructor;
  for (; typeof owner === 'function'; owner = Object.getPrototypeOf(owner)) {
    if (sourceOf(owner).includes(code)) return true;
  }
  return false;
}

function sourceOf(value: object): string {
  return Function.prototype.toString.call(value);
}
