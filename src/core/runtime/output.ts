/** Where a render's bytes go. */
import { limitFault, type Limits } from '../limits.ts';

/** Bytes that gather in the scratch buffer before they are moved out. */
const CAPACITY = 1024 * 1024;

/** Room past the capacity. No single write is larger, so one check before it is enough. */
export const LARGEST_WRITE = 128 * 1024;

/**
 * Every render writes here and copies its bytes out. Rendering is synchronous, so one buffer
 * serves all, and as a constant it lets the optimiser turn each write into a bare store.
 */
export const scratch = new Uint8Array(CAPACITY + LARGEST_WRITE);
export const scratchView = new DataView(scratch.buffer);

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const encode = (text: string): Uint8Array => encoder.encode(text);
export const decode = (bytes: Uint8Array): string => decoder.decode(bytes);

export type Piece = Uint8Array | Hole;

/** A place in the output whose content is not ready. */
export interface Hole {
  pieces: readonly Piece[];
  /** Set where a deferred part will arrive after the page. */
  readonly deferred?: { readonly tag: string; readonly content: Promise<readonly Piece[]> };
}

/** A hole counts as one byte, so that `progress` sees it. */
const sizeOf = (piece: Piece) => (piece instanceof Uint8Array ? piece.length : 1);

const isSpace = (byte: number) => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

/** The output whose bytes are in the scratch buffer. */
let owner: Output | undefined;

export class Output {
  /** The next free offset in the scratch buffer. */
  at = 0;
  /** A writer that finds `at` past this calls `flush` first. */
  end: number;
  readonly limits: Limits;
  #pieces: Piece[] = [];
  #flushed = 0;
  #interrupted: Output | undefined;

  constructor(limits: Limits) {
    this.limits = limits;
    this.end = Math.min(CAPACITY, limits.output);
  }

  /** Takes the scratch buffer, from the render that this one runs inside if there is one. */
  open(): void {
    owner?.flush();
    this.#interrupted = owner;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    owner = this;
  }

  close(): void {
    owner = this.#interrupted;
  }

  /** Empties the scratch buffer, and gives the new `at`. */
  flush(): 0 {
    if (this.at > 0) {
      this.#count(this.at);
      this.#pieces.push(scratch.slice(0, this.at));
    }
    return (this.at = 0);
  }

  #count(size: number): void {
    const room = this.limits.output - (this.#flushed += size);
    if (room < 0) throw limitFault('the page is too large', 'output', this.limits);
    this.end = Math.min(CAPACITY, room);
  }

  /** Adds a piece without copying it. */
  append(piece: Piece): void {
    this.flush();
    this.#count(sizeOf(piece));
    this.#pieces.push(piece);
  }

  /** A number that grows whenever something is printed. */
  progress(): number {
    return this.#flushed + this.at;
  }

  lastPrinted(count: number): string {
    let text = String.fromCharCode(...scratch.subarray(Math.max(0, this.at - count), this.at));
    for (let index = this.#pieces.length - 1; text.length < count; index--) {
      const piece = this.#pieces[index];
      if (!(piece instanceof Uint8Array)) break;
      text = String.fromCharCode(...piece.subarray(text.length - count)) + text;
    }
    return text;
  }

  /** Takes back what was printed since `progress`: as text, or as pieces if it has holes. */
  takeBack(progress: number): string | Piece[] {
    const start = progress - this.#flushed;
    if (start < 0) {
      const pieces = this.#piecesSince(progress);
      return pieces.every((piece) => piece instanceof Uint8Array) ? decode(join(pieces)) : pieces;
    }
    const text = decode(scratch.subarray(start, this.at));
    this.at = start;
    return text;
  }

  /** Takes back what was printed since `progress` if it is only white space, and says so. */
  takeBackBlank(progress: number): boolean {
    const start = progress - this.#flushed;
    if (start < 0) {
      const pieces = this.#piecesSince(progress);
      if (pieces.every((piece) => piece instanceof Uint8Array && piece.every(isSpace))) return true;
      for (const piece of pieces) this.append(piece);
      return false;
    }
    for (let at = start; at < this.at; at++) if (!isSpace(scratch[at]!)) return false;
    this.at = start;
    return true;
  }

  #piecesSince(progress: number): Piece[] {
    this.flush();
    const taken: Piece[] = [];
    for (let wanted = this.#flushed - progress; wanted > 0; wanted -= sizeOf(taken.at(-1)!)) {
      const piece = this.#pieces.pop()!;
      const splits = piece instanceof Uint8Array && piece.length > wanted;
      if (splits) this.#pieces.push(piece.subarray(0, -wanted));
      taken.push(splits ? piece.subarray(-wanted) : piece);
    }
    this.#count(progress - this.#flushed);
    return taken.reverse();
  }

  /** Whether all that was printed is still in the scratch buffer. */
  get #isSmall(): boolean {
    return this.#pieces.length === 0;
  }

  takePieces(): Piece[] {
    this.flush();
    return this.#pieces.splice(0);
  }

  takeBytes(): Uint8Array {
    return this.#isSmall ? scratch.slice(0, this.at) : join(this.takePieces());
  }

  takeText(): string {
    return decode(this.#isSmall ? scratch.subarray(0, this.at) : join(this.takePieces()));
  }

  /** Drops what a failed pass left behind. */
  discard(): void {
    this.at = 0;
    this.#pieces = [];
  }
}

/** The bytes of `pieces`, in a buffer of their own. `fill` says what stands in a hole. */
export function join(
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
