/** Finds out what other code has put around Express's methods. */
import type { Response } from 'express';
import type { RenderOptions } from '../../core/options.ts';

export type Callback = (error: Error | null, html?: string) => unknown;
type Method = (...args: never[]) => unknown;
export type Renderer = (name: string, data: unknown, callback: Callback) => void;

/** A phrase each from Express's `res.render`, `app.render` and `res.send`. */
const EXPRESS_SOURCE = /opts\._locals = self\.locals|Failed to lookup view|etag fn/;
/** Whether each method is a wrapper. One of the adapter's own is entered as the one beneath it. */
export const verdicts = new WeakMap<object, boolean>();

/** A wrapper may be older than the set-up, so Express's own methods are known by their source. */
export function isWrapped<Key extends string>(owner: Record<Key, Method>, key: Key): boolean {
  const method = owner[key];
  if (!verdicts.has(method)) verdicts.set(method, !EXPRESS_SOURCE.test(String(method)));
  return verdicts.get(method)!;
}

/** What a route asked for when it gave no callback, and so meant the page to be sent. */
export interface Order {
  readonly name: string;
  /** Set by `res.view` alone. */
  readonly options?: RenderOptions;
}

/** Orders that are on their way through the middleware that wraps `res.render`. */
export const orders = new WeakMap<Response, Order>();

/**
 * A callback that a route gives may want an email, but one that a minifier adds wants the response.
 * To tell them apart, each function assigned to the method notes when it is called with none.
 */
export function noteOrders(holder: object, method: string, value: unknown): void {
  Object.defineProperty(holder, method, {
    configurable: true,
    enumerable: value !== undefined,
    get: () => value,
    set(this: object, given: unknown) {
      noteOrders(this, method, typeof given === 'function' ? new Proxy(given, { apply }) : given);
    },
  });
}

function apply(wrapper: () => unknown, res: Response | undefined, args: [string, ...unknown[]]) {
  const hasCallback = args.some((each) => typeof each === 'function');
  if (res && !hasCallback && !orders.has(res)) orders.set(res, { name: args[0] });
  return Reflect.apply(wrapper, res, args) as unknown;
}

/** The order that has come through the wrappers, or that the call itself amounts to. */
export function takeOrder(res: Response, name: string, callback: unknown): Order | undefined {
  const order = orders.get(res);
  // On its way, a wrapper may render some other page for itself.
  if (callback && order?.name !== name) return undefined;
  orders.delete(res);
  return order ?? { name };
}
