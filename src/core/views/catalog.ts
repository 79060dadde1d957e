import type { Listing } from './files.ts';
import { groupBy, Names } from './names.ts';
import { classify, tagOf, type ViewFile } from './roles.ts';

/** The scope of what the `partials` option names: beyond the root, so it serves every page. */
export const EVERYWHERE = '/';

/** All that the paths of the files tell, without reading any. */
export class Catalog {
  readonly files: ReadonlyMap<string, ViewFile>;
  /** Of every file but the parts. */
  readonly names: Names;
  /** By scope. */
  readonly layouts: ReadonlyMap<string, readonly ViewFile[]>;
  /** By scope. */
  readonly partials: ReadonlyMap<string, readonly ViewFile[]>;
  /** By tag. */
  readonly parts: ReadonlyMap<string, readonly ViewFile[]>;

  constructor(listing: Listing, partials: readonly string[]) {
    const files = [...listing.files.keys()].sort().map((path) => classify(path, partials));
    const withRole = (role: ViewFile['role']) => files.filter((file) => file.role === role);
    this.files = new Map(files.map((file) => [file.path, file]));
    this.names = new Names(files.filter(({ role }) => role !== 'part').map(({ path }) => path));
    this.layouts = groupBy(withRole('layout'), ({ scope }) => scope);
    this.partials = groupBy(withRole('partial'), ({ scope }) => scope).set(
      EVERYWHERE,
      files.filter(({ listed }) => listed),
    );
    this.parts = groupBy(withRole('part'), ({ path }) => tagOf(path));
  }

  at(paths: readonly string[]): ViewFile[] {
    return paths.flatMap((path) => this.files.get(path) ?? []);
  }

  describes({ files }: Listing): boolean {
    return files.size === this.files.size && [...files.keys()].every((at) => this.files.has(at));
  }
}

/** Those of `files` that serve the first of `scopes` which any of them serves. */
export function nearestOf(files: readonly ViewFile[], scopes: readonly string[]): ViewFile[] {
  const scope = scopes.find((each) => files.some((file) => file.scope === each));
  return files.filter((file) => file.scope === scope);
}
