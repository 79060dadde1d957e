/** The browser's side of live reload. */
import { escapeUTF8 } from 'entities/escape';
import type { Body } from '../../core/engine/job.ts';
import { encode, joinPieces } from '../../core/runtime/pieces.ts';
import { bufferOver } from './connection.ts';

/** Serves both the script and, to an EventSource, the templates' version. */
export const RELOAD_PATH = '/__gopherview/reload';

/** A browser allows six connections to a host, so a hidden tab gives its own up. */
export const RELOAD_SCRIPT = `{
  const { src, dataset } = document.currentScript;
  const listen = () => {
    window.gopherviewEvents?.close();
    if (document.hidden) return;
    window.gopherviewEvents = new EventSource(src);
    window.gopherviewEvents.onmessage = ({ data }) => data === dataset.version || location.reload();
  };
  document.addEventListener('visibilitychange', listen);
  listen();
}
`;

/** The script is a file, so a policy of `'self'` admits it as well as one with a nonce. */
export function scriptTag(base: string, version: string, nonce?: unknown): string {
  const allowed = typeof nonce === 'string' ? ` nonce="${escapeUTF8(nonce)}"` : '';
  const src = escapeUTF8(base + RELOAD_PATH);
  return `<script src="${src}" data-version="${version}"${allowed} async></script>`;
}

export function withScript(body: Body, tag: string): Body {
  if (body instanceof Uint8Array) return beforeEndOfBody(body, tag);
  let isFirst = true;
  const transform = (chunk: Uint8Array, output: TransformStreamDefaultController<Uint8Array>) => {
    output.enqueue(isFirst ? beforeEndOfBody(chunk, tag) : chunk);
    isFirst = false;
  };
  return body.pipeThrough(new TransformStream({ transform }));
}

function beforeEndOfBody(page: Uint8Array, tag: string): Uint8Array {
  // In Latin-1 an index into the text is an index into the bytes.
  const closing = /<\/body\s*>\s*(<\/html\s*>\s*)?$/i.exec(bufferOver(page).toString('latin1'));
  const at = closing?.index ?? page.length;
  return joinPieces([page.subarray(0, at), encode(tag), page.subarray(at)]);
}
