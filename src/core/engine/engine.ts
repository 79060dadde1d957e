import type { TemplateError } from '../errors.ts';
import type { RenderOptions, RuntimeOptions } from '../options.ts';
import { memoize } from '../runtime/format/memo.ts';
import { noFunctions, withFunctions, type FunctionTable } from '../runtime/funcs.ts';
import type { Page, Pages } from '../runtime/program.ts';
import { Render, type Settings } from '../runtime/render.ts';
import { optionError, timeZoneFrom } from '../settings.ts';
import { quoted } from '../suggest.ts';
import type { Engine } from './api.ts';
import { setDot } from './dot.ts';
import { Job, type Body, type Mode } from './job.ts';
import { LoaderTable } from './loaders.ts';

const NO_OPTIONS: RenderOptions = {};

/** `Intl` takes longer to check a zone than most pages take to render. */
const renderZoneFrom = /* @__PURE__ */ memoize<string, string>(timeZoneFrom);

/** The engine, over template files or a precompiled module alike. It holds no compiler. */
export class ViewEngine implements Engine {
  readonly pages: Pages;
  /** As they were given, for an adapter that is handed the engine. */
  readonly options: RuntimeOptions;
  readonly #settings: Settings;
  readonly #funcs: FunctionTable;
  readonly #data: object | undefined;
  readonly #loaders: LoaderTable;

  constructor(pages: Pages, settings: Settings, options: RuntimeOptions) {
    if (options.data !== undefined && (typeof options.data !== 'object' || !options.data)) {
      throw optionError('data must be an object');
    }
    this.pages = pages;
    this.options = options;
    this.#settings = settings;
    this.#funcs = withFunctions(noFunctions, options.funcs);
    this.#data = options.data;
    this.#loaders = new LoaderTable(pages, options);
  }

  render(name: string, data?: unknown, options?: RenderOptions): string {
    return this.#start(name, data, options, 'synchronous').text();
  }

  renderBytes(name: string, data?: unknown, options?: RenderOptions): Uint8Array {
    return this.#start(name, data, options, 'synchronous').bytes();
  }

  async renderAsync(name: string, data?: unknown, options?: RenderOptions): Promise<string> {
    return this.#start(name, data, options, 'in place').loadedText();
  }

  async renderStream(name: string, data?: unknown, options?: RenderOptions) {
    return this.#start(name, data, options, 'streaming').stream();
  }

  /**
   * What an adapter sends. It gives bytes, or throws, at once if nothing has to be waited for.
   * `signalOf` is called only otherwise, since watching a connection has a cost.
   */
  renderBody(
    name: string,
    data: unknown,
    options: RenderOptions | undefined,
    mode: Exclude<Mode, 'synchronous'>,
    signalOf?: () => AbortSignal,
  ): Uint8Array | Promise<Body> {
    return this.#start(name, data, options, mode, signalOf).body();
  }

  renderSource(source: string, data?: unknown, given?: RenderOptions): string {
    if (typeof source !== 'string') throw optionError('the source must be a string');
    const options = this.#optionsFrom(given);
    const page = this.pages.fromSource(source, options.layout);
    const job = new Job(this.#renderOf(page, data, options), this.#loaders, options, 'synchronous');
    return job.start(programsOf(page, options.fragment), options.fragment).text();
  }

  check(): TemplateError[] {
    return [...this.pages.check(), ...this.#loaders.check()];
  }

  reload(): void {
    this.pages.reload();
  }

  #start(
    name: string,
    data: unknown,
    given: RenderOptions | undefined,
    mode: Mode,
    signalOf?: () => AbortSignal,
  ): Job {
    if (typeof name !== 'string') throw optionError("a page's name must be a string");
    const options = this.#optionsFrom(given);
    const mark = name.indexOf('#');
    const page = this.pages.page(mark < 0 ? name : name.slice(0, mark), options.layout);
    const fragment = options.fragment ?? (mark < 0 ? undefined : name.slice(mark + 1));
    const programs = programsOf(page, fragment);
    const render = this.#renderOf(page, data, options);
    // Only a browser can put a deferred part in its place later.
    if (mode !== 'synchronous' && page.format !== 'html') mode = 'in place';
    return new Job(render, this.#loaders, options, mode, signalOf).start(programs, fragment);
  }

  #optionsFrom(given: RenderOptions | undefined): RenderOptions {
    if (given === undefined || given === null) return NO_OPTIONS;
    if (typeof given !== 'object') {
      throw optionError("a render's options must be an object, such as { layout: 'main' }");
    }
    if (given.layout && typeof given.layout !== 'string') {
      throw optionError("layout must be a layout's name, or false");
    }
    this.#settings.inspector?.checkOptions(given);
    return given;
  }

  #renderOf(page: Page, data: unknown, options: RenderOptions): Render {
    const { funcs, locals, layoutData, slots, layoutSlot = '', locale, timeZone } = options;
    const render = new Render(this.#settings, withFunctions(this.#funcs, funcs));
    if (funcs) this.#checkReplaceable(funcs);
    if (timeZone) render.timeZone = renderZoneFrom(timeZone);
    render.locale = locale;
    render.page = page;
    render.locals = locals;
    render.layoutData = layoutData;
    render.slots = slots;
    render.layoutSlot = layoutSlot;
    setDot(render, this.#data, data);
    this.#settings.inspector?.beforeRender(render, options);
    return render;
  }

  /** Calls of built-in functions are compiled in, so one render cannot replace them. */
  #checkReplaceable(funcs: object): void {
    const name = this.#settings.fixedNames.find((each) => Object.hasOwn(funcs, each));
    if (name === undefined) return;
    const hint = "Replace it in the engine's funcs.";
    throw optionError(`one render cannot replace the built-in function ${quoted(name)}`, hint);
  }
}

function programsOf(page: Page, fragment: RenderOptions['fragment']) {
  if (fragment === undefined) return [page.whole()];
  return [fragment].flat().map((name: unknown) => {
    if (typeof name !== 'string') throw optionError('fragment must be a name, or a list of names');
    return page.fragment(name);
  });
}
