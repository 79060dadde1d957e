import type { FastifyInstance, FastifyPluginAsync, FastifyReply } from 'fastify';
import { callbackify } from 'node:util';
import type { RenderOptions } from '../../core/options.ts';
import { checkOptions } from '../http/options.ts';
import { Site } from '../http/site.ts';
import { watch } from './failure.ts';
import { joinScope, type FastifyViewsOptions } from './scope.ts';
import { defaultToHtml, send } from './send.ts';

type Arguments = [name: string, data?: unknown, options?: RenderOptions];

/** Fastify hands a plugin these along with its own options. */
const REGISTER_OPTIONS = ['prefix', 'logLevel', 'logSerializers'];
const LOCALS = Symbol('gopherview.locals');

// eslint-disable-next-line @typescript-eslint/require-await -- so a wrong option fails start-up
async function plugin(app: FastifyInstance, given: FastifyViewsOptions): Promise<void> {
  const own = Object.entries(given).filter(([name]) => !REGISTER_OPTIONS.includes(name));
  const options: FastifyViewsOptions = Object.fromEntries(own);
  checkOptions(options);
  const site = new Site(options);
  const visitOf = joinScope(app, site);

  function view(this: FastifyReply, ...[name, data, options]: Arguments): FastifyReply {
    const visit = visitOf(this);
    let body;
    try {
      body = site.page(visit, name, data, options, 'streaming');
    } catch (error) {
      watch(this, site, visit);
      return this.send(error);
    }
    if (body instanceof Uint8Array) return send(this, body);
    watch(this, site, visit).isPending = true;
    // A reply is a thenable, which a promise must not be left to wait for.
    body.then((ready) => void send(this, ready)).catch((error) => void this.send(error));
    return this;
  }

  async function viewAsync(this: FastifyReply, ...[name, data, options]: Arguments) {
    const visit = visitOf(this);
    try {
      const html = await site.pageText(visit, name, data, options);
      defaultToHtml(this);
      return html;
    } catch (error) {
      watch(this, site, visit);
      throw error;
    }
  }

  const render = (...args: Arguments) => site.engine.renderAsync(...args);
  // Code written for @fastify/view may pass a callback, and then catches no rejection.
  const renderThenCall = callbackify(render) as (...args: unknown[]) => void;

  app.decorate('viewEngine', site.engine);
  app.decorate('view', ((...args: Arguments) =>
    typeof args.at(-1) === 'function'
      ? renderThenCall(...args)
      : render(...args)) as typeof render);
  app.decorateReply('view', view);
  app.decorateReply('viewAsync', viewAsync);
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
export const fastifyViews: FastifyPluginAsync<FastifyViewsOptions> = Object.assign(plugin, {
  // https://fastify.dev/docs/latest/Reference/Plugins/#handle-the-scope
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: 'gopherview', fastify: '5.x' },
  [Symbol.for('fastify.display-name')]: 'gopherview',
});
