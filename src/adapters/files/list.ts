import { readdirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { join, sep } from 'node:path';
import { TemplateError } from '../../core/errors.ts';
import { codeOf, whyUnreadable } from './read.ts';

export interface FolderListing {
  /** The path of each file, by its name under the root. */
  readonly files: Map<string, string>;
  /** Folders inside that could not be opened. */
  readonly closed: string[];
  error?: TemplateError;
}

interface Folder {
  /** With no link in it. */
  readonly path: string;
  /** Its name under the root, with a closing `/`. */
  readonly name: string;
  readonly parent?: Folder;
}

/** Dot files, packages, and the lock files that office programs leave beside an open file. */
const passedOver = /^(\.|~\$|node_modules$)/;

export function listFolder(root: string, isTemplate: (name: string) => boolean): FolderListing {
  const listing: FolderListing = { files: new Map(), closed: [] };
  const linked: Folder[] = [];
  const followed = new Set<string>();

  const visit = (folder: Folder) => {
    for (const entry of entriesOf(folder, listing)) {
      if (passedOver.test(entry.name)) continue;
      const path = join(folder.path, entry.name);
      const name = folder.name + entry.name.normalize('NFC');
      const kind = entry.isSymbolicLink() ? targetOf(path) : entry;
      if (kind?.isFile() && isTemplate(name)) listing.files.set(name, path);
      if (!kind?.isDirectory()) continue;
      if (kind === entry) {
        visit({ path, name: `${name}/`, parent: folder });
      } else if (!followed.has(path)) {
        // Following each link once keeps folders that all link to each other from multiplying.
        followed.add(path);
        linked.push({ path: realpathSync.native(path), name: `${name}/`, parent: folder });
      }
    }
  };

  try {
    visit({ path: realpathSync.native(root), name: '' });
    for (const folder of linked) if (!leadsBack(folder)) visit(folder);
  } catch (cause) {
    listing.error = rootError(root, cause);
  }
  return listing;
}

function entriesOf({ path, parent }: Folder, { closed }: FolderListing) {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch (error) {
    if (!parent || !['ENOENT', 'EACCES', 'EPERM'].includes(codeOf(error))) throw error;
    closed.push(path);
    return [];
  }
}

/** Undefined for a link that leads nowhere, or to itself. */
function targetOf(link: string): Stats | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}

/** A link to a folder above it is a cycle, and would give names to all that lies around the root. */
function leadsBack({ path, parent }: Folder): boolean {
  const inside = join(path, sep);
  for (let above = parent; above; above = above.parent) {
    if (join(above.path, sep).startsWith(inside)) return true;
  }
  return false;
}

function rootError(root: string, cause: unknown): TemplateError {
  const hint = 'Set the root option to the folder that holds the templates.';
  return codeOf(cause) === 'ENOENT'
    ? new TemplateError('not-found', `the template folder ${root} does not exist`, { hint })
    : new TemplateError(
        'unreadable',
        `cannot list the template folder ${root}: ${whyUnreadable(cause)}`,
        { hint, cause },
      );
}
