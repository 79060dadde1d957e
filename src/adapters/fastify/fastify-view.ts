/** Presents the engine to @fastify/view as LiquidJS, the one slot that passes render options on. */
import type { FastifyInstance, FastifyReply } from 'fastify';
import { TemplateError } from '../../core/errors.ts';
import type { RenderOptions } from '../../core/options.ts';
import { checkOptions, refuseRequestOptions } from '../http/options.ts';
import { Site } from '../http/site.ts';
import { PLAIN_FAILURE } from '../http/visit.ts';
import { watch } from './failure.ts';
import { Originals } from './originals.ts';
import { joinScope, type FastifyViewsOptions, type VisitOf } from './scope.ts';

/** The options of @fastify/view itself that still apply. */
export interface FastifyViewExtras {
  propertyName?: string;
  asyncPropertyName?: string;
  defaultContext?: object;
  options?: object;
}

interface Setup extends FastifyViewExtras {
  engine: { liquid: object };
  root: string;
}

/** @fastify/view hides the reply from its engines, but copies this key of its locals into the data. */
const REPLY = Symbol('gopherview.reply');
type Data = { [REPLY]?: () => FastifyReply };

/**
 * Options for @fastify/view. They are also a function, which Fastify calls with the scope: that is
 * how the adapter reaches requests. A copy made by spreading them renders pages, and no more.
 */
export function forFastifyView(
  options: FastifyViewsOptions = {},
  extras: FastifyViewExtras = {},
): Setup & ((app: FastifyInstance) => Setup) {
  checkOptions(options);
  const site = new Site(options);
  const { engine } = site;

  const setupWith = (renderFile: (name: string, data: Data, given?: RenderOptions) => unknown) => ({
    ...extras,
    // Names are joined to this, and so stay as they are.
    root: '.',
    engine: {
      liquid: {
        renderFile: (path: string, data: Data, given?: RenderOptions) =>
          renderFile(path.replace(/\.liquid$/, ''), data, given),
        parse: (source: string) => source,
        render: (source: string, data: Data, given?: RenderOptions) =>
          engine.renderSource(source, data, given),
      },
    },
  });

  const originals = new Originals(extras.propertyName, extras.asyncPropertyName);
  const inScope = (visitOf: VisitOf) =>
    setupWith(async (name, { [REPLY]: replyOf, ...copy }, given) => {
      const data = originals.behind(copy);
      const reply = replyOf?.();
      if (!reply) return engine.renderAsync(name, data, given);
      const visit = visitOf(reply);
      watch(reply, site, visit);
      return site.pageText(visit, name, data, given);
    });

  const detached = setupWith(async (name, data, given) => {
    refuseRequestOptions(options, 'Pass what forFastifyView gives as it is, without spreading it.');
    return engine.renderAsync(name, data, given).catch((cause: TemplateError) => {
      // No hook can keep the message from the client, so it goes in the cause, which is logged.
      const error = site.hasNoErrorPage()
        ? new TemplateError(cause.code, PLAIN_FAILURE, { cause })
        : cause;
      throw Object.defineProperty(error, 'statusCode', { value: 500, configurable: true });
    });
  });

  return Object.assign((app: FastifyInstance) => {
    app.addHook('onRequest', (_request, reply, done) => {
      markLocals(reply);
      originals.watch(reply);
      done();
    });
    app.addHook('onReady', (done) => {
      originals.watch(app);
      done();
    });
    app.decorate('viewEngine', engine);
    return inScope(joinScope(app, site));
  }, detached);
}

/** Applications replace `reply.locals` as often as they add to it. */
function markLocals(reply: FastifyReply): void {
  const marked = (value: object) => ({ ...value, [REPLY]: () => reply });
  let locals = marked(reply.locals);
  Object.defineProperty(reply, 'locals', {
    configurable: true,
    get: () => locals,
    set: (value: object) => (locals = marked(value)),
  });
}
