/** What formatting needs of the file system: a file's own indent, and its own encoding. */
import { parseSync } from 'editorconfig-without-wasm';
import { decodeFile, encodingOf } from '../../adapters/files/decode.ts';
import { TemplateError } from '../../core/errors.ts';
import type { Source } from '../../core/source.ts';
import { withEdits, type SpaceEdit } from './edits.ts';

const WIDEST_INDENT = 16;

/** One step of indentation, if an `.editorconfig` gives one for the file at `path`. */
export function configuredIndent(path: string): string | undefined {
  const { indent_style: style, indent_size: size } = parseSync(path, { unset: true });
  if (style === 'tab' || (size === 'tab' && style !== 'space')) return '\t';
  const isWidth = typeof size === 'number' && size >= 0 && size <= WIDEST_INDENT;
  return isWidth ? ' '.repeat(size) : undefined;
}

/**
 * Makes edits to the bytes that `source` was decoded from. Every other byte is copied, so a mark
 * stays, and a code page needs no encoder.
 */
export function editedBytes(
  bytes: Buffer,
  source: Source,
  edits: readonly SpaceEdit[],
  fallback: string | undefined,
): Buffer {
  const encoding = encodingOf(bytes, fallback);
  const text = withEdits(source.text, edits);
  const edited = encoding.startsWith('utf-')
    ? Buffer.concat([
        bytes.subarray(0, bytes.length - inUnicode(source.text, encoding).length),
        inUnicode(text, encoding),
      ])
    : editedInCodePage(bytes, encoding, edits);
  const read = decodeFile(edited, source.name, fallback);
  if (!read.error && read.text === text) return edited;
  throw new TemplateError('unreadable', `this file cannot be written back as ${encoding}`, {
    file: source.name,
    hint: 'Save it as UTF-8.',
  });
}

function inUnicode(text: string, encoding: string): Buffer {
  const bytes = Buffer.from(text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

/** In every code page, a space or a tab is one byte. */
function editedInCodePage(bytes: Buffer, encoding: string, edits: readonly SpaceEdit[]): Buffer {
  const decoder = new TextDecoder(encoding);
  /** For each offset in the text, where its byte is, or else where the character before it ends. */
  const places = [0];
  for (let at = 0; at < bytes.length; at++) {
    for (const char of decoder.decode(bytes.subarray(at, at + 1), { stream: true }).split('')) {
      // ISO-2022-JP puts a shift before it, which has to stay there.
      if (char < '\x80') places[places.length - 1] = at;
      places.push(at + 1);
    }
  }
  const moved = edits.map(({ start, end, text }) => ({
    start: places[start]!,
    end: places[start]! + end - start,
    text,
  }));
  return Buffer.from(withEdits(bytes.toString('latin1'), moved), 'latin1');
}
