/** The files that commands write. */
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, resolve } from 'node:path';
import { messageOf } from '../core/runtime/failure.ts';
import { UsageError } from './command.ts';

/** Checks the value of `--out`. */
export function outputPath(
  { out, config }: { out?: string; config?: string },
  extensions: readonly string[],
): string {
  if (out === undefined)
    throw new UsageError(`name the file to write: --out views${extensions[0]}`);
  if (!extensions.some((extension) => out.endsWith(extension))) {
    throw new UsageError(`--out must end in ${extensions.join(' or ')}`);
  }
  if (config !== undefined && resolve(out) === resolve(config)) {
    throw new UsageError('--out would replace the config');
  }
  return out;
}

export function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** Writes each file whole or not at all. One that would not change is left, so as to wake no watcher. */
export function writeFiles(files: Readonly<Record<string, string>>): void {
  const changed = Object.entries(files).filter(([path, text]) => readIfThere(path) !== text);
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (const [path, text] of changed) {
      current = path;
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory())
        throw new Error('it is a folder');
      mkdirSync(dirname(path), { recursive: true });
      drafts.set(path, draftOf(path));
      writeFileSync(drafts.get(path)!, text);
    }
    for (const [path, draft] of drafts) renameSync(draft, (current = path));
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw new UsageError(`cannot write ${current}: ${messageOf(error)}`);
  }
}

/** Replaces a file whole or not at all. It keeps its mode and owner, and a link to it stays one. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = realpathSync(path);
  // A rename would go through where the file is read-only.
  accessSync(target, constants.W_OK);
  const { mode, uid, gid } = statSync(target);
  const draft = draftOf(target);
  try {
    writeFileSync(draft, bytes, { mode });
    if (process.getuid?.() === 0) chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

const draftOf = (path: string) => `${path}.${process.pid}.tmp`;
