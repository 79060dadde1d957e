import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import cookieSession from 'cookie-session';
import { csrfSync } from 'csrf-sync';

/** The secret in `file`, made at the first start, so that sessions outlive a restart. */
export function keptSecret(file) {
  const kept = existsSync(file) && readFileSync(file, 'utf8');
  if (kept) return kept;
  const secret = randomBytes(32).toString('hex');
  writeFileSync(file, secret, { mode: 0o600 });
  return secret;
}

export function sessions(secret) {
  return cookieSession({ name: 'blog', secret, sameSite: 'lax' });
}

export const { csrfSynchronisedProtection: checkCsrfToken, generateToken: csrfToken } = csrfSync({
  getTokenFromRequest: (req) => req.body?._csrf,
  size: 32,
});

/** Leaves a message for the next page. */
export function flash(req, message) {
  req.session.flash = message;
}

export function takeFlash({ session }) {
  const message = session.flash;
  delete session.flash;
  return message;
}
