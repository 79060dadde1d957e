/**
 * The tables in a module that `gopherview build` wrote. Modules outlive releases, so a change
 * here needs a new version, and the loader has to go on reading the old ones.
 */
import type { TemplateError } from '../errors.ts';
import type { ViewFormat } from '../options.ts';
import type { Run } from '../runtime/program.ts';
import type { Settings } from '../runtime/render.ts';
import type { Source } from '../source.ts';
import type { FormatTable } from '../views/paths/formats.ts';

/** Format 1 has only HTML views, so it lacks `formats`, and a page's `format` and `mediaType`. */
export const FORMAT = 2;

export interface PrecompiledViews {
  readonly format: number;
  readonly settings: Omit<Settings, 'onRefusal' | 'missingFunction' | 'timeMethods'>;
  /** The runtime's own, if a template could call one. */
  readonly timeMethods?: Settings['timeMethods'];
  readonly formats?: FormatTable;
  /** The paths of all files but the parts. */
  readonly files: readonly string[];
  /** The names of definitions that a render can give bare, with the pages that each could mean. */
  readonly bareNames: readonly (readonly [name: string, pages: readonly string[]])[];
  readonly parts: readonly string[];
  /** The parts and pages that had a loader when they were built. */
  readonly loaders: readonly string[];
  readonly pages: readonly StoredPage[];
  /** Each leads from a name to an index into a page's `variants`, or to a fault. */
  readonly layouts: StoredTables;
  readonly fragments: StoredTables;
  readonly includes: StoredTables;
  readonly faults: readonly StoredFault[];
  /** A template within one set, with the routines that it calls. */
  readonly routines: readonly (readonly [template: number, ...callees: number[]])[];
  readonly sources: readonly Source[];
  readonly templates: readonly StoredTemplate[];
}

/** An index, or for a fault the complement (`~`) of its index in `faults`. */
export type Outcome = number;

/** Tables by name. Each is given by how it differs from the one before; `null` removes a name. */
export type StoredTables = readonly (readonly (readonly [string, Outcome | null])[])[];

export interface StoredPage {
  readonly path: string;
  /** These two are left out for HTML. */
  readonly format?: ViewFormat;
  readonly mediaType?: string;
  readonly runs?: string | undefined;
  readonly layouts: number;
  /** In its usual layout, in none, and then in each that a render can choose. */
  readonly variants: readonly StoredVariant[];
}

export type StoredVariant =
  | readonly [whole: Outcome, fragments: number, includes: number]
  /** Not even a fragment of it can run. */
  | Outcome;

export interface StoredTemplate {
  readonly source: number;
  /** The functions that the user has to supply, each with the span of a call. */
  readonly needs: readonly (readonly [name: string, start: number, end: number])[];
  load(source: Source): Run;
}

export type StoredFault = Pick<
  TemplateError,
  'code' | 'message' | 'reason' | 'hint' | 'file' | 'line' | 'column' | 'frame' | 'callers'
>;
