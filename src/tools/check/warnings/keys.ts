/** Missing keys that are mistakes. Most are not: a template may test for what is optional. */
import { hasProperty, propertyNames } from '../../../core/runtime/properties.ts';
import { editsBetween, quoted } from '../../../core/suggest.ts';
import type { Slip } from './subject.ts';

/** A read that found nothing. */
export interface Miss {
  readonly key: string;
  /** What it was looked for in: one object, and perhaps the locals beneath it. */
  readonly targets: readonly object[];
  /** `$`, if the key was read straight from a dot that `range` or `with` had moved. */
  readonly outer: unknown;
}

export function holdsKey(target: unknown, key: string): boolean {
  if (typeof target !== 'object' || target === null) return false;
  return target instanceof Map ? target.has(key) : hasProperty(target, key);
}

/** `mentioned` are the names that the page's templates read anywhere. */
export function missSlip(
  { key, targets, outer }: Miss,
  mentioned: ReadonlySet<string>,
): Slip | undefined {
  if (holdsKey(outer, key)) {
    const text = `dot has no key ${quoted(key)}, since range and with move it. Write $.${key}.`;
    return ['outer-key', text];
  }
  const keys = targets.flatMap((target): unknown[] =>
    target instanceof Map ? [...target.keys()] : propertyNames(target),
  );
  const meant = keys.find(
    (each): each is string => typeof each === 'string' && isSlipOf(key, each, mentioned.has(each)),
  );
  if (meant === undefined) return undefined;
  return ['misspelt-key', `there is no key ${quoted(key)}. Did you mean ${quoted(meant)}?`];
}

const folded = (name: string) => name.toLowerCase().replace(/[-_]/g, '');

function isSlipOf(key: string, present: string, readsBoth: boolean): boolean {
  const [a, b] = [folded(key), folded(present)];
  // A row's `_id` and `id` are two things, but `created_at` and `createdAt` are one.
  if (a === b) return key.startsWith('_') === present.startsWith('_') || !readsBoth;
  if (Math.abs(a.length - b.length) > 1 || editsBetween(a, b) !== 1) return false;
  // Short names are all close, as are `line1` and `line2`.
  if (Math.max(a.length, b.length) < 4 && !isShuffled(a, b)) return false;
  if (a.replace(/\d/g, '') === b.replace(/\d/g, '')) return false;
  // A page that reads `user` and `users`, or `date` and `data`, means both.
  const mayBeTwoWords = a.length === b.length ? !isShuffled(a, b) : `${a}s` === b || a === `${b}s`;
  return !(readsBoth && mayBeTwoWords);
}

function isShuffled(a: string, b: string): boolean {
  return [...a].sort().join() === [...b].sort().join();
}
