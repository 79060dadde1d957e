import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';

/** The absolute paths of the files that match a pattern, those that begin with a dot too. */
export function filesMatching(pattern: string): string[] {
  const { base, glob, negated } = picomatch.scan(pattern, { unescape: true });
  if (negated) return [];
  const start = resolve(base);
  if (!glob) return ifReadable(() => statSync(start))?.isFile() ? [start] : [];

  const matches = picomatch(glob, { dot: true, posix: true });
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  return namesUnder(start, depth, [])
    .filter((name) => matches(name))
    .map((name) => join(start, name));
}

/** `above` has the real paths of the folders that led here, so that a cycle of links ends. */
function namesUnder(folder: string, depth: number, above: readonly string[]): string[] {
  const real = ifReadable(() => realpathSync.native(folder));
  if (real === undefined || above.includes(real)) return [];
  return (ifReadable(() => readdirSync(real, { withFileTypes: true })) ?? []).flatMap((entry) => {
    const path = join(real, entry.name);
    const kind = entry.isSymbolicLink() ? ifReadable(() => statSync(path)) : entry;
    if (kind?.isFile()) return [entry.name];
    if (!kind?.isDirectory() || depth === 1) return [];
    return namesUnder(path, depth - 1, [...above, real]).map((name) => `${entry.name}/${name}`);
  });
}

/** As in Go's `Glob`, what cannot be read does not match. */
function ifReadable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
