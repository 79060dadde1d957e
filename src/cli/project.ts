import { existsSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { rootsOf, shown } from '../adapters/files/index.ts';
import { assemble } from '../api/create-engine.ts';
import { checkParts } from '../api/define-part.ts';
import type { EngineOptions, Part } from '../core/options.ts';
import { UsageError } from './command.ts';
import { loadConfig } from './config.ts';

export type Project = ReturnType<typeof assemble> & {
  readonly options: EngineOptions;
  readonly roots: readonly string[];
};

/** The engine that a command line describes. `folders` take the place of the config's `root`. */
export async function openProject(
  folders: readonly string[],
  configFile: string | undefined,
  overrides: EngineOptions = { cache: true, onWarning() {} },
): Promise<Project> {
  const config = await loadConfig(configFile);
  checkParts(config.parts);
  const root = folders.length > 0 ? folders : config.root;
  const parts = config.parts?.map((part) => (typeof part === 'string' ? part : portable(part)));
  const options = { ...config, ...overrides, root, parts };
  const roots = rootsOf(options);
  const where = roots.map((each) => shown(each) || '.');
  const missing = where.find((each) => !existsSync(`${each}/`));
  if (missing !== undefined) throw new UsageError(`there is no folder ${missing}`);

  const project = { ...assemble(options), options, roots };
  // A check of nothing would pass, and hide a wrong path.
  if (project.views.snapshot().catalog.files.size === 0) {
    throw new UsageError(`there are no templates in ${where.join(' or ') || 'the config'}`);
  }
  return project;
}

/** Where a template is, from the working folder. Undefined if it is in no file under the roots. */
export function pathOf(file: string, roots: readonly string[]): string | undefined {
  const path = roots.map((root) => join(root, file)).find((each) => existsSync(each));
  return path && shown(path);
}

/** A part's file is named in errors, and so in a build, where no absolute path belongs. */
function portable(part: Part): Part {
  const file = isAbsolute(part.file) ? shown(part.file) : part.file;
  return { ...part, file, parts: part.parts.map(portable) };
}
