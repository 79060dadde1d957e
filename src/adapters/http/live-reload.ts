import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { relative } from 'node:path';
import type { ViewEngine } from '../../core/engine/engine.ts';
import type { EngineOptions } from '../../core/options.ts';
import { rootsOf, templateTest } from '../files/index.ts';
import { RELOAD_SCRIPT } from './reload-script.ts';
import type { Visit } from './visit.ts';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 60;

/** Watches an engine's folders, and tells browsers the version of what is in them. */
export class LiveReload {
  readonly #engine: ViewEngine;
  readonly #options: EngineOptions;
  readonly #listeners = new Set<ServerResponse>();
  readonly #servers = new WeakSet<Server>();
  #version = randomUUID();
  #watching: Promise<{ close(): Promise<void> }> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(engine: ViewEngine, options: EngineOptions) {
    this.#options = options;
    this.#engine = engine;
  }

  /** Watching starts with the first page, so an app that serves none holds nothing open. */
  async version({ raw, log }: Pick<Visit, 'raw' | 'log'>): Promise<string> {
    const server = serverOf(raw);
    // A request that outlives its server must not start a watcher that nothing would stop.
    if (!server?.listening) return this.#version;
    this.#closeWith(server);
    await (this.#watching ??= this.#watch(log));
    return this.#version;
  }

  async serve(request: IncomingMessage, raw: ServerResponse, log: Visit['log']): Promise<void> {
    raw.setHeader('Cache-Control', 'no-store');
    if (request.headers.accept !== 'text/event-stream') {
      raw.writeHead(200, { 'Content-Type': 'text/javascript' }).end(RELOAD_SCRIPT);
      return;
    }
    raw.on('close', () => this.#listeners.delete(raw));
    // The connection is not kept alive after its stream, since that would hold up server.close().
    raw.shouldKeepAlive = false;
    await this.version({ raw, log });
    raw.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
    raw.write(`retry: 500\ndata: ${this.#version}\n\n`);
    if (this.#watching && !raw.destroyed) this.#listeners.add(raw);
    else raw.end();
  }

  async close(): Promise<void> {
    const watching = this.#watching;
    this.#watching = undefined;
    for (const listener of this.#listeners) listener.end();
    this.#listeners.clear();
    await (await watching)?.close();
    clearTimeout(this.#timer);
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

  async #watch(log: Visit['log']) {
    const { watch } = await import('chokidar');
    const roots = rootsOf(this.#options);
    const isTemplate = templateTest(this.#options);
    const isPassedOver = (path: string) =>
      roots.every((root) => /(^|[\\/])(\.|node_modules([\\/]|$))/.test(relative(root, path)));
    const watcher = watch(roots, {
      ignoreInitial: true,
      ignored: (path, stats) => isPassedOver(path) || (!!stats?.isFile() && !isTemplate(path)),
    });
    watcher.on('error', (error) => log(error as Error));
    watcher.on('all', (_event, path) => {
      if (!isTemplate(path)) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#announce(log), SETTLE_MS);
    });
    if (roots.length > 0) await new Promise<void>((resolve) => watcher.once('ready', resolve));
    return watcher;
  }

  #announce(log: Visit['log']): void {
    try {
      if (this.#options.cache) this.#engine.reload();
    } catch (error) {
      log(error as Error);
    }
    this.#version = randomUUID();
    for (const listener of this.#listeners) listener.write(`data: ${this.#version}\n\n`);
  }
}

export function serverOf(raw: ServerResponse): Server | undefined {
  return (raw.req.socket as (Socket & { server?: Server }) | undefined)?.server;
}
