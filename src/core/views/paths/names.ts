/** The names that a file answers to. Precompiled modules use this too, so it stands alone. */
import { TemplateError } from '../../errors.ts';
import { didYouMean, listed, nearest, quoted } from '../../suggest.ts';
import { formatOf, formatRowOf, formatSuggestedBy, type FormatTable } from './formats.ts';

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

/** A file's names, from the most exact to the least. The first two include its folders. */
function spellingsOf(path: string, formats: FormatTable): string[] {
  const base = baseName(path);
  const usual = [path, withoutExtension(path), base, withoutExtension(base)];
  const [ending = '', format = 'html'] = formatRowOf(base, formats) ?? [];
  const isCompound =
    format !== 'html' && ending.lastIndexOf('.') > 0 && ending.length < base.length;
  return isCompound ? [...usual, ...[path, base].map((at) => at.slice(0, -ending.length))] : usual;
}

/** For each way to spell a name, the paths that each name fits. */
type SpellingIndex = Map<string, string[]>[];

/** A name is only ever looked up among known paths, so none can reach outside the roots. */
export class Names {
  readonly formats: FormatTable;
  readonly #paths: readonly string[];
  readonly #exact: SpellingIndex;
  #folded: SpellingIndex | undefined;

  constructor(paths: Iterable<string>, formats: FormatTable = []) {
    this.#paths = [...paths];
    this.formats = formats;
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
    if (this.#exact[0]?.has(normalName(name))) return [normalName(name)];
    const best = (ignoreCase: boolean) => this.#preferringHtml(this.fits(name, ignoreCase));
    return best(false) ?? best(true) ?? [];
  }

  /** The file at `path`, which may lack its extension. */
  at(path: string): string | undefined {
    const groups = this.#exact.slice(0, 2).map((index) => index.get(path));
    const found = groups[0] ?? this.#preferringHtml(groups.filter((paths) => paths !== undefined));
    return found?.length === 1 ? found[0] : undefined;
  }

  /** `users/index.html`, for `users` or `users.html`, as Express finds it. */
  indexIn(name: string): string | undefined {
    const path = normalName(name).replace(/\/$/, '');
    const folder = withoutExtension(path);
    return this.at(`${path}/index`) ?? this.at(`${folder}/index${path.slice(folder.length)}`);
  }

  /** Like `find`, but a render may also name a folder that has an index. */
  findPage(name: string): readonly string[] {
    const found = this.find(name);
    const index = found.length === 1 ? undefined : this.indexIn(name);
    return index === undefined ? found : [index];
  }

  *all(): Iterable<string> {
    for (const index of this.#exact) yield* index.keys();
  }

  /** Of `welcome.html` and `welcome.txt`, the name `welcome` means the first. */
  #preferringHtml(groups: readonly (readonly string[])[]): readonly string[] | undefined {
    const isHtml = (path: string) => formatOf(path, this.formats) === 'html';
    return groups.find((paths) => paths.some(isHtml))?.filter(isHtml) ?? groups[0];
  }

  #index(fold: (name: string) => string): SpellingIndex {
    const indexes: SpellingIndex = [];
    for (const path of this.#paths) {
      spellingsOf(path, this.formats).forEach((name, rank) => {
        addTo((indexes[rank] ??= new Map()), fold(name), path);
      });
    }
    return indexes;
  }
}

/** The names that render `path` and no other. */
export function namesOf(path: string, names: Names): string[] {
  const folder = /^(.+)\/index\.[^./]+$/.exec(path)?.slice(1) ?? [];
  const all = new Set([...spellingsOf(path, names.formats), ...folder]);
  return [...all].filter((name) => names.findPage(name).every((found) => found === path));
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function addTo<T>(groups: Map<string, T[]>, key: string, item: T): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function notFound(
  kind: 'page' | 'layout',
  name: string,
  known: readonly string[],
  where: string,
  otherwise?: string,
): TemplateError {
  // The name may have a folder too many, such as the root, or lack the `.page` of `home.page.tmpl`.
  const meant =
    nearest(name, known) ??
    known.find((each) => name.endsWith(`/${each}`)) ??
    known.find((each) => each.startsWith(`${name}.`));
  const hint = meant === undefined ? otherwise : `Did you mean ${quoted(meant)}?`;
  const reason = `there is no ${kind} named ${quoted(name)} in ${where}`;
  return new TemplateError('not-found', reason, { hint });
}

/** With advice on the options that choose files, which precompiled views do not take. */
export const notInFiles: typeof notFound = (kind, name, known, where) =>
  notFound(kind, name, known, where, adviceOnExtension(name, known));

function adviceOnExtension(name: string, known: readonly string[]): string | undefined {
  const extension = name.slice(withoutExtension(name).length);
  if (known.length === 0 || known.some((each) => each.endsWith(extension))) return undefined;
  const format = formatSuggestedBy(name)?.[1];
  const remedy = format
    ? `Add formats: { ${quoted(extension)}: ${quoted(format)} } to the options.`
    : 'The extensions option adds to those that are read.';
  return `No template ends in ${quoted(extension)}. ${remedy}`;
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
