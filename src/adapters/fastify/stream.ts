import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import { bufferOver, onClosed } from '../http/index.ts';

/** A page with deferred parts, as a Node stream: Fastify up to 5.6 fails on HEAD of a web stream. */
export function nodeStream(reply: FastifyReply, page: ReadableStream<Uint8Array>): Readable {
  const reader = page.getReader();
  // The loaders stop with the response, even if something else was sent in the page's place.
  onClosed(reply.raw, () => void reader.cancel().catch(() => {}));
  async function* chunks() {
    if (reply.request.method === 'HEAD') return;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      yield bufferOver(next.value);
      yield* (flush ??= flushChunks());
    }
  }
  return Readable.from(chunks());
}

let flush: Buffer[] | undefined;

/**
 * @fastify/compress keeps its compressor to itself, and by default never flushes it. But zlib's
 * `flush` only writes a marked, empty chunk, which has the same effect when it comes down a pipe.
 * The number of a partial flush means a flush to Brotli and Zstandard too.
 */
function flushChunks(): Buffer[] {
  const written: Buffer[] = [];
  const gzip = createGzip();
  gzip.write = (chunk: Buffer) => written.push(chunk) > 0;
  gzip.flush(constants.Z_PARTIAL_FLUSH);
  gzip.close();
  return written;
}
