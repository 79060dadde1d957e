/** Carries a render along Express's own path to the `view` class, so that its wrappers are called. */
import { callbackify } from 'node:util';
import { isMerged } from '../../core/engine/dot.ts';
import type { Fields } from '../../core/runtime/values.ts';
import { merged } from '../http/index.ts';
import type { AppViews } from './app-views.ts';
import type { Callback, Renderer } from './wrappers.ts';

/** Express 4 would drop a symbol. The key holds a function, which no input can forge. */
const KEY = '_gopherview';
const NOT_DATA = new Set([KEY, '_locals', 'settings', 'cache', '__proto__']);
type Packed = Fields & { [KEY]: (name: string, options: Fields, callback: Callback) => void };

export const isPacked = (options: unknown): options is Packed =>
  typeof (options as Fields | undefined)?.[KEY] === 'function';

/** Express writes to the data, flattens it and reads its `cache`, so it is given these instead. */
export function packed(views: AppViews, data: unknown, render: Renderer): Packed {
  installViewClass(views);
  const entries = Object.entries(isMerged(data) ? (data ?? {}) : {});
  const shown = Object.fromEntries(entries.filter(([key]) => !NOT_DATA.has(key)));
  const unpack: Packed[typeof KEY] = (name, options, callback) => {
    const expected: Fields = { ...views.app.locals, ...(options._locals as object), ...shown };
    const isAdded = ([key, value]: [string, unknown]) =>
      isMerged(data) && !NOT_DATA.has(key) && !Object.is(value, expected[key]);
    const added = Object.fromEntries(Object.entries(options).filter(isAdded));
    render(name, Object.keys(added).length ? { ...(data as object), ...added } : data, callback);
  };
  // With its cache on, Express would keep a view for every name that is asked for.
  return { ...shown, cache: false, [KEY]: unpack };
}

/** Renders outside any request. */
export function rendererOf(views: AppViews, locals?: object): Renderer {
  return callbackify((name: string, data: unknown) =>
    views.responder.engine.renderAsync(name, data, { locals: merged(views.locals, locals) }),
  );
}

const installed = new WeakMap<object, AppViews>();

/** Goes in front of the app's class, and again whenever an engine such as Nunjucks sets its own. */
function installViewClass(views: AppViews): void {
  const view = views.app.get('view') as new (name: string, options: object) => object;
  if (installed.get(view) === views) return;
  const pageView = (name: string) => ({
    name,
    // Express gives up on a view with no path. The engine finds the file, or says why it cannot.
    path: name || '.',
    render(options: Fields, callback: Callback) {
      const unpacked = () => packed(views, {}, rendererOf(views, options._locals as object));
      (isPacked(options) ? options : unpacked())[KEY](name, options, callback);
    },
  });
  const construct = (other: typeof view, args: [string, object], target: typeof view) =>
    views.isForeign(args[0]) ? Reflect.construct(other, args, target) : pageView(args[0]);
  const inFront = new Proxy(view, { construct });
  installed.set(inFront, views);
  views.app.set('view', inFront);
}
