/** @import { FastifyReply, FastifyRequest } from 'fastify' */
import { randomBytes } from 'node:crypto';
import { Refusal } from './errors.js';

/**
 * Lets a script run only if it has this response's nonce. gopherview puts the local `nonce` on its
 * own scripts: the one that places a deferred part, and live reload's.
 * @param {FastifyRequest} request
 * @param {FastifyReply} reply
 */
export async function setPolicy(request, reply) {
  const nonce = randomBytes(16).toString('hex');
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}'`,
    `style-src 'self' 'nonce-${nonce}'`,
    "img-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  reply.locals.nonce = nonce;
  reply.header('Content-Security-Policy', policy.join('; '));
  reply.header('X-Content-Type-Options', 'nosniff');
}

/**
 * A browser says where a request comes from, so forms need no token. A client that sends neither
 * header, such as curl, is not acting for another site.
 * @param {FastifyRequest} request
 */
export async function refuseCrossSite({ method, headers, host }) {
  if (method === 'GET' || method === 'HEAD') return;
  const { origin, 'sec-fetch-site': site } = headers;
  const isOurs = site ? site === 'same-origin' : !origin || URL.parse(origin)?.host === host;
  if (!isOurs) throw new Refusal(403, 'That form was sent from another site. Nothing was saved.');
}
