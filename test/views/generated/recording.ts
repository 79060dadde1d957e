/**
 * `released.txt` has a line for each folder: a hash of the folder and its requests, then a hash of
 * each page that release 0.1.0 rendered, or `-` where it failed.
 */
import { createHash } from 'node:crypto';
import { DATA } from './files.ts';
import type { Folder, Request } from './folders.ts';

export const RECORDING = new URL('released.txt', import.meta.url);
export const FAILED = '-';

export const hashOf = (text: string) =>
  createHash('sha256').update(text).digest('base64url').slice(0, 4);

export const hashOfFolder = (folder: Folder) => hashOf(JSON.stringify([folder, DATA]));

/** `createEngine` is that of the release, or of the present code. */
export function rendererOf(createEngine, { options }: Folder): (request: Request) => string {
  const engine = createEngine({ ...options, cache: true, onWarning() {} });
  return ({ name, options }) => engine.render(name, DATA, options);
}
