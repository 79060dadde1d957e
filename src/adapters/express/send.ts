import type { Request, Response } from 'express';
import { Readable } from 'node:stream';
import type { Body } from '../../core/engine/job.ts';
import type { RenderOptions } from '../../core/options.ts';
import type { Site } from '../http/site.ts';
import { bufferOver, HTML, isClientLeft, onClosed, type Visit } from '../http/visit.ts';
import { expectFailure } from './failure.ts';

export type ExpressVisit = Visit<Request> & { readonly raw: Response };

/** Renders the whole page, then sends it or passes the failure on. */
export function sendPage(
  site: Site<Request>,
  visit: ExpressVisit,
  name: string,
  data: unknown,
  options: RenderOptions | undefined,
): void {
  const { next } = visit.request;
  let body;
  try {
    body = site.page(visit, name, data, options, 'streaming');
  } catch (error) {
    return fail(site, visit, error, next!);
  }
  if (body instanceof Uint8Array) return send(visit, body);
  body.then((ready) => send(visit, ready)).catch((error) => fail(site, visit, error, next!));
}

function fail(
  site: Site<Request>,
  visit: ExpressVisit,
  error: unknown,
  next: (e: unknown) => void,
) {
  if (isClientLeft(error)) return;
  if (!visit.raw.headersSent) visit.raw.status(500);
  expectFailure(visit.raw, { error, site, visit });
  next(error);
}

function send({ request, raw: res, log }: ExpressVisit, body: Body): void {
  // Express names the charset when it is given a string, but not for bytes.
  const type = res.getHeader('content-type');
  const typed = typeof type === 'string' && type.replace(/;\s*charset=[^;]*/i, '');
  res.setHeader('Content-Type', typed ? `${typed}; charset=utf-8` : HTML);

  if (body instanceof Uint8Array) {
    res.send(bufferOver(body));
  } else if (request.method === 'HEAD') {
    void body.cancel();
    res.end();
  } else {
    const chunks = Readable.fromWeb(body);
    chunks.pipe(res);
    chunks.on('error', (error) => {
      if (!isClientLeft(error)) log(error);
      res.destroy();
    });
    onClosed(res, () => chunks.destroy());
    // The compression middleware holds what it is given until it is flushed.
    chunks.on('data', () => (res as { flush?: () => void }).flush?.());
  }
}
