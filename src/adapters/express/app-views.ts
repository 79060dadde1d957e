import type { Application, Request } from 'express';
import { existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { rootsOf, templateTest } from '../files/index.ts';
import { LiveReload, NodeResponder, type AdapterOptions } from '../http/index.ts';
import { defaultsFrom } from './hook.ts';

interface Settings {
  readonly views: string | string[];
  readonly env: string;
  readonly view: { prototype: object };
  readonly 'view cache'?: unknown;
  readonly 'view engine'?: string;
  readonly nunjucksEnv?: { loaders: { searchPaths?: string[] }[] };
}

const NAMES_REMEMBERED = 1000;
const byApp = new WeakMap<Application, AppViews>();

/** The views of one app. They follow its settings, which may change after set-up. */
export class AppViews {
  readonly app: Application;
  readonly #options: AdapterOptions<Request>;
  /** Set for a mounted app that only inherits. */
  readonly #parent: AppViews | undefined;
  readonly #live: LiveReload;
  readonly #isTemplate: (name: string) => boolean;
  readonly #defaultViews = resolve('views');
  /** Which files are another engine's. Kept only while the cache is on. */
  readonly #foreign = new Map<string, boolean>();
  #made?: { responder: NodeResponder<Request>; views: unknown; env: string; cache: boolean };

  constructor(app: Application, options: AdapterOptions<Request>, parent?: AppViews) {
    this.app = app;
    this.#options = options;
    this.#parent = parent;
    this.#live = parent ? parent.#live : new LiveReload();
    this.#isTemplate = templateTest(options);
    byApp.set(app, this);
  }

  /** The views of this app, or of one that is mounted in it. */
  of(app: Application): AppViews {
    return byApp.get(app) ?? new AppViews(app, { ...this.#options, check: false }, this);
  }

  get responder(): NodeResponder<Request> {
    const { views, env, 'view cache': setting } = this.app.settings as Settings;
    const [parent, made, cache] = [this.#parent, this.#made, Boolean(setting)];
    if (parent && views === parent.#defaultViews) return parent.responder;
    if (made?.views === views && made.cache === cache && made.env === env) return made.responder;

    // A mounted app's own views come first, and it still has its parent's layouts and partials.
    const root = parent ? [views, parent.#folders()].flat() : this.#options.root;
    const defaults = defaultsFrom(this.#options, [views].flat(), cache);
    const host = { defaults, production: env === 'production', live: this.#live };
    const responder = new NodeResponder({ ...this.#options, root }, host);
    this.#made = { responder, views, env, cache };
    this.#foreign.clear();
    return responder;
  }

  /** `app.locals`, less the settings that Express keeps there. */
  get locals(): object | undefined {
    const { locals } = this.app;
    let own: Record<string, unknown> | undefined;
    for (const key in locals)
      if (locals[key] !== this.app.settings) (own ??= {})[key] = locals[key];
    return own;
  }

  /** Whether the name is for another of the app's engines. */
  isForeign(name: string): boolean {
    if (typeof name !== 'string' || name.includes('#')) return false;
    const { view, 'view engine': fallback, 'view cache': cache } = this.app.settings as Settings;
    const file = fallback && !extname(name) ? name + fallback.replace(/^\.?/, '.') : name;
    const extension = extname(file);
    if (!extension) return false;
    const isRegistered = extension in (this.app as { engines?: object }).engines!;
    const isTemplate = this.#isTemplate(file) || this.#isGiven(file, extension);
    // Nunjucks sets a class that looks for no file, and takes any extension.
    const takesAny = !('lookup' in view.prototype);
    if (isTemplate && (isRegistered || !takesAny)) return isRegistered;

    const { pages } = this.responder.engine;
    const verdict =
      this.#foreign.get(file) ??
      (((!isTemplate || this.#parent !== undefined) && this.#othersFind(file, extension)) ||
        ((isRegistered || takesAny) && pages.pathOf(name) === undefined));
    if (cache && this.#foreign.size < NAMES_REMEMBERED) this.#foreign.set(file, verdict);
    return verdict;
  }

  /** An engine that was made elsewhere may read extensions that the options do not name. */
  #isGiven(file: string, extension: string): boolean {
    if (!this.#options.engine) return false;
    return this.responder.engine.pages.pathOf(file)?.endsWith(extension) === true;
  }

  #folders(): string[] {
    const { root } = defaultsFrom(this.#options, [(this.app.settings as Settings).views].flat());
    return rootsOf({ ...this.#options, root: this.#options.root ?? root }).filter(existsSync);
  }

  #othersFind(file: string, extension: string): boolean {
    const { views, nunjucksEnv } = this.app.settings as Settings;
    const roots = nunjucksEnv?.loaders.flatMap((each) => each.searchPaths ?? []) ?? [views].flat();
    const index = `${file.slice(0, -extension.length)}/index${extension}`;
    const paths = roots.flatMap((root) => [resolve(root, file), resolve(root, index)]);
    return paths.some((path) => existsSync(path) && statSync(path).isFile());
  }
}
