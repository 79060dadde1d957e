/** Output that has left the shared memory. */

export type Piece = Uint8Array | Hole;

/** A place in the output whose content is not ready. */
export interface Hole {
  pieces: readonly Piece[];
  /** How many bytes it counts as, if more than one. */
  readonly length?: number;
  /** True if it is sure to print no more than white space where it stands. */
  readonly isBlank?: boolean;
  /** Set where a deferred part will arrive after the page. The pieces are then its fallback. */
  readonly deferred?: Deferred;
}

export interface Deferred {
  readonly tag: string;
  readonly content: Promise<readonly Piece[]>;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const encode = (text: string): Uint8Array => encoder.encode(text);
export const decode = (bytes: Uint8Array): string => decoder.decode(bytes);

/** The bytes of `pieces`, in a buffer of their own. `fill` says what stands in a hole. */
export function joinPieces(
  pieces: readonly Piece[],
  fill = (hole: Hole): readonly Piece[] => hole.pieces,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  const gather = (piece: Piece): void => {
    if (piece instanceof Uint8Array) chunks.push(piece);
    else fill(piece).forEach(gather);
  };
  pieces.forEach(gather);
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
