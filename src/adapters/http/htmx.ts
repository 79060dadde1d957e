import type { IncomingHttpHeaders } from 'node:http';

/** Every header that `wantsNoLayout` reads, so that a cache keeps the two answers apart. */
export const HTMX_HEADERS = [
  'HX-Request',
  'HX-Boosted',
  'HX-History-Restore-Request',
  'HX-Request-Type',
  'Turbo-Frame',
];

/** Boosted links and history restores replace the whole document, so they need all of it. */
export function wantsNoLayout(headers: IncomingHttpHeaders): boolean {
  if (headers['turbo-frame']) return true;
  return (
    headers['hx-request'] === 'true' &&
    headers['hx-boosted'] !== 'true' &&
    headers['hx-history-restore-request'] !== 'true' &&
    headers['hx-request-type'] !== 'full'
  );
}
