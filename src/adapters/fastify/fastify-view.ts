/** Presents the engine to @fastify/view as LiquidJS, the one slot that passes render options on. */
import type { FastifyInstance, FastifyReply } from 'fastify';
import { TemplateError } from '../../core/errors.ts';
import type { RenderOptions } from '../../core/options.ts';
import { checkOptions, NodeResponder, PLAIN_FAILURE, refuseRequestOptions } from '../http/index.ts';
import { claim, hold, release } from './claim.ts';
import { Scope, type FastifyViewsOptions } from './scope.ts';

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

type Render = (name: string, data: unknown, given?: RenderOptions) => unknown;
type Method = (this: unknown, ...args: unknown[]) => unknown;

/**
 * Options for @fastify/view. They are also a function, which Fastify calls with the scope: that is
 * how the adapter reaches requests. A copy made by spreading them renders pages, and no more.
 */
export function forFastifyView(
  options: FastifyViewsOptions = {},
  extras: FastifyViewExtras = {},
): Setup & ((app: FastifyInstance) => Setup) {
  checkOptions(options);
  const responder = new NodeResponder(options);
  const { engine } = responder;

  const setupWith = (renderFile: Render, render: Render): Setup => ({
    ...extras,
    // Names are joined to this, and so stay as they are.
    root: '.',
    engine: {
      liquid: {
        renderFile: ((path, ...rest) =>
          renderFile(path.replace(/\.liquid$/, ''), ...rest)) as Render,
        parse: (source: string) => source,
        render,
      },
    },
  });

  function inScope(app: FastifyInstance): Setup {
    const scope = new Scope(app, responder);
    const currentCall = watchCalls(app, scope, extras);
    // The copy that @fastify/view makes of the data ruins an instance, and has the locals in it.
    const dataOf = () => currentCall().data ?? {};
    const localsOf = () => ({ ...extras.defaultContext, ...currentCall().reply?.locals });
    const withLocals = (given?: RenderOptions) => ({
      ...given,
      locals: { ...localsOf(), ...given?.locals },
    });
    return setupWith(
      (name, _copy, given) => {
        const { reply } = currentCall();
        if (reply) return scope.text(reply, [name, dataOf(), given], localsOf());
        return engine.renderAsync(name, dataOf(), withLocals(given));
      },
      (source, _copy, given) => engine.renderSource(source, dataOf(), withLocals(given)),
    );
  }

  const renderDetached: Render = async (name, data, given) => {
    refuseRequestOptions(options, 'Pass what forFastifyView gives as it is, without spreading it.');
    return engine.renderAsync(name, data, given).catch((cause: TemplateError) => {
      // No hook can keep the message from the client, so it goes in the cause, which is logged.
      const error = responder.hasErrorPage()
        ? cause
        : new TemplateError(cause.code, PLAIN_FAILURE, { cause });
      throw Object.defineProperty(error, 'statusCode', { value: 500, configurable: true });
    });
  };

  return Object.assign(inScope, setupWith(renderDetached, engine.renderSource.bind(engine)));
}

/**
 * @fastify/view hides the reply and the data from its engine, but calls it before it first waits.
 * So its three methods are wrapped as it adds them, and note the call that is in progress.
 */
function watchCalls(app: FastifyInstance, scope: Scope, extras: FastifyViewExtras) {
  const viewName = extras.propertyName || 'view';
  const asyncName = extras.asyncPropertyName || `${viewName}Async`;
  let current: { reply?: FastifyReply; data?: unknown } = {};

  function noting(call: typeof current, run: () => unknown): unknown {
    current = call;
    try {
      return run();
    } finally {
      current = {};
    }
  }

  const ofApp = (view: Method): Method =>
    Object.assign((...args: unknown[]) => {
      // A function in the data's place is the callback.
      const data = typeof args[1] === 'function' ? undefined : args[1];
      return noting({ data }, () => view(...args));
    }, view);

  const ofReply = (view: Method, sends: boolean) =>
    function (this: FastifyReply, ...args: unknown[]) {
      claim(this, scope, sends ? 'answered' : undefined);
      hold(this);
      const result = noting({ reply: this, data: args[1] }, () => view.apply(this, args));
      return sends ? Object.assign(Sending.resolve(result), { reply: this }) : result;
    } as Method;

  wrapDecorator(app, 'decorate', viewName, ofApp);
  wrapDecorator(app, 'decorateReply', asyncName, (view) => ofReply(view, false));
  wrapDecorator(app, 'decorateReply', viewName, (view) => ofReply(view, true));
  return () => current;
}

/** Wraps the next decorator of this name, and then puts Fastify's method back. */
function wrapDecorator(
  app: FastifyInstance,
  method: 'decorate' | 'decorateReply',
  name: string,
  wrap: (view: Method) => Method,
): void {
  const methods = app as unknown as Record<typeof method, Method>;
  const decorate = methods[method];
  methods[method] = function (key, value, ...rest) {
    if (key !== name) return decorate.call(this, key, value, ...rest);
    methods[method] = decorate;
    return decorate.call(this, key, wrap(value as Method), ...rest);
  };
}

/** What `reply.view` gives. To wait for it is to wait for the reply. */
class Sending extends Promise<unknown> {
  declare reply?: FastifyReply;

  override then<A, B>(...args: Parameters<typeof Promise.prototype.then<A, B>>) {
    if (this.reply) release(this.reply);
    return super.then(...args);
  }
}
