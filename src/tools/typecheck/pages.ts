/** Works out what each page gets as dot, and has it walked. */
import { attempt, type TemplateError } from '../../core/errors.ts';
import type { LayoutChoice } from '../../core/runtime/program.ts';
import type { Place, Span } from '../../core/source.ts';
import { quoted } from '../../core/suggest.ts';
import type { Tree } from '../../core/syntax/tree.ts';
import type { View } from '../../core/views/files/view.ts';
import { TemplateSet } from '../../core/views/lookup/template-set.ts';
import type { Runnable, ViewPage } from '../../core/views/pages/page.ts';
import { baseName } from '../../core/views/paths/names.ts';
import type { RenderCall } from './application/renders.ts';
import { functionsIn, type LoaderTypes } from './application/setup.ts';
import { COMPUTED } from './application/source.ts';
import type { DeclaredDot } from './declarations.ts';
import { slipFor, type TypeFaults } from './faults.ts';
import type { Application, CheckedViews } from './index.ts';
import { misfitOf } from './model/signatures.ts';
import {
  ANYTHING,
  isObjectLike,
  isUnknown,
  layered,
  MISSING,
  NUMBER,
  recordOf,
} from './model/types.ts';
import { withoutNothing, type Type, type Variant } from './model/types.ts';
import type { Spot } from './templates/context.ts';
import { misfitInWords } from './templates/functions.ts';
import { typed } from './templates/scope.ts';
import { TypeWalk } from './templates/walk.ts';

const ERROR_PAGE_DATA = [recordOf(new Map(Object.entries({ status: NUMBER, error: ANYTHING })))];

export class PageChecker {
  readonly #application: Application;
  readonly #templates: CheckedViews;
  readonly #declared: ReadonlyMap<Tree, DeclaredDot>;
  readonly #faults: TypeFaults;
  /** By the full name of a page or of its block. Undefined where only the config has it. */
  readonly #pageLoaders = new Map<string, LoaderTypes | undefined>();
  /** The data of the renders whose pages are not known. */
  readonly #unnamedData: Variant[];
  /** The files that have been walked, and whether that was with a type. */
  readonly #walked = new Map<View, boolean>();
  readonly #reached = new Set<Tree>();

  constructor(
    application: Application,
    templates: CheckedViews,
    declared: ReadonlyMap<Tree, DeclaredDot>,
    faults: TypeFaults,
  ) {
    this.#application = application;
    this.#templates = templates;
    this.#declared = declared;
    this.#faults = faults;
    this.#unnamedData = application.renders.flatMap(({ names, data }) => (names ? [] : data));
    const { loaders } = application.setup;
    for (const name of [...Object.keys(templates.options.load ?? {}), ...loaders.keys()]) {
      const [file = '', block] = name.split('#');
      const path = templates.views.hasPart(name) ? undefined : templates.views.pathOf(file);
      if (path)
        this.#pageLoaders.set(
          block === undefined ? path : `${path.split('#')[0]}#${block}`,
          loaders.get(name),
        );
    }
  }

  checkRender(render: RenderCall): void {
    const names = render.names ?? [];
    // Which name goes with which data is more than the types tell.
    const data = names.length > 1 && render.data.length > 1 ? ANYTHING : render.data;
    for (const name of names) {
      for (const layout of render.layouts) {
        const fault = attempt(() => this.#checkPage(name, layout, data, render));
        if (fault && this.#isFaultOfName(fault, name, render))
          this.#faults.report(render.namePlace, fault.reason, fault.hint);
      }
    }
  }

  /** Walks what no render reached, for what its locals, functions and declarations show. */
  checkRest(): { typed: string[]; untyped: string[] } {
    const { views } = this.#templates;
    const { setup, source } = this.#application;
    for (const name of setup.errorPages.flatMap((node) => source.stringsOf(node) ?? [])) {
      attempt(() => this.#checkPage(name, undefined, ERROR_PAGE_DATA));
    }
    if (this.#unnamedData.length === 0) this.#faults.endRenders();
    const snapshot = views.snapshot();
    const all = snapshot.catalog.named
      .map((file) => snapshot.view(file))
      .filter(({ error }) => !error);
    const isReached = ({ templates }: View) =>
      templates.some(({ tree }) => this.#reached.has(tree));
    const pages = all.filter(
      (view) => !view.isPiece && (this.#walked.has(view) || !isReached(view)),
    );
    for (const view of pages) {
      if (!this.#walked.has(view))
        attempt(() => this.#checkPage(view.file.path, undefined, ANYTHING));
    }
    for (const view of [...all, ...snapshot.tags.flatMap((tag) => snapshot.part(tag) ?? [])]) {
      for (const template of view.templates) {
        const dot = this.#declared.get(template.tree)?.type;
        if (!dot || this.#reached.has(template.tree)) continue;
        const set = new TemplateSet(snapshot, view);
        set.reach(template);
        this.#walk(undefined, { entry: template.tree, resolve: set.resolve }, dot, undefined);
      }
    }
    const paths = (isTyped: boolean) =>
      pages
        .filter((view) => (this.#walked.get(view) ?? false) === isTyped)
        .map(({ file }) => file.path);
    return { typed: paths(true), untyped: paths(false) };
  }

  #checkPage(fullName: string, layout: LayoutChoice, data: Type, render?: RenderCall): void {
    const [name = '', block] = fullName.split(/#(.*)/s);
    const page = this.#templates.views.page(name, layout);
    const fragments = render?.fragments ?? (block === undefined ? undefined : [block]);
    if (fragments === COMPUTED) return void this.#unnamedData.push(...data);
    const loaded = this.#loaded(page, fragments ?? [], data);
    const isKnown = this.#declared.has(page.view.main.tree) || !loaded.some(isUnknown);
    this.#walked.set(page.view, this.#walked.get(page.view) || isKnown);
    for (const unit of fragments?.map((each) => page.fragmentUnit(each)) ?? [page.wholeUnit()]) {
      // A page's declaration holds for its layout too, which may have one of its own.
      const own = this.#declared.get(fragments ? unit.entry : page.view.main.tree);
      const outer = this.#declared.get(unit.entry);
      let dot = this.#withLocals(loaded, render);
      for (const declared of new Set([own, outer])) {
        if (declared && render) this.#checkGiven(declared, dot, render.place);
        if (declared && (declared === own || unit.template.view === page.view)) {
          dot = this.#withLocals(declared.type, render);
        }
      }
      this.#walk(page, unit, dot, render);
    }
  }

  #loaded(page: ViewPage, fragments: readonly string[], data: Type): Type {
    const [file] = page.name.split('#');
    const names = [...fragments, page.runs].map((block) => `${file}#${block}`);
    const name = [...names, page.name, file!].find((each) => this.#pageLoaders.has(each));
    return name === undefined ? data : withLoaded(data, this.#pageLoaders.get(name));
  }

  #localsOf(render: RenderCall | undefined): Type {
    const own = render?.options.get('locals')?.type() ?? MISSING;
    return over(this.#application.setup.locals, own);
  }

  #withLocals(data: Type, render: RenderCall | undefined): Type {
    const { data: configured = {} } = this.#templates.options;
    const unseen = [recordOf(new Map(Object.keys(configured).map((key) => [key, ANYTHING])))];
    const beneath = layered(
      layered(unseen, this.#application.setup.engineData),
      this.#localsOf(render),
    );
    return layered(beneath, data).map((each) =>
      isObjectLike(each)
        ? { ...each, name: each.name ?? "the page's data", isPageData: true }
        : each,
    );
  }

  #walk(
    page: ViewPage | undefined,
    unit: Runnable,
    dot: Type,
    render: RenderCall | undefined,
  ): void {
    const { setup, source } = this.#application;
    const { funcs = {}, missingKey } = this.#templates.options;
    const own = functionsIn(render ? [render.options] : [], source);
    const unseen = Object.keys(funcs).map((name) => [name, ANYTHING] as const);
    this.#reached.add(unit.entry);
    new TypeWalk(page, unit, dot, {
      faults: this.#faults,
      reader: source.types,
      place: render?.place,
      locals: typed(
        this.#localsOf(render).map((each) => ({ ...each, name: 'locals', isFilled: false })),
      ),
      functions: new Map([...unseen, ...setup.functions, ...own]),
      layoutData: render?.options.get('layoutData')?.type(),
      isStrict: missingKey === 'error',
      mayGive: ({ isPageData }, name) =>
        Boolean(isPageData) &&
        this.#unnamedData.some((each) => isUnknown(each) || each.fields?.get(name)),
      observe: this.#templates.observe,
      dotOf: (...call) => this.#dotOf(...call),
    }).run();
  }

  #dotOf(callee: Tree, given: Type, spot: Spot, span: Span, tag?: string): Type {
    this.#reached.add(callee);
    const check = (wanted: Type, dot: Type) => {
      const subject = tag === undefined ? quoted(callee.name) : `<${tag}>`;
      const why = this.#whyUnfit(wanted, dot);
      if (why) spot.report(span, `this does not fit ${subject}: ${why}`);
    };
    let dot = given;
    if (tag !== undefined) {
      const { options, views } = this.#templates;
      const loader = this.#application.setup.loaders.get(tag);
      if (loader) check(loader.takes, given);
      const isConfigured = options.load?.[tag] ?? views.snapshot().arrangement.parts.get(tag)?.load;
      if (loader ?? isConfigured) dot = withLoaded(given, loader);
    }
    const declared = this.#declared.get(callee);
    if (!declared) return dot;
    check(declared.type, dot);
    return declared.type;
  }

  #checkGiven({ type, place }: DeclaredDot, given: Type, render: Place): void {
    const why = this.#whyUnfit(type, given);
    if (why)
      this.#faults.report(
        place,
        `the data does not fit this type: ${why}`,
        undefined,
        { render, callers: [] },
        render,
      );
  }

  #whyUnfit(wanted: Type, given: Type): string | undefined {
    const stray = given.flatMap((each) => strayKeys(each, wanted));
    if (stray[0]) return stray[0];
    const misfit = misfitOf(given, wanted, this.#application.source.types);
    return misfit && misfitInWords(misfit);
  }

  /** Any other fault is the template's own, and plain `check` reports it. */
  #isFaultOfName({ code, file }: TemplateError, name: string, render: RenderCall): boolean {
    if (code === 'fragment') return true;
    if (file !== undefined || (code !== 'not-found' && code !== 'ambiguous')) return false;
    const known = [...this.#templates.views.snapshot().catalog.names.all()];
    const extension = /\.[^.#]*(?=#|$)/.exec(baseName(name))?.[0];
    const isOurs = render.engine ?? (!extension || known.some((each) => each.endsWith(extension)));
    const isSure = isOurs && this.#application.engines.serve(render.engine, name) === 'surely';
    return isSure || slipFor(name, known) !== undefined;
  }
}

/** What nobody can see may hold any key, and give another value to any. */
function over(under: Type, upper: Type): Type {
  return upper.some(isUnknown) ? layered(ANYTHING, [recordOf(new Map())]) : layered(under, upper);
}

function withLoaded(data: Type, loader: LoaderTypes | undefined): Type {
  const gives = withoutNothing(loader?.gives ?? ANYTHING);
  if (gives.length === 0) return data;
  return layered(data, gives);
}

/** The keys of a `dict` or of props that the declared type lacks. */
function strayKeys({ written }: Variant, wanted: Type): string[] {
  const objects = withoutNothing(wanted);
  if (!written || !objects.every(isObjectLike)) return [];
  const names = objects.flatMap(({ fields }) => fields!.names());
  return [...written.keys.keys()]
    .filter((key) => !objects.some(({ fields }) => fields!.get(key)))
    .map((key) => {
      const meant = slipFor(key, names);
      return `it takes no ${quoted(key)}${meant ? `, but ${quoted(meant)}` : ''}`;
    });
}
