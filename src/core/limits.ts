import { Fault, TemplateError } from './errors.ts';

export interface Limits {
  /** Bytes in one template file. */
  readonly fileSize: number;
  /** Nesting of actions, and of parentheses. */
  readonly nesting: number;
  /** Depth of template calls, and of printed data. */
  readonly depth: number;
  /** Steps of one `range` over a number or an iterator. */
  readonly rangeSteps: number;
  /** Bytes that one render prints, and the size of any string that a helper builds. */
  readonly output: number;
  /** Milliseconds that the loaders of one render may take. */
  readonly loadTimeout: number;
}

export const defaultLimits: Limits = {
  fileSize: 5 * 1024 * 1024,
  nesting: 200,
  depth: 1000,
  rangeSteps: 10_000_000,
  output: 64 * 1024 * 1024,
  loadTimeout: 30_000,
};

/** Ends a sentence such as "the page is too large" with the limit that says so. */
export function pastLimit(what: string, name: keyof Limits, limits: Limits): string {
  return `${what} (limits.${name} is ${limits[name]})`;
}

export function limitFault(what: string, name: keyof Limits, limits: Limits): Fault {
  return new Fault('limit', pastLimit(what, name, limits));
}

/** Call this before building a string of `length` characters. */
export function checkStringLength(length: number, limits: Limits): void {
  if (length > limits.output) throw limitFault('this string would be too long', 'output', limits);
}

/** Call this before building a list of `length` items. */
export function checkListLength(length: number, limits: Limits): void {
  if (length > limits.rangeSteps)
    throw limitFault('this list would be too long', 'rangeSteps', limits);
}

/** Limits can be raised past what the stack holds. Running out of it is then the limit. */
export function withinStack<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    const hint = 'Lower limits.nesting and limits.depth to find where.';
    throw new TemplateError('limit', 'this is nested too deeply for the stack', { file, hint });
  }
}
