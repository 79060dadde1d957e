/** Sets an app up. Each change to one of Express's methods is made here, with its reason. */
import type { Application, NextFunction, Request, Response } from 'express';
import type { Engine } from '../../core/engine/api.ts';
import type { RenderOptions } from '../../core/options.ts';
import { optionError } from '../../core/settings.ts';
import { checkOptions, RELOAD_PATH, type AdapterOptions } from '../http/index.ts';
import { AppViews } from './app-views.ts';
import { logOf, reloadBases, rendering } from './render.ts';
import { isPacked, packed, rendererOf } from './view-class.ts';
import { isWrapped, noteOrders, orders, takeOrder, verdicts, type Callback } from './wrappers.ts';

export type ExpressViewsOptions = AdapterOptions<Request>;

type Renders = { render: (name: string, data?: unknown, callback?: Callback) => void };

/** Gives the app `res.view`, and makes `res.render` and `app.render` render Go templates. */
export function expressViews(app: Application, options: ExpressViewsOptions = {}): Engine {
  if (typeof app?.render !== 'function' || !('response' in app)) {
    throw optionError('the first argument of expressViews must be an Express app');
  }
  checkOptions(options);
  const views = new AppViews(app, options);
  const { engine } = views.responder;
  wrapResponse(app.response as Response, views);
  wrapAppRender(app as Renders, views);
  if (options.liveReload) serveReloads(views);
  // The engine is made anew if `views` or `view cache` is set later, and this follows it.
  return new Proxy(engine, {
    get(_first, key) {
      const current = views.responder.engine;
      const member: unknown = Reflect.get(current, key);
      return typeof member === 'function' ? (member.bind(current) as unknown) : member;
    },
  });
}

/** Express shows a view neither the response nor the data as it was given. */
function wrapResponse(response: Response, inherited: AppViews): void {
  const own = Object.hasOwn(response, 'render') && { render: (response as Renders).render };

  function render(this: Response, name: string, data?: unknown, callback?: Callback): void {
    if (typeof data === 'function') return render.call(this, name, undefined, data as Callback);
    const order = takeOrder(this, name, callback);
    const views = inherited.of(this.req.app);
    // Looked up each time, since it may be wrapped later, and mounting changes the prototype.
    const beneath = own || (Object.getPrototypeOf(response) as Renders);
    const isForeign = views.isForeign(name);
    if (isPacked(data) || (isForeign && !order?.options)) {
      return beneath.render.call(this, name, data, callback);
    }
    if (callback && typeof callback !== 'function') {
      const hint = 'To give options, write res.view(name, data, options).';
      return this.req.next!(
        optionError('the third argument of res.render must be a callback', hint),
      );
    }
    const { render: renderPage, done } = rendering(views, this, order, callback);
    // Express's own path is slow, so it is taken only for the sake of a wrapper.
    const isWatched = isWrapped(beneath, 'render') || isWrapped(views.app, 'render');
    if (isForeign || !isWatched) return renderPage(name, data, done);
    beneath.render.call(this, name, packed(views, data, renderPage), done);
  }

  response.view = function (this: Response, name: string, data?: unknown, given?: RenderOptions) {
    const outer = orders.get(this);
    orders.set(this, { name, options: { ...given, ...outer?.options } });
    // A wrapper of `res.render` may itself call this, and must not be called again.
    (outer ? render : (this as Renders).render).call(this, name, data);
  };

  noteOrders(response, 'render', render);
  // express-minify-html-2 adds this one, which calls `res.render`.
  noteOrders(response, 'renderMin', Reflect.get(response, 'renderMin'));
}

/** Here too Express would flatten the data, and take some of its keys for options. */
function wrapAppRender(app: Renders, views: AppViews): void {
  const [beneath, isWatched] = [app.render.bind(app), isWrapped(app, 'render')];
  function render(name: string, data?: unknown, callback?: Callback): void {
    if (typeof data === 'function') return render(name, undefined, data as Callback);
    if (isPacked(data) || views.isForeign(name)) return beneath(name, data ?? {}, callback);
    if (typeof callback !== 'function') throw optionError('app.render needs a callback');
    if (isWatched) beneath(name, packed(views, data, rendererOf(views)), callback);
    else rendererOf(views)(name, data, callback);
  }
  verdicts.set(render, isWatched);
  app.render = render;
}

/** A route would come after those that the app has already, and one of them may take every path. */
function serveReloads(views: AppViews): void {
  type Handle = (req: Request, res: Response, next?: NextFunction) => void;
  const app = views.app as Application & { handle: Handle };
  const [handle, log] = [app.handle.bind(app), logOf(views)];
  app.handle = (req, res, next) => {
    const { live, engine } = views.responder;
    if (live && req.url === RELOAD_PATH)
      return void live.serve(engine, { raw: res, log }).catch(log);
    reloadBases.set(req, req.baseUrl ?? '');
    handle(req, res, next);
  };
}
