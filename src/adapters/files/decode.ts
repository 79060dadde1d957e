/** Bytes to text, by what the file says of itself or by the `encoding` option: never by a guess. */
import { isUtf8 } from 'node:buffer';
import { TemplateError } from '../../core/errors.ts';
import { quoted } from '../../core/suggest.ts';
import { wrongOption } from '../../core/views/options.ts';
import { withoutBom, type FileText } from '../../core/views/paths/listing.ts';

const byteOrderMarks = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

export function checkedEncoding(label: unknown): string | undefined {
  if (label === undefined) return undefined;
  const encoding = typeof label === 'string' ? encodingNamed(label) : undefined;
  if (!encoding) throw wrongOption('encoding', 'the name of an encoding, such as "windows-1252"');
  return encoding;
}

export function encodingOf(bytes: Buffer, fallback: string | undefined): string {
  return markedEncoding(bytes) ?? utf16Order(bytes) ?? unmarkedEncoding(bytes, fallback);
}

export function decodeFile(bytes: Buffer, file: string, fallback: string | undefined): FileText {
  const encoding = encodingOf(bytes, fallback);
  if (!encodingNamed(encoding)) {
    const reason = `this file is in ${quoted(encoding)}, an encoding that cannot be read`;
    const error = new TemplateError('unreadable', reason, { file, hint: 'Save it as UTF-8.' });
    return { text: bytes.toString('latin1').replaceAll('\0', ''), error };
  }
  try {
    return { text: decodeAs(encoding, bytes, true) };
  } catch {
    const text = decodeAs(encoding, bytes, false);
    const start = Math.max(0, text.indexOf('\uFFFD'));
    const error = new TemplateError(
      'unreadable',
      `this file is not valid ${encoding.toUpperCase()}`,
      {
        place: { source: { name: file, text }, start, end: start + 1 },
        hint: 'Save it as UTF-8, or name its code page in the encoding option, such as "windows-1252".',
      },
    );
    return { text, error };
  }
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return byteOrderMarks.find(([mark]) => start.startsWith(mark))?.[1];
}

/** Markup is largely ASCII, so UTF-16 with no mark shows as a zero in every other byte. */
function utf16Order(bytes: Buffer): string | undefined {
  if (!bytes.includes(0)) return undefined;
  let [even, odd] = [0, 0];
  for (let at = 0; at < bytes.length; at += 2) {
    if (bytes[at] === 0) even++;
    if (bytes[at + 1] === 0) odd++;
  }
  const most = Math.max(even, odd);
  if (most < 2 || most < bytes.length / 16) return undefined;
  if (Math.min(even, odd) > most / 3) return 'utf-32';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** A declaration often outlives the file's conversion, so valid UTF-8 is taken as UTF-8. */
function unmarkedEncoding(bytes: Buffer, fallback: string | undefined): string {
  const isUnicode = isUtf8(bytes);
  // ISO-2022-JP is all ASCII bytes, and shifts between character sets with this one.
  if (isUnicode && !bytes.includes(0x1b)) return 'utf-8';
  const declared = declaredEncoding(bytes);
  const known = declared && encodingNamed(declared);
  const legacy = known && !known.startsWith('utf-') ? known : fallback;
  if (isUnicode) return legacy === 'iso-2022-jp' ? legacy : 'utf-8';
  return legacy ?? (declared && !known ? declared : 'utf-8');
}

/** `<meta charset>`, or its older form with `http-equiv`. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const markup = bytes.toString('latin1').replace(/<!--[^]*?(?:-->|$)/g, '');
  return /<meta\s[^<>]{0,200}?\bcharset\s*=\s*["']?([\w:.-]+)/i.exec(markup)?.[1];
}

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function decodeAs(encoding: string, bytes: Buffer, fatal: boolean): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, some releases of Node read windows-1252 as Latin-1, and lose € and ”.
  const stream = encoding !== 'utf-8';
  return withoutBom(decoder.decode(bytes, { stream }) + decoder.decode());
}
