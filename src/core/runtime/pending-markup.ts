import { Fault } from '../errors.ts';
import type { Output } from './output.ts';
import type { Piece } from './pieces.ts';

/** What `include` gives when a part inside it is still loading. It can only be printed whole. */
export class PendingMarkup {
  readonly #pieces: readonly Piece[];

  constructor(pieces: readonly Piece[]) {
    this.#pieces = pieces;
  }

  static print(markup: PendingMarkup, output: Output): void {
    for (const piece of markup.#pieces) output.append(piece);
  }

  toString(): string {
    throw new Fault(
      'async',
      'this markup holds a part that is still loading, so it cannot be used as text',
      'Print it between elements, as it is, in an HTML view.',
    );
  }

  toJSON(): string {
    return this.toString();
  }
}
