import type { Engine } from '../engine/api.ts';
import { ViewEngine } from '../engine/engine.ts';
import { LoaderTable } from '../engine/loaders.ts';
import type { TemplateError } from '../errors.ts';
import type { Loader, RuntimeOptions } from '../options.ts';
import { unsuppliedFunction } from '../runtime/funcs.ts';
import { checkKeys, limitsFrom, localeFrom, optionError, timeZoneFrom } from '../settings.ts';
import { quoted } from '../suggest.ts';
import { FORMAT, type PrecompiledViews } from './format.ts';
import { PrecompiledPages } from './pages.ts';

const optionNames: (keyof RuntimeOptions)[] = [
  'funcs',
  'data',
  'load',
  'parts',
  'timeZone',
  'locale',
  'limits',
];

/** Makes an engine of the tables in a module that `gopherview build` wrote. */
export function loadViews(views: PrecompiledViews, options: RuntimeOptions = {}): Engine {
  if (views.format !== FORMAT && views.format !== 1) {
    const reason = `these views are in format ${views.format}, and this release of gopherview reads formats 1 and ${FORMAT}`;
    throw optionError(reason, 'Upgrade gopherview, or build the views again with this release.');
  }
  checkKeys('the options of precompiled views', options, optionNames);
  return new PrecompiledEngine(views, options);
}

class PrecompiledEngine extends ViewEngine {
  readonly #unsupplied: readonly string[];

  constructor(views: PrecompiledViews, options: RuntimeOptions) {
    const { settings: built } = views;
    const funcs = Object.keys(options.funcs ?? {});
    const fixed = funcs.find((name) => built.fixedNames.includes(name));
    if (fixed !== undefined) {
      const hint = 'Replace it in the config too, and build again.';
      throw optionError(
        `the built-in function ${quoted(fixed)} is compiled into these views`,
        hint,
      );
    }
    const pages = new PrecompiledPages(views, funcs);
    const loaded = new LoaderTable(pages, options).subjects();
    const unsupplied = views.loaders.filter((name) => !loaded.includes(name));
    const settings = {
      ...built,
      timeZone: timeZoneFrom(options.timeZone ?? built.timeZone),
      locale: localeFrom(options.locale ?? built.locale),
      limits: limitsFrom({ ...built.limits, ...options.limits }),
      timeMethods: views.timeMethods,
      onRefusal: undefined,
      missingFunction: unsuppliedFunction,
    };
    super(pages, settings, { ...options, load: { ...standInsFor(unsupplied), ...options.load } });
    this.#unsupplied = unsupplied;
  }

  override check(): TemplateError[] {
    return [...super.check(), ...this.#unsupplied.map(noLoader)];
  }
}

/** Without these, a page would render as though its loader had found nothing. */
function standInsFor(names: readonly string[]): Record<string, Loader> {
  return Object.fromEntries(names.map((name) => [name, () => Promise.reject(noLoader(name))]));
}

function noLoader(name: string): TemplateError {
  const hint = "Supply it in load or parts, to the module's createEngine.";
  return optionError(`${quoted(name)} was built with a loader, and has none now`, hint);
}
