/** Opens the application with its own TypeScript and its own tsconfig. */
import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type ts from 'typescript';
import { shown } from '../../../adapters/files/index.ts';
import { optionError } from '../../../core/settings.ts';
import type { TypeScript } from '../model/typescript.ts';

export interface TypeScriptProject {
  readonly ts: TypeScript;
  readonly configFile: string;
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  /** The files that have been parsed, for the next program of a long run to reuse. */
  readonly parsed?: Map<string, ts.SourceFile>;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

/** TypeScript's complaints that an option is unknown or deprecated, as one from a later release is. */
const HARMLESS = new Set([5023, 5025, 5101, 5107]);

/** `given` is a config file or its folder. Without it, the nearest config is taken. */
export function openTypeScriptProject(given: string | undefined, from = '.'): TypeScriptProject {
  const configFile = findConfig(given, from);
  const typescript = loadTypeScript(dirname(configFile));
  const configs = new Map([[configFile, readConfig(typescript, configFile)]]);
  // The map grows as it is walked. A config may hold nothing but references to others.
  for (const { projectReferences = [] } of configs.values()) {
    for (const path of projectReferences.map(typescript.resolveProjectReferencePath)) {
      if (!configs.has(path)) configs.set(path, readConfig(typescript, path));
    }
  }
  const filled = [...configs.values()].filter(({ fileNames }) => fileNames.length > 0);
  if (!filled[0]) {
    const hint = 'Name the application in its "include", and for JavaScript set "allowJs".';
    throw optionError(`${shown(configFile)} holds no files`, hint);
  }
  const fileNames = filled.flatMap((config) => config.fileNames);
  return { ts: typescript, configFile, options: filled[0].options, fileNames };
}

/** `more` are files to add, by path: with their text, or undefined to read them from the disk. */
export function programOf(
  { ts, options: own, fileNames, parsed }: TypeScriptProject,
  more: ReadonlyMap<string, string | undefined>,
): ts.Program {
  // The config of the engine is JavaScript, whatever the application is written in.
  const options = { ...own, allowJs: true, noEmit: true, maxNodeModuleJsDepth: 0 };
  const disk = ts.createCompilerHost(options);
  const textOf = (path: string) => more.get(resolve(path));
  const host: ts.CompilerHost = {
    ...disk,
    // As `tsc` does, it reads the comments of JavaScript files only, which is much faster.
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    fileExists: (path) => textOf(path) !== undefined || disk.fileExists(path),
    getSourceFile(path, settings) {
      const text = textOf(path) ?? disk.readFile(path);
      if (text === undefined) return undefined;
      const kept = parsed?.get(path);
      const file = kept?.text === text ? kept : ts.createSourceFile(path, text, settings);
      parsed?.set(path, file);
      return file;
    },
  };
  return ts.createProgram({ rootNames: [...fileNames, ...more.keys()], options, host });
}

function findConfig(given: string | undefined, from: string): string {
  const inFolder = (folder: string) =>
    CONFIG_NAMES.map((name) => join(folder, name)).find(existsSync);
  let found: string | undefined;
  if (given === undefined) {
    for (let folder = resolve(from), above = ''; !found && folder !== above;) {
      found = inFolder(folder);
      [above, folder] = [folder, dirname(folder)];
    }
  } else if (existsSync(given)) {
    found = statSync(given).isDirectory() ? inFolder(resolve(given)) : resolve(given);
  }
  if (found) return found;
  if (given !== undefined) throw optionError(`there is no tsconfig at ${given}`);
  throw optionError(
    'there is no tsconfig.json or jsconfig.json here, so the types cannot be read',
    'Name one with --project. For JavaScript, save { "compilerOptions": { "module": "nodenext", "strict": true } } as jsconfig.json.',
  );
}

/** TypeScript 7 has no API for a program, and release 6 is published again to be installed beside it. */
function loadTypeScript(folder: string): TypeScript {
  const require = createRequire(join(folder, 'package.json'));
  const versionOf = (name: string) => {
    try {
      return (require(`${name}/package.json`) as { version: string }).version;
    } catch {
      return undefined;
    }
  };
  const version = versionOf('typescript');
  const [major = 0, minor = 0] = (version ?? '').split('.').map(Number);
  if (major === 6 || (major === 5 && minor >= 4)) return require('typescript') as TypeScript;
  if (versionOf('@typescript/typescript6')) return require('@typescript/typescript6') as TypeScript;
  const reason = version
    ? `checking types needs the compiler's API, which TypeScript ${version} lacks`
    : 'checking types needs TypeScript, which this project has not installed';
  throw optionError(reason, 'Run: npm install --save-dev @typescript/typescript6');
}

function readConfig(typescript: TypeScript, path: string): ts.ParsedCommandLine {
  const refuse = ({ messageText, file, start }: ts.Diagnostic) => {
    const line =
      file && start !== undefined ? `:${file.getLineAndCharacterOfPosition(start).line + 1}` : '';
    const text = typescript.flattenDiagnosticMessageText(messageText, ' ');
    throw optionError(`${shown(file?.fileName ?? path)}${line} cannot be used: ${text}`);
  };
  const host = { ...typescript.sys, onUnRecoverableConfigFileDiagnostic: refuse };
  const config = typescript.getParsedCommandLineOfConfigFile(path, undefined, host)!;
  const NO_INPUTS = [18002, 18003];
  const faults = typescript.getConfigFileParsingDiagnostics(config);
  faults.filter(({ code }) => !HARMLESS.has(code) && !NO_INPUTS.includes(code)).forEach(refuse);
  return config;
}
