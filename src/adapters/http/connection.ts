/** A visit over Node's HTTP server. */
import { setMaxListeners } from 'node:events';
import type { IncomingHttpHeaders, Server, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import { decode } from '../../core/runtime/pieces.ts';
import type { Answer, Visit } from './responder/visit.ts';

export interface HasHeaders {
  readonly headers: IncomingHttpHeaders;
}

/** The type that came with a page's string. That may have been an email, so it binds no later page. */
const OWN_TYPE = Symbol('gopherview.type');

/** What Express's response and Fastify's reply have in common. */
interface Reply {
  [OWN_TYPE]?: string | undefined;
  getHeader(name: string): number | string | string[] | undefined;
  header(name: string, value: string): unknown;
  removeHeader(name: string): unknown;
  type(value: string): unknown;
}

interface Facts<Request> extends Pick<Visit<Request>, 'request' | 'locals' | 'nonce' | 'log'> {
  readonly reply: Reply;
  readonly raw: ServerResponse;
  /** The path under which the live reload route is served. */
  readonly base: string;
}

export class NodeVisit<Request extends HasHeaders = HasHeaders> implements Visit<Request> {
  readonly request: Request;
  readonly locals: object | undefined;
  readonly nonce: unknown;
  readonly log: Visit['log'];
  readonly raw: ServerResponse;
  readonly base: string;
  readonly #reply: Reply;
  readonly #headers: IncomingHttpHeaders;

  constructor(facts: Facts<Request>) {
    this.request = facts.request;
    this.locals = facts.locals;
    this.nonce = facts.nonce;
    this.log = facts.log;
    this.raw = facts.raw;
    this.base = facts.base;
    this.#reply = facts.reply;
    this.#headers = facts.request.headers;
  }

  requestHeader(name: string): string | undefined {
    return this.#headers[name]?.toString();
  }

  responseHeader(name: string): string | undefined {
    const value = this.#reply.getHeader(name)?.toString();
    return name === 'content-type' && value === this.#reply[OWN_TYPE] ? undefined : value;
  }

  signal(): AbortSignal {
    return signalOf(this.raw);
  }

  /** Puts an answer's headers on the response, and gives its body as a string. */
  textOf({ headers, body }: Answer<Uint8Array>): string {
    this.#setHeaders(headers);
    this.#reply[OWN_TYPE] = headers['Content-Type'];
    return decode(body);
  }

  /** The same, with the body as bytes or as a Node stream. */
  bodyOf({ headers, body }: Answer): Buffer | Readable {
    this.#setHeaders(headers);
    if (body instanceof Uint8Array) return bufferOver(body);
    const reader = body.getReader();
    // The loaders stop with the response, even if something else was sent in the page's place.
    onClosed(this.raw, () => void reader.cancel().catch(() => {}));
    return Readable.from(this.raw.req.method === 'HEAD' ? [] : flushedChunks(reader));
  }

  #setHeaders(headers: Answer['headers']): void {
    for (const name in headers) {
      const value = headers[name];
      if (value === undefined) this.#reply.removeHeader(name);
      // Express's `header` would parse the content type again, and Fastify's `type` is faster.
      else if (this.#reply === (this.raw as object)) this.raw.setHeader(name, value);
      else if (name === 'Content-Type') this.#reply.type(value);
      else this.#reply.header(name, value);
    }
  }
}

async function* flushedChunks(reader: ReadableStreamDefaultReader<Uint8Array>) {
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    yield bufferOver(next.value);
    yield* (flush ??= flushMark());
  }
}

let flush: Buffer[] | undefined;

/**
 * @fastify/compress keeps its compressor to itself, and by default never flushes it. But
 * zlib's `flush` only writes a marked, empty chunk, which has the same effect when it comes down a
 * pipe. The number of a partial flush means a flush to Brotli and Zstandard too.
 */
function flushMark(): Buffer[] {
  const written: Buffer[] = [];
  const gzip = createGzip();
  gzip.write = (chunk: Buffer) => written.push(chunk) > 0;
  gzip.flush(constants.Z_PARTIAL_FLUSH);
  gzip.close();
  return written;
}

/** The reasons of the signals below, which tell them from a signal of the application's. */
class ClientLeft extends Error {
  override name = 'AbortError';
}

const signals = new WeakMap<ServerResponse, AbortSignal>();

/** Aborts when the connection closes before the response is complete. */
function signalOf(raw: ServerResponse): AbortSignal {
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

export function bufferOver(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
