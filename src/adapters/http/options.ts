import { createEngine, engineOptionNames } from '../../api/create-engine.ts';
import type { Engine } from '../../core/engine/api.ts';
import type { ViewEngine } from '../../core/engine/engine.ts';
import { TemplateError } from '../../core/errors.ts';
import type { EngineOptions } from '../../core/options.ts';
import { checkKeys, optionError } from '../../core/settings.ts';
import { quoted } from '../../core/suggest.ts';
import { wrongOption } from '../../core/views/settings.ts';

type Locals = object | null | undefined;

/** The options of an adapter that never sees the request. */
export interface HookOptions extends EngineOptions {
  /** Render with this engine, in place of one made from the options. */
  engine?: Engine | undefined;
  /** Compile every page at start-up, and refuse to start if one has a fault. */
  check?: boolean | undefined;
}

export interface AdapterOptions<Request> extends HookOptions {
  /** Gives a request's locals. It is called only when a page is rendered. */
  locals?: ((request: Request) => Locals | PromiseLike<Locals>) | undefined;
  /** The page to send when a render fails and no error handler answers. */
  errorPage?: string | undefined;
  /** Answer htmx and Turbo Frame requests without the layout. */
  htmx?: boolean | undefined;
  /** Reload the browser when a template is saved. It does nothing in production. */
  liveReload?: boolean | undefined;
}

const requestOptionTypes = {
  locals: 'function',
  errorPage: 'string',
  htmx: 'boolean',
  liveReload: 'boolean',
};
const optionTypes = { ...requestOptionTypes, check: 'boolean', engine: 'object' };

export function checkOptions(options: AdapterOptions<never>): void {
  checkKeys("the adapter's options", options, [...engineOptionNames, ...Object.keys(optionTypes)]);
  for (const [name, type] of Object.entries(optionTypes)) {
    const value = options[name as keyof typeof optionTypes];
    if (value === undefined || typeof value === type) continue;
    throw wrongOption(name, name === 'engine' ? 'an engine' : `a ${type}`);
  }
  if (options.engine === undefined) return;
  // A precompiled engine may be of a bundled copy of the class, so instanceof will not do.
  if (!('renderBody' in Object(options.engine))) throw wrongOption('engine', 'an engine');
  const [stray] = Object.keys(engineOptionsIn(options));
  if (stray === undefined) return;
  const hint = 'Give it where the engine is made.';
  throw optionError(`${quoted(stray)} has no effect beside the option "engine"`, hint);
}

/** For an adapter that cannot see the request, and so must not seem to honour these options. */
export function refuseRequestOptions(options: AdapterOptions<never>, hint: string): void {
  const name = Object.keys(requestOptionTypes).find((each) => options[each as keyof HookOptions]);
  if (name) throw optionError(`the option ${name} needs the request, which is hidden here`, hint);
}

function engineOptionsIn(options: HookOptions): EngineOptions {
  return Object.fromEntries(
    Object.entries(options).filter(
      ([name, value]) => value !== undefined && engineOptionNames.includes(name),
    ),
  );
}

/** The engine that the options give or describe, checked if they ask for that. */
export function engineFor(options: HookOptions, defaults: EngineOptions): ViewEngine {
  const engine = options.engine ?? createEngine({ ...defaults, ...engineOptionsIn(options) });
  const [first, ...others] = options.check ? engine.check() : [];
  if (!first) return engine as ViewEngine;
  if (others.length === 0) throw first;
  const messages = [first, ...others].map(({ message }) => message);
  const reason = [`the templates have ${messages.length} faults`, ...messages].join('\n\n');
  throw new TemplateError(first.code, reason);
}
