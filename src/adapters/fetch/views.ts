/** Translates between the responder and the web's `Request` and `Response`. */
import type { Engine } from '../../core/engine/api.ts';
import type { ViewEngine } from '../../core/engine/engine.ts';
import type { DatalessViewName, ViewArguments, ViewName } from '../../core/engine/typed-views.ts';
import type { EngineOptions, RenderOptions } from '../../core/options.ts';
import { optionError } from '../../core/settings.ts';
import { Responder } from '../http/responder/index.ts';
import type { EngineChoice, ResponderOptions } from '../http/responder/options.ts';
import { isTemplateError, type Answer, type Visit } from '../http/responder/visit.ts';

export interface FetchViewsOptions extends EngineOptions, EngineChoice, ResponderOptions<Request> {}

interface ResponseOptions {
  /** Default: 200. */
  status?: number | undefined;
  headers?: ResponseInit['headers'] | undefined;
}

export interface FetchViews {
  readonly engine: Engine;
  /** Gives the page as a response. If the render fails, it logs the error and gives a 500. */
  readonly respond: {
    (request: Request, name: DatalessViewName): Promise<Response>;
    <Name extends ViewName, Layout, const Fragment, Locals, LayoutData>(
      request: Request,
      name: Name,
      data: ViewArguments<Name, Layout, Fragment, Locals, LayoutData>[1],
      options?: ViewArguments<Name, Layout, Fragment, Locals, LayoutData>[2] & ResponseOptions,
    ): Promise<Response>;
  };
}

/** A `Response` refuses a body with these. */
const BODILESS_STATUSES = [204, 205, 304];

export function viewsOver(
  engine: ViewEngine,
  options: FetchViewsOptions,
  production: boolean,
): FetchViews {
  const responder = new Responder(engine, options, production);

  async function respond(
    request: Request,
    name: string,
    data?: unknown,
    given?: RenderOptions & ResponseOptions,
  ) {
    if (typeof request?.headers?.get !== 'function') {
      throw optionError(
        'the first argument of respond must be a Request',
        'In Hono, it is c.req.raw.',
      );
    }
    const { status = 200, headers: own, locals, ...renderOptions } = given ?? {};
    const headers = new Headers(own);
    const visit: Visit<Request> = {
      request,
      // As the request's locals, they reach the error page too.
      locals,
      log: (error) => console.error(error),
      requestHeader: (name) => request.headers.get(name) ?? undefined,
      responseHeader: (name) => headers.get(name) ?? undefined,
      signal: () => request.signal,
    };
    let answer;
    try {
      answer = await responder.page(visit, name, data, renderOptions);
    } catch (error) {
      if (!isTemplateError(error)) throw error;
      // The client has left. That is nobody's fault, and nobody will read the answer.
      if (error.code === 'aborted' && request.signal.aborted)
        return new Response(null, { status: 500 });
      visit.log(error);
      answer = await responder.failure(visit, error);
    }
    return responseOf(request, answer, answer.status ?? status, headers);
  }

  return { engine, respond };
}

function responseOf(request: Request, answer: Answer, status: number, headers: Headers): Response {
  const { body } = answer;
  for (const [name, value] of Object.entries(answer.headers)) {
    if (value === undefined) headers.delete(name);
    else headers.set(name, value);
  }
  const isBodiless = BODILESS_STATUSES.includes(status);
  if (!isBodiless && request.method !== 'HEAD') return new Response(body, { status, headers });
  if (!(body instanceof Uint8Array)) void body.cancel();
  else if (!isBodiless) headers.set('Content-Length', String(body.length));
  return new Response(null, { status, headers });
}

export function refuseLiveReload(options: object): void {
  if (!(options as { liveReload?: unknown } | null)?.liveReload) return;
  throw optionError(
    'fetchViews has no liveReload, since it does not see the server',
    'Leave it out.',
  );
}
