import { posix } from 'node:path';
import type { EngineOptions } from '../../core/options.ts';
import { checkKeys } from '../../core/settings.ts';
import { templateTest } from '../files/index.ts';

export type GuardOptions = Pick<EngineOptions, 'extensions'>;

/**
 * What can follow a template's name and still give its source: editors' backups, compressed
 * copies, and the dots, spaces and stream name that Windows passes over.
 */
const SUFFIX = /([~#. ]|\.(bak|old|orig|save|sw[op]|tmp|gz|br|zst)|::\$data)$/i;

/** No file system in use has longer names. */
const LONGEST_NAME = 255;

/** Tells whether a URL's path, or a file's name, could lead to a template's source. */
export function sourceTest(options: GuardOptions): (path: string) => boolean {
  checkKeys("the guard's options", options, ['extensions']);
  const isTemplate = templateTest(options);
  return (path) => {
    let name = posix.basename(posix.normalize(decoded(path).replaceAll('\\', '/')));
    if (name.length > LONGEST_NAME) return true;
    while (!isTemplate(name) && SUFFIX.test(name)) name = name.replace(SUFFIX, '');
    return isTemplate(name);
  };
}

/** Run by run, so that one malformed escape does not hide the others. */
function decoded(path: string): string {
  return path.replace(/(%[\da-f]{2})+/gi, (run) =>
    Buffer.from(run.replaceAll('%', ''), 'hex').toString(),
  );
}
