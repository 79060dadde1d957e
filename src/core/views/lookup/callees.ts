/** Finds what answers a call when nothing in the page's set does. */
import { callsIn, relativePath } from '../../syntax/calls.ts';
import type { Site } from '../files/site.ts';
import { contentNames, type View, type ViewTemplate } from '../files/view.ts';
import { nearestOf, type ViewFile } from '../paths/roles.ts';
import { definedByLayouts } from './layouts.ts';
import { firstFound } from './pages.ts';

/** What a name stands for: nothing, one template, or several with an equal claim. */
export type Candidates = readonly ViewTemplate[];

/** A call by name, and the page in which it is made. */
export interface Query {
  readonly name: string;
  /** The file that calls. Undefined for a name that is only known as the page runs. */
  readonly from: View | undefined;
  readonly isFromLayout: boolean;
  readonly page: View;
  readonly site: Site;
  /** Those that serve the page, nearest first. */
  readonly scopes: readonly string[];
}

/** A part, a file or an exported template of that name. */
export function namedOutright(query: Query): Candidates {
  const { name, site, page } = query;
  const part = site.partCalled(name);
  if (part) return [part.asCall];
  const files = filesNamed(query);
  const first = files[0]?.view;
  if (first?.file.path === name) return files;
  const only = files.length === 1 ? first : undefined;
  // In search.html, "search" is more likely a layout's form than the page over again.
  if (only === page) return [];
  return firstFound(
    // A section's own "base" is nearer than the root's file of that name.
    () => (first?.file.role === 'layout' ? inLayouts(query).filter(isNamesake) : []),
    () => (only && only.pages.length === 0 ? files : site.exports.get(name)),
    () => files,
    () => site.qualified(name),
  );
}

/** A layout's definition, or a file in another letter case. The files that a page names go first. */
export function namedLoosely(query: Query): Candidates {
  return firstFound(
    () => inLayouts(query),
    () => filesNamed(query, true),
  );
}

/**
 * The definition in the one other page that has it, as Go's `ParseGlob` would find it. A name that
 * layouts or partials call is a block, which each page fills for itself, so that is never lent.
 */
export function lentByPage({ name, from, page, site, scopes }: Query): ViewTemplate | undefined {
  if (contentNames.includes(name) || site.isBlockName(name)) return undefined;
  const own = from?.definitions.get(name);
  if (own && isBlockDefault(own)) return own;
  const defined = (site.allDefinitions.get(name) ?? []).filter(
    ({ view }) => view !== page && !view.isPiece && !view.isSelfContained,
  );
  const lenders = nearestOf(defined.map(fileOf), scopes);
  return lenders.length === 1 ? defined.find((each) => fileOf(each) === lenders[0]) : undefined;
}

/** The path of the file that a name such as `../partials/head` leads to from its caller. */
export function relativeTarget(query: Query): string | undefined {
  const { name, from, site } = query;
  const path = from && relativePath(name, from.file.path);
  if (path === undefined) return undefined;
  // Where `./nav` means one file from the root, as `nav` does, it goes on meaning that.
  const fromRoot = firstFound(
    () => filesNamed(query),
    () => filesNamed(query, true),
  );
  return fromRoot.length === 1 ? undefined : site.catalog.names.at(path);
}

function inLayouts(query: Query): Candidates {
  return isHole(query) ? [] : definedByLayouts(query.site, query.name, query.scopes);
}

function filesNamed(query: Query, ignoreCase = false): Candidates {
  const { name, from, site, scopes } = query;
  const accept = ({ path, role }: ViewFile) => {
    if (isHole(query)) return role === 'partial';
    const isCaller = query.isFromLayout && path === from?.file.path;
    return !isCaller || path === name;
  };
  const files = site.catalog.bestFits(name, scopes, accept, ignoreCase);
  return files.map((file) => site.snapshot.view(file).asCall);
}

/** Where a layout asks for the page, no other page or layout may answer. */
function isHole({ name, isFromLayout }: Query): boolean {
  return isFromLayout && contentNames.includes(name);
}

/** Whether it was written as a `block`, whose tag is both the definition and a call of it. */
function isBlockDefault({ tree, view }: ViewTemplate): boolean {
  return view.templates.some((each) =>
    callsIn(each.tree).some(({ node }) => node.start === tree.start),
  );
}

const isNamesake = (template: ViewTemplate) => template === template.view.namesake;

const fileOf = ({ view }: ViewTemplate) => view.file;
