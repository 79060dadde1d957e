import type { Resolve } from '../escape/steps.ts';
import type { Source } from '../source.ts';
import { Tree } from '../syntax/tree.ts';
import { callsIn } from './calls.ts';
import { EVERYWHERE } from './catalog.ts';
import { definedByLayouts, filesNamed, qualified } from './lookup.ts';
import { scopesOf, type ViewFile } from './roles.ts';
import { ambiguousCall, unknownTemplate } from './set-errors.ts';
import type { Snapshot } from './snapshot.ts';
import { contentNames, sound, type Template, type View } from './view.ts';

/** What a name stands for: nothing, one template, or several with an equal claim. */
type Found = readonly Template[];

/** Stands for a template that is left out of a check. */
export const nothing = new Tree('', { name: '', text: '' }, { start: 0, end: 0 }, []);

/**
 * The templates that one page sees. From the top: the page, the partials that serve it, its
 * layout, and the files that calls have brought in. Shared layers are consulted, never copied.
 */
export class TemplateSet {
  readonly snapshot: Snapshot;
  readonly page: View;
  readonly #layout: View | undefined;
  readonly #scopes: readonly string[];
  /** The names by which a chosen layout reaches the page's own output. */
  #bound = new Map<string, Template>();
  /** The definitions of the layout, and of files brought in. */
  #beneath = new Map<string, Template>();
  /** The names that brought files in. */
  #brought = new Map<string, Found>();
  #owners = new Map<Source, View>();

  constructor(snapshot: Snapshot, page: View, layout?: View) {
    this.snapshot = snapshot;
    this.page = page;
    this.#layout = layout;
    this.#scopes = [...scopesOf(page.file.path), EVERYWHERE];
    if (layout) this.#addBeneath(layout);
  }

  /** A copy, so that what one fragment or `include` brings in cannot change another. */
  fork(): TemplateSet {
    const copy = new TemplateSet(this.snapshot, this.page, this.#layout);
    copy.#bound = new Map(this.#bound);
    copy.#beneath = new Map(this.#beneath);
    copy.#brought = new Map(this.#brought);
    copy.#owners = new Map(this.#owners);
    return copy;
  }

  bind(name: string, template: Template): void {
    this.#bound.set(name, template);
  }

  /** What `name` means in a call from the file `from`, among what the set holds now. */
  find(name: string, from?: View): Found {
    const isPrivate =
      from?.file.role === 'part' || (from?.attributeSyntax && from !== this.#layout);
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
      const offered = this.snapshot.partialsIn(scope).get(name) ?? [];
      const filled = offered.filter((template) => !template.empty);
      if (filled.length > 0) return filled;
      empty ??= offered[0];
    }
    const beneath = this.#beneath.get(name);
    const found = beneath && !beneath.empty ? beneath : (empty ?? beneath);
    return found ? [found] : (this.#brought.get(name) ?? []);
  }

  /** Like `find`, but brings in a file where the set lacks the name. */
  fetch(name: string): Found {
    if (this.find(name).length === 0 && !this.#bringFile(name)) this.#bringDefiner(name);
    return this.find(name);
  }

  /** Brings in all that `entry` needs, and gives the templates that it can reach. */
  reach(entry: Template): Set<Template> {
    for (;;) {
      const before = this.#brought.size;
      const reached = new Set([entry]);
      const lacking: (readonly [string, View])[] = [];
      for (const { tree, view } of reached) {
        if (!this.#owners.has(tree.source)) this.#owners.set(tree.source, view);
        for (const { name } of callsIn(tree)) {
          const isThere = this.find(name, view).length > 0 || this.#bringFile(name, view);
          if (!isThere) lacking.push([name, view]);
          for (const template of this.find(name, view)) reached.add(template);
        }
      }
      // A file that came in may fill an empty block that was passed, or define what was lacking.
      if (this.#brought.size > before) continue;
      if (!lacking.some(([name, from]) => this.#bringDefiner(name, from))) return reached;
    }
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
    return found && !found.view.error ? found.tree : nothing;
  };

  /** The names of the definitions in the set. */
  blocks(): Set<string> {
    const shared = this.#scopes.flatMap((scope) =>
      [...this.snapshot.partialsIn(scope)]
        .filter(([name, offers]) => offers.some(({ view }) => view.definitions.has(name)))
        .map(([name]) => name),
    );
    const bound = contentNames.filter((name) => this.#bound.has(name));
    return new Set([...this.page.definitions.keys(), ...bound, ...this.#beneath.keys(), ...shared]);
  }

  /** Every name that a call could use. */
  *names(): Iterable<string> {
    yield* this.blocks();
    for (const scope of this.#scopes) yield* this.snapshot.layoutsIn(scope).keys();
    yield* this.snapshot.bareNames.keys();
    yield* this.snapshot.catalog.names.all();
  }

  #isLayout(view: View | undefined): view is View {
    return view !== undefined && (view === this.#layout || view.file.role === 'layout');
  }

  #bringFile(name: string, from?: View): boolean {
    const part = this.snapshot.partCalled(name);
    if (part) return this.#bring(name, [part.main]);
    const files = this.#files(name, from, false);
    const isPath = files[0]?.view.file.path === name;
    if (isPath) return this.#bring(name, files);
    // In search.html, "search" is more likely a layout's form than the page over again.
    if (files.length === 1 && files[0]?.view === this.page) return false;
    // A section's own "base" is nearer than the root's file of that name.
    const defined = files[0]?.view.file.role === 'layout' ? this.#definers(name, from) : [];
    const namesakes = defined.filter((template) => template === template.view.namesake);
    const isPlain = files.length === 1 && !files[0]?.view.attributeSyntax;
    return (
      this.#bring(name, namesakes) ||
      this.#bring(name, (!isPlain && this.snapshot.bareNames.get(name)) || files) ||
      this.#bring(name, qualified(this.snapshot, name))
    );
  }

  #bringDefiner(name: string, from?: View): boolean {
    return (
      this.#bring(name, this.#definers(name, from)) ||
      this.#bring(name, this.#files(name, from, true))
    );
  }

  #definers(name: string, from: View | undefined): Found {
    return this.#isHole(name, from) ? [] : definedByLayouts(this.snapshot, name, this.#scopes);
  }

  #files(name: string, from: View | undefined, ignoreCase: boolean): Found {
    const accept = ({ path, role }: ViewFile) => {
      if (this.#isHole(name, from)) return role === 'partial';
      return !this.#isLayout(from) || path !== from.file.path || path === name;
    };
    const files = filesNamed(this.snapshot, name, this.#scopes, { ignoreCase, accept });
    return files.map((file) => this.snapshot.view(file).whenCalled);
  }

  /** Where a layout asks for the page, no other page or layout may answer. */
  #isHole(name: string, from: View | undefined): boolean {
    return this.#isLayout(from) && contentNames.includes(name);
  }

  #bring(name: string, found: Found): boolean {
    const [first] = found;
    if (!first) return false;
    this.#brought.set(name, found);
    const { view } = first;
    const isShared = view.file.role !== 'part' && !view.attributeSyntax;
    if (found.length === 1 && isShared) this.#addBeneath(view);
    return true;
  }

  #addBeneath({ definitions }: View): void {
    for (const [name, template] of definitions) {
      const above = this.#beneath.get(name);
      if (!above || (above.empty && !template.empty)) this.#beneath.set(name, template);
    }
  }
}
