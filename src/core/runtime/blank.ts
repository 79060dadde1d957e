/** Output that is only white space, which gives way to a slot's own content. */
import type { Output } from './output.ts';
import type { Piece } from './pieces.ts';

export const isSpace = (byte: number) => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);

export function isBlankPiece(piece: Piece): boolean {
  return piece instanceof Uint8Array ? piece.every(isSpace) : piece.isBlank === true;
}

/** Takes back what was printed since `progress` if it is blank, and says so. A push is kept. */
export function takeBackBlank(output: Output, progress: number): boolean {
  const answer = output.takeBackMergedBlank(progress);
  if (answer !== undefined) return answer;
  const pieces = output.takeBackPieces(progress);
  const isBlank = pieces.every(isBlankPiece);
  for (const piece of pieces) if (!isBlank || !(piece instanceof Uint8Array)) output.append(piece);
  return isBlank;
}
