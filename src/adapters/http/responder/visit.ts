/** What an adapter tells the responder, and what it gets back. */
import type { Body } from '../../../core/engine/job.ts';
import type { TemplateError } from '../../../core/errors.ts';
import type { RenderOptions } from '../../../core/options.ts';

/** One request that wants a page. Headers are asked for by their names in lower case. */
export interface Visit<Request = unknown> {
  /** The framework's own, which is handed to `locals`, `renderOptions` and loaders. */
  readonly request: Request;
  /** What the application has put in `res.locals` or `reply.locals`. */
  readonly locals?: object | undefined;
  /** A CSP nonce that the framework keeps outside the locals: a string, or `{ script }`. */
  readonly nonce?: unknown;
  readonly log: (error: Error) => void;
  requestHeader(name: string): string | undefined;
  /** What the application has set so far. */
  responseHeader(name: string): string | undefined;
  /** Aborts when the client leaves. It is asked for only by a render that waits. */
  signal(): AbortSignal;
}

export interface Answer<Content extends Body = Body> {
  /** Left out where the route's own status stands. */
  readonly status?: number;
  /** Each replaces the response's header of that name, and `undefined` removes it. */
  readonly headers: Record<string, string | undefined>;
  readonly body: Content;
  /** What the page was rendered with. */
  readonly options?: RenderOptions;
}

/** A `Vary` header that also has `names`. */
export function varyWith(header: string | undefined, names: readonly string[]): string {
  const all: string[] = header?.match(/[^\s,]+/g) ?? [];
  if (all.includes('*')) return '*';
  for (const name of names) {
    if (!all.some((each) => each.toLowerCase() === name.toLowerCase())) all.push(name);
  }
  return all.join(', ');
}

/** A precompiled engine may throw errors of a bundled copy of the class. */
export function isTemplateError(error: unknown): error is TemplateError {
  return error instanceof Error && error.name === 'TemplateError' && 'callers' in error;
}

/** Like `then`, but a value that is at hand costs no promise and no turn of the event loop. */
export function andThen<Value, Result>(
  value: Value | Promise<Value>,
  next: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return value instanceof Promise ? value.then(next) : next(value);
}
