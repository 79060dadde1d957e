/** Sets an app up. Each change to one of Express's methods is made here, with its reason. */
import type { Application, NextFunction, Request, Response } from 'express';
import type { Engine } from '../../core/engine/api.ts';
import type { RenderOptions } from '../../core/options.ts';
import { optionError } from '../../core/settings.ts';
import { checkOptions, RELOAD_PATH, type AdapterOptions } from '../http/index.ts';
import { rendering } from './rendering.ts';
import { Responders } from './responders.ts';
import { logError, reloadBases } from './send.ts';
import { installViewClass, isPacked, packed, type Callback } from './view-class.ts';
import { isWrapped, noteOrders, orders, standIn, takeOrder, type Order } from './wrappers.ts';

export type ExpressViewsOptions = AdapterOptions<Request>;

type Render = (this: unknown, name: string, data?: unknown, callback?: Callback) => void;
type Renders = { render: Render };

/** A mounted app's call passes through its parent's `res.render`, which must not judge it anew. */
const respondersOf = new WeakMap<Application, Responders>();

/** Gives the app `res.view`, and makes `res.render` and `app.render` render Go templates. */
export function expressViews(app: Application, options: ExpressViewsOptions = {}): Engine {
  if (typeof app?.render !== 'function' || !('response' in app)) {
    throw optionError('the first argument of expressViews must be an Express app');
  }
  checkOptions(options);
  const responders = new Responders(app, options);
  const { engine } = responders.of(app);
  respondersOf.set(app, responders);
  wrapResponse(app.response as Response, responders);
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

/** Express shows a view neither the response nor the data as it was given, so they are packed. */
function wrapResponse(response: Response, inherited: Responders): void {
  const own = Object.hasOwn(response, 'render') ? (response as Renders).render : undefined;

  function render(this: Response, name: string, second?: unknown, third?: Callback): void {
    const [data, callback] = dataAndCallback(second, third);
    start(this, name, data, callback, takeOrder(this, name, callback));
  }

  function start(res: Response, name: string, data: unknown, callback?: Callback, order?: Order) {
    const { req } = res;
    const { app } = req;
    const responders = respondersOf.get(app) ?? inherited;
    // Looked up each time, since it may be wrapped later, and mounting changes the prototype.
    const beneath = own ?? (Object.getPrototypeOf(response) as Renders).render;
    const isForeign = responders.isForeign(app, name);
    if (isPacked(data) || (isForeign && !order?.options)) {
      return beneath.call(res, name, data, callback);
    }
    if (callback && typeof callback !== 'function') return req.next!(notACallback());

    const { render, done } = rendering(responders.of(app), req, res, order, callback);
    // Express's own path is slow, so it is taken only for the sake of a wrapper. And it would hand
    // a page of `res.view` to another engine.
    const isWatched = isWrapped(beneath) || isWrapped((app as Renders).render);
    if (isForeign || !isWatched) return render(name, data, done);
    installViewClass(app, responders);
    beneath.call(res, name, packed(data, render), done);
  }

  response.view = function (this: Response, name: string, data?: unknown, given?: RenderOptions) {
    const outer = orders.get(this);
    const order = { name, options: { ...given, ...outer?.options } };
    const first = (this as Renders).render;
    if (first === render) return start(this, name, data, undefined, order);
    orders.set(this, order);
    // A wrapper of `res.render` may itself call this, and must not be called again.
    (outer ? render : first).call(this, name, data);
  };

  noteOrders(response, 'render', render);
  // express-minify-html-2 adds this one, which calls `res.render`.
  noteOrders(response, 'renderMin', Reflect.get(response, 'renderMin'));
}

/** As for `res.render`, the data has to be packed. */
function wrapAppRender(app: Application, responders: Responders): void {
  const beneath = (app as Renders).render;
  const render: Render = (name, second, third) => {
    const [data, callback] = dataAndCallback(second, third);
    if (isPacked(data) || responders.isForeign(app, name)) {
      return beneath.call(app, name, second, third);
    }
    if (typeof callback !== 'function') throw optionError('app.render needs a callback');
    installViewClass(app, responders);
    beneath.call(app, name, packed(data, responders.rendererOf(app)), callback);
  };
  standIn(render, beneath);
  (app as Renders).render = render;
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
  type Handle = (req: Request, res: Response, next?: NextFunction) => void;
  const entry = app as Application & { handle: Handle };
  const handle = entry.handle.bind(app);
  entry.handle = (req, res, next) => {
    const { live, engine } = responders.of(app);
    if (live && req.url === RELOAD_PATH) {
      return void live.serve(engine, { raw: res, log: logError }).catch(logError);
    }
    reloadBases.set(req, req.baseUrl ?? '');
    handle(req, res, next);
  };
}
