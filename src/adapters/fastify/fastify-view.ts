/** Presents the engine to @fastify/view as LiquidJS, the one slot that passes render options on. */
import type { FastifyInstance, FastifyReply } from 'fastify';
import { TemplateError } from '../../core/errors.ts';
import type { RenderOptions } from '../../core/options.ts';
import { checkOptions, NodeResponder, PLAIN_FAILURE, refuseRequestOptions } from '../http/index.ts';
import { claim, failLater, hold } from './claim.ts';
import { ViewScope, takingCallback, type FastifyViewsOptions } from './scope.ts';

/** The options of @fastify/view itself that still apply. */
export interface FastifyViewExtras {
  propertyName?: string;
  asyncPropertyName?: string;
  defaultContext?: object;
  options?: object;
}

type Setup = FastifyViewExtras & { engine: { liquid: object }; root: string };
type Call = [page: string | { raw?: string }, data?: unknown, given?: RenderOptions | undefined];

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

  async function renderFile(path: string, data: unknown, given?: RenderOptions) {
    refuseRequestOptions(options, 'Pass what forFastifyView gives as it is, without spreading it.');
    const name = path.replace(/\.liquid$/, '');
    return engine.renderAsync(name, data, given).catch((cause: TemplateError) => {
      // No hook can keep the message from the client, so it goes in the cause, which is logged.
      const bare = new TemplateError(cause.code, PLAIN_FAILURE, { cause });
      const error = responder.hasErrorPage() ? cause : bare;
      throw Object.defineProperty(error, 'statusCode', { value: 500, configurable: true });
    });
  }

  const liquid = { renderFile, parse: String, render: engine.renderSource.bind(engine) };
  // Names are joined to the root, and so stay as they are.
  const setup = { ...extras, root: '.', engine: { liquid } };
  const inScope = (app: FastifyInstance) => ({ ...setup, ...standInFront(app, responder, extras) });
  return Object.assign(inScope, setup);
}

/**
 * @fastify/view shows its engine neither the reply nor the data as it was given. So its methods get
 * the private names that this returns, and ours call them with a function in the page's place.
 */
function standInFront(
  app: FastifyInstance,
  responder: ViewScope['responder'],
  extras: FastifyViewExtras,
) {
  const scope = new ViewScope(app, responder);
  const name = extras.propertyName || 'view';
  const [ofApp, ofReply] = [`gopherview:${name}`, `gopherview:${name}Async`];

  function textOf(reply: FastifyReply | undefined, [page, data, given]: Call) {
    const locals = { ...extras.defaultContext, ...reply?.locals };
    data ??= {};
    if (reply && typeof page === 'string') return scope.text(reply, [page, data, given], locals);
    const { raw } = page as { raw: string };
    if (reply) return responder.source(scope.visit(reply, locals), raw, data, given);
    const all = { ...given, locals: { ...locals, ...given?.locals } };
    if (typeof page === 'string') return responder.engine.renderAsync(page, data, all);
    return responder.engine.renderSource(raw, data, all);
  }

  function render(reply: FastifyReply | undefined, ...call: Call): Promise<string> {
    const [page, data, given] = call;
    const source = typeof page === 'string' || page?.raw ? () => textOf(reply, call) : page;
    const theirs = Reflect.get(reply ?? app, reply ? ofReply : ofApp) as typeof render;
    return Reflect.apply(theirs, reply, [source, data, given]) as Promise<string>;
  }

  const view = takingCallback((...call) => render(undefined, ...call));
  const clearCache = () => (Reflect.get(app, ofApp) as { clearCache(): void }).clearCache();
  app.decorate(name, Object.assign(view, { clearCache }));
  app.decorateReply(
    extras.asyncPropertyName || `${name}Async`,
    function (this: FastifyReply, ...call: Call) {
      return render(this, ...call);
    },
  );
  app.decorateReply(name, function (...call: Call) {
    claim(this, scope, 'answered');
    hold(this);
    render(this, ...call)
      .then((html) => void this.send(html))
      .catch((error) => failLater(this, error));
    // @fastify/view gives a promise. This one waits for the reply only once it is itself awaited.
    const then: Promise<void>['then'] = (...args) =>
      Promise.resolve(this as unknown as PromiseLike<void>).then(...args);
    return Object.assign(Object.create(Promise.prototype) as object, { then });
  });
  return { propertyName: ofApp, asyncPropertyName: ofReply };
}
