/** The options of the adapters that run where files can be read, and so can make an engine. */
import { createEngine, engineOptionNames } from '../../api/create-engine.ts';
import type { ViewEngine } from '../../core/engine/engine.ts';
import type { EngineOptions } from '../../core/options.ts';
import { checkKeys, optionError } from '../../core/settings.ts';
import { quoted } from '../../core/suggest.ts';
import {
  checkedEngine,
  checkOptionTypes,
  responderOptionTypes,
  sharedOptionTypes,
  type EngineChoice,
  type ResponderOptions,
} from './responder/options.ts';

/** The options of an adapter that never sees the request. */
export interface HookOptions extends EngineOptions, EngineChoice {}

export interface AdapterOptions<Request> extends HookOptions, ResponderOptions<Request> {
  /** Reload the browser when a template is saved. It does nothing in production. */
  liveReload?: boolean | undefined;
}

const optionTypes = { ...sharedOptionTypes, liveReload: 'boolean' };

export function checkOptions(options: AdapterOptions<never>): void {
  checkKeys("the adapter's options", options, [...engineOptionNames, ...Object.keys(optionTypes)]);
  checkOptionTypes(options, optionTypes);
  const [stray] = Object.keys(engineOptionsIn(options));
  if (options.engine === undefined || stray === undefined) return;
  const hint = 'Give it where the engine is made.';
  throw optionError(`${quoted(stray)} has no effect beside the option "engine"`, hint);
}

/** For an adapter that cannot see the request, and so must not seem to honour these options. */
export function refuseRequestOptions(options: AdapterOptions<never>, hint: string): void {
  const names = [...Object.keys(responderOptionTypes), 'liveReload'];
  const name = names.find((each) => options[each as keyof HookOptions]);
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
export function engineFor(options: HookOptions, defaults: EngineOptions = {}): ViewEngine {
  const engine = options.engine ?? createEngine({ ...defaults, ...engineOptionsIn(options) });
  return checkedEngine(engine, options);
}
