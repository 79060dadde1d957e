import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { callbackify } from 'node:util';
import { bufferOver, checkOptions, NodeResponder } from '../http/index.ts';
import type { Answer, NodeVisit } from '../http/index.ts';
import { afterPromises, claim, hold, letSendFinish } from './claim.ts';
import { Scope, type FastifyViewsOptions, type ViewCall } from './scope.ts';
import { nodeStream } from './stream.ts';

/** Fastify hands a plugin these along with its own options. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];
const LOCALS = Symbol('gopherview.locals');

// eslint-disable-next-line @typescript-eslint/require-await -- so a wrong option fails start-up
async function plugin(app: FastifyInstance, given: FastifyViewsOptions): Promise<void> {
  const own = Object.entries(given).filter(([name]) => !REGISTER_OPTIONS.includes(name));
  const options: FastifyViewsOptions = Object.fromEntries(own);
  checkOptions(options);
  const responder = new NodeResponder(options);
  const scope = new Scope(app, responder);

  function view(this: FastifyReply, ...[name, data, options]: ViewCall): FastifyReply {
    claim(this, scope, 'answered');
    const visit = scope.visit(this);
    let answer;
    try {
      answer = responder.page(visit, name, data, options);
    } catch (error) {
      answer = Promise.reject(error as Error);
    }
    if (answer instanceof Promise) {
      // An error handler must find the reply unsent, so a hook that has just rendered ends first.
      const fail = (error: unknown) => afterPromises(() => void this.send(error));
      answer.then((ready) => send(this, visit, ready)).catch(fail);
    } else {
      send(this, visit, answer);
      if (this.raw.writableEnded) return this;
      letSendFinish(this);
    }
    hold(this);
    return this;
  }

  function viewAsync(this: FastifyReply, ...call: ViewCall): Promise<string> {
    claim(this, scope);
    hold(this);
    return scope.text(this, call);
  }

  const render = (...call: ViewCall) => responder.engine.renderAsync(...call);
  // Code written for @fastify/view may pass a callback, and then catches no rejection.
  const renderThenCall = callbackify(render) as (...args: unknown[]) => void;

  app.decorate('view', ((...args: ViewCall) =>
    typeof args.at(-1) === 'function'
      ? renderThenCall(...args)
      : render(...args)) as typeof render);
  app.decorateReply('view', view);
  app.decorateReply('viewAsync', viewAsync);
  if (!app.hasReplyDecorator('locals')) decorateLocals(app);
}

function send(reply: FastifyReply, visit: NodeVisit, answer: Answer): void {
  const { body } = answer;
  visit.setHeaders(answer);
  reply.send(body instanceof Uint8Array ? bufferOver(body) : nodeStream(reply, body));
}

/** Made when first read, which spares every request a hook. */
function decorateLocals(app: FastifyInstance): void {
  type Holder = { [LOCALS]?: FastifyReply['locals'] };
  app.decorateReply(LOCALS, null);
  app.decorateReply('locals', {
    getter() {
      return ((this as Holder)[LOCALS] ??= {});
    },
    setter(locals) {
      (this as Holder)[LOCALS] = locals;
    },
  });
}

/** Gives the scope that registers it `reply.view`, `reply.viewAsync`, `reply.locals` and `app.view`. */
export const fastifyViews: FastifyPluginAsync<FastifyViewsOptions> = fastifyPlugin(plugin, {
  name: 'gopherview',
  fastify: '5.x',
});
