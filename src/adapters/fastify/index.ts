import type { FastifyReply } from 'fastify';
import type { Engine } from '../../core/engine/api.ts';
import type {
  DatalessViewName,
  ViewArguments,
  ViewData,
  ViewName,
} from '../../core/engine/typed-views.ts';
import type { RenderOptions } from '../../core/options.ts';
import { SourceGuard, type GuardOptions } from '../http/static-guard.ts';

export { forFastifyView } from './fastify-view.ts';
export { fastifyViews, fastifyViews as default } from './plugin.ts';
export type { FastifyViewsOptions } from './scope.ts';

/** It names only what it uses, so that it fits HTTP/2 servers and type providers too. */
type Route = (
  request: { params: unknown; query: unknown },
  reply: Pick<FastifyReply, 'view'>,
) => unknown;

/** A route for a page that loads its own data. The loader is given `{ params, query }`. */
export function viewRoute(name: ViewName, options?: RenderOptions): Route {
  return ({ params, query }, reply) => reply.view(name, { params, query }, options);
}

/** The `allowedPath` option that makes @fastify/static pass over template source. */
export function hideTemplates(
  options: GuardOptions = {},
): (path: string, root?: string) => boolean {
  const guard = new SourceGuard(options);
  return (path, root) => {
    if (typeof root !== 'string') return !path.endsWith('/') && !guard.suspects(path);
    // Before version 11 it does not ask again about the index.html that a folder stands for.
    return path.endsWith('/')
      ? guard.isPlainPage(root, `${path}index.html`)
      : guard.clears(root, path);
  };
}

// These are methods, not properties, so that they merge with @fastify/view's as overloads.
declare module 'fastify' {
  interface FastifyReply {
    /** Lies beneath the data of every page that this reply renders. */
    locals: Record<string, unknown>;
    /** Sends a page. */
    view(name: DatalessViewName): FastifyReply;
    view<Name extends ViewName, Layout, const Fragment, Locals, LayoutData>(
      ...args: ViewArguments<Name, Layout, Fragment, Locals, LayoutData>
    ): FastifyReply;
    /** Renders a page for the handler to return. */
    viewAsync(name: DatalessViewName): Promise<string>;
    viewAsync<Name extends ViewName, Layout, const Fragment, Locals, LayoutData>(
      ...args: ViewArguments<Name, Layout, Fragment, Locals, LayoutData>
    ): Promise<string>;
  }

  interface FastifyInstance {
    viewEngine: Engine;
    /** Renders a page outside any request. */
    view(name: DatalessViewName): Promise<string>;
    view<Name extends ViewName>(
      name: Name,
      data: ViewData<Name>,
      callback: (error: Error | null, html: string) => void,
    ): void;
    view<Name extends ViewName, Layout, const Fragment, Locals, LayoutData>(
      ...args: ViewArguments<Name, Layout, Fragment, Locals, LayoutData>
    ): Promise<string>;
  }
}
