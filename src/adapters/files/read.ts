import { readFileSync, statSync } from 'node:fs';
import { TemplateError } from '../../core/errors.ts';
import type { Limits } from '../../core/limits.ts';
import { tooLarge } from '../../core/views/files/parser.ts';
import type { FileText } from '../../core/views/paths/listing.ts';
import { decodeFile } from './decode.ts';

const explanations: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission is denied',
  ENOTDIR: 'it is not a folder',
};

/** `name` is what errors call the file. */
export function readText(
  path: string,
  name: string,
  { encoding, limits }: { encoding: string | undefined; limits: Limits },
): FileText {
  const failure = (why: string, cause?: unknown) => {
    const code = codeOf(cause) === 'ENOENT' ? 'not-found' : 'unreadable';
    const details = cause ? { file: name, cause } : { file: name };
    return { text: '', error: new TemplateError(code, `cannot read this file: ${why}`, details) };
  };
  let bytes: Buffer;
  try {
    const stats = statSync(path);
    // A pipe or a device has no size to check, and may never end.
    if (!stats.isFile()) return failure('it is not an ordinary file');
    if (stats.size > limits.fileSize) return { text: '', error: tooLarge(name, limits) };
    bytes = readFileSync(path);
  } catch (cause) {
    return failure(whyUnreadable(cause), cause);
  }
  return decodeFile(bytes, name, encoding);
}

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

export function whyUnreadable(error: unknown): string {
  return explanations[codeOf(error)] ?? (error as Error).message;
}
