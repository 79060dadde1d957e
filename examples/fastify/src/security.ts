import { randomBytes } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from './errors.ts';

/**
 * Lets a script run only if it has this response's nonce. gopherview puts the local `nonce` on its
 * own scripts: the one that places a deferred part, and live reload's.
 */
export async function setPolicy(request: FastifyRequest, reply: FastifyReply) {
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
 */
export async function refuseCrossSite({ method, headers, host }: FastifyRequest) {
  if (method === 'GET' || method === 'HEAD') return;
  const { origin, 'sec-fetch-site': site } = headers;
  const isOurs = site ? site === 'same-origin' : !origin || URL.parse(origin)?.host === host;
  if (!isOurs) throw new Refusal(403, 'crossSite');
}
