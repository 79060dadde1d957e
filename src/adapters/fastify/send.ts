import type { FastifyReply } from 'fastify';
import { pipeline, Readable } from 'node:stream';
import { constants, createGzip } from 'node:zlib';
import type { Body } from '../../core/engine/job.ts';
import { appendVary, bufferOver, HTML } from '../http/visit.ts';

export function defaultToHtml(reply: FastifyReply): void {
  if (!reply.hasHeader('content-type')) reply.header('content-type', HTML);
}

export function send(reply: FastifyReply, body: Body): FastifyReply {
  defaultToHtml(reply);
  if (body instanceof Uint8Array) return reply.send(bufferOver(body));
  return reply.send('compress' in reply && reply.compress ? flushing(reply, body) : body);
}

/** @fastify/compress would hold a stream back until its end, so its work is done here instead. */
function flushing(reply: FastifyReply, body: ReadableStream<Uint8Array>) {
  const { headers, method } = reply.request;
  const isRefused = 'x-no-compression' in headers || method === 'HEAD';
  appendVary(reply, ['accept-encoding']);
  if (isRefused || !acceptsGzip(headers['accept-encoding'])) {
    headers['x-no-compression'] = 'true';
    return body;
  }
  reply.header('content-encoding', 'gzip');
  // Fastify hears of an error from the last stream, which the pipeline destroys with it.
  return pipeline(Readable.fromWeb(body), createGzip({ flush: constants.Z_SYNC_FLUSH }), () => {});
}

function acceptsGzip(header = ''): boolean {
  return header.split(',').some((choice) => {
    const [coding, weight = 'q=1'] = choice.toLowerCase().replaceAll(' ', '').split(';');
    return coding === 'gzip' && Number(weight.slice('q='.length)) > 0;
  });
}
