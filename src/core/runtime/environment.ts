import type { Limits } from '../limits.ts';

/** What formatting and functions need to know about the render that calls them. */
export interface Environment {
  /** An IANA name, in which a `Date` is read. */
  readonly timeZone: string;
  readonly limits: Limits;
}
