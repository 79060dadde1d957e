import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import type { MessageKey } from './i18n.ts';

/** A fault in the request. The visitor is told the reason. */
export class Refusal extends Error {
  constructor(
    readonly statusCode: number,
    readonly reason: MessageKey,
  ) {
    super(reason);
  }
}

export function notFound() {
  throw new Refusal(404, 'nothingHere');
}

/** A page that fails halfway comes here with none of it sent. The cause goes only to the log. */
export function showError(error: FastifyError, request: FastifyRequest, reply: FastifyReply) {
  const status = error.statusCode ?? 500;
  if (status >= 500) {
    request.log.error(error);
    return reply.code(status).view('error', { status, heading: 'failed', reason: 'seeLog' });
  }
  const heading = status === 404 ? 'notFound' : 'refused';
  const reason = error instanceof Refusal ? error.reason : 'badRequest';
  return reply.code(status).view('error', { status, heading, reason });
}
