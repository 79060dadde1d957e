import { existsSync } from 'node:fs';
import { join, normalize, posix, resolve, sep } from 'node:path';
import type { Engine } from '../../core/engine/api.ts';
import type { EngineOptions } from '../../core/options.ts';
import { checkKeys } from '../../core/settings.ts';
import { templateTest } from '../files/index.ts';
import { PlainPages } from './plain-pages.ts';

export interface GuardOptions extends Pick<EngineOptions, 'extensions' | 'formats'> {
  /** With this, a page that has nothing for the engine to do is served. */
  engine?: Engine | undefined;
}

/**
 * What can follow a template's name and still give its source: editors' backups, compressed
 * copies, and the dots, spaces and stream name that Windows passes over.
 */
const SUFFIX = /([~#. ]|\.(bak|old|orig|save|sw[op]|tmp|gz|br|zst)|::\$data)$/i;

/** No file system in use has longer names. */
const LONGEST_NAME = 255;

/** Keeps template source from a server of static files. */
export class SourceGuard {
  readonly #isTemplate: (name: string) => boolean;
  readonly #isEngines: (name: string) => boolean;
  readonly #plain: PlainPages | undefined;

  constructor(options: GuardOptions) {
    checkKeys("the guard's options", options, ['extensions', 'formats', 'engine']);
    this.#plain = options.engine === undefined ? undefined : new PlainPages(options.engine);
    const isListed = templateTest(options);
    this.#isEngines = this.#plain ? templateTest(this.#plain.options) : () => false;
    this.#isTemplate = (name) => isListed(name) || this.#isEngines(name);
  }

  /** Whether a URL's path, or a file's name, could lead to a template's source. */
  suspects(path: string): boolean {
    let name = posix.basename(posix.normalize(decodedPath(path).replaceAll('\\', '/')));
    if (name.length > LONGEST_NAME) return true;
    while (!this.#isTemplate(name) && SUFFIX.test(name)) name = name.replace(SUFFIX, '');
    return this.#isTemplate(name);
  }

  /** Whether the engine shows a suspected file to be a plain page. `path` is decoded. */
  isPlainPage(root: string, path: string): boolean {
    return this.#isEngines(path) && this.#plain!.has(fileAt(root, path));
  }

  /** Whether serving this file could show no template, be it only because it is not there. */
  clears(root: string, path: string): boolean {
    if (!this.suspects(path) || this.isPlainPage(root, path)) return true;
    const exists = (ending: string) => existsSync(fileAt(root, path + ending));
    // A server might decode the path again, and so find another file.
    return this.#isEngines(path) && !path.includes('%') && !['', '.gz', '.br'].some(exists);
  }
}

function fileAt(root: string, path: string): string {
  return join(resolve(root), normalize(sep + path));
}

/** Run by run, so that one malformed escape does not hide the others. */
export function decodedPath(path: string): string {
  return path.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}
