/** Answers a failed render if none of the app's error handlers does. */
import type { Application, ErrorRequestHandler, Request, Response } from 'express';
import { isClientLeft, isTemplateError, serverOf } from '../http/index.ts';
import type { NodeResponder, NodeVisit } from '../http/index.ts';

interface Failure {
  readonly error: unknown;
  readonly responder: NodeResponder<Request>;
  readonly visit: NodeVisit<Request>;
}

const failures = new WeakMap<Response, Failure>();
/** Layers of the router, not handlers, since express-async-errors replaces every handler. */
const lastResorts = new WeakSet<object>();

/** The last resort joins the app only now, since by now the app's own handlers are all before it. */
export function expectFailure(res: Response, failure: Failure): void {
  failures.set(res, failure);
  const app = outermostApp(res);
  // Express 4 throws if `router` is read.
  const { stack } = (app as { _router?: { stack: object[] } })._router ?? (app.router as never);
  if (lastResorts.has(stack.at(-1)!)) return;
  app.use(lastResortOf(app, () => stack.at(-1) === layer));
  const layer = stack.at(-1)!;
  lastResorts.add(layer);
}

function lastResortOf(app: Application, isLast: () => boolean): ErrorRequestHandler {
  return (error, _req, res, next) => {
    const failure = failures.get(res);
    const isOurs = failure?.error === error && isTemplateError(error);
    if (!failure || !isOurs || res.headersSent || !isLast()) return next(error);
    if (isClientLeft(error)) return;
    const { responder, visit } = failure;
    res.status(500);
    // The env of the outermost app decides what Express's own handler would show.
    const production = app.get('env') === 'production';
    if (production && !responder.hasErrorPage(production)) return next(error);
    visit.log(error);
    responder
      .failure(visit, error, production)
      .then((answer) => res.send(visit.textOf(answer)))
      .catch(next);
  };
}

/** An app that is mounted through a router has no `parent`, so the server is asked first. */
function outermostApp(res: Response): Application {
  const listeners = serverOf(res)?.listeners('request') ?? [];
  let app = listeners.find((each) => 'settings' in each && 'use' in each) ?? res.app;
  while ('parent' in app && app.parent) app = app.parent as Application;
  return app as Application;
}
