import type { Application, Request } from 'express';
import { statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { callbackify } from 'node:util';
import { rootsOf, templateTest } from '../files/index.ts';
import { LiveReload, merged, NodeResponder, type AdapterOptions } from '../http/index.ts';
import { defaultsFrom } from './hook.ts';
import type { Renderer } from './view-class.ts';

interface Settings {
  readonly views: string | string[];
  readonly env: string;
  readonly view: { prototype: object };
  readonly 'view cache'?: unknown;
  readonly 'view engine'?: string;
  readonly nunjucksEnv?: { loaders: { searchPaths?: string[] }[] };
}

interface Entry extends Pick<Settings, 'views' | 'env'> {
  readonly responder: NodeResponder<Request>;
  readonly cache: boolean;
}

const NAMES_REMEMBERED = 1000;

/** The responder of an app and of each app mounted in it. Settings may change after set-up. */
export class Responders {
  readonly #app: Application;
  readonly #options: AdapterOptions<Request>;
  readonly #isTemplate: (name: string) => boolean;
  readonly #defaultViews = resolve('views');
  readonly #live = new LiveReload();
  readonly #entries = new WeakMap<Application, Entry>();
  /** Which files are another engine's. Kept only while the cache is on. */
  readonly #foreign = new WeakMap<Application, Map<string, boolean>>();

  constructor(app: Application, options: AdapterOptions<Request>) {
    this.#app = app;
    this.#options = options;
    this.#isTemplate = templateTest(options);
  }

  of(app: Application): NodeResponder<Request> {
    const { views, env, 'view cache': setting } = app.settings as Settings;
    const isMounted = app !== this.#app;
    if (isMounted && views === this.#defaultViews) return this.of(this.#app);
    const cache = Boolean(setting);
    const kept = this.#entries.get(app);
    if (kept?.views === views && kept.cache === cache && kept.env === env) return kept.responder;

    const options = isMounted ? this.#optionsOver(views) : this.#options;
    const defaults = defaultsFrom(options, [views].flat(), cache);
    const production = env === 'production';
    const responder = new NodeResponder(options, { defaults, production, live: this.#live });
    this.#entries.set(app, { responder, views, env, cache });
    this.#foreign.delete(app);
    return responder;
  }

  /** Renders outside any request. */
  rendererOf(app: Application, more?: object): Renderer {
    const locals = merged(localsOf(app), more);
    return callbackify((name: string, data: unknown) =>
      this.of(app).engine.renderAsync(name, data, { locals }),
    );
  }

  /** Whether the name is for another of the app's engines. */
  isForeign(app: Application, name: string): boolean {
    if (typeof name !== 'string' || name.includes('#')) return false;
    const { view, 'view engine': fallback, 'view cache': cache } = app.settings as Settings;
    const file = fallback && !extname(name) ? name + fallback.replace(/^\.?/, '.') : name;
    const extension = extname(file);
    if (!extension) return false;
    const isRegistered = extension in (app as { engines?: object }).engines!;
    const isTemplate = this.#isTemplate(extension);
    // Nunjucks sets a class that looks for no file, and takes any extension.
    const takesAny = !('lookup' in view.prototype);
    if (isTemplate && (isRegistered || !takesAny)) return isRegistered;

    const { pages } = this.of(app).engine;
    const known = this.#foreign.get(app) ?? new Map<string, boolean>();
    const verdict =
      known.get(file) ??
      (((!isTemplate || app !== this.#app) && hasFile(app, file)) ||
        ((isRegistered || takesAny) && pages.pathOf(name) === undefined));
    if (cache && known.size < NAMES_REMEMBERED) this.#foreign.set(app, known.set(file, verdict));
    return verdict;
  }

  /** A mounted app's own views come first, and it still has its parent's layouts and partials. */
  #optionsOver(views: Settings['views']): AdapterOptions<Request> {
    const options = { ...this.#options, check: false };
    if (options.engine) return options;
    const { root } = defaultsFrom(options, [(this.#app.settings as Settings).views].flat(), false);
    const inherited = rootsOf({ ...options, root: options.root ?? root });
    const existing = inherited.filter((folder) => statOf(folder)?.isDirectory());
    return { ...options, root: [views, existing].flat() };
  }
}

/** `app.locals`, less the settings that Express keeps there. */
export function localsOf({ locals, settings }: Application): object | undefined {
  let own: Record<string, unknown> | undefined;
  for (const key in locals) if (locals[key] !== settings) (own ??= {})[key] = locals[key];
  return own;
}

/** Looks where the app's other engines would. */
function hasFile(app: Application, file: string): boolean {
  const { views, nunjucksEnv } = app.settings as Settings;
  const roots = nunjucksEnv?.loaders.flatMap((each) => each.searchPaths ?? []) ?? [views].flat();
  const extension = extname(file);
  const paths = [file, join(file.slice(0, -extension.length), `index${extension}`)];
  return roots.some((root) => paths.some((path) => statOf(resolve(root, path))?.isFile()));
}

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
