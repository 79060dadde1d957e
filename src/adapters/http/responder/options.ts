/** The options that every adapter has, beside the engine's. */
import type { Engine } from '../../../core/engine/api.ts';
import type { ViewEngine } from '../../../core/engine/engine.ts';
import { TemplateError } from '../../../core/errors.ts';
import type { RenderOptions } from '../../../core/options.ts';
import { optionError } from '../../../core/settings.ts';

type Giving<Value> = Value | null | undefined | PromiseLike<Value | null | undefined>;

export interface EngineChoice {
  /** Render with this engine, in place of one made from the options. */
  engine?: Engine | undefined;
  /** Compile every page at start-up, and refuse to start if one has a fault. */
  check?: boolean | undefined;
}

export interface ResponderOptions<Request> {
  /** Gives a request's locals. It is called only when a page is rendered. */
  locals?: ((request: Request) => Giving<object>) | undefined;
  /** Gives the options beneath those of a request's renders. It is called once, by the first. */
  renderOptions?: ((request: Request) => Giving<RenderOptions>) | undefined;
  /** The page to send when a render fails and no error handler answers. */
  errorPage?: string | undefined;
  /** Answer htmx and Turbo Frame requests without the layout. */
  htmx?: boolean | undefined;
}

export const responderOptionTypes = {
  locals: 'function',
  renderOptions: 'function',
  errorPage: 'string',
  htmx: 'boolean',
} satisfies Record<keyof ResponderOptions<never>, string>;

export const sharedOptionTypes = { ...responderOptionTypes, check: 'boolean', engine: 'object' };

export function checkOptionTypes(options: EngineChoice, types: Record<string, string>): void {
  for (const [name, type] of Object.entries(types)) {
    const value: unknown = options[name as keyof EngineChoice];
    // A precompiled engine may be of a bundled copy of the class, so instanceof will not do.
    const fits = name === 'engine' ? 'renderBody' in Object(value) : typeof value === type;
    if (value === undefined || fits) continue;
    throw optionError(`${name} must be ${name === 'engine' ? 'an engine' : `a ${type}`}`);
  }
}

/** Gives the engine back, unless `check` is on and a page has a fault. */
export function checkedEngine(engine: Engine, { check }: EngineChoice): ViewEngine {
  const [first, ...others] = check ? engine.check() : [];
  if (!first) return engine as ViewEngine;
  if (others.length === 0) throw first;
  const messages = [first, ...others].map(({ message }) => message);
  const reason = [`the templates have ${messages.length} faults`, ...messages].join('\n\n');
  throw new TemplateError(first.code, reason);
}

/** A worker has no `process`, but its bundler may put a value in the place of this very expression. */
export function nodeEnv(): string | undefined {
  try {
    return process.env.NODE_ENV;
  } catch {
    return undefined;
  }
}
