import { TemplateError, type TemplateErrorCode } from '../errors.ts';
import type { AttributeRule } from '../runtime/escapers/presets.ts';
import { placeIn, type Place, type Source, type Span } from '../source.ts';
import * as support from '../support.ts';
import type { Probe, Probes } from './probes.ts';

export type SupportName = keyof typeof support;

export function isSupportName(name: string): name is SupportName {
  return Object.hasOwn(support, name);
}

/** What the names of functions mean. It is fixed for all that one compiler compiles. */
export interface Vocabulary {
  /** Whether the engine's helpers exist, beside Go's built-in functions. */
  readonly helpers: boolean;
  /** Built-in functions that the user has replaced. */
  readonly replaced: ReadonlySet<string>;
  /** What the names of attributes mean to `attrs`, where that is a helper. */
  readonly attributeRules?: readonly AttributeRule[];
  /** Set only with the cache off. */
  readonly probes?: Probes | undefined;
}

/** The JavaScript for one template, as it is being put together. */
export class Unit {
  readonly source: Source;
  readonly vocabulary: Vocabulary;
  readonly imports = new Set<SupportName>();
  /** The functions that the user has to supply. */
  readonly needs = new Map<string, Place>();
  readonly probes: Probe[] = [];
  readonly #declarations: string[] = [];
  readonly #sites: number[] = [];

  constructor(source: Source, vocabulary: Vocabulary) {
    this.source = source;
    this.vocabulary = vocabulary;
  }

  use(name: SupportName): string {
    this.imports.add(name);
    return name;
  }

  /** Names a value that is made once, when the template is loaded. */
  constant(code: string): string {
    // One list, since a function can close over only so many variables.
    return `constants[${this.#declarations.push(code) - 1}]`;
  }

  site({ start, end }: Span, dotIndex: number): number {
    return this.#sites.push(start, end, dotIndex) / 3 - 1;
  }

  error(code: TemplateErrorCode, reason: string, span: Span, hint?: string): TemplateError {
    return new TemplateError(code, reason, { place: placeIn(this.source, span), hint });
  }

  /** The body of a function that has `source` and the imports in scope, and gives `run`. */
  finish(run: string): string {
    return [
      `const sites = { source, table: [${this.#sites.join()}] };`,
      `const constants = [${this.#declarations.join(',\n')}];`,
      `return ${run};`,
    ].join('\n');
  }
}

/** The only way by which a template's text gets into generated code. */
export function literal(value: string | number | bigint | boolean | null): string {
  if (typeof value === 'string') {
    // With `<` escaped too, a precompiled module can stand inside a script element.
    return JSON.stringify(value).replaceAll('<', '\\x3c');
  }
  if (typeof value === 'bigint') return `(${value}n)`;
  if (typeof value === 'number') return Object.is(value, -0) ? '(-0)' : `(${value})`;
  return String(value);
}
