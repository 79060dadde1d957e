/** What a file is for, and which pages it serves, as its path tells. */
import { isPartTag } from '../markup/index.ts';
import { baseName, withoutExtension } from './names.ts';

export interface ViewFile {
  readonly path: string;
  readonly role: 'page' | 'layout' | 'partial' | 'part';
  /** The folder whose pages it serves, with a closing `/`. The root is the empty string. */
  readonly scope: string;
  /** How the `partials` option names it, if it does. */
  readonly listed?: 'file' | 'folder' | undefined;
}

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

export function classify(path: string, partials: readonly string[]): ViewFile {
  const folders = path.toLowerCase().split('/');
  const name = folders.pop() ?? '';
  if (folders.at(-1) === 'parts' && isPartTag(tagOf(path)))
    return { path, role: 'part', scope: '' };

  const shared = folders.filter((folder) => sharedFolders.has(folder));
  const depth = shared[0] === undefined ? folders.length : folders.indexOf(shared[0]);
  const scope = folderAt(path, depth);

  const entry = partials.find((each) => isListedAs(path, each));
  if (entry !== undefined && !path.startsWith(`${entry}/`)) {
    return { path, role: 'partial', scope, listed: 'file' };
  }
  if (shared.at(-1) === 'layouts' || /^(base|layout)(\.|$)|\.layout\./.test(name)) {
    return { path, role: 'layout', scope };
  }
  if (entry !== undefined) {
    const parent = folderAt(path, Math.min(depth, entry.split('/').length - 1));
    return { path, role: 'partial', scope: parent, listed: 'folder' };
  }
  const isPartial = shared.length > 0 || /^_|\.partial\./.test(name);
  return { path, role: isPartial ? 'partial' : 'page', scope };
}

/** Whether an entry of the `partials` option names this file, or a folder that holds it. */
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
