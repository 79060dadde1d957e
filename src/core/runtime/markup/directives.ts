/** What `g-with`, the repeats and `g-ignore` make of their values. */
import { Fault } from '../../errors.ts';
import { didYouMean, listed, quoted } from '../../suggest.ts';
import type { Environment } from '../environment.ts';
import { textOf } from '../escapers/text.ts';
import { kindOf, sortedKeys, type Fields } from '../values.ts';

export function dotOr(value: unknown, dot: unknown): unknown {
  return value ?? dot;
}

/** Something that `range` can go through. */
export function itemsToRepeat(value: unknown): unknown {
  return Array.isArray(value) ? value : otherItems(value);
}

function otherItems(value: unknown): unknown {
  switch (kindOf(value)) {
    case 'missing':
    case 'nil':
    case 'list':
    case 'bytes':
    case 'sequence':
      return value;
    case 'record':
      return sortedKeys(value as Fields).map((Key) => ({ Key, Value: (value as Fields)[Key] }));
    case 'map':
      return Array.from(value as Map<unknown, unknown>, ([Key, Value]) => ({ Key, Value }));
    default:
      // `range` says why it cannot wait for an async iterator.
      return Symbol.asyncIterator in Object(value) ? value : [value];
  }
}

/** What is left of an element. */
export interface Kept {
  readonly element: boolean;
  readonly tags: boolean;
  readonly content: boolean;
}

const IGNORE_MODES: ReadonlyMap<string, Kept> = /* @__PURE__ */ new Map([
  ['outer', { element: false, tags: false, content: false }],
  ['inner', { element: true, tags: true, content: false }],
  ['outer-only', { element: true, tags: false, content: true }],
  ['none', { element: true, tags: true, content: true }],
]);

export function keptBy(mode: string): Kept {
  const kept = IGNORE_MODES.get(mode || 'outer');
  if (kept) return kept;
  const modes = [...IGNORE_MODES.keys()];
  const hint = didYouMean(mode, modes) ?? `It is one of ${listed(modes)}.`;
  throw new Fault('markup', `g-ignore cannot be ${quoted(mode)}`, hint);
}

/** Whether the mode that `value` names leaves that piece of the element. */
export function isKept(this: Environment, value: unknown, piece: keyof Kept): boolean {
  const mode = textOf(value, this);
  // As in Gotmx, other text drops nothing. A boolean is still refused: it was meant for `g-if`.
  const isOther = typeof value === 'string' && mode !== '' && !IGNORE_MODES.has(mode);
  return isOther || keptBy(mode)[piece];
}
