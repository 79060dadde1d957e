/** Hands a failed render to Express, and answers it if none of the app's error handlers does. */
import type { Application, ErrorRequestHandler, Request, Response } from 'express';
import type { Site } from '../http/site.ts';
import { bufferOver, isClientLeft, isTemplateError, serverOf, type Visit } from '../http/visit.ts';

interface Failure {
  readonly error: unknown;
  readonly site: Site<Request>;
  readonly visit: Visit<Request>;
}

type Stack = readonly { readonly handle: unknown }[];

const FAILURE = Symbol('gopherview.failure');
const LAST_RESORT = 'gopherviewLastResort';

type Failed = Response & { [FAILURE]?: Failure };

export function expectFailure(res: Failed, failure: Failure): void {
  res[FAILURE] = failure;
  const app = outermostApp(res);
  // Express 4 throws if `router` is read.
  const { stack } = (app as { _router?: { stack: Stack } })._router ?? (app.router as never);
  if (!(LAST_RESORT in Object(stack.at(-1)?.handle))) app.use(lastResortOf(app, stack));
}

/** It joins the app only once a render has failed, since by then the app's own are all before it. */
function lastResortOf(app: Application, stack: Stack): ErrorRequestHandler {
  const handler: ErrorRequestHandler = (error, _req, res: Failed, next) => {
    const failure = res[FAILURE];
    const isOurs = failure?.error === error && isTemplateError(error);
    if (!failure || !isOurs || res.headersSent || stack.at(-1)?.handle !== handler) {
      return next(error);
    }
    if (isClientLeft(error)) return;
    const { site, visit } = failure;
    res.status(500);
    // The env of the outermost app decides what Express's own handler would show.
    const production = app.get('env') === 'production';
    if (production && site.hasNoErrorPage(production)) return next(error);
    visit.log(error);
    if (site.hasNoErrorPage()) return void res.sendStatus(500);
    site
      .errorPage(visit, error, production)
      .then((page) => res.send(bufferOver(page)))
      .catch(next);
  };
  return Object.assign(handler, { [LAST_RESORT]: true });
}

/** An app that is mounted through a router has no `parent`, so the server is asked first. */
function outermostApp(res: Response): Application {
  const listeners = serverOf(res)?.listeners('request') ?? [];
  let app = listeners.find((each) => 'settings' in each && 'use' in each) ?? res.app;
  while ('parent' in app && app.parent) app = app.parent as Application;
  return app as Application;
}
