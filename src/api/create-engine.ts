import { openFiles } from '../adapters/files/index.ts';
import { Compiler } from '../core/compile/compiler.ts';
import { builtinNames, helperNames } from '../core/compile/library.ts';
import type { Engine } from '../core/engine/api.ts';
import { ViewEngine } from '../core/engine/engine.ts';
import { Escaper } from '../core/escape/escaper.ts';
import { escapingPass } from '../core/escape/link.ts';
import type { Escape } from '../core/escape/steps.ts';
import { xmlDialect } from '../core/escape/xml/dialect.ts';
import type { Limits } from '../core/limits.ts';
import type { EngineOptions } from '../core/options.ts';
import { warningOfRefusals } from '../core/runtime/escapers/refusals.ts';
import { suggestingFrom } from '../core/runtime/funcs.ts';
import type { Settings } from '../core/runtime/render.ts';
import { timeMethods } from '../core/runtime/time/methods.ts';
import {
  checkKeys,
  delimitersFrom,
  limitsFrom,
  localeFrom,
  missingKeyFrom,
  oncePerPlace,
  optionError,
  timeZoneFrom,
} from '../core/settings.ts';
import type { Snapshot } from '../core/views/files/snapshot.ts';
import { FilePages } from '../core/views/index.ts';
import { arrangementOf } from '../core/views/options.ts';
import { Audit } from '../tools/check/audit.ts';
import { warningsAbout } from '../tools/check/warnings/index.ts';
import { Inspector } from '../tools/check/warnings/inspector.ts';
import type { CheckSettings } from '../tools/check/warnings/subject.ts';
import { checkParts } from './define-part.ts';

export const engineOptionNames = Object.keys({
  root: true,
  templates: true,
  layout: true,
  partials: true,
  formats: true,
  extensions: true,
  encoding: true,
  funcs: true,
  data: true,
  cache: true,
  missingKey: true,
  delims: true,
  timeZone: true,
  locale: true,
  limits: true,
  escaping: true,
  onWarning: true,
  parts: true,
  load: true,
} satisfies Record<keyof EngineOptions, true>);

const PAGES_CACHED = 1000;

export function createEngine(options: EngineOptions = {}): Engine {
  return assemble(options).engine;
}

/** An engine, with the pieces of it that the command line and the adapters look into. */
export function assemble(given: EngineOptions, open = openFiles) {
  checkKeys("the engine's options", given, engineOptionNames);
  checkParts(given.parts);
  const options = { ...given, delims: delimitersFrom(given.delims) };
  const limits = limitsFrom(options.limits);
  const cache = cacheFrom(options.cache);
  const warn = oncePerPlace(options.onWarning);
  const own = Object.keys(options.funcs ?? {});
  const libraryNames = [...builtinNames, ...helperNames];
  const functions = new Set([...own, ...libraryNames]);

  const escaper = new Escaper(options.escaping ?? {}, limits);
  const inspector = cache ? undefined : new Inspector(warn);
  const { attributeRules } = escaper;
  const vocabulary = { helpers: true, replaced: new Set(own), attributeRules, probes: inspector };
  const compilers = {
    html: new Compiler(escaper.escape, vocabulary),
    text: new Compiler(undefined, vocabulary),
    xml: new Compiler(xmlEscaping(limits), vocabulary),
  };
  const checkSettings: CheckSettings = { options, limits, compilers, functions };
  const audit = (snapshot: Snapshot) => new Audit(snapshot, checkSettings);
  const views = new FilePages(open(options, limits), {
    arrangement: arrangementOf(options),
    delimiters: options.delims,
    limits,
    cache,
    compilers,
    warn,
    audit,
    review: cache
      ? undefined
      : ({ template, set }, isWholePage) =>
          warningsAbout(template, set, checkSettings, isWholePage),
  });
  const settings: Settings = {
    timeZone: timeZoneFrom(options.timeZone),
    locale: localeFrom(options.locale),
    limits,
    urlSchemes: escaper.urlSchemes,
    attributeRules,
    missingKey: missingKeyFrom(options.missingKey),
    missingFunction: suggestingFrom(libraryNames),
    fixedNames: builtinNames.filter((name) => !own.includes(name)),
    timeMethods,
    onRefusal: cache ? undefined : warningOfRefusals(warn),
    inspector,
  };
  const engine = new ViewEngine(views, settings, options);
  return { engine, views, compilers, settings, audit: () => audit(views.look()) };
}

/** The dialect loads with the first XML view. */
function xmlEscaping(limits: Limits): Escape {
  let pass: Escape | undefined;
  return (entry, resolve) => (pass ??= escapingPass(xmlDialect, limits))(entry, resolve);
}

function cacheFrom(cache: EngineOptions['cache'] = process.env.NODE_ENV === 'production') {
  if (typeof cache === 'boolean') return cache && { max: PAGES_CACHED };
  if (Number.isInteger(cache?.max) && cache.max > 0) return { max: cache.max };
  throw optionError('cache must be true, false, or { max } with a whole number of pages');
}
