/** Where a render's bytes go: from the draft and the queue, to merged bytes, to pieces. */
import { limitFault, type Limits } from '../limits.ts';
import { isSpace } from './blank.ts';
import { VERBATIM } from './merge/encodings.ts';
import { bytes, MERGED, MERGED_SIZE, notes } from './merge/memory.ts';
import { merge, textBetween } from './merge/merge.ts';
import { decode, joinPieces, type Deferred, type Piece } from './pieces.ts';
import type { Stacks } from './stacks/stacks.ts';

/** A hole counts as one byte at least, so that `progress` sees it. */
export const sizeOf = (piece: Piece) => piece.length ?? 1;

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
  /** What has left the shared memory in this pass. Others only read it. */
  pieces: Piece[] = [];
  /** Set by the first `once`, `push` or `stack`. */
  declare stacks?: Stacks;
  readonly limits: Limits;
  /** How many merged bytes are in the shared memory, and how many have left it as pieces. */
  #merged = 0;
  #flushed = 0;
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
    this.pieces.push(this.#mergedFrom(0).slice());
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
      this.pieces.push(piece);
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
    for (let index = this.pieces.length - 1; text.length < count; index--) {
      const piece = this.pieces[index];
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
      const pieces = this.takeBackPieces(progress);
      return pieces.every((piece) => piece instanceof Uint8Array)
        ? decode(joinPieces(pieces))
        : pieces;
    }
    const text = textBetween(MERGED + start, MERGED + this.#merged);
    this.#merged = start;
    return text;
  }

  /** The quick case of `takeBackBlank`. Undefined if some of the output has left the shared memory. */
  takeBackMergedBlank(progress: number): boolean | undefined {
    this.settle();
    const start = progress - this.#flushed;
    if (start < 0) return undefined;
    for (let at = start; at < this.#merged; at++) if (!isSpace(bytes[MERGED + at]!)) return false;
    this.#merged = start;
    return true;
  }

  /** Takes back what was printed since `progress`, as pieces. */
  takeBackPieces(progress: number): Piece[] {
    this.#flush();
    const taken: Piece[] = [];
    for (let wanted = this.#flushed - progress; wanted > 0; wanted -= sizeOf(taken.at(-1)!)) {
      const piece = this.pieces.pop()!;
      const splits = piece instanceof Uint8Array && piece.length > wanted;
      if (splits) this.pieces.push(piece.subarray(0, -wanted));
      taken.push(splits ? piece.subarray(-wanted) : piece);
    }
    this.#flushed = progress;
    this.attributesEnd = -1;
    return taken.reverse();
  }

  takePieces(): Piece[] {
    this.#flush();
    return this.pieces.splice(0);
  }

  /** The output of a page or a deferred part as it is to be sent, once its holes are filled. */
  arrange(pieces: Piece[], part?: Deferred): Piece[] {
    return this.stacks?.arrange(pieces, part) ?? pieces;
  }

  takeBytes(): Uint8Array {
    if (this.pieces.length > 0 || this.stacks) return joinPieces(this.arrange(this.takePieces()));
    // Unlike `slice`, this does not fill the new memory with zeros first.
    return new Uint8Array(this.#mergedFrom(0));
  }

  takeText(): string {
    if (this.pieces.length > 0 || this.stacks) return decode(this.takeBytes());
    return textBetween(MERGED, MERGED + this.#merged);
  }

  /** Drops what a failed pass left behind. */
  discard(): void {
    this.at = this.noted = this.#merged = 0;
    this.queue = '';
    this.pieces = [];
  }
}
