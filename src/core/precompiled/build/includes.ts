/** The templates that a page can name as it runs, with `include` or `data-g-use`. */
import type { Compiler } from '../../compile/compiler.ts';
import { TemplateError } from '../../errors.ts';
import type { EscapedCall } from '../../escape/steps.ts';
import type { Tree } from '../../syntax/tree.ts';
import { eachNode } from '../../syntax/walk.ts';
import { attempt } from '../../views/attempt.ts';
import { callsIn, includesIn } from '../../views/calls.ts';
import { everyCall } from '../../views/fragments.ts';
import type { ViewPage } from '../../views/page.ts';
import type { Snapshot } from '../../views/snapshot.ts';
import type { View } from '../../views/view.ts';

export type Compiled = EscapedCall | TemplateError;

interface Found {
  readonly entry?: Tree;
  readonly result: Compiled;
}

/** Stands for a name that only the data can tell. */
const ANY = Symbol('any name');

export class Includes {
  readonly #compiler: Compiler;
  readonly #snapshot: Snapshot;
  /** Every `file#definition`. */
  readonly #qualified: readonly string[];
  readonly #asked = new WeakMap<Tree, (string | typeof ANY)[]>();
  /** By folder and name: other pages' templates that need not be compiled for each page there. */
  readonly #settled = new Map<string, Map<string, Found>>();
  readonly #leftOut = new TemplateError(
    'unknown-template',
    'precompiled views cannot take from data the name of another page that calls a layout or a block',
    { hint: 'Write its name in the template, or move what the pages share to a partial.' },
  );

  constructor(compiler: Compiler, snapshot: Snapshot) {
    this.#compiler = compiler;
    this.#snapshot = snapshot;
    this.#qualified = snapshot.viewFiles.flatMap((file) =>
      [...snapshot.view(file).definitions.keys()].map((name) => `${file.path}#${name}`),
    );
  }

  /** What `roots` can include. It is `complete` where they may ask for any name at all. */
  of(page: ViewPage, roots: readonly Compiled[]) {
    const found = new Map<string, Compiled>();
    const asked = new Set(roots.flatMap((root) => this.#askedBy(root)));
    // The set grows as it is walked, since what is included may include more.
    for (const name of asked) {
      const compiled = name === ANY ? undefined : this.#compile(page, name);
      if (compiled) found.set(name as string, compiled.result);
      // An unknown name needs all the others, to suggest from.
      for (const more of compiled ? this.#askedBy(compiled.result) : ([ANY] as const))
        asked.add(more);
    }
    const complete = asked.has(ANY);
    if (complete) this.#addAll(page, found);
    return { found, complete };
  }

  #addAll(page: ViewPage, found: Map<string, Compiled>): void {
    const folder = page.name.replace(/[^/]*$/, '');
    const settled = this.#settled.get(folder) ?? new Map<string, Found>();
    this.#settled.set(folder, settled);
    const blocks = new Set(page.blocks());
    const isForeign = (name: string, { entry }: Found) =>
      !blocks.has(name) && entry !== undefined && entry.source.name !== page.name;
    for (const name of [...page.names(), ...this.#qualified]) {
      if (found.has(name)) continue;
      const earlier = settled.get(name);
      if (earlier && isForeign(name, earlier)) {
        found.set(name, earlier.result);
        continue;
      }
      const compiled = this.#compile(page, name);
      if (!compiled) continue;
      const view = isForeign(name, compiled) ? this.#viewOf(compiled.entry!) : undefined;
      const isPage = view?.file.role === 'page';
      const result = isPage && !this.#standsAlone(compiled) ? this.#leftOut : compiled.result;
      found.set(name, result);
      if (isPage && this.#isSameForAll(compiled, view)) settled.set(name, { ...compiled, result });
    }
  }

  #compile(page: ViewPage, name: string): Found | undefined {
    const unit = attempt(() => page.includeUnit(name));
    if (unit instanceof TemplateError) return { result: unit };
    if (!unit) return undefined;
    const { entry, resolve } = unit;
    return { entry, result: attempt(() => this.#compiler.escape(entry, resolve)) };
  }

  /** Another page that calls blocks would have to be built anew for each page that might name it. */
  #standsAlone({ entry, result }: Found): boolean {
    if (result instanceof TemplateError) return false;
    return [...everyCall(result)].every(({ template: { tree } }) => {
      const view = this.#viewOf(tree);
      return tree === entry || !view || view.attributeSyntax || view.file.role === 'partial';
    });
  }

  /** It calls nothing that a page could replace, or else something that leaves it out for all. */
  #isSameForAll({ entry, result }: Found, view: View): boolean {
    const calls = callsIn(entry!).filter(({ name }) => name !== entry!.name);
    if (calls.length === 0) return true;
    if (!view.attributeSyntax && calls.some(({ name }) => view.definitions.has(name))) return true;
    const callees = result instanceof TemplateError ? [] : result.callees;
    return callees.some((callee) => {
      const { file, attributeSyntax } = this.#viewOf(callee!.template.tree) ?? {};
      return file?.role === 'layout' && !attributeSyntax;
    });
  }

  #viewOf({ source }: Tree) {
    const file = this.#snapshot.catalog.files.get(source.name);
    return file && file.role !== 'part' ? this.#snapshot.view(file) : undefined;
  }

  #askedBy(root: Compiled): (string | typeof ANY)[] {
    if (root instanceof TemplateError) return [];
    return [...everyCall(root)].flatMap(({ template: { tree } }) => {
      if (!this.#asked.has(tree)) this.#asked.set(tree, namesAskedBy(tree));
      return this.#asked.get(tree)!;
    });
  }
}

function namesAskedBy(tree: Tree): (string | typeof ANY)[] {
  const names: (string | typeof ANY)[] = [];
  eachNode(tree.body, (node) => {
    if (node.type === 'component' && typeof node.target !== 'string') names.push(ANY);
  });
  return [...names, ...includesIn(tree).map(({ name }) => name ?? ANY)];
}
