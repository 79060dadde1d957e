import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { callbackify } from 'node:util';
import { isTemplateError, NodeVisit, PLAIN_FAILURE, RELOAD_PATH } from '../http/index.ts';
import type { AdapterOptions, LiveReload, NodeResponder, ViewCall } from '../http/index.ts';
import { claim, hold, noteStage } from './claim.ts';

export type FastifyViewsOptions = AdapterOptions<FastifyRequest>;

const SCOPE = Symbol('gopherview.scope');
type Joined = FastifyInstance & { [SCOPE]?: ViewScope };

/** A responder in a Fastify scope, whichever plugin provides `reply.view` there. */
export class ViewScope {
  readonly responder: NodeResponder<FastifyRequest>;
  readonly #base: string;

  constructor(app: Joined, responder: NodeResponder<FastifyRequest>) {
    this.responder = responder;
    this.#base = responder.live ? this.#serveReloads(app, responder.live) : '';
    // An inner scope inherits these hooks, and they serve every registration.
    if (!app[SCOPE]) answerFailures(app);
    app[SCOPE] = this;
    if (!Object.hasOwn(app, 'viewEngine')) app.decorate('viewEngine', responder.engine);
  }

  visit(reply: FastifyReply, locals: object = reply.locals): NodeVisit<FastifyRequest> {
    const { request, raw, cspNonce: nonce } = reply as FastifyReply & { cspNonce?: unknown };
    const log = (err: Error) => reply.log.error({ err }, err.message);
    return new NodeVisit({ request, reply, raw, locals, nonce, base: this.#base, log });
  }

  /** A page as a string, for other code to send. */
  text(reply: FastifyReply, call: ViewCall, locals?: object): Promise<string> {
    claim(reply, this);
    hold(reply);
    return this.responder.pageText(this.visit(reply, locals), call);
  }

  /** Gives the path that the route is under. Scopes that share a prefix each get their own. */
  #serveReloads(app: FastifyInstance, live: LiveReload): string {
    const prefix = app.prefix.replace(/\/$/, '');
    let own = '';
    while (app.hasRoute({ method: 'GET', url: prefix + own + RELOAD_PATH })) own += '/_';
    app.get(own + RELOAD_PATH, { logLevel: 'warn' }, (_request, reply) =>
      live.serve(this.responder.engine, this.visit(reply.hijack())),
    );
    app.addHook('preClose', () => live.close());
    return prefix + own;
  }
}

/**
 * An application's hooks and error handlers get the real error. But Fastify's default handler
 * sends its message to the client, so the body that it makes is replaced on the way out.
 */
function answerFailures(app: Joined): void {
  app.addHook('onError', (_request, reply, error, done) => {
    const known = noteStage(reply, 'failing');
    if (!isTemplateError(error)) return done();
    // With no claim, a route got the error from `app.view` or the engine, and let it through.
    const scope = known?.scope ?? (reply.server as Joined)[SCOPE]!;
    claim(reply.code(500), scope, 'failing').payload = error;
    if (!known?.send) hold(reply);
    done();
  });

  app.addHook('onSend', (_request, reply, payload, done) => {
    const known = noteStage(reply, 'answered');
    const error = known?.payload;
    if (!known || !isTemplateError(error)) return done(null, payload);
    const { scope } = known;
    known.payload = undefined;
    if (!scope.responder.hasErrorPage()) {
      const { statusCode } = reply.removeHeader('content-length');
      const plain = { statusCode, error: PLAIN_FAILURE, message: PLAIN_FAILURE };
      return done(null, JSON.stringify(plain));
    }
    const visit = scope.visit(reply);
    scope.responder.failure(visit, error).then((page) => done(null, visit.bodyOf(page)), done);
  });
}

/** `app.view` also takes a callback, and then leaves no rejection to be caught. */
export function takingCallback(render: (...call: ViewCall) => Promise<string>) {
  const thenCall = callbackify(render) as unknown as typeof render;
  return (...call: ViewCall) => (typeof call.at(-1) === 'function' ? thenCall : render)(...call);
}
