import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileTypeFromBuffer } from 'file-type';

// No SVG, since it can hold scripts.
const EXTENSIONS = new Set(['jpg', 'png', 'apng', 'gif', 'webp', 'avif']);

/** Goes by the bytes alone: a file's name and declared type are whatever its sender likes. */
export async function imageExtension(bytes) {
  const type = await fileTypeFromBuffer(bytes);
  return EXTENSIONS.has(type?.ext) ? type.ext : undefined;
}

export function openImages(folder) {
  mkdirSync(folder, { recursive: true });
  return {
    folder,

    /** Gives the new file's name. */
    save({ bytes, extension }) {
      const name = `${randomUUID()}.${extension}`;
      writeFileSync(join(folder, name), bytes, { flush: true });
      return name;
    },

    remove(name) {
      if (name) rmSync(join(folder, name), { force: true });
    },
  };
}
