/** The names that a file answers to. Precompiled modules use this too, so it stands alone. */
import { TemplateError } from '../errors.ts';
import { didYouMean, listed, nearest, quoted } from '../suggest.ts';

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function withoutExtension(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(0, dot) : path;
}

/** One spelling for a path, however its system writes accents and separators. */
export function normalName(name: string): string {
  return name
    .normalize('NFC')
    .replaceAll('\\', '/')
    .replace(/^\.?\//, '');
}

/** From the most exact to the least. */
const spellings: readonly ((path: string) => string)[] = [
  (path) => path,
  withoutExtension,
  baseName,
  (path) => withoutExtension(baseName(path)),
];

/** A name is only ever looked up among known paths, so none can reach outside the roots. */
export class Names {
  readonly #paths: readonly string[];
  readonly #exact: Map<string, string[]>[];
  #folded: Map<string, string[]>[] | undefined;

  constructor(paths: Iterable<string>) {
    this.#paths = [...paths];
    this.#exact = this.#index((name) => name);
  }

  /** The paths that `name` fits, in groups from the best fit to the worst. */
  fits(name: string, ignoreCase: boolean): (readonly string[])[] {
    const fold = (text: string) => (ignoreCase ? text.toLowerCase() : text);
    const indexes = ignoreCase ? (this.#folded ??= this.#index(fold)) : this.#exact;
    const key = fold(normalName(name));
    return indexes.map((index) => index.get(key)).filter((paths) => paths !== undefined);
  }

  /** The paths that fit `name` best. More than one makes it ambiguous. */
  find(name: string): readonly string[] {
    return this.fits(name, false)[0] ?? this.fits(name, true)[0] ?? [];
  }

  /** The names that stand for `path` and no other. */
  of(path: string): string[] {
    const names = new Set(spellings.map((spell) => spell(path)));
    return [...names].filter((name) => this.find(name).every((found) => found === path));
  }

  *all(): Iterable<string> {
    for (const index of this.#exact) yield* index.keys();
  }

  #index(fold: (name: string) => string): Map<string, string[]>[] {
    return spellings.map((spell) => groupBy(this.#paths, (path) => fold(spell(path))));
  }
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function notFound(
  kind: 'page' | 'layout',
  name: string,
  known: Iterable<string>,
  where: string,
): TemplateError {
  const reason = `there is no ${kind} named ${quoted(name)} in ${where}`;
  return new TemplateError('not-found', reason, { hint: hintForMissing(name, [...known]) });
}

function hintForMissing(name: string, known: readonly string[]): string | undefined {
  // The name may have a folder too many, such as the root, or lack the `.page` of `home.page.tmpl`.
  const meant =
    nearest(name, known) ??
    known.find((each) => name.endsWith(`/${each}`)) ??
    known.find((each) => each.startsWith(`${name}.`));
  if (meant !== undefined) return `Did you mean ${quoted(meant)}?`;
  const extension = name.slice(withoutExtension(name).length);
  if (known.length === 0 || known.some((each) => each.endsWith(extension))) return undefined;
  return `No template ends in ${quoted(extension)}. The extensions option adds to those that are read.`;
}

export function ambiguousName(name: string, paths: readonly string[]): TemplateError {
  return new TemplateError('ambiguous', `${quoted(name)} could mean any of ${listed(paths)}`, {
    hint: 'Use the full name of the one that you mean.',
  });
}

export function noSuchBlock(name: string, blocks: ReadonlySet<string>, file: string) {
  const known = blocks.size > 0 ? `Its blocks are ${listed(blocks)}.` : 'It has no blocks.';
  return new TemplateError('fragment', `this page has no block named ${quoted(name)}`, {
    file,
    hint: `${known} ${didYouMean(name, blocks) ?? ''}`.trimEnd(),
  });
}
