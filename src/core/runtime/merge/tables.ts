/** What the kernel looks up. */
import { escapeAs, HTML, URL_PATH, URL_QUERY, VERBATIM } from './encodings.ts';
import { bytes, memory, SHUFFLES, UTF8 } from './memory.ts';

/** Fills the tables from the escapers themselves, so that the two cannot disagree. */
export function writeEscapeTables(): void {
  const encoder = new TextEncoder();
  for (const table of [VERBATIM, HTML, URL_PATH, URL_QUERY]) {
    const keepsUnicode = escapeAs(table, 'é') === 'é';
    for (let byte = 0; byte < 256; byte++) {
      const char = String.fromCharCode(byte);
      const beyondAscii = keepsUnicode ? char : `%${byte.toString(16)}`;
      const escaped = byte < 0x80 ? escapeAs(table, char) : beyondAscii;
      // An entry is the bytes to print, with their count in its last place.
      const entry = table + 16 + byte * 8;
      if (escaped === char) {
        bytes[entry] = byte;
        bytes[entry + 7] = 1;
        if (byte < 0x80) bytes[table + (byte & 15)]! |= 1 << (byte >> 4);
      } else {
        bytes[entry + 7] = encoder.encodeInto(escaped, bytes.subarray(entry)).written;
      }
    }
  }
}

/**
 * For each UTF-16 unit, its bytes of UTF-8, with their count in the top byte. The count is zero
 * where the bytes cannot just be copied: for what HTML escapes, and for half a surrogate pair.
 * This writes the entries of ASCII, and the kernel adds each other one when it first needs it.
 */
export function writeUtf8Table(): void {
  const table = new Int32Array(memory.buffer, UTF8, 0x80);
  for (let unit = 0; unit < 0x80; unit++) {
    const char = String.fromCharCode(unit);
    table[unit] = escapeAs(HTML, char) === char ? (1 << 24) | unit : unit;
  }
}

/** For each choice among eight units, by bits, the places of the chosen ones' bytes. */
export function writeShuffles(): void {
  const table = new Uint16Array(memory.buffer, SHUFFLES, 256 * 8);
  for (let choice = 0; choice < 256; choice++) {
    for (let unit = 0, at = choice * 8; unit < 8; unit++) {
      if (choice & (1 << unit)) table[at++] = 0x100 + unit * 0x202;
    }
  }
}
