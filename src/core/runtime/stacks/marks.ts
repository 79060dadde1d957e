/**
 * What `push`, `stack` and `once` leave in the output. A mark goes wherever the bytes around it go,
 * so when the page is put together it stands in the document's order, or is gone with them.
 */
import type { Place } from '../../source.ts';
import { isBlankPiece } from '../blank.ts';
import type { Hole, Piece } from '../pieces.ts';

export abstract class Mark implements Hole {
  pieces: readonly Piece[] = [];
  length = 1;
  /** The name of a stack, or the key of a `once`. */
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** Its pieces are what was pushed. */
export class PushMark extends Mark {
  readonly isBlank = true;
  place!: Place;
}

export class StackMark extends Mark {
  place!: Place;
}

/** Its pieces are what an `{{if once}}` printed. Of those with one key, the first is kept. */
export class OnceMark extends Mark {
  /** The `progress` at which it began. */
  start = 0;
  /** Where it was last seen among the render's pieces. */
  index = 0;
  /** Only one of a key is kept, so a repeat does not count towards the limit on output. */
  isRepeat = false;

  get isBlank(): boolean {
    return this.pieces.every(isBlankPiece);
  }
}

/** The holes in `pieces` at any depth, marks included. */
export function* holesIn(pieces: readonly Piece[]): Generator<Hole> {
  for (const piece of pieces) {
    if (piece instanceof Uint8Array) continue;
    yield piece;
    yield* holesIn(piece.pieces);
  }
}
