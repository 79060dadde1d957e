import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify';
import fastifyPlugin from 'fastify-plugin';
import { checkOptions, NodeResponder, type Answer, type ViewCall } from '../http/index.ts';
import { claim, failLater, hold, letSendFinish } from './claim.ts';
import { ViewScope, takingCallback, type FastifyViewsOptions } from './scope.ts';

/** Fastify hands a plugin these along with its own options. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];
const LOCALS = Symbol('gopherview.locals');

// eslint-disable-next-line @typescript-eslint/require-await -- so a wrong option fails start-up
async function plugin(app: FastifyInstance, given: FastifyViewsOptions): Promise<void> {
  const own = Object.entries(given).filter(([name]) => !REGISTER_OPTIONS.includes(name));
  const options: FastifyViewsOptions = Object.fromEntries(own);
  checkOptions(options);
  const responder = new NodeResponder(options);
  const scope = new ViewScope(app, responder);

  app.decorate(
    'view',
    takingCallback((...call) => responder.engine.renderAsync(...call)),
  );
  app.decorateReply('view', function (this: FastifyReply, ...call: ViewCall) {
    const known = claim(this, scope, 'answered');
    const visit = scope.visit(this);
    const send = (answer: Answer) => {
      this.send(visit.bodyOf(answer));
      if (!known.send && !this.raw.writableEnded) letSendFinish(this);
    };
    responder.deliver(visit, call, send, (error) => failLater(this, error));
    if (!this.raw.writableEnded) hold(this);
    return this;
  });
  app.decorateReply('viewAsync', function (this: FastifyReply, ...call: ViewCall) {
    return scope.text(this, call);
  });
  if (!app.hasReplyDecorator('locals')) decorateLocals(app);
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
