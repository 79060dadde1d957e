import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { AdapterOptions } from '../http/options.ts';
import { RELOAD_PATH } from '../http/reload-script.ts';
import type { Site } from '../http/site.ts';
import type { Visit } from '../http/visit.ts';
import { answerFailures } from './failure.ts';

export type FastifyViewsOptions = AdapterOptions<FastifyRequest>;
export type VisitOf = (reply: FastifyReply) => Visit<FastifyRequest>;

/** Adds what a site needs to a scope, whichever plugin provides `reply.view` there. */
export function joinScope(app: FastifyInstance, site: Site<FastifyRequest>): VisitOf {
  const base = site.live ? serveReloads(app, site.live) : '';
  const visitOf: VisitOf = (reply) => ({
    request: reply.request,
    reply,
    raw: reply.raw,
    locals: reply.locals,
    base,
    log: (err) => reply.log.error({ err }, err.message),
  });
  answerFailures(app, site, visitOf);
  return visitOf;
}

/** Gives the path that the route is under. Scopes that share a prefix each get their own. */
function serveReloads(app: FastifyInstance, live: NonNullable<Site<FastifyRequest>['live']>) {
  const prefix = app.prefix.replace(/\/$/, '');
  let own = '';
  while (app.hasRoute({ method: 'GET', url: prefix + own + RELOAD_PATH })) own += '/_';
  app.get(own + RELOAD_PATH, { logLevel: 'warn' }, (request, reply) =>
    live.serve(request.raw, reply.hijack().raw, (err) => app.log.error({ err }, err.message)),
  );
  app.addHook('preClose', () => live.close());
  return prefix + own;
}
