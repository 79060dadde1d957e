/** Where a render's bytes go: from the draft and the queue, to merged bytes, to pieces. */
import { limitFault, type Limits } from '../limits.ts';
import { VERBATIM } from './merge/encodings.ts';
import { bytes, MERGED, MERGED_SIZE, notes } from './merge/memory.ts';
import { merge, textBetween } from './merge/merge.ts';
import { decode, joinPieces, type Piece } from './pieces.ts';

/** A hole counts as one byte, so that `progress` sees it. */
const sizeOf = (piece: Piece) => (piece instanceof Uint8Array ? piece.length : 1);

const isSpace = (byte: number) => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

/** The output whose bytes are in the shared memory. */
let owner: Output | undefined;

/** The render that is printing at this moment, if one is. */
export const runningOutput = (): Output | undefined => owner;

export class Output {
  /** The end of the draft. */
  at = 0;
  /** The queued strings, end to end. */
  queue = '';
  /** How much of `notes` is filled. */
  noted = 0;
  /** For the escapers. Output that is taken back takes this with it. */
  attributesEnd = -1;
  readonly limits: Limits;
  /** How many merged bytes are in the shared memory, and how many have left it as pieces. */
  #merged = 0;
  #flushed = 0;
  #pieces: Piece[] = [];
  #interrupted: Output | undefined;

  constructor(limits: Limits) {
    this.limits = limits;
  }

  /** Takes the shared memory, from the render that this one runs inside if there is one. */
  open(): void {
    if (owner) owner.#flush();
    this.#interrupted = owner;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    owner = this;
  }

  close(): void {
    owner = this.#interrupted;
  }

  /** Empties the draft and the queue into the merged bytes, and gives the new `at`. */
  settle(): 0 {
    if (this.at === 0 && this.noted === 0) return 0;
    // An empty last string carries the end of the draft.
    notes[this.noted] = this.at;
    notes[this.noted + 1] = VERBATIM;
    this.#merged = merge(this.queue, this.noted + 2, MERGED + this.#merged) - MERGED;
    this.at = this.noted = 0;
    this.queue = '';
    this.#checkSize();
    if (this.#merged > MERGED_SIZE) this.#flush();
    return 0;
  }

  #checkSize(): void {
    if (this.#flushed + this.#merged <= this.limits.output) return;
    throw limitFault('the page is too large', 'output', this.limits);
  }

  #mergedFrom(start: number): Uint8Array {
    return bytes.subarray(MERGED + start, MERGED + this.#merged);
  }

  #flush(): void {
    this.settle();
    if (this.#merged === 0) return;
    this.#pieces.push(this.#mergedFrom(0).slice());
    this.#flushed += this.#merged;
    this.#merged = 0;
  }

  /** Adds bytes that are too many for the draft, or a hole. */
  append(piece: Piece): void {
    this.settle();
    if (piece instanceof Uint8Array && this.#merged + piece.length <= MERGED_SIZE) {
      bytes.set(piece, MERGED + this.#merged);
      this.#merged += piece.length;
    } else {
      this.#flush();
      this.#pieces.push(piece);
      this.#flushed += sizeOf(piece);
    }
    this.#checkSize();
  }

  /** A number that grows whenever something is printed. */
  progress(): number {
    this.settle();
    return this.#flushed + this.#merged;
  }

  lastPrinted(count: number): string {
    this.settle();
    let text = String.fromCharCode(...this.#mergedFrom(Math.max(0, this.#merged - count)));
    for (let index = this.#pieces.length - 1; text.length < count; index--) {
      const piece = this.#pieces[index];
      if (!(piece instanceof Uint8Array)) break;
      text = String.fromCharCode(...piece.subarray(text.length - count)) + text;
    }
    return text;
  }

  /** Takes back what was printed since `progress`: as text, or as pieces if it has holes. */
  takeBack(progress: number): string | Piece[] {
    this.settle();
    this.attributesEnd = -1;
    const start = progress - this.#flushed;
    if (start < 0) {
      const pieces = this.#piecesSince(progress);
      return pieces.every((piece) => piece instanceof Uint8Array)
        ? decode(joinPieces(pieces))
        : pieces;
    }
    const text = textBetween(MERGED + start, MERGED + this.#merged);
    this.#merged = start;
    return text;
  }

  /** Takes back what was printed since `progress` if it is only white space, and says so. */
  takeBackBlank(progress: number): boolean {
    this.settle();
    const start = progress - this.#flushed;
    if (start < 0) {
      const pieces = this.#piecesSince(progress);
      if (pieces.every((piece) => piece instanceof Uint8Array && piece.every(isSpace))) return true;
      for (const piece of pieces) this.append(piece);
      return false;
    }
    for (let at = start; at < this.#merged; at++) if (!isSpace(bytes[MERGED + at]!)) return false;
    this.#merged = start;
    return true;
  }

  #piecesSince(progress: number): Piece[] {
    this.#flush();
    const taken: Piece[] = [];
    for (let wanted = this.#flushed - progress; wanted > 0; wanted -= sizeOf(taken.at(-1)!)) {
      const piece = this.#pieces.pop()!;
      const splits = piece instanceof Uint8Array && piece.length > wanted;
      if (splits) this.#pieces.push(piece.subarray(0, -wanted));
      taken.push(splits ? piece.subarray(-wanted) : piece);
    }
    this.#flushed = progress;
    return taken.reverse();
  }

  takePieces(): Piece[] {
    this.#flush();
    return this.#pieces.splice(0);
  }

  takeBytes(): Uint8Array {
    if (this.#pieces.length > 0) return joinPieces(this.takePieces());
    return bytes.slice(MERGED, MERGED + this.#merged);
  }

  takeText(): string {
    if (this.#pieces.length > 0) return decode(joinPieces(this.takePieces()));
    return textBetween(MERGED, MERGED + this.#merged);
  }

  /** Drops what a failed pass left behind. */
  discard(): void {
    this.at = this.noted = this.#merged = 0;
    this.queue = '';
    this.#pieces = [];
  }
}
