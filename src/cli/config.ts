import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { checkOptions } from '../adapters/http/options.ts';
import { engineOptionNames } from '../api/create-engine.ts';
import type { EngineOptions } from '../core/options.ts';
import { messageOf } from '../core/runtime/failure.ts';
import { isRecord, type Fields } from '../core/runtime/values.ts';
import { UsageError } from './command.ts';

/**
 * The options that `file` exports: as its default, as `module.exports`, or each by name. Node keeps
 * a module that it has loaded, so to read the file again takes another `edition`.
 */
export async function loadConfig(file: string | undefined, edition = 0): Promise<EngineOptions> {
  if (file === undefined) return {};
  if (!existsSync(file)) {
    throw new UsageError(`there is no config file ${file}`);
  }
  const options = await exportsOf(file, edition).catch((error: unknown) => {
    throw new UsageError(`the config ${file} cannot be loaded: ${whyNot(error)}`);
  });
  if (!isRecord(options)) {
    throw new UsageError(`the config ${file} must export an object of the engine's options`);
  }
  // An application can hand the same object to an adapter and to the command.
  checkOptions(options);
  return Object.fromEntries(engineOptionNames.map((name) => [name, options[name]]));
}

async function exportsOf(file: string, edition: number): Promise<unknown> {
  if (edition > 0) delete createRequire(import.meta.url).cache[realpathSync(file)];
  const url = pathToFileURL(file).href + (edition > 0 ? `?${edition}` : '');
  const module = (await import(url)) as Fields;
  if (!('default' in module)) return Object.keys(module).length > 0 ? { ...module } : undefined;
  const exported = module.default as Fields | undefined;
  // This is how an ES module looks once it has been compiled to CommonJS.
  return exported?.__esModule ? (exported.default ?? exported) : exported;
}

function whyNot(error: unknown): string {
  const isUnknownKind = (error as Fields | undefined)?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
  return isUnknownKind
    ? 'it must be JavaScript. For TypeScript, set NODE_OPTIONS="--import tsx".'
    : messageOf(error);
}
