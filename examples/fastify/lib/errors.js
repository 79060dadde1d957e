/** @import { FastifyError, FastifyReply, FastifyRequest } from 'fastify' */
import { STATUS_CODES } from 'node:http';

/** A fault in the request. Its message is shown to the visitor. */
export class Refusal extends Error {
  /**
   * @param {number} statusCode
   * @param {string} message
   */
  constructor(statusCode, message) {
    super(message);
    this.statusCode = statusCode;
  }
}

export async function notFound() {
  throw new Refusal(404, 'There is nothing at this address.');
}

/**
 * A page that fails halfway comes here with none of it sent. The cause goes only to the log.
 * @param {FastifyError} error
 * @param {FastifyRequest} request
 * @param {FastifyReply} reply
 */
export function showError(error, request, reply) {
  const status = error.statusCode ?? 500;
  if (status >= 500) request.log.error(error);
  const message = status >= 500 ? 'The wiki failed to answer. Its log says why.' : error.message;
  return reply.code(status).view('error', { status, reason: STATUS_CODES[status], message });
}
