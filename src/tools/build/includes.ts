/**
 * The templates that a page can name as it runs, with `include` or `data-g-use`. If every name is
 * written in the templates, only those are stored. If one comes from data, all names are.
 */
import { attempt, TemplateError } from '../../core/errors.ts';
import { everyCall } from '../../core/escape/steps.ts';
import { remember } from '../../core/remember.ts';
import { splitName } from '../../core/runtime/program.ts';
import { callsIn, includesIn, relativePath } from '../../core/syntax/calls.ts';
import type { Tree } from '../../core/syntax/tree.ts';
import { eachNode } from '../../core/syntax/walk.ts';
import type { Site } from '../../core/views/files/site.ts';
import type { ViewTemplate, View } from '../../core/views/files/view.ts';
import type { Compilers, ViewPage, PageUnit } from '../../core/views/pages/page.ts';
import { reachOf, type Dependencies, type Meanings } from './dependencies.ts';
import { RollingTable, type Compiled, type Row } from './rolling-table.ts';

/** Stands for a name that comes from data. */
const ANY = Symbol('any name');

type Asked = string | typeof ANY;

export class Includes {
  readonly #compilers: Compilers;
  readonly #site: Site;
  readonly #dependencies: Dependencies;
  /** The paths of the shared files, and the names that they define. */
  readonly #sharedNames: ReadonlySet<string>;
  readonly #asked = new WeakMap<object, readonly Asked[]>();
  readonly #allNames = new RollingTable();
  /** The names whose rows in the stored table may differ from those in `#allNames`. */
  readonly #overwritten = new Set<string>();
  readonly #leftOut = new TemplateError(
    'unknown-template',
    'precompiled views cannot take from data the name of another page that calls a layout or a block',
    { hint: 'Write its name in the template, or move what the pages share to a partial.' },
  );

  constructor(compilers: Compilers, site: Site, dependencies: Dependencies) {
    this.#compilers = compilers;
    this.#site = site;
    this.#dependencies = dependencies;
    const shared = site.catalog.named.map((file) => site.snapshot.view(file)).filter(isShared);
    this.#sharedNames = new Set(
      shared.flatMap(({ file, definitions }) => [file.path, ...definitions.keys()]),
    );
  }

  /** The rows to change in the last page's table, so that it holds all that `roots` can include. */
  changesFor(page: ViewPage, meanings: Meanings, roots: readonly Compiled[]) {
    const written = new Map<string, Compiled | undefined>();
    const asked = new Set(roots.flatMap((root) => this.#askedBy(root)));
    // The set grows as it is walked, since what is included may include more.
    for (const name of asked) {
      if (name === ANY) continue;
      const result = this.#compile(attempt(() => page.includeUnit(name)));
      // A page of another format is stored as a page, and no earlier row may stand in its way.
      const isForeign = !result && attempt(() => page.inOtherFormat(splitName(name)[0]));
      if (result || isForeign) written.set(name, result);
      if (isForeign) continue;
      // The error for an unknown name suggests another, so it needs them all.
      for (const more of result ? this.#askedBy(result) : ([ANY] as const)) asked.add(more);
    }
    const changes = new Map(asked.has(ANY) ? this.#changesToAllNames(page, meanings) : []);
    for (const [name, result] of written) {
      changes.set(name, result);
      this.#overwritten.add(name);
    }
    return changes;
  }

  #changesToAllNames(page: ViewPage, meanings: Meanings): [string, Compiled | undefined][] {
    const table = this.#allNames;
    const added = table.isNew ? [...page.names(), ...this.#qualifiedNames()] : [];
    const blocks = new Set(page.blocks());
    const compiled = table.moveTo(meanings, added, (name) => this.#row(page, name, blocks));
    const changed = [...compiled, ...this.#overwritten];
    this.#overwritten.clear();
    return changed.map((name) => [name, table.get(name)]);
  }

  /** Every `file#definition`. */
  #qualifiedNames(): string[] {
    return this.#site.catalog.named.flatMap((file) =>
      [...this.#site.snapshot.view(file).definitions.keys()].map((name) => `${file.path}#${name}`),
    );
  }

  /**
   * Another page that calls a block would take that block from whichever page includes it. To store
   * it for every pair of pages would make the module quadratic, so it is left out.
   */
  #row(page: ViewPage, name: string, blocks: ReadonlySet<string>): Row {
    const unit = attempt(() => page.includeUnit(name));
    const reached = reachOf(unit);
    const dependencies = this.#dependencies.of(name, reached);
    const [entry, ...called] = reached;
    if (entry?.view.file.role !== 'page' || entry.view === page.view || blocks.has(name)) {
      return { result: this.#compile(unit), dependencies };
    }
    if (this.#callsBlockInEveryPage(entry)) {
      const { path } = entry.view.file;
      return { result: this.#leftOut, dependencies: [...this.#dependencies.of(name, []), path] };
    }
    const result = called.every(({ view }) => isShared(view)) ? this.#compile(unit) : this.#leftOut;
    return { result: result instanceof TemplateError ? this.#leftOut : result, dependencies };
  }

  /** It calls a name that neither itself nor a shared file answers to, so no page need try it. */
  #callsBlockInEveryPage({ tree, view }: ViewTemplate): boolean {
    return callsIn(tree).some(({ name }) => {
      const spelt = relativePath(name, view.file.path) ?? name.replace(/#.*/, '');
      const paths = this.#site.catalog.names.fits(spelt, true).flat();
      const mayAnswer = (path: string) => path === view.file.path || this.#sharedNames.has(path);
      if (name === tree.name || this.#site.partCalled(name)) return false;
      return !this.#sharedNames.has(name) && !paths.some(mayAnswer);
    });
  }

  #compile(unit: PageUnit | TemplateError | undefined): Compiled | undefined {
    if (!unit || unit instanceof TemplateError) return unit;
    return attempt(() => this.#compilers[unit.set.site.format].escape(unit.entry, unit.resolve));
  }

  #askedBy(root: Compiled): readonly Asked[] {
    if (root instanceof TemplateError) return [];
    return remember(this.#asked, root, () =>
      [...everyCall(root)].flatMap(({ template: { tree } }) =>
        remember(this.#asked, tree, () => namesAskedBy(tree)),
      ),
    );
  }
}

/** It belongs to no page or layout, or keeps its definitions to itself. */
function isShared(view: View): boolean {
  return view.isSelfContained || view.file.role === 'partial';
}

function namesAskedBy(tree: Tree): Asked[] {
  const names: Asked[] = [];
  eachNode(tree.body, (node) => {
    if (node.type === 'component' && typeof node.target !== 'string') names.push(ANY);
  });
  return [...names, ...includesIn(tree).map(({ name }) => name ?? ANY)];
}
