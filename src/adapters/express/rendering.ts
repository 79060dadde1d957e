import type { Request, Response } from 'express';
import { decode } from '../../core/runtime/pieces.ts';
import { HTML_TYPE, isClientLeft, type NodeResponder } from '../http/index.ts';
import { expectFailure } from './failure.ts';
import { sendAnswer, visitOf } from './send.ts';
import type { Callback, Renderer } from './view-class.ts';
import type { Order } from './wrappers.ts';

/** One call of `res.render`: how to render it, and the callback that Express is to end it with. */
export function rendering(
  responder: NodeResponder<Request>,
  req: Request,
  res: Response,
  order: Order | undefined,
  callback: Callback | undefined,
) {
  const next = req.next!;

  function fail(error: unknown, handle: (error: Error) => unknown = next): unknown {
    if (isClientLeft(error)) return;
    if (!res.headersSent) res.status(500);
    expectFailure(res, { error, responder, visit: visitOf(req, res) });
    return handle(error as Error);
  }

  function finish(error: Error | null, html?: string): unknown {
    if (error && order) return fail(error, callback);
    if (error) expectFailure(res, { error, responder, visit: visitOf(req, res) });
    return callback ? callback(error, html) : res.send(html);
  }

  // A callback is called outside the route, where nothing else would catch what it throws.
  const done: Callback = (error, html) =>
    void new Promise((resolve) => resolve(finish(error, html))).catch(fail);

  const render: Renderer = (name, data, given) => {
    const visit = visitOf(req, res);
    if (order && !callback && given === done) {
      try {
        const answer = responder.page(visit, name, data, order.options);
        if (answer instanceof Promise)
          answer.then((ready) => sendAnswer(res, visit, ready)).catch(done);
        else sendAnswer(res, visit, answer);
      } catch (error) {
        done(error as Error);
      }
      return;
    }
    // Somebody waits for a string: the route itself, or a wrapper that has added a callback.
    const text = order
      ? responder.wholePage(visit, name, data, order.options, 'gathered').then((answer) => {
          // HTML is what `res.send` says anyway, and the wrapper may yet send something else.
          if (answer.headers['Content-Type'] === HTML_TYPE) delete answer.headers['Content-Type'];
          visit.setHeaders(answer);
          return decode(answer.body);
        })
      : responder.text(visit, name, data);
    text.then((html) => given(null, html), given).catch(fail);
  };

  return { render, done };
}
