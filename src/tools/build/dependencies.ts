/** What a compiled template depends on, and which of those things differ from page to page. */
import { attempt, TemplateError } from '../../core/errors.ts';
import type { LayoutChoice } from '../../core/runtime/program.ts';
import { callsIn } from '../../core/syntax/calls.ts';
import type { Site } from '../../core/views/files/site.ts';
import { contentNames, type ViewTemplate } from '../../core/views/files/view.ts';
import type { PageUnit, ViewPage } from '../../core/views/pages/page.ts';
import { EVERYWHERE, scopesOf } from '../../core/views/paths/roles.ts';

/** The name of a template, the path of a file, or one of the symbols below. */
export type Dependency = string | symbol;

/** Of several files with one name, the nearest to the page wins. */
const FOLDER = Symbol("the page's folder");
/** The layout that the render chooses. All rows depend on it. */
const LAYOUT = Symbol('the choice of layout');
/** For an error, whose words may tell of anything in the page. */
export const WHOLE_PAGE = Symbol('all of the page');

/** What each dependency is to one page. Any that is left out is the same for all pages. */
export type Meanings = Map<Dependency, unknown>;

/** The templates that a unit can reach. */
export function reachOf(unit: PageUnit | TemplateError | undefined): ViewTemplate[] {
  return !unit || unit instanceof TemplateError ? [] : [...unit.set.reach(unit.template)];
}

export function namesCalledBy(templates: readonly ViewTemplate[]): string[] {
  return templates.flatMap(({ tree }) => callsIn(tree).map(({ name }) => name));
}

export class Dependencies {
  readonly #site: Site;

  constructor(site: Site) {
    this.#site = site;
  }

  /** What decides the result of asking for `name`, where that reaches `templates`. */
  of(name: string, templates: readonly ViewTemplate[]): Dependency[] {
    const names = [name, ...namesCalledBy(templates)];
    return [
      LAYOUT,
      ...names.flatMap((each) => [each, ...this.#filesBehind(each)]),
      ...templates.map(({ view }) => view.file.path),
    ];
  }

  meaningsFor(page: ViewPage, layout: LayoutChoice): Meanings {
    const { view } = page;
    const { path } = view.file;
    const folders = scopesOf(path);
    const meanings: Meanings = new Map<Dependency, unknown>([
      [WHOLE_PAGE, page],
      [FOLDER, folders[0]],
      [LAYOUT, layout],
    ]);
    for (const folder of folders.slice(0, -1)) {
      for (const name of this.#site.partialsIn(folder).keys()) meanings.set(name, folders[0]);
      for (const name of this.#site.layoutsIn(folder).keys()) meanings.set(name, folders[0]);
    }

    const whole = reachOf(attempt(() => page.wholeUnit()));
    const brought = whole.filter((each) => each.view.file.role !== 'partial');
    const defined = new Set(brought.flatMap((each) => [...each.view.definitions.keys()]));
    const near = namesCalledBy(whole).filter((name) => this.#filesBehind(name).includes(FOLDER));
    for (const name of new Set([...page.blocks(), ...defined, ...near])) {
      if (this.#isPartialOfAll(name)) continue;
      const unit = attempt(() => page.includeUnit(name));
      const template = unit instanceof TemplateError ? undefined : unit?.template;
      // With no layout, a block is fetched only on demand, so another file may define it first.
      const isFetched = layout === false && !defined.has(name);
      meanings.set(name, (isFetched ? template?.tree : template) ?? page);
    }
    if (whole[0]) meanings.set(whole[0].view.file.path, whole[0]);
    for (const name of [path, ...view.definitions.keys(), ...contentNames])
      meanings.set(name, page);
    return meanings;
  }

  /** Only the page itself, or a nearer partial, can give such a name another meaning. */
  #isPartialOfAll(name: string): boolean {
    return ['', EVERYWHERE].some((scope) =>
      this.#site
        .partialsIn(scope)
        .get(name)
        ?.some(({ empty }) => !empty),
    );
  }

  #filesBehind(name: string): Dependency[] {
    if (this.#isPartialOfAll(name)) return [];
    const groups = this.#site.catalog.names.fits(name, true);
    const paths = new Set(groups.flatMap((group) => group.slice(0, 2)));
    return paths.size > 1 ? [FOLDER, ...groups.flat()] : [...paths];
  }
}
