/** What a file is for, and which pages it serves, as its path tells. */
import { isPartTag } from '../../markup/index.ts';
import type { ViewFormat } from '../../options.ts';
import { formatOf, type FormatTable } from './formats.ts';
import { baseName, withoutExtension } from './names.ts';

export interface ViewFile {
  readonly path: string;
  readonly format: ViewFormat;
  readonly role: 'page' | 'layout' | 'partial' | 'part';
  /** The folder whose pages it serves, with a closing `/`. The root is the empty string. */
  readonly scope: string;
  /** Set where the `partials` option names it. */
  readonly listed?: {
    readonly as: 'file' | 'folder';
    /** The scopes that it serves, in the place of `scope`. */
    readonly serves: readonly string[];
  };
}

/** The options that give files a role or a format. */
export interface FileRules {
  readonly partials: readonly ListedPartial[];
  /** Files and folders that hold parts. */
  readonly partPaths: readonly string[];
  readonly formats: FormatTable;
}

export interface ListedPartial {
  /** A file or a folder. */
  readonly entry: string;
  readonly scope: string;
}

/** The scope beyond the root, which serves every page. */
export const EVERYWHERE = '/';

const sharedFolders = new Set(
  'layouts partials components includes include common shared'.split(' '),
);

const defaultLayouts = [
  /(^|\/)base(\.[^./]*)?$/,
  /(^|\/)layout(\.[^./]*)?$/,
  /(^|\/)base\.[^/]*$/,
  /(^|\/)layout\.[^/]*$/,
  /(^|\/)layouts\/default(\.[^/]*)?$/,
  /(^|\/)layouts\/main(\.[^/]*)?$/,
  /(^|\/)layouts\/index(\.[^/]*)?$/,
];

export function classify(path: string, rules: FileRules): ViewFile {
  const format = formatOf(path, rules.formats);
  const folders = path.toLowerCase().split('/');
  const name = folders.pop() ?? '';
  const isAmongParts =
    folders.at(-1) === 'parts' || rules.partPaths.some((entry) => isListedAs(path, entry));
  if (isAmongParts && format === 'html' && isPartTag(tagOf(path))) {
    return { path, format, role: 'part', scope: '' };
  }

  const shared = folders.filter((folder) => sharedFolders.has(folder));
  const depth = shared[0] === undefined ? folders.length : folders.indexOf(shared[0]);
  const isLayout = shared.at(-1) === 'layouts' || /^(base|layout)(\.|$)|\.layout\./.test(name);

  const listings = rules.partials.filter(({ entry }) => isListedAs(path, entry));
  const entry = listings[0]?.entry;
  const as = path.startsWith(`${entry}/`) ? 'folder' : 'file';
  // A layout stays one in a listed folder.
  if (entry !== undefined && (as === 'file' || !isLayout)) {
    const scope = folderAt(path, Math.min(depth, entry.split('/').length - 1));
    // What serves everywhere is still nearest to the pages beside it.
    const serves = listings.flatMap((at) =>
      at.scope === EVERYWHERE ? [scope, at.scope] : at.scope,
    );
    const listed = { as, serves: [...new Set(serves)] } as const;
    return { path, format, role: 'partial', scope: serves[0]!, listed };
  }
  const isPartial = shared.length > 0 || /^_|\.partial\./.test(name);
  const role = isLayout ? 'layout' : isPartial ? 'partial' : 'page';
  return { path, format, role, scope: folderAt(path, depth) };
}

/** Whether an entry of `partials` or `parts` names this file, or a folder that holds it. */
export function isListedAs(path: string, entry: string): boolean {
  return path === entry || withoutExtension(path) === entry || path.startsWith(`${entry}/`);
}

export function tagOf(path: string): string {
  return withoutExtension(baseName(path)).toLowerCase();
}

/** The scopes that serve a file, nearest first. */
export function scopesOf(path: string): string[] {
  return path
    .split('/')
    .map((_, depth) => folderAt(path, depth))
    .reverse();
}

/** Those of `files` that serve the first of `scopes` which any of them serves, or else all. */
export function nearestOf(files: readonly ViewFile[], scopes: readonly string[]) {
  const scope = scopes.find((each) => files.some((file) => file.scope === each));
  return scope === undefined ? files : files.filter((file) => file.scope === scope);
}

/** Of layouts that are equally near, those with the best claim to be the default. */
export function defaultsAmong(layouts: readonly ViewFile[]): ViewFile[] {
  for (const pattern of defaultLayouts) {
    const found = layouts.filter(({ path }) => pattern.test(path.toLowerCase()));
    const depths = found.map(({ path }) => path.split('/').length);
    if (found.length > 0) return found.filter((_, at) => depths[at] === Math.min(...depths));
  }
  return [];
}

function folderAt(path: string, depth: number): string {
  return depth === 0 ? '' : path.split('/', depth).join('/') + '/';
}
