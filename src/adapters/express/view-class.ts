/**
 * Carries a render along Express's own path, from `res.render` through `app.render` to the `view`
 * class, so that whatever wraps those is called.
 */
import type { Application } from 'express';
import { isMerged } from '../../core/engine/dot.ts';
import type { Fields } from '../../core/runtime/values.ts';
import type { Responders } from './responders.ts';

export type Callback = (error: Error | null, html?: string) => unknown;
export type Renderer = (name: string, data: unknown, callback: Callback) => void;

/** Express 4 would drop a symbol. What the key holds is an instance, which no input can forge. */
const KEY = '_gopherview';
const NOT_DATA = new Set([KEY, '_locals', 'settings', 'cache', '__proto__']);

/** Express writes to the data, flattens it and reads its `cache`, so the original travels in this. */
class Parcel {
  readonly data: unknown;
  readonly render: Renderer;
  /** What wrappers are shown of the data. No getter is called for their sake. */
  readonly shown: Record<string, unknown> = {};

  constructor(data: unknown, render: Renderer) {
    this.data = data;
    this.render = render;
    for (const key of isMerged(data) ? Object.keys(data ?? {}) : []) {
      if (!NOT_DATA.has(key)) this.shown[key] = Object.getOwnPropertyDescriptor(data, key)!.value;
    }
  }
}

/** The options to give Express in place of the data. It must not cache a view for every name asked. */
export function packed(data: unknown, render: Renderer): object {
  const parcel = new Parcel(data, render);
  return { ...parcel.shown, cache: false, [KEY]: parcel };
}

export function isPacked(options: unknown): options is { [KEY]: Parcel } {
  return (options as Fields | undefined)?.[KEY] instanceof Parcel;
}

/** The data, with whatever a wrapper has added on the way. */
function unpacked(app: Application, options: Fields, { data, shown }: Parcel): unknown {
  if (!isMerged(data)) return data;
  const locals = (options._locals ?? {}) as Fields;
  for (const key of Object.keys(options)) {
    const from: Fields = Object.hasOwn(shown, key) ? shown : key in locals ? locals : app.locals;
    if (NOT_DATA.has(key) || Object.is(options[key], from[key])) continue;
    data = { ...(data as object), [key]: options[key] };
  }
  return data;
}

const installed = new WeakMap<object, Responders>();

/** Goes in front of the app's class, and again whenever an engine such as Nunjucks sets its own. */
export function installViewClass(app: Application, responders: Responders): void {
  const { view } = app.settings as { view: new (name: string, options: object) => object };
  if (installed.get(view) === responders) return;
  const pageView = (name: string) => ({
    name,
    // Express gives up on a view with no path. The engine finds the file, or says why it cannot.
    path: name || '.',
    render(options: Fields, callback: Callback) {
      const parcel = isPacked(options)
        ? options[KEY]
        : new Parcel(undefined, responders.rendererOf(app, options._locals as object));
      parcel.render(name, unpacked(app, options, parcel), callback);
    },
  });
  const inFront = new Proxy(view, {
    construct: (other, args: [string, object], target) =>
      responders.isForeign(app, args[0])
        ? (Reflect.construct(other, args, target) as object)
        : pageView(args[0]),
  });
  installed.set(inFront, responders);
  app.set('view', inFront);
}
