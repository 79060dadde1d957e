import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { folderOf } from '../views/support.ts';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
export const command = join(repository, 'dist/cli/main.js');
/** Templates that use every feature, with their config and the requests to make of them. */
export const site = fileURLToPath(new URL('site', import.meta.url));

/** A temporary project of these files, in which the built package is installed. */
export function projectOf(t, files = {}) {
  const root = folderOf(t, { 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(repository, join(root, 'node_modules/gopherview'), 'junction');
  const node = (args: string[], input?: string | Uint8Array) => {
    const options = { cwd: root, input, encoding: 'utf8', timeout: 120_000 } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, stdout, stderr };
  };
  return {
    root,
    node,
    run: (line: string, input?) => node([command, ...line.split(' ').filter(Boolean)], input),
    read: (path: string) => readFileSync(join(root, path), 'utf8'),
  };
}

/** A copy of the site, built as views.js. */
export function builtSite(t) {
  const project = projectOf(t);
  cpSync(site, project.root, { recursive: true });
  const { status, stderr } = project.run('build views --out views.js --config config.js');
  if (status !== 0) throw new Error(stderr);
  return project;
}
