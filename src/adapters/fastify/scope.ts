import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { ViewEngine } from '../../core/engine/engine.ts';
import type { LiveReload } from '../http/live-reload.ts';
import type { AdapterOptions } from '../http/options.ts';
import { RELOAD_PATH } from '../http/reload-script.ts';
import type { Site } from '../http/site.ts';
import type { Visit } from '../http/visit.ts';
import { answerFailures } from './failure.ts';

export type FastifyViewsOptions = AdapterOptions<FastifyRequest>;
export type VisitOf = (reply: FastifyReply) => Visit<FastifyRequest>;

/** Adds what a site needs to a scope, whichever plugin provides `reply.view` there. */
export function joinScope(app: FastifyInstance, site: Site<FastifyRequest>): VisitOf {
  const base = site.live ? serveReloads(app, site.live, site.engine) : '';
  const visitOf: VisitOf = (reply) => ({
    request: reply.request,
    reply,
    raw: reply.raw,
    locals: reply.locals,
    base,
    log: logOf(reply),
  });
  answerFailures(app, site, visitOf);
  return visitOf;
}

const logOf = (reply: FastifyReply) => (err: Error) => reply.log.error({ err }, err.message);

/** Gives the path that the route is under. Scopes that share a prefix each get their own. */
function serveReloads(app: FastifyInstance, live: LiveReload, engine: ViewEngine): string {
  const prefix = app.prefix.replace(/\/$/, '');
  let own = '';
  while (app.hasRoute({ method: 'GET', url: prefix + own + RELOAD_PATH })) own += '/_';
  app.get(own + RELOAD_PATH, { logLevel: 'warn' }, (_request, reply) =>
    live.serve(engine, { raw: reply.hijack().raw, log: logOf(reply) }),
  );
  app.addHook('preClose', () => live.close());
  return prefix + own;
}
