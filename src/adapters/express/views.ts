import type { Application, NextFunction, Request, Response } from 'express';
import { callbackify } from 'node:util';
import type { Engine } from '../../core/engine/api.ts';
import type { RenderOptions } from '../../core/options.ts';
import { optionError } from '../../core/settings.ts';
import { checkOptions, type AdapterOptions } from '../http/options.ts';
import { RELOAD_PATH } from '../http/reload-script.ts';
import { merged } from '../http/visit.ts';
import { expectFailure } from './failure.ts';
import { sendPage, type ExpressVisit } from './send.ts';
import { Sites } from './sites.ts';

export type ExpressViewsOptions = AdapterOptions<Request>;

type Callback = (error: Error | null, html: string) => void;
type Render<This> = (this: This, name: string, data?: unknown, callback?: Callback) => void;

/** Gives the app `res.view`, and makes `res.render` and `app.render` render Go templates. */
export function expressViews(app: Application, options: ExpressViewsOptions = {}): Engine {
  if (typeof app?.render !== 'function' || !('response' in app)) {
    throw optionError('the first argument of expressViews must be an Express app');
  }
  checkOptions(options);
  const sites = new Sites(app, options);
  const { engine } = sites.of(app);
  const response = app.response as Response;
  /* eslint-disable @typescript-eslint/unbound-method -- both are called with a `this` */
  const renderOther = response.render as Render<Response>;
  const renderOtherInApp = app.render as Render<Application>;
  /* eslint-enable @typescript-eslint/unbound-method */

  response.view = function (this: Response, name: string, data?: unknown, given?: RenderOptions) {
    sendPage(sites.of(this.req.app), visitOf(this), name, data, given);
  };

  response.render = function (this: Response, name: string, second?: unknown, third?: Callback) {
    const [data, callback] = dataAndCallback(second, third);
    if (sites.isForeign(this.req.app, name)) return renderOther.call(this, name, second, third);
    if (callback && typeof callback !== 'function') return this.req.next!(notACallback());
    const site = sites.of(this.req.app);
    const visit = visitOf(this);
    if (!callback) return sendPage(site, visit, name, data, undefined);
    callbackify(() => site.text(visit, name, data))((error, html) => {
      if (error) expectFailure(this, { error, site, visit });
      callback(error, html);
    });
  } as Response['render'];

  app.render = function (name: string, second?: unknown, third?: Callback) {
    const [data, callback] = dataAndCallback(second, third);
    if (sites.isForeign(app, name)) return renderOtherInApp.call(app, name, second, third);
    const locals = localsOf(app);
    callbackify(() => sites.of(app).engine.renderAsync(name, data, { locals }))(callback!);
  } as Application['render'];

  if (options.liveReload) serveReloads(app, sites);
  // The engine is made anew if `views` or `view cache` is set later, and this follows it.
  return new Proxy(engine, {
    get(_first, key) {
      const current = sites.of(app).engine;
      const member: unknown = Reflect.get(current, key);
      return typeof member === 'function' ? (member.bind(current) as unknown) : member;
    },
  });
}

function dataAndCallback(second: unknown, third?: Callback): [unknown, Callback | undefined] {
  return typeof second === 'function' ? [undefined, second as Callback] : [second, third];
}

function notACallback() {
  const hint = 'To give options, write res.view(name, data, options).';
  return optionError('the third argument of res.render must be a callback', hint);
}

/** `app.locals`, less the settings that Express keeps there. */
function localsOf({ locals, settings }: Application): object | undefined {
  let own: Record<string, unknown> | undefined;
  for (const key in locals) if (locals[key] !== settings) (own ??= {})[key] = locals[key];
  return own;
}

const BASE = Symbol('gopherview.base');
type Mounted = Request & { [BASE]?: string };

function visitOf(res: Response): ExpressVisit {
  const request: Mounted = res.req;
  const { app } = request;
  const locals = merged(localsOf(app), res.locals);
  const log = app.get('env') === 'test' ? ignore : logError;
  return { request, reply: res, raw: res, locals, base: request[BASE] ?? '', log };
}

// As Express itself logs: to the console, unless its env is `test`.
const logError = (error: Error) => console.error(error);
const ignore = () => {};

/** Comes before every route and middleware, whenever they were added. */
function serveReloads(app: Application, sites: Sites): void {
  type Handle = (req: Mounted, res: Response, next?: NextFunction) => void;
  const entry = app as Application & { handle: Handle };
  const handle = entry.handle.bind(app);
  entry.handle = (req, res, next) => {
    const { live, engine } = sites.of(app);
    if (live && req.url === RELOAD_PATH) {
      return void live.serve(engine, { raw: res, log: logError }).catch(logError);
    }
    req[BASE] = req.baseUrl ?? '';
    handle(req, res, next);
  };
}
