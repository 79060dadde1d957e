import { formatPosition, frameOf, positionOf, type Place, type Position } from './source.ts';

export type TemplateErrorCode =
  /** The source is not a template. */
  | 'syntax'
  /** A file cannot be read, or its bytes are not text. */
  | 'unreadable'
  /** It is not certain how to escape a value, or the markup is broken. */
  | 'context'
  /** No page has the name. */
  | 'not-found'
  /** More than one file or definition has the name. */
  | 'ambiguous'
  | 'unknown-template'
  | 'unknown-function'
  | 'unknown-part'
  | 'layout'
  | 'fragment'
  /** A part or a `data-g-*` attribute is used wrongly. */
  | 'markup'
  /** A key is absent under `missingKey: 'error'`. */
  | 'missing-key'
  /** A value cannot be used in the way that the template uses it. */
  | 'value'
  /** `check --types` found that a template does not fit the types of its data. */
  | 'type'
  /** The render would have to wait, for a promise or for a loader. */
  | 'async'
  /** A function, getter or loader threw. What it threw is the `cause`. */
  | 'thrown'
  /** The render's signal was aborted. Its reason is the `cause`. */
  | 'aborted'
  | 'limit'
  /** An option or an argument of the API is wrong. */
  | 'option';

export interface ErrorDetails {
  place?: Place | undefined;
  /** The file at fault, where there is no place in it to point at. */
  file?: string | undefined;
  /** The calls that led to the place, innermost first. */
  callers?: readonly Place[] | undefined;
  hint?: string | undefined;
  cause?: unknown;
  dotKeys?: readonly string[] | undefined;
}

/** The stretch of source that an error or a warning is about, for an editor to underline. */
export const placesOfFindings = new WeakMap<object, Place>();

const CALLERS_KEPT = 10;

/** Any failure to read, compile or render a template. Its message alone is enough to act on. */
export class TemplateError extends Error {
  declare readonly code: TemplateErrorCode;
  declare readonly file: string | undefined;
  declare readonly line: number | undefined;
  declare readonly column: number | undefined;
  /** The source around the fault, with the fault underlined. */
  declare readonly frame: string | undefined;
  /** What is wrong, without the location. */
  declare readonly reason: string;
  /** What to do about it. */
  declare readonly hint: string | undefined;
  /** The calls that led here, innermost first. */
  declare readonly callers: readonly Position[];
  /** The keys that dot had, when a render failed. */
  declare readonly dotKeys: readonly string[] | undefined;

  /** @internal */
  constructor(code: TemplateErrorCode, reason: string, details: ErrorDetails = {}) {
    const { place, hint, dotKeys, callers: chain = [] } = details;
    const position = place && positionOf(place);
    const frame = place && frameOf(place);
    const callers = chain.slice(0, CALLERS_KEPT).map(positionOf);
    const where = position ? formatPosition(position) : details.file;
    const lines = [
      where === undefined ? reason : `${where}: ${reason}`,
      frame,
      ...callers.map((caller) => `  called from ${formatPosition(caller)}`),
      chain.length > callers.length && `  and ${chain.length - callers.length} more calls`,
      hint && `  ${hint}`,
    ];
    super(lines.filter(Boolean).join('\n'), 'cause' in details ? { cause: details.cause } : {});
    if (place) placesOfFindings.set(this, place);
    Object.assign(this, { code, file: details.file, ...position });
    // The message repeats these, so they stay out of what a logger prints beside it.
    for (const [key, value] of Object.entries({ frame, reason, hint, callers, dotKeys })) {
      Object.defineProperty(this, key, { value });
    }
  }

  override get name(): string {
    return 'TemplateError';
  }
}

/** Text about a fault. A function is given the source of the expression that failed. */
export type Wording = string | ((expression: string) => string);

/**
 * A failure in the runtime, which does not know where in a template it is.
 * The render catches it and throws a located `TemplateError` in its place.
 */
export class Fault extends Error {
  readonly code: TemplateErrorCode;
  readonly reason: Wording;
  readonly hint: Wording | undefined;

  constructor(code: TemplateErrorCode, reason: Wording, hint?: Wording) {
    super(typeof reason === 'string' ? reason : reason('the value'));
    this.code = code;
    this.reason = reason;
    this.hint = hint;
  }
}

/** Something that works, but is probably not what the author meant. */
export interface TemplateWarning extends Position {
  readonly code:
    | 'unsafe-value'
    | 'empty-define'
    | 'unused-define'
    | 'no-dot'
    | 'script-attribute'
    | 'unknown-part'
    | 'idle-attribute'
    | 'literal-prop'
    | 'unread-prop'
    | 'stray-output'
    | 'misplaced-page'
    | 'format'
    | 'foreign-syntax'
    | 'charset'
    | 'arguments'
    | 'printf'
    | 'arithmetic'
    | 'date'
    | 'encoded-twice'
    | 'printed-object'
    | 'no-value'
    | 'misspelt-key'
    | 'outer-key'
    | 'stack'
    | 'option-in-data';
  /** One line: where, why, and what to do. */
  readonly message: string;
  readonly frame: string;
}

export function warningAt(
  place: Place,
  code: TemplateWarning['code'],
  text: string,
): TemplateWarning {
  const position = positionOf(place);
  const message = `${formatPosition(position)}: ${text}`;
  const warning = { code, message, ...position, frame: frameOf(place) };
  placesOfFindings.set(warning, place);
  return warning;
}

/** Warnings with the same key are about the same mistake. */
export function warningKey({ code, file, line, column }: TemplateWarning): string {
  return `${code} ${file}:${line}:${column}`;
}

/** Gives a fault in a template as a value, so that it can wait until something needs the result. */
export function attempt<T>(work: () => T): T | TemplateError {
  try {
    return work();
  } catch (error) {
    if (error instanceof TemplateError) return error;
    throw error;
  }
}

export function orThrow<T>(result: T | TemplateError): T {
  if (result instanceof TemplateError) throw result;
  return result;
}
