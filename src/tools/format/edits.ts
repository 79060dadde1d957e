import type { Span } from '../../core/source.ts';

/** Spaces and tabs, in the place of other spaces and tabs. */
export interface SpaceEdit extends Span {
  readonly text: string;
}

export const byStart = (a: Span, b: Span) => a.start - b.start;

/** `edits` are in order, and do not overlap. */
export function withEdits(text: string, edits: readonly SpaceEdit[]): string {
  const pieces = edits.map((edit, at) => text.slice(edits[at - 1]?.end, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end);
}
