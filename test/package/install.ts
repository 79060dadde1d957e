/** Installs the package as a user would, in folders outside the checkout. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const project = fileURLToPath(new URL('../..', import.meta.url));

export const tsc = join(project, 'node_modules/typescript/bin/tsc');

/** Under `npm run`, these would point a nested npm back at the project, and hide a clash of peers. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local|config_legacy_peer)/.test(name),
  ),
);

/** Gives what a command prints, and throws that if it fails. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status !== 0) throw error ?? new Error(`${command} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

export const install = (app: string, ...packages: string[]) =>
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);

/** The project's own range for each package. */
export function asTested(...names: string[]): string[] {
  const rangesIn = (folder) =>
    JSON.parse(readFileSync(join(project, folder, 'package.json'), 'utf8')).devDependencies;
  const ranges = { ...rangesIn('.'), ...rangesIn('tools/dev') };
  return names.map((name) => `${name}@${ranges[name]}`);
}

/** A repository of the files as they are now. */
export function copyProject(copy: string): void {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  const files = execFileSync('git', args, { cwd: project, encoding: 'utf8' }).split('\0');
  for (const file of files.filter((each) => each && existsSync(join(project, each)))) {
    cpSync(join(project, file), join(copy, file));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  run(copy, 'git', 'init');
  run(copy, 'git', 'add', '.');
  run(copy, 'git', ...author, 'commit', '--no-gpg-sign', '-m', 'Copy');
}

/** Packs the project into a folder, and gives the tarball's path. */
export function pack(folder: string): string {
  const printed = run(project, 'npm', 'pack', '--pack-destination', folder);
  return join(folder, printed.trim().split('\n').at(-1)!);
}

export function createApp(app: string): void {
  cpSync(new URL('app', import.meta.url), app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
}
