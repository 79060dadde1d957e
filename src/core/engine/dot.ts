/** What a page or a part gets as dot. */
import { Fault } from '../errors.ts';
import { asValue } from '../runtime/methods.ts';
import { propertyNames } from '../runtime/properties.ts';
import type { Render } from '../runtime/render.ts';
import { describe, isRecord, kindOf, type Fields } from '../runtime/values.ts';

/** The engine's data, then locals, then the render's. Only a plain object is copied to merge them. */
export function setDot(render: Render, shared: object | undefined, data: unknown): void {
  const { locals } = render;
  render.data = data;
  if (shared === undefined && locals === undefined) return;
  if (isMerged(data)) render.data = { ...shared, ...locals, ...data };
  else if (typeof data === 'object') render.beneath = { ...shared, ...locals };
}

export function isMerged(data: unknown): data is Fields | null | undefined {
  return data === undefined || data === null || isRecord(data);
}

/** A loader's result, over the props or data that it was given. */
export function withLoaded(data: unknown, loaded: unknown): unknown {
  if (loaded === undefined || loaded === null) return data;
  if (!['record', 'struct'].includes(kindOf(loaded))) {
    const reason = `a loader must give an object, but this one gave ${describe(loaded)}`;
    throw new Fault('value', reason, 'Put it under a key: return { items }.');
  }
  if (isRecord(loaded) && isRecord(data)) return { ...data, ...loaded };
  return Object.defineProperties({}, { ...forwarded(data), ...forwarded(loaded) });
}

/** A copy would lose an instance's getters and methods, so each is read from it when asked for. */
function forwarded(source: unknown): PropertyDescriptorMap {
  if (typeof source !== 'object' || source === null) return {};
  const read = (name: string): unknown => {
    const value = (source as Fields)[name];
    const read = asValue(source, name, value);
    return read === value && typeof value === 'function' ? value.bind(source) : read;
  };
  return Object.fromEntries(
    propertyNames(source).map((name) => [name, { enumerable: true, get: () => read(name) }]),
  );
}
