import type { Limits } from '../limits.ts';

/** What formatting and functions need to know about the render that calls them. */
export interface Environment {
  /** An IANA name, in which a `Date` is read. */
  readonly timeZone: string;
  readonly limits: Limits;
}

/** Why a filter gave `ZgotmplZ`. escapers/refusals.ts has the words for each cause. */
export interface Refusal {
  readonly cause:
    | 'scheme'
    | 'srcsetScheme'
    | 'srcsetSize'
    | 'css'
    | 'empty'
    | 'spelling'
    | 'chosenName'
    | 'completedName'
    | 'events'
    | 'setting'
    | 'config'
    | 'component';
  readonly url: string | undefined;
}

/** What an escaper needs besides. */
export interface EscapeEnvironment extends Environment {
  /** In lower case: the schemes allowed beside `http`, `https` and `mailto`. */
  readonly urlSchemes: readonly string[];
  /** The functions that the user supplied. */
  readonly funcs?: Readonly<Record<string, ((value: never) => unknown) | undefined>>;
  /** A filter that gives `ZgotmplZ` says here why, for the warning. */
  refusal: Refusal | undefined;
  /** The `progress` at which the latest `WholeAttributes` ended, or -1. */
  attributesEnd: number;
  /** A number that grows by each byte that is printed. */
  progress(): number;
  /** Up to `count` of the bytes last printed, one character each. */
  lastPrinted(count: number): string;
}
