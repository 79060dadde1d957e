/** Translates a request into a visit, and an answer into a response. */
import type { Request, Response } from 'express';
import { Readable } from 'node:stream';
import { decode } from '../../core/runtime/pieces.ts';
import { bufferOver, isClientLeft, merged, NodeVisit, onClosed } from '../http/index.ts';
import type { Answer } from '../http/index.ts';
import { localsOf } from './responders.ts';
import { isWrapped } from './wrappers.ts';

/** The path under which each request's live reload route is served. */
export const reloadBases = new WeakMap<object, string>();

export function visitOf(request: Request, res: Response): NodeVisit<Request> {
  const { app } = request;
  const locals = merged(localsOf(app), res.locals);
  const log = app.get('env') === 'test' ? ignore : logError;
  const base = reloadBases.get(request) ?? '';
  return new NodeVisit({ request, reply: res, raw: res, locals, base, log });
}

// As Express itself logs: to the console, unless its env is `test`.
export const logError = (error: Error) => console.error(error);
const ignore = () => {};

export function sendAnswer(res: Response, visit: NodeVisit<Request>, answer: Answer): void {
  const { request } = visit;
  const { body } = answer;
  // Express adds the charset to a route's own type when it is given a string, but not for bytes.
  answer.headers['Content-Type'] ??=
    `${visit.responseHeader('content-type')!.replace(/;\s*charset=[^;]*/i, '')}; charset=utf-8`;
  visit.setHeaders(answer);

  if (body instanceof Uint8Array) {
    // Bytes are faster, but a wrapper expects the string that other engines give.
    const method = (res as { send: (body: unknown) => void }).send;
    method.call(res, isWrapped(method) ? decode(body) : bufferOver(body));
  } else if (request.method === 'HEAD' || request.fresh) {
    void body.cancel();
    if (request.fresh) res.status(304).removeHeader('Content-Type');
    res.end();
  } else {
    const chunks = Readable.fromWeb(body);
    chunks.pipe(res);
    chunks.on('error', (error) => {
      if (!isClientLeft(error)) visit.log(error);
      res.destroy();
    });
    onClosed(res, () => chunks.destroy());
    // The compression middleware holds what it is given until it is flushed.
    chunks.on('data', () => (res as { flush?: () => void }).flush?.());
  }
}
