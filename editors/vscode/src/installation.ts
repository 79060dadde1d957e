/** Finds a project's own gopherview, and a Node to run it with. */
import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

interface Manifest {
  readonly version?: string;
  readonly bin?: { readonly gopherview?: string };
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

export interface ServerCommand {
  readonly command: string;
  readonly args: string[];
}

/** The exit code of a gopherview that does not know a command. */
const MISUSED = 2;

/** Gives nothing where gopherview is not installed, and throws where it cannot serve. */
export async function findServer(folder: string): Promise<ServerCommand | undefined> {
  // `require.resolve` would remember its answer past an install or an update.
  for (let parent = folder; ; parent = dirname(parent)) {
    const home = join(parent, 'node_modules', 'gopherview');
    const manifest = await manifestIn(home);
    if (manifest) return serverIn(home, manifest, folder);
    if (parent === dirname(parent)) return undefined;
  }
}

export async function dependsOnGopherview(folder: string): Promise<boolean> {
  const manifest = await manifestIn(folder);
  return 'gopherview' in { ...manifest?.dependencies, ...manifest?.devDependencies };
}

async function serverIn(home: string, manifest: Manifest, cwd: string): Promise<ServerCommand> {
  const args = [join(home, manifest.bin?.gopherview ?? ''), 'lsp'];
  const tryWith = async (command: string) => {
    await promisify(execFile)(command, [...args, '--help'], { cwd, timeout: 60_000 });
    return { command, args: [...args, '--stdio'] };
  };
  try {
    // The user's Node comes first, since the config may load native modules that were built for it.
    return await tryWith('node').catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
      return tryWith(process.execPath);
    });
  } catch (cause) {
    const { code, message } = cause as Error & { code?: unknown };
    const problem =
      code === MISUSED
        ? 'is too old to have a language server. Upgrade it.'
        : `does not run. ${message.trim()}`;
    throw new Error(`gopherview ${manifest.version} in ${home} ${problem}`, { cause });
  }
}

async function manifestIn(folder: string): Promise<Manifest | undefined> {
  try {
    return JSON.parse(await readFile(join(folder, 'package.json'), 'utf8')) as Manifest;
  } catch {
    return undefined;
  }
}
