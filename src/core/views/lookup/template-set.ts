import type { Resolve } from '../../escape/steps.ts';
import { splitName } from '../../runtime/program.ts';
import type { Source } from '../../source.ts';
import { callsIn } from '../../syntax/calls.ts';
import { Tree } from '../../syntax/tree.ts';
import type { Site } from '../files/site.ts';
import type { Snapshot } from '../files/snapshot.ts';
import { contentNames, sound, type View, type ViewTemplate } from '../files/view.ts';
import { EVERYWHERE, scopesOf } from '../paths/roles.ts';
import { lentByPage, namedLoosely, namedOutright, relativeTarget } from './callees.ts';
import type { Candidates, Query } from './callees.ts';
import { ambiguousCall, unknownTemplate } from './errors.ts';

/** Stands for a template that is left out of a check. */
export const skippedTree = new Tree('', { name: '', text: '' }, { start: 0, end: 0 }, []);

type Lacking = readonly [name: string, from: View];

/**
 * The templates that one page sees. From the top: the page, the partials that serve it, its
 * layout, and the files that calls have brought in. Shared layers are consulted, never copied.
 */
export class TemplateSet {
  readonly site: Site;
  readonly page: View;
  readonly #layout: View | undefined;
  readonly #scopes: readonly string[];
  /** The names by which a chosen layout reaches the page's own output. */
  #bound = new Map<string, ViewTemplate>();
  /** The definitions of the layout, and of files brought in. */
  #beneath = new Map<string, ViewTemplate>();
  /** The names that brought files in. */
  #brought = new Map<string, Candidates>();
  /** Other pages' definitions. Only the page and the files that they come from can call them. */
  #borrowed = new Map<string, ViewTemplate>();
  #owners = new Map<Source, View>();

  constructor(snapshot: Snapshot, page: View, layout?: View) {
    this.site = snapshot.site(page.file.format);
    this.page = page;
    this.#layout = layout;
    this.#scopes = [...scopesOf(page.file.path), EVERYWHERE];
    if (layout) this.#addBeneath(layout);
  }

  get snapshot(): Snapshot {
    return this.site.snapshot;
  }

  /** A copy, so that what one fragment or `include` brings in cannot change another. */
  fork(): TemplateSet {
    const copy = new TemplateSet(this.snapshot, this.page, this.#layout);
    copy.#bound = new Map(this.#bound);
    copy.#beneath = new Map(this.#beneath);
    copy.#brought = new Map(this.#brought);
    copy.#borrowed = new Map(this.#borrowed);
    copy.#owners = new Map(this.#owners);
    return copy;
  }

  bind(name: string, template: ViewTemplate): void {
    this.#bound.set(name, template);
  }

  /** What `name` means in a call from the file `from`, among what the set holds now. */
  find(name: string, from?: View): Candidates {
    // A page can override the blocks of its layout, whatever the layout's syntax.
    const isPrivate = from?.isSelfContained && from !== this.#layout;
    const local = isPrivate ? from.definitions.get(name) : undefined;
    if (local) return [local];

    const own = this.page.definitions.get(name);
    const bound = this.#bound.get(name);
    // A page may have a block of the name by which its layout calls all of it.
    if (bound && (this.#isLayout(from) || (!own && from !== this.page))) return [bound];
    if (own && !own.empty) return [own];

    // As in Go, an empty definition replaces nothing.
    let empty = own;
    for (const scope of this.#scopes) {
      const offered = this.site.partialsIn(scope).get(name) ?? [];
      const filled = offered.filter((template) => !template.empty);
      if (filled.length > 0) return filled;
      empty ??= offered[0];
    }
    const beneath = this.#beneath.get(name);
    const found = beneath && !beneath.empty ? beneath : (empty ?? beneath);
    if (found) return [found];

    const path = relativeTarget(this.#query(name, from));
    const brought = path === undefined ? this.#brought.get(name) : this.find(path);
    const borrowed = this.#mayBorrow(from) ? this.#borrowed.get(name) : undefined;
    return brought ?? (borrowed ? [borrowed] : []);
  }

  /** Like `find`, but brings in a file where the set lacks the name. */
  fetch(name: string): Candidates {
    // A part's own definition is what `include` runs only where the page has none of that name.
    const [owner, inner] = splitName(name);
    const shared = inner !== undefined && this.site.partCalled(owner) ? this.fetch(inner) : [];
    if (shared.length > 0) return shared;
    if (this.find(name).length === 0 && !this.#bringOutright(name)) this.#bringLoosely(name);
    return this.find(name);
  }

  /** Brings in all that `entry` needs, and gives the templates that it can reach. */
  reach(entry: ViewTemplate): Set<ViewTemplate> {
    for (;;) {
      const before = this.#brought.size;
      const reached = new Set([entry]);
      const lacking: Lacking[] = [];
      for (const { tree, view } of reached) {
        if (!this.#owners.has(tree.source)) this.#owners.set(tree.source, view);
        for (const { name } of callsIn(tree)) {
          const isThere = this.find(name, view).length > 0 || this.#bringOutright(name, view);
          if (!isThere) lacking.push([name, view]);
          for (const template of this.find(name, view)) reached.add(template);
        }
      }
      // A file that came in may fill an empty block that was passed, or define what was lacking.
      const hasGrown =
        this.#brought.size > before ||
        lacking.some((call) => this.#bringLoosely(...call)) ||
        lacking.some((call) => this.#borrow(...call));
      if (!hasGrown) return reached;
    }
  }

  isBorrowed(template: ViewTemplate): boolean {
    return this.#borrowed.get(template.tree.name) === template;
  }

  /** For the templates that `reach` has given. */
  readonly resolve: Resolve = (name, call) => {
    const found = this.find(name, this.#owners.get(call.source));
    if (found.length > 1) throw ambiguousCall(name, found, call);
    if (!found[0]) throw unknownTemplate(name, call, this);
    return sound(found[0]).tree;
  };

  /** Takes a call that would fail for one that prints nothing, so that the rest can be examined. */
  readonly resolveOrSkip: Resolve = (name, call) => {
    const [found] = this.find(name, this.#owners.get(call.source));
    return found && !found.view.error ? found.tree : skippedTree;
  };

  /** The names of the definitions in the set. */
  blocks(): Set<string> {
    const shared = this.#scopes.flatMap((scope) =>
      [...this.site.partialsIn(scope)]
        .filter(([name, offers]) => offers.some(({ view }) => view.definitions.has(name)))
        .map(([name]) => name),
    );
    const bound = contentNames.filter((name) => this.#bound.has(name));
    return new Set([...this.page.definitions.keys(), ...bound, ...this.#beneath.keys(), ...shared]);
  }

  /** Every name that a call could use. */
  *names(): Iterable<string> {
    yield* this.blocks();
    for (const scope of this.#scopes) yield* this.site.layoutsIn(scope).keys();
    yield* this.site.exports.keys();
    yield* this.site.catalog.names.all();
  }

  #isLayout(view: View | undefined): boolean {
    return view !== undefined && (view === this.#layout || view.file.role === 'layout');
  }

  #query(name: string, from: View | undefined): Query {
    const { page, site } = this;
    return { name, from, isFromLayout: this.#isLayout(from), page, site, scopes: this.#scopes };
  }

  #bringOutright(name: string, from?: View): boolean {
    const meant = relativeTarget(this.#query(name, from)) ?? name;
    return this.#bring(meant, namedOutright(this.#query(meant, from)));
  }

  #bringLoosely(name: string, from?: View): boolean {
    return this.#bring(name, namedLoosely(this.#query(name, from)));
  }

  #bring(name: string, found: Candidates): boolean {
    const [first] = found;
    if (!first) return false;
    this.#brought.set(name, found);
    if (found.length === 1 && !first.view.isSelfContained) this.#addBeneath(first.view);
    return true;
  }

  #borrow(name: string, from: View): boolean {
    const lent = this.#mayBorrow(from) && lentByPage(this.#query(name, from));
    if (lent) this.#borrowed.set(name, lent);
    return Boolean(lent);
  }

  #mayBorrow(from: View | undefined): boolean {
    if (from === this.page) return !from.isPiece;
    return [...this.#borrowed.values()].some(({ view }) => view === from);
  }

  #addBeneath({ definitions }: View): void {
    for (const [name, template] of definitions) {
      const above = this.#beneath.get(name);
      if (!above || (above.empty && !template.empty)) this.#beneath.set(name, template);
    }
  }
}
