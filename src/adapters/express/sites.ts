import type { Application, Request } from 'express';
import { LRUCache } from 'lru-cache';
import { statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { rootsOf, templateTest } from '../files/index.ts';
import { LiveReload } from '../http/live-reload.ts';
import type { AdapterOptions } from '../http/options.ts';
import { Site } from '../http/site.ts';
import { defaultsFrom } from './hook.ts';

type Folders = string | string[];

interface Settings {
  readonly views: Folders;
  readonly env: string;
  readonly 'view cache'?: unknown;
  readonly 'view engine'?: string;
}

interface Entry {
  readonly site: Site<Request>;
  readonly views: Folders;
  readonly env: string;
  readonly cache: boolean;
  /** Whether another engine has a file for a name. Kept only while the cache is on. */
  readonly foreign: LRUCache<string, boolean>;
}

const NAMES_REMEMBERED = 1000;

/** The site of an app and of each app mounted in it. Settings may change after set-up. */
export class Sites {
  readonly #app: Application;
  readonly #options: AdapterOptions<Request>;
  readonly #isTemplate: (name: string) => boolean;
  readonly #defaultViews = resolve('views');
  readonly #live = new LiveReload();
  readonly #entries = new WeakMap<Application, Entry>();

  constructor(app: Application, options: AdapterOptions<Request>) {
    this.#app = app;
    this.#options = options;
    this.#isTemplate = templateTest(options);
  }

  of(app: Application): Site<Request> {
    return this.#entryOf(app).site;
  }

  /** Whether the name is for another of the app's engines, which Express should look up itself. */
  isForeign(app: Application, name: string): boolean {
    if (typeof name !== 'string' || name.includes('#')) return false;
    const fallback = extname(name) ? '' : ((app.settings as Settings)['view engine'] ?? '');
    const file = fallback ? name + fallback.replace(/^\.?/, '.') : name;
    const extension = extname(file);
    if (!extension) return false;
    const isRegistered = extension in (app as { engines?: object }).engines!;
    if (this.#isTemplate(extension)) return isRegistered;

    const { site, cache, foreign } = this.#entryOf(app);
    const verdict =
      (cache ? foreign.get(file) : undefined) ??
      (expressFinds(app, file) || (isRegistered && site.engine.pages.pathOf(name) === undefined));
    if (cache) foreign.set(file, verdict);
    return verdict;
  }

  #entryOf(app: Application): Entry {
    const { views, env, 'view cache': setting } = app.settings as Settings;
    const isMounted = app !== this.#app;
    if (isMounted && views === this.#defaultViews) return this.#entryOf(this.#app);
    const cache = Boolean(setting);
    const kept = this.#entries.get(app);
    if (kept?.views === views && kept.cache === cache && kept.env === env) return kept;

    const options = isMounted ? this.#optionsOver(views) : this.#options;
    const defaults = defaultsFrom(options, [views].flat(), cache);
    const site = new Site(options, {
      defaults,
      production: env === 'production',
      live: this.#live,
    });
    const entry: Entry = {
      site,
      views,
      env,
      cache,
      foreign: new LRUCache({ max: NAMES_REMEMBERED }),
    };
    this.#entries.set(app, entry);
    return entry;
  }

  /** A mounted app's own views come first, and it still has its parent's layouts and partials. */
  #optionsOver(views: Folders): AdapterOptions<Request> {
    const options = { ...this.#options, check: false };
    if (options.engine) return options;
    const { root } = defaultsFrom(options, [(this.#app.settings as Settings).views].flat(), false);
    const inherited = rootsOf({ ...options, root: options.root ?? root });
    const existing = inherited.filter((folder) => statOf(folder)?.isDirectory());
    return { ...options, root: [views, existing].flat() };
  }
}

/** The two places where Express looks for a view. */
function expressFinds(app: Application, file: string): boolean {
  const extension = extname(file);
  const index = join(file.slice(0, -extension.length), `index${extension}`);
  return [(app.settings as Settings).views]
    .flat()
    .some((root) => [file, index].some((path) => statOf(resolve(root, path))?.isFile()));
}

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
