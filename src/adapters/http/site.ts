import type { ViewEngine } from '../../core/engine/engine.ts';
import type { Body, Mode } from '../../core/engine/job.ts';
import { nonceOf } from '../../core/engine/stream.ts';
import { TemplateError } from '../../core/errors.ts';
import type { EngineOptions, RenderOptions } from '../../core/options.ts';
import { messageOf } from '../../core/runtime/failure.ts';
import { decode, encode } from '../../core/runtime/pieces.ts';
import { isThenable } from '../../core/runtime/values.ts';
import { developmentPage, DEVELOPMENT_POLICY } from './responder/development-page.ts';
import { HTMX_HEADERS, wantsNoLayout } from './htmx.ts';
import { LiveReload } from './live-reload.ts';
import { engineFor, type AdapterOptions } from './options.ts';
import { scriptTag, withScript } from './reload-script.ts';
import { appendVary, HTML, isClientLeft, merged, PLAIN_FAILURE, signalOf } from './visit.ts';
import type { HasHeaders, Visit } from './visit.ts';

type Delivery = Exclude<Mode, 'synchronous'>;
type Options = RenderOptions | undefined;

/** What a framework's own settings bring to a site. */
interface Host {
  defaults?: EngineOptions;
  production?: boolean;
  /** For sites whose pages share one reload route. */
  live?: LiveReload;
}

/** They describe the page that failed, not the one sent in its place. */
const STALE_HEADERS = ['etag', 'last-modified', 'content-disposition', 'content-length'];

/** An engine and the adapter's options: all that the frameworks' adapters do alike. */
export class Site<Request extends HasHeaders> {
  readonly engine: ViewEngine;
  readonly live: LiveReload | undefined;
  readonly #options: AdapterOptions<Request>;
  readonly #production: boolean;

  constructor(options: AdapterOptions<Request>, host: Host = {}) {
    this.#options = options;
    this.#production = host.production === true || process.env.NODE_ENV === 'production';
    this.engine = engineFor(options, host.defaults ?? {});
    if (options.liveReload && !this.#production) this.live = host.live ?? new LiveReload();
  }

  /** The body of the response. It comes, or fails, at once unless something must be waited for. */
  page(visit: Visit<Request>, name: string, data: unknown, options: Options, mode: Delivery) {
    if (this.#options.htmx && options?.layout === undefined) {
      appendVary(visit.reply, HTMX_HEADERS);
      if (wantsNoLayout(visit.request.headers)) options = { ...options, layout: false };
    }
    return this.live
      ? this.#livePage(this.live, visit, name, data, options, mode)
      : this.#render(visit, name, data, options, mode);
  }

  /** The body of the response, for a caller that sends it itself. */
  async pageText(visit: Visit<Request>, name: string, data: unknown, options: Options) {
    return decode((await this.page(visit, name, data, options, 'in place')) as Uint8Array);
  }

  /** Text that may not be meant for the response at all, such as an email. */
  async text(visit: Visit<Request>, name: string, data: unknown, options?: RenderOptions) {
    return decode((await this.#render(visit, name, data, options, 'in place')) as Uint8Array);
  }

  /** Whether a failure has no page to show, and so gets a bare 500. */
  hasNoErrorPage(production = false): boolean {
    return (production || this.#production) && this.#options.errorPage === undefined;
  }

  /** Sets the headers and gives the body for a failure that no handler of the application took. */
  async errorPage(visit: Visit<Request>, error: TemplateError, production = false) {
    const { reply } = visit;
    const { errorPage } = this.#options;
    for (const name of STALE_HEADERS) reply.removeHeader(name);
    reply.header('Cache-Control', 'no-store');
    reply.header('Content-Type', HTML);
    if (errorPage === undefined) {
      reply.header('Content-Security-Policy', DEVELOPMENT_POLICY);
      const script =
        this.live && scriptTag(visit.base, await this.live.version(this.engine, visit));
      return encode(developmentPage(error, script));
    }
    try {
      const data = { status: 500, error: production || this.#production ? undefined : error };
      return (await this.page(visit, errorPage, data, undefined, 'in place')) as Uint8Array;
    } catch (failure) {
      if (!isClientLeft(failure)) visit.log(failure as Error);
      reply.header('Content-Type', 'text/plain; charset=utf-8');
      return encode(PLAIN_FAILURE);
    }
  }

  #render(
    visit: Visit<Request>,
    name: string,
    data: unknown,
    options: Options,
    mode: Delivery,
    onOptions?: (options: RenderOptions) => void,
  ): Uint8Array | Promise<Body> {
    const { request, raw, log } = visit;
    const render = (given: object | null | undefined) => {
      const locals = merged(merged(given, visit.locals), options?.locals);
      const all = options
        ? { request, onLateError: log, ...options, locals }
        : { request, onLateError: log, locals };
      onOptions?.(all);
      return this.engine.renderBody(name, data, all, mode, () => signalOf(raw));
    };
    let given;
    try {
      given = this.#options.locals?.(request);
    } catch (cause) {
      localsFailed(cause);
    }
    if (!isThenable(given)) return render(given);
    return Promise.resolve(given as PromiseLike<object>).then(render, localsFailed);
  }

  async #livePage(
    live: LiveReload,
    visit: Visit<Request>,
    name: string,
    data: unknown,
    options: Options,
    mode: Delivery,
  ): Promise<Body> {
    // Taken before the render, so that an edit during it is not missed.
    const version = await live.version(this.engine, visit);
    let nonce: unknown;
    const body = await this.#render(visit, name, data, options, mode, (all) => {
      nonce = nonceOf(all);
    });
    const type = (visit.reply.getHeader('content-type') as string | undefined) ?? HTML;
    const isPiece = name.includes('#') || options?.fragment || wantsNoLayout(visit.request.headers);
    if (isPiece || !/^text\/html/i.test(type)) return body;
    return withScript(body, scriptTag(visit.base, version, nonce));
  }
}

function localsFailed(cause: unknown): never {
  throw new TemplateError('thrown', `the locals function failed: ${messageOf(cause)}`, { cause });
}
