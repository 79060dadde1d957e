/** Translates a call of `res.render` into a visit, and the answer into a response. */
import type { Request, Response } from 'express';
import { HTML_TYPE, isClientLeft, merged, NodeVisit, type Answer } from '../http/index.ts';
import type { AppViews } from './app-views.ts';
import { expectFailure } from './failure.ts';
import { isWrapped, type Callback, type Order, type Renderer } from './wrappers.ts';

/** The path under which each request's live reload route is served. */
export const reloadBases = new WeakMap<object, string>();

/** Logs as Express itself does: to the console, unless its env is `test`. */
export const logOf =
  ({ app }: AppViews) =>
  (error: Error) => {
    if (app.get('env') !== 'test') console.error(error);
  };

/** How to render for one call, and the callback that Express is to end it with. */
export function rendering(views: AppViews, res: Response, order?: Order, callback?: Callback) {
  const { responder } = views;
  const { req: request } = res;
  const next = request.next!;

  function visit(): NodeVisit<Request> {
    const locals = merged(views.locals, res.locals);
    const base = reloadBases.get(request) ?? '';
    return new NodeVisit({ request, reply: res, raw: res, locals, base, log: logOf(views) });
  }

  function fail(error: unknown, handle: (error: Error) => unknown = next): unknown {
    if (isClientLeft(error)) return;
    if (!res.headersSent) res.status(500);
    expectFailure(res, { error, responder, visit: visit() });
    return handle(error as Error);
  }

  function finish(error: Error | null, html?: string): unknown {
    if (error && order) return fail(error, callback);
    if (error) expectFailure(res, { error, responder, visit: visit() });
    return callback ? callback(error, html) : res.send(html);
  }

  // A callback is called outside the route, where nothing else would catch what it throws.
  const done: Callback = (error, html) =>
    void new Promise((resolve) => resolve(finish(error, html))).catch(fail);

  const render: Renderer = (name, data, given) => {
    const at = visit();
    if (order && !callback && given === done) {
      return responder.deliver(
        at,
        [name, data, order.options],
        (page) => send(res, at, page),
        done,
      );
    }
    // Somebody waits for a string: the route itself, or a wrapper that has added a callback.
    const text = order
      ? responder.wholePage(at, name, data, order.options, 'gathered').then((answer) => {
          // HTML is what `res.send` says anyway, and the wrapper may yet send something else.
          if (answer.headers['Content-Type'] === HTML_TYPE) delete answer.headers['Content-Type'];
          return at.textOf(answer);
        })
      : responder.text(at, name, data);
    text.then((html) => given(null, html), given).catch(fail);
  };

  return { render, done };
}

function send(res: Response, visit: NodeVisit<Request>, answer: Answer): void {
  // Express adds the charset to a route's own type when it is given a string, but not for bytes.
  answer.headers['Content-Type'] ??=
    `${visit.responseHeader('content-type')!.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`;
  const body = visit.bodyOf(answer);
  // Bytes are faster, but a wrapper expects the string that other engines give.
  if (Buffer.isBuffer(body)) return void res.send(isWrapped(res, 'send') ? String(body) : body);
  if (visit.request.fresh) return void res.status(304).end();
  body.pipe(res);
  // The compression middleware adds this, and holds what it is given until it is called.
  body.on('data', () => (res as { flush?: () => void }).flush?.());
  body.on('error', (error) => {
    if (!isClientLeft(error)) visit.log(error);
    res.destroy();
  });
}
