/**
 * An application's hooks and error handlers get the real error. But Fastify's default handler
 * sends its message to the client, so the body that it makes is replaced on the way out.
 */
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Site } from '../http/site.ts';
import {
  bufferOver,
  isClientLeft,
  isTemplateError,
  PLAIN_FAILURE,
  type Visit,
} from '../http/visit.ts';

const WATCH = Symbol('gopherview.watch');

/** What is known of a reply whose render waits, or has failed. */
interface Watch {
  site: Site<FastifyRequest>;
  visit: Visit<FastifyRequest>;
  /** Whether a page is being rendered for it. */
  isPending: boolean;
  /** What `send` was last given. If that is still an error when it goes out, nobody handled it. */
  payload: unknown;
}

type Watched = FastifyReply & { [WATCH]?: Watch };

export function watch(reply: Watched, site: Watch['site'], visit: Watch['visit']): Watch {
  if (reply[WATCH]) return Object.assign(reply[WATCH], { site, visit });
  const state: Watch = { site, visit, isPending: false, payload: undefined };
  const send = reply.send.bind(reply);
  reply.send = (...args: unknown[]) => {
    const [payload] = args;
    // Fastify sends undefined for an async handler that called reply.view but did not return it.
    const isPremature = state.isPending && args.length > 0 && payload === undefined;
    if (isPremature || isClientLeft(payload)) return reply;
    if (payload instanceof Error) state.isPending = false;
    if (isTemplateError(payload) && payload !== state.payload && !reply.sent) reply.code(500);
    state.payload = payload;
    return send(payload);
  };
  return (reply[WATCH] = state);
}

export function answerFailures(
  app: FastifyInstance,
  site: Site<FastifyRequest>,
  visitOf: (reply: FastifyReply) => Visit<FastifyRequest>,
): void {
  // This covers an error that a route got from `app.view` or the engine, and let through.
  app.addHook('onError', (_request, reply, error, done) => {
    if (isTemplateError(error)) watch(reply.code(500), site, visitOf(reply)).payload = error;
    done();
  });

  app.addHook('onSend', (_request, reply: Watched, payload, done) => {
    const state = reply[WATCH];
    const error = state?.payload;
    if (!state || !isTemplateError(error)) return done(null, payload);
    state.payload = undefined;
    if (state.site.hasNoErrorPage()) {
      const { statusCode } = reply;
      reply.removeHeader('content-length');
      return done(
        null,
        JSON.stringify({ statusCode, error: PLAIN_FAILURE, message: PLAIN_FAILURE }),
      );
    }
    state.site.errorPage(state.visit, error).then((page) => done(null, bufferOver(page)), done);
  });
}
