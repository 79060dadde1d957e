/** Express's plain hook, `app.engine`. It must not name Express's types: the main entry exports it. */
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { callbackify } from 'node:util';
import type { ViewEngine } from '../../core/engine/engine.ts';
import type { EngineOptions } from '../../core/options.ts';
import type { Fields } from '../../core/runtime/values.ts';
import { rootsOf } from '../files/index.ts';
import { checkOptions, engineFor, refuseRequestOptions } from '../http/options.ts';
import type { HookOptions } from '../http/options.ts';

export type ExpressEngine = (
  path: string,
  data: object,
  callback: (error: Error | null, html?: string) => void,
) => void;

/** Express calls an engine as a method of this. Unlike the data, no route can forge it. */
interface View {
  readonly root?: string | string[];
}

export function expressEngine(options: HookOptions = {}): ExpressEngine {
  checkOptions(options);
  refuseRequestOptions(options, 'Use expressViews(app, options).');
  // Wrong options should stop the app now, though Express's settings come only with a render.
  engineFor(options, {});
  const engines = new Map<string, { engine: ViewEngine; cache: boolean | undefined }>();

  function engineAt(folders: string[], cache: boolean | undefined): ViewEngine {
    const key = folders.join('\0');
    const kept = engines.get(key);
    if (kept && (cache === undefined || cache === kept.cache)) return kept.engine;
    const engine = engineFor({ ...options, check: false }, defaultsFrom(options, folders, cache));
    engines.set(key, { engine, cache });
    return engine;
  }

  const render = callbackify(async (view: View | undefined, path: string, given: object) => {
    const { data, locals, settings, cache } = unpacked(given, view);

    const folders = [view?.root ?? (settings?.views as View['root']) ?? dirname(path)].flat();
    const roots = options.root === undefined ? folders : [...rootsOf(options), ...folders];
    try {
      const engine = engineAt(folders, cache);
      return await engine.renderAsync(nameOf(path, roots), data, { locals });
    } catch (error) {
      // The response is out of reach, and Express would keep an error status that the route set.
      throw Object.defineProperty(error, 'status', { value: 500, configurable: true });
    }
  });
  return function (this: View | undefined, path, data, callback) {
    render(this, resolve(path), data ?? {}, callback);
  };
}

/** Express's settings, as the engine's options. */
export function defaultsFrom(options: HookOptions, root: string[], cache?: boolean) {
  const defaults: EngineOptions = { cache };
  // Templates in memory need no folder, and Express names one whether or not it exists.
  return options.templates ? defaults : { ...defaults, root };
}

/** Takes out of the data what Express put in, and leaves a route's own keys of the same names. */
function unpacked(given: object, view: View | undefined) {
  const { _locals, settings, cache, ...data } = given as Record<string, unknown>;
  const real = isSettings(settings) ? settings : undefined;
  const setting = real && Boolean(real['view cache']);
  const isAdded = real ? cache === setting : view?.root && typeof cache === 'boolean';
  if (settings !== real) data.settings = settings;
  if (cache !== undefined && !isAdded) data.cache = cache;
  return { data, locals: _locals as object | undefined, settings: real, cache: setting };
}

/** A key of the data can hide Express's settings, but parsed input never holds a class. */
function isSettings(value: unknown): value is Fields {
  return typeof (value as Fields | undefined)?.view === 'function';
}

function nameOf(path: string, roots: readonly string[]): string {
  const names = roots.map((root) => relative(root, path));
  return names.find((name) => !name.startsWith(`..${sep}`) && !isAbsolute(name)) ?? names[0]!;
}

let shared: ExpressEngine | undefined;

/** The hook with no options: `app.engine('html', __express)`. */
export const __express: ExpressEngine = function (this: unknown, ...args) {
  (shared ??= expressEngine()).apply(this, args);
};
