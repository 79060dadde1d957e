/** What `.name` gives, by the rules of `runtime/fields.ts`. */
import { didYouMean, listed, quoted } from '../../../core/suggest.ts';
import { ANYTHING, inWords, MISSING, unionOf } from '../model/types.ts';
import type { Absence, Type, Variant } from '../model/types.ts';

/** The field, with a function left uncalled. Undefined if there is none. */
export function memberOf(variant: Variant, name: string): Type | undefined {
  if (variant.kind === 'unknown') return ANYTHING;
  if (variant.kind === 'missing') return [variant];
  if (variant.kind === 'function') {
    // One that needs no arguments may have been called for its result.
    return variant.overloads?.().every(({ required }) => required > 0) ? undefined : ANYTHING;
  }
  const own = variant.fields?.get(name);
  if (own) return own;
  if (variant.kind === 'map') return name in Map.prototype ? undefined : variant.items!().item;
  const ofSiblings = (variant.siblings?.() ?? []).flatMap(({ fields }) => fields?.get(name) ?? []);
  return ofSiblings.length > 0 ? MISSING : undefined;
}

/** The field as a template reads it: a function that declares no parameters is called. */
export function fieldOf(variant: Variant, name: string): Type | undefined {
  const member = memberOf(variant, name);
  if (!member?.some(({ kind }) => kind === 'function')) return member;
  return unionOf(
    member.map((each) => {
      const [only, ...others] = each.overloads?.() ?? [];
      return only?.parameters.length === 0 && others.length === 0 ? only.resultOf([]) : [each];
    }),
  );
}

export function reasonFor({ owner, name, holder }: Absence): string {
  return holder.written
    ? `${owner === 'dot' ? 'the template' : owner} is given no ${quoted(name)}`
    : `${owner} has no field ${quoted(name)}`;
}

const NAMES_SHOWN = 10;

export function hintFor({ name, holder, isOnRoot }: Absence): string | undefined {
  if (isOnRoot) return `Inside range and with, dot changes. Write $.${name}.`;
  const names = holder.fields?.names() ?? [];
  const guess = didYouMean(name, names);
  if (guess) return guess;
  if (holder.siblings) return 'Test which kind it is first, with eq.';
  return names.length > 0 && names.length <= NAMES_SHOWN ? `It has ${listed(names)}.` : undefined;
}

/** What to write for JavaScript's own members. `X` stands for the value. */
const EQUIVALENTS = new Map(
  Object.entries({
    length: 'len X',
    size: 'len X',
    join: 'join ", " X',
    at: 'index X 0',
    get: 'index X "key"',
    slice: 'slice X 0 3',
    substring: 'trunc 10 X',
    reverse: 'reverse X',
    toUpperCase: 'upper X',
    toLowerCase: 'lower X',
    trim: 'trim X',
    split: 'splitList "," X',
    replace: 'replace "old" "new" X',
    startsWith: 'hasPrefix "text" X',
    endsWith: 'hasSuffix "text" X',
    toFixed: 'printf "%.2f" X',
    toString: 'print X',
    getFullYear: 'X.Year',
    getDate: 'X.Day',
    getTime: 'X.UnixMilli',
    map: 'range X',
    forEach: 'range X',
  }),
);

/** Why a value that is no object has no such field, and what to do. `text` is how it is written. */
export function refusalOf(variant: Variant, name: string, text: string, isOnRoot: boolean) {
  const subject = text === '.' ? 'dot' : text;
  if (variant.kind === 'nil') {
    const hint = `Wrap it in {{with ${text}}} … {{end}}.`;
    return { reason: `${subject} may be null, and then has no field ${quoted(name)}`, hint };
  }
  const reason = `${subject} is ${inWords(variant)}, so it has no field ${quoted(name)}`;
  if (isOnRoot) return { reason, hint: `Inside range and with, dot changes. Write $.${name}.` };
  const equivalent =
    name === 'includes' || name === 'has'
      ? ({ string: 'contains "text" X', map: 'hasKey X "key"' }[variant.kind as string] ??
        'has "item" X')
      : EQUIVALENTS.get(name);
  if (equivalent)
    return { reason, hint: `Write ${equivalent.replace('X', text).replace('..', '.')}.` };
  const guess = didYouMean(name, variant.fields?.names() ?? []);
  const ofItems = variant.items?.().item.some(({ fields }) => fields?.get(name));
  const advice =
    variant.kind === 'date'
      ? 'A date has Go\'s methods, such as .Format "2 Jan 2006".'
      : ofItems
        ? 'Its items have it. Go through them with range.'
        : name === 'Format'
          ? 'Make a Date of it before rendering.'
          : undefined;
  return { reason, hint: guess ?? advice };
}
