import { setMaxListeners } from 'node:events';
import type { IncomingHttpHeaders, Server, ServerResponse } from 'node:http';
import type { TemplateError } from '../../core/errors.ts';

export interface HasHeaders {
  readonly headers: IncomingHttpHeaders;
}

/** What Express's response and Fastify's reply have in common. */
export interface Reply {
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
}

/** One request that wants a page, in terms that fit either framework. */
export interface Visit<Request extends HasHeaders = HasHeaders> {
  readonly request: Request;
  readonly reply: Reply;
  readonly raw: ServerResponse;
  /** What the application has put in `res.locals` or `reply.locals`. */
  readonly locals: object | undefined;
  /** The path under which the adapter's own route is served. */
  readonly base: string;
  readonly log: (error: Error) => void;
}

export const HTML = 'text/html; charset=utf-8';

/** All that a client is told of a failure in production. */
export const PLAIN_FAILURE = 'Internal Server Error';

/** The reasons of the signals below, which tell them from a signal of the application's. */
class ClientLeft extends Error {
  override name = 'AbortError';
}

const signals = new WeakMap<ServerResponse, AbortSignal>();

/** Aborts when the connection closes before the response is complete. */
export function signalOf(raw: ServerResponse): AbortSignal {
  const known = signals.get(raw);
  if (known) return known;
  const controller = new AbortController();
  // Every render for this response listens, and many at once are no leak.
  setMaxListeners(0, controller.signal);
  onClosed(raw, () => {
    if (!raw.writableEnded) controller.abort(new ClientLeft('the client has left'));
  });
  signals.set(raw, controller.signal);
  return controller.signal;
}

/** Calls the listener at once if the response has closed already. */
export function onClosed(raw: ServerResponse, listener: () => void): void {
  // Over HTTP/2 it is the response's stream that knows.
  const { destroyed } = (raw as { stream?: { destroyed: boolean } }).stream ?? raw;
  if (destroyed) listener();
  else raw.once('close', listener);
}

export function serverOf(raw: ServerResponse): Server | undefined {
  return (raw.req.socket as { server?: Server } | undefined)?.server;
}

/** Such a failure is nobody's fault, and there is nobody left to tell. */
export function isClientLeft(error: unknown): boolean {
  return error instanceof Error && error.cause instanceof ClientLeft;
}

/** A precompiled engine may throw errors of a bundled copy of the class. */
export function isTemplateError(error: unknown): error is TemplateError {
  return error instanceof Error && error.name === 'TemplateError' && 'callers' in error;
}

export function bufferOver(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** `over` on top of `under`. Most requests have no locals, and then dot is not copied. */
export function merged(under: object | null | undefined, over: object | null | undefined) {
  if (!hasKeys(under)) return hasKeys(over) ? over : undefined;
  return hasKeys(over) ? { ...under, ...over } : under;
}

function hasKeys(locals: object | null | undefined): locals is object {
  for (const key in locals) if (Object.hasOwn(locals, key)) return true;
  return false;
}

export function appendVary(reply: Reply, names: readonly string[]): void {
  const header = reply.getHeader('vary') as string | string[] | undefined;
  const present = String(header ?? '').match(/[^\s,]+/g) ?? ([] as string[]);
  if (present.includes('*')) return;
  const known = present.map((name) => name.toLowerCase());
  const fresh = names.filter((name) => !known.includes(name.toLowerCase()));
  reply.header('Vary', [...present, ...fresh].join(', '));
}
