import { randomUUID } from 'node:crypto';
import type { Server, ServerResponse } from 'node:http';
import { relative } from 'node:path';
import type { ViewEngine } from '../../core/engine/engine.ts';
import type { EngineOptions } from '../../core/options.ts';
import { rootsOf, templateTest } from '../files/index.ts';
import { onClosed, serverOf, type NodeVisit } from './connection.ts';
import { RELOAD_SCRIPT } from './reload-script.ts';

type Connection = Pick<NodeVisit, 'raw' | 'log'>;
type Stop = () => Promise<void>;

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 60;
const PASSED_OVER = /(^|[\\/])(\.|node_modules([\\/]|$))/;

/** Watches engines' folders, and tells browsers the version of what is in them. */
export class LiveReload {
  readonly #watchers = new Map<ViewEngine, Promise<Stop>>();
  readonly #listeners = new Set<ServerResponse>();
  readonly #servers = new WeakSet<Server>();
  /** It is random, so a page also reloads when the server has restarted. */
  #version = randomUUID();

  /** Watching starts with the first page, so an app that serves none holds nothing open. */
  async version(engine: ViewEngine, { raw, log }: Connection): Promise<string> {
    const server = serverOf(raw);
    // A request that outlives its server must not start a watcher that nothing would stop.
    if (!server?.listening) return this.#version;
    this.#closeWith(server);
    if (!this.#watchers.has(engine)) {
      this.#watchers.set(
        engine,
        watchTemplates(engine, () => this.#announce(), log),
      );
    }
    await this.#watchers.get(engine);
    return this.#version;
  }

  async serve(engine: ViewEngine, connection: Connection): Promise<void> {
    const { raw } = connection;
    raw.setHeader('Cache-Control', 'no-store');
    if (raw.req.headers.accept !== 'text/event-stream') {
      raw.writeHead(200, { 'Content-Type': 'text/javascript' }).end(RELOAD_SCRIPT);
      return;
    }
    const version = await this.version(engine, connection);
    // Kept alive after its stream has ended, the connection would hold up server.close().
    raw.shouldKeepAlive = false;
    raw.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
    raw.write(`retry: 500\ndata: ${version}\n\n`);
    if (!this.#watchers.has(engine)) return void raw.end();
    this.#listeners.add(raw);
    onClosed(raw, () => this.#listeners.delete(raw));
  }

  async close(): Promise<void> {
    const watchers = [...this.#watchers.values()];
    this.#watchers.clear();
    for (const listener of this.#listeners) listener.end();
    this.#listeners.clear();
    await Promise.allSettled(watchers.map(async (stop) => (await stop)()));
  }

  /** The `close` event would be too late: it waits for the very connections that this ends. */
  #closeWith(server: Server): void {
    if (this.#servers.has(server)) return;
    this.#servers.add(server);
    const close = server.close.bind(server);
    server.close = (callback) => {
      void this.close();
      return close(callback);
    };
  }

  #announce(): void {
    this.#version = randomUUID();
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`);
  }
}

async function watchTemplates(
  engine: ViewEngine,
  onChange: () => void,
  log: Connection['log'],
): Promise<Stop> {
  const { watch } = await import('chokidar');
  const options: EngineOptions = engine.options;
  const roots = rootsOf(options);
  const isTemplate = templateTest(options);
  const ignored = (path: string, stats?: { isFile(): boolean }) =>
    (stats?.isFile() === true && !isTemplate(path)) ||
    roots.every((root) => PASSED_OVER.test(relative(root, path)));

  function onSettled(): void {
    try {
      if (options.cache) engine.reload();
      onChange();
    } catch (error) {
      log(error as Error);
    }
  }

  let timer: NodeJS.Timeout | undefined;
  const watcher = watch(roots, { ignoreInitial: true, ignored });
  watcher.on('error', (error) => log(error as Error));
  watcher.on('all', (_event, path) => {
    if (!isTemplate(path)) return;
    clearTimeout(timer);
    timer = setTimeout(onSettled, SETTLE_MS);
  });
  if (roots.length > 0) await new Promise<void>((resolve) => watcher.once('ready', resolve));
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
