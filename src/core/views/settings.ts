import type { Compiler } from '../compile/compiler.ts';
import type { TemplateError, TemplateWarning } from '../errors.ts';
import type { Limits } from '../limits.ts';
import type { EngineOptions, Part } from '../options.ts';
import { optionError } from '../settings.ts';
import { listed } from '../suggest.ts';
import { normalName } from './names.ts';

export interface ViewSettings {
  readonly options: EngineOptions;
  readonly limits: Limits;
  readonly cache: false | { readonly max: number };
  readonly compiler: Compiler;
  /** Drops repeats. */
  readonly warn: (warning: TemplateWarning) => void;
  hasFunction(name: string): boolean;
  functionNames(): Iterable<string>;
}

/** The options that say how files fit together, checked. */
export interface Arrangement {
  readonly layout: string | false | undefined;
  readonly partials: readonly string[];
  /** By tag, with the parts that they bring. */
  readonly parts: ReadonlyMap<string, Part>;
}

export function arrangementOf(options: EngineOptions): Arrangement {
  const { layout } = options;
  if (layout !== undefined && layout !== false && (typeof layout !== 'string' || layout === '')) {
    throw wrongOption('layout', 'the name of a layout, or false');
  }
  const partials = stringsOf(options.partials, 'partials', 'a list of paths under the root');
  return {
    layout,
    partials: partials.map((path) => normalName(path).replace(/\/$/, '')),
    parts: partsByTag(options.parts ?? []),
  };
}

export function wrongOption(name: string, expected: string): TemplateError {
  return optionError(`${name} must be ${expected}`);
}

export function stringsOf(value: unknown, option: string, expected: string): readonly string[] {
  if (value === undefined) return [];
  const isName = (each: unknown): each is string => typeof each === 'string' && each !== '';
  if (Array.isArray(value) && value.every(isName)) return value;
  throw wrongOption(option, expected);
}

/** A part that the application lists replaces one of the same tag that another part brings. */
function partsByTag(given: readonly Part[]): Map<string, Part> {
  const parts = new Map<string, Part>();
  for (let level = given; level.length > 0;) {
    const fresh = level.filter(({ tag }) => !parts.has(tag));
    for (const part of fresh) {
      const other = parts.get(part.tag) ?? part;
      if (other.source !== part.source) {
        const reason = `two parts have the tag <${part.tag}>: ${listed([other.file, part.file])}`;
        throw optionError(reason);
      }
      parts.set(part.tag, other);
    }
    level = fresh.flatMap((part) => part.parts);
  }
  return parts;
}
