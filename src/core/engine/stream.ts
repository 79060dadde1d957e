/** Sends a page, then each of its deferred parts as it finishes. */
import type { RenderOptions } from '../options.ts';
import { escapeAttribute } from '../runtime/escapers/index.ts';
import {
  decode,
  encode,
  joinPieces,
  type Deferred,
  type Hole,
  type Piece,
} from '../runtime/pieces.ts';
import type { Render } from '../runtime/render.ts';
import type { Fields } from '../runtime/values.ts';

/**
 * Moves a part from the template before this script into the element that holds its marker.
 * The part comes inside a copy of its tag, so that the parser attaches a shadow root to that.
 */
const SWAP_SCRIPT = `{
const script = document.currentScript, parcel = script.previousElementSibling;
const selector = 'template[data-deferred="' + parcel.dataset.replaces + '"]';
const find = (root) => root.querySelector(selector) ?? [...root.querySelectorAll('*')]
  .reduce((found, { shadowRoot }) => found ?? (shadowRoot && find(shadowRoot)), null);
const host = find(document)?.parentNode, part = parcel.content.firstChild, shadow = part.shadowRoot;
if (host && shadow) (host.shadowRoot ?? host.attachShadow({ mode: 'open',
  delegatesFocus: shadow.delegatesFocus })).replaceChildren(...shadow.childNodes);
host?.replaceChildren(...part.childNodes);
parcel.remove(); script.remove();
}`.replace(/\n\s*/g, '');

/** The end tags that are held back, so that late parts arrive inside the body. */
const CLOSING_TAGS = /(?:<\/body\s*>\s*)?(?:<\/html\s*>\s*)?$/i;
const CLOSING_REACH = 200;

/** The CSP nonce for any script that is added to a page. */
export function nonceOf({ nonce, locals }: RenderOptions): unknown {
  const fields = locals as Fields | undefined;
  // Hono's secureHeaders keeps its nonce under the last name.
  return scriptNonce(nonce ?? fields?.nonce ?? fields?.cspNonce ?? fields?.secureHeadersNonce);
}

/** @fastify/helmet gives a nonce for scripts and another for styles, as `{ script, style }`. */
export function scriptNonce(nonce: unknown): unknown {
  return (nonce as Fields | null | undefined)?.script ?? nonce ?? undefined;
}

export interface StreamOptions {
  readonly render: Render;
  readonly nonce: unknown;
  /** Called when the reader gives up. */
  cancel(reason: unknown): void;
  /** Why the render was given up, if it was. */
  failure(): Error | undefined;
}

export function streamOf(pieces: readonly Piece[], options: StreamOptions) {
  const chunks = chunksOf(pieces, options);
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => options.cancel(reason),
    },
    // Nothing is put together before the reader asks for it.
    { highWaterMark: 0 },
  );
}

async function* chunksOf(pieces: readonly Piece[], options: StreamOptions) {
  const { nonce, render } = options;
  const attribute = nonce ? ` nonce="${escapeAttribute(nonce, render)}"` : '';
  const arrived: [Piece[], Deferred][] = [];
  let marked = 0;
  let wake = () => {};

  /** A part is awaited only once its marker is on its way, so it can never come first. */
  function fill({ pieces, deferred }: Hole): readonly Piece[] {
    if (!deferred) return pieces;
    const id = ++marked;
    void deferred.content.then((content) => {
      const open = `<template data-replaces="${id}"><${deferred.tag}>`;
      const close = `</${deferred.tag}></template><script${attribute}>${SWAP_SCRIPT}</script>`;
      arrived.push([[encode(open), ...content, encode(close)], deferred]);
      wake();
    });
    return [encode(`<template data-deferred="${id}"></template>`), ...pieces];
  }

  const page = joinPieces(pieces, fill);
  const closing = marked === 0 ? '' : CLOSING_TAGS.exec(decode(page.subarray(-CLOSING_REACH)))![0];
  const end = encode(closing);
  yield page.subarray(0, page.length - end.length);
  for (let sent = 0; sent < marked; sent++) {
    if (arrived.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    const failure = options.failure();
    if (failure) throw failure;
    yield joinPieces(render.arrange(...arrived.shift()!), fill);
  }
  if (end.length > 0) yield end;
}
