/** Sets an app up. Every change to one of Express's methods is here, with its reason. */
import type { Application, NextFunction, Request, Response } from 'express';
import type { Engine } from '../../core/engine/api.ts';
import type { RenderOptions } from '../../core/options.ts';
import { optionError } from '../../core/settings.ts';
import { checkOptions, RELOAD_PATH, type AdapterOptions } from '../http/index.ts';
import { rendering, type Order } from './rendering.ts';
import { Responders } from './responders.ts';
import { BASE, logError, type Mounted } from './send.ts';
import { installViewClass, isPacked, packed, type Callback } from './view-class.ts';

export type ExpressViewsOptions = AdapterOptions<Request>;

const RESPONDERS = Symbol('gopherview.responders');
/** An order that is on its way through the middleware that wraps `res.render`. */
const ORDER = Symbol('gopherview.order');

type Prepared = Response & { [RESPONDERS]: Responders; [ORDER]?: Order | undefined };
type RenderMethod<This> = (this: This, name: string, data?: unknown, callback?: Callback) => void;

/** Gives the app `res.view`, and makes `res.render` and `app.render` render Go templates. */
export function expressViews(app: Application, options: ExpressViewsOptions = {}): Engine {
  if (typeof app?.render !== 'function' || !('response' in app)) {
    throw optionError('the first argument of expressViews must be an Express app');
  }
  checkOptions(options);
  const responders = new Responders(app, options);
  const { engine } = responders.of(app);
  wrapResponse(Object.assign(app.response as Response, { [RESPONDERS]: responders }));
  wrapAppRender(app, responders);
  if (options.liveReload) serveReloads(app, responders);
  // The engine is made anew if `views` or `view cache` is set later, and this follows it.
  return new Proxy(engine, {
    get(_first, key) {
      const current = responders.of(app).engine;
      const member: unknown = Reflect.get(current, key);
      return typeof member === 'function' ? (member.bind(current) as unknown) : member;
    },
  });
}

/** Express shows a view neither the response nor the data as it was given, so `render` packs them. */
function wrapResponse(response: Prepared): void {
  type Renders = { render: RenderMethod<Response> };
  const own = Object.hasOwn(response, 'render')
    ? { render: (response as Renders).render }
    : undefined;

  const render: RenderMethod<Prepared> = function (name, second, third) {
    const [data, callback] = dataAndCallback(second, third);
    const order = takeOrder(this, name, callback);
    const { app, next } = this.req;
    const responders = this[RESPONDERS];
    // Looked up each time, since it may be wrapped later, and mounting changes the prototype.
    const beneath = (own ?? (Object.getPrototypeOf(response) as Renders)).render;
    const isForeign = responders.isForeign(app, name);
    if (isPacked(data) || (isForeign && !order?.options))
      return beneath.call(this, name, second, third);
    if (callback && typeof callback !== 'function') return next!(notACallback());

    const { render, done } = rendering(responders.of(app), this, order, callback);
    // `res.view` is never meant for another engine, which is where Express would take it.
    if (isForeign) return render(name, data, done);
    installViewClass(app, responders);
    beneath.call(this, name, packed(data, render), done);
  };

  response.view = function (this: Prepared, name: string, data?: unknown, given?: RenderOptions) {
    // A wrapper of `res.render` may itself call this, and must not be called again.
    const outer = this[ORDER];
    this[ORDER] = { name, options: { ...given, ...outer?.options } };
    (outer ? render : (this as Renders).render).call(this, name, data);
  };

  noteOrders(response, 'render', render);
  // express-minify-html-2 adds this one, which calls `res.render`.
  noteOrders(response, 'renderMin', Reflect.get(response, 'renderMin'));
}

/**
 * A callback that a route gives may want an email, but one that a minifier adds wants the response.
 * To tell them apart, each function assigned to the method notes when it is called with none.
 */
function noteOrders(holder: object, method: string, value: unknown): void {
  Object.defineProperty(holder, method, {
    configurable: true,
    enumerable: value !== undefined,
    get: () => value,
    set(this: object, wrapper: unknown) {
      noteOrders(
        this,
        method,
        typeof wrapper === 'function' ? new Proxy(wrapper, NOTING) : wrapper,
      );
    },
  });
}

const NOTING: ProxyHandler<object> = {
  apply(wrapper: () => unknown, res: Prepared | undefined, args: [string, unknown, Callback?]) {
    if (res && !dataAndCallback(args[1], args[2])[1]) res[ORDER] ??= { name: args[0] };
    return Reflect.apply(wrapper, res, args) as unknown;
  },
};

function takeOrder(res: Prepared, name: string, callback: unknown): Order | undefined {
  const order = res[ORDER];
  if (!order) return callback ? undefined : { name };
  // On its way, a wrapper may render some other page for itself.
  if (callback && order.name !== name) return undefined;
  res[ORDER] = undefined;
  return order;
}

/** As for `res.render`, the data has to be packed. */
function wrapAppRender(app: Application, responders: Responders): void {
  const beneath = app.render.bind(app) as RenderMethod<void>;
  app.render = function (name: string, second?: unknown, third?: Callback) {
    const [data, callback] = dataAndCallback(second, third);
    if (isPacked(data) || responders.isForeign(app, name)) return beneath(name, second, third);
    if (typeof callback !== 'function') throw optionError('app.render needs a callback');
    installViewClass(app, responders);
    beneath(name, packed(data, responders.rendererOf(app)), callback);
  } as Application['render'];
}

function dataAndCallback(second: unknown, third?: Callback): [unknown, Callback | undefined] {
  return typeof second === 'function' ? [undefined, second as Callback] : [second, third];
}

function notACallback() {
  const hint = 'To give options, write res.view(name, data, options).';
  return optionError('the third argument of res.render must be a callback', hint);
}

/** A route would come after those that the app has already, and one of them may take every path. */
function serveReloads(app: Application, responders: Responders): void {
  type Handle = (req: Mounted, res: Response, next?: NextFunction) => void;
  const entry = app as Application & { handle: Handle };
  const handle = entry.handle.bind(app);
  entry.handle = (req, res, next) => {
    const { live, engine } = responders.of(app);
    if (live && req.url === RELOAD_PATH) {
      return void live.serve(engine, { raw: res, log: logError }).catch(logError);
    }
    req[BASE] = req.baseUrl ?? '';
    handle(req, res, next);
  };
}
