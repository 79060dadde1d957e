import { isUtf8 } from 'node:buffer';
import { randomUUID } from 'node:crypto';
import { open, readdir, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const UNFINISHED = '.unfinished-';

/**
 * After a crash at any moment, the file holds all of its old text or all of its new. Once this
 * resolves, the new text is on the disk.
 */
export async function replaceFile(path: string, text: string) {
  const draft = join(dirname(path), UNFINISHED + randomUUID());
  try {
    await writeFile(draft, text, { flush: true });
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
  // The rename is a change to the folder, so that is flushed too. Windows has no way to do so.
  if (process.platform === 'win32') return;
  const folder = await open(dirname(path));
  await folder.sync().finally(() => folder.close());
}

/** Clears away what a crash in `replaceFile` left. */
export async function removeUnfinished(folder: string) {
  for (const name of await readdir(folder)) {
    if (name.startsWith(UNFINISHED)) await rm(join(folder, name));
  }
}

/**
 * Reads UTF-8 or UTF-16, as editors save them, less any byte-order mark. Nothing in a file tells
 * which older code page it is in, so such a file is not `isExact`.
 */
export function decodeText(bytes: Buffer) {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  const text = new TextDecoder(encoding ?? 'utf-8').decode(bytes);
  return { text, isExact: encoding !== undefined || isUtf8(bytes) };
}
