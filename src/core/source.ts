/** A template's text, and the name under which errors cite it. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** A stretch of a source's text, in UTF-16 offsets. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Place extends Span {
  readonly source: Source;
}

/** A place as people count it: from 1, and in characters. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export function placeIn(source: Source, { start, end }: Span): Place {
  return { source, start, end };
}

export function positionOf({ source, start }: Place): Position {
  const { name, text } = source;
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < start; at = text.indexOf('\n', at + 1)) line++;
  const column = [...text.slice(lineStart(text, start), start)].length + 1;
  return { file: name, line, column };
}

export function formatPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** How much of a line a frame shows on each side of the fault. Minified files have long ones. */
const FRAME_REACH = 80;

/** The line of `place` and the one before it, with the place underlined. */
export function frameOf(place: Place): string {
  const { source, start, end } = place;
  const { text } = source;
  const { line } = positionOf(place);
  const first = lineStart(text, start);
  const newline = text.indexOf('\n', start);
  const last = newline < 0 ? text.length : newline;

  const before = clipStart(text.slice(first, start));
  const rest = clipEnd(text.slice(start, last));
  const marked = [...rest.slice(0, end - start)].length;

  const width = Math.max(4, String(line).length + 2);
  const row = (label: number | '', content: string) =>
    `${String(label).padStart(width)} | ${content}`.trimEnd();
  const rows = [
    row(line, before + rest),
    row('', before.replace(/[^\t]/gu, ' ') + '^'.repeat(Math.max(1, marked))),
  ];
  if (line > 1) rows.unshift(row(line - 1, clipEnd(text.slice(lineStart(text, first - 1), first))));
  return rows.join('\n');
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1;
}

function clipStart(text: string): string {
  return text.length > FRAME_REACH ? '…' + text.slice(-FRAME_REACH) : text;
}

function clipEnd(text: string): string {
  return text.length > FRAME_REACH * 2 ? text.slice(0, FRAME_REACH * 2) + '…' : text.trimEnd();
}
