/** Reads the requests of htmx and Turbo, which swap the answer into a page that is already shown. */
import type { Visit } from './visit.ts';

/** Every header that `isSwapped` reads, so that a cache keeps the two answers apart. */
export const SWAP_HEADERS = [
  'HX-Request',
  'Turbo-Frame',
  'X-Turbo-Request-Id',
  'HX-History-Restore-Request',
];

/** Such a client shows nothing until the answer ends, and may drop or refuse its scripts. */
export function isSwapped(visit: Visit): boolean {
  return Boolean(
    visit.requestHeader('hx-request') ??
    visit.requestHeader('turbo-frame') ??
    visit.requestHeader('x-turbo-request-id') ??
    visit.requestHeader('hx-history-restore-request'),
  );
}

/** Every header that `wantsNoLayout` reads. */
export const LAYOUT_HEADERS = [
  'HX-Request',
  'HX-Boosted',
  'HX-History-Restore-Request',
  'HX-Request-Type',
  'Turbo-Frame',
];

/** Boosted links and history restores replace the whole document, so they need all of it. */
export function wantsNoLayout(visit: Visit): boolean {
  if (visit.requestHeader('turbo-frame')) return true;
  return (
    visit.requestHeader('hx-request') === 'true' &&
    visit.requestHeader('hx-boosted') !== 'true' &&
    visit.requestHeader('hx-history-restore-request') !== 'true' &&
    visit.requestHeader('hx-request-type') !== 'full'
  );
}

const TAG = /<(turbo-frame|meta)(\s(?:"[^"]*"|'[^']*'|[^"'<>])*)>/gi;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** Whether Turbo finds the frame `id` in this markup, or else the order to load the page whole. */
export function hasFrame(html: string, id: string): boolean {
  for (const [, tag, attributes] of html.matchAll(TAG)) {
    const valueOf = (wanted: string) => attributeIn(attributes!, wanted);
    const isFound =
      tag!.toLowerCase() === 'meta'
        ? valueOf('name') === 'turbo-visit-control' && valueOf('content') === 'reload'
        : valueOf('id') === id || valueOf('recurse')?.split(/\s+/).includes(id);
    if (isFound) return true;
  }
  return false;
}

function attributeIn(attributes: string, wanted: string): string | undefined {
  for (const [, name, double, single, bare] of attributes.matchAll(ATTRIBUTE)) {
    if (name!.toLowerCase() === wanted) return double ?? single ?? bare;
  }
  return undefined;
}
