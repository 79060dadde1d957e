import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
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

export { bufferOver, isClientLeft, onClosed, serverOf, signalOf } from './connection.ts';

/** A precompiled engine may throw errors of a bundled copy of the class. */
export function isTemplateError(error: unknown): error is TemplateError {
  return error instanceof Error && error.name === 'TemplateError' && 'callers' in error;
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
