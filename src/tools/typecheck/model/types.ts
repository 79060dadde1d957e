/** Types as a template sees them. Only `typescript.ts` beside this knows where they come from. */
import type ts from 'typescript';
import type { Place } from '../../../core/source.ts';

/** Any one of its variants. With none, no value has it. */
export type Type = readonly Variant[];

export type Literal = string | number | boolean;

export type VariantKind =
  | 'unknown'
  | 'missing'
  | 'nil'
  | 'boolean'
  | 'number'
  | 'string'
  | 'trusted'
  | 'date'
  | 'list'
  | 'map'
  | 'sequence'
  | 'function'
  | 'promise'
  | 'record' // a plain object
  | 'instance' // of a class
  | 'object'; // either of those two: an interface does not say

export interface Variant {
  readonly kind: VariantKind;
  /** What the application calls it, where that is plain enough for a message. */
  readonly name?: string | undefined;
  readonly literal?: Literal | undefined;
  /** For a literal: all that its declaration allows, whatever a test has ruled out since. */
  readonly among?: readonly Literal[] | undefined;
  /** For a missing or nil value: the field that was read and is not there. */
  readonly absence?: Absence | undefined;
  readonly fields?: Members | undefined;
  /** What `range` and `index` give. */
  readonly items?: (() => { readonly key: Type; readonly item: Type }) | undefined;
  readonly overloads?: (() => readonly Overload[]) | undefined;
  /** It is declared as a class's method, so a test calls it too. */
  readonly isMethod?: boolean | undefined;
  /** It is an object that is never empty, and so never false. */
  readonly isFilled?: boolean | undefined;
  /** It is one of a union of objects that no field tells apart, so it may have the others' fields. */
  readonly siblings?: (() => Type) | undefined;
  /** For a `dict` or a part's props: the place of each key. */
  readonly written?:
    { readonly place: Place; readonly keys: ReadonlyMap<string, Place> } | undefined;
  /** It is all that a render gives a page. */
  readonly isPageData?: boolean | undefined;
  /** What it was before a test told more of its fields. */
  readonly unnarrowed?: Variant | undefined;
  /** For comparing it with a parameter's type. */
  readonly original?: ts.Type | undefined;
}

export interface Members {
  /** Undefined if there is no such field. A method is given uncalled. */
  get(name: string): Type | undefined;
  names(): readonly string[];
  /** Where the application declares a field. */
  readonly declarationOf?: (name: string) => ts.Node | undefined;
}

export interface Overload {
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  readonly required: number;
  /** The type of each further argument, if it takes any. */
  readonly rest: Type | undefined;
  resultOf(args: readonly Type[]): Type;
  /** For a type guard: the argument that it tests, and what that is when it gives true. */
  readonly guard?: { readonly at: number; readonly type: Type } | undefined;
}

/** A read of a field that its holder lacks. Whether that is a fault depends on what is done next. */
export interface Absence {
  readonly name: string;
  readonly place: Place;
  readonly holder: Variant;
  /** The holder, in words. */
  readonly owner: string;
  /** The template's `$` has the field, and dot has moved. */
  readonly isOnRoot: boolean;
}

export const ANYTHING: Type = [{ kind: 'unknown' }];
/** An empty object that stands in for another. Any field may be read, but it gives none. */
export const BLANK: Type = [{ kind: 'unknown' }];
export const MISSING: Type = [{ kind: 'missing' }];
export const NIL: Type = [{ kind: 'nil' }];
export const NUMBER: Type = [{ kind: 'number' }];
export const STRING: Type = [{ kind: 'string' }];
export const TRUSTED: Type = [{ kind: 'trusted' }];

const literals = new Map<Literal, Type>();

export function literalType(literal: Literal): Type {
  let type = literals.get(literal);
  if (!type) literals.set(literal, (type = [{ kind: typeof literal as VariantKind, literal }]));
  return type;
}

export const BOOLEAN: Type = [...literalType(true), ...literalType(false)];

export function unionOf(types: readonly Type[]): Type {
  if (types.length === 1) return types[0]!;
  const variants = [...new Set(types.flat())];
  return variants.some(isUnknown) ? ANYTHING : variants;
}

export const isUnknown = ({ kind }: Variant): boolean => kind === 'unknown';

export const isNothing = ({ kind }: Variant): boolean => kind === 'missing' || kind === 'nil';

export const isObjectLike = ({ kind }: Variant): boolean =>
  kind === 'record' || kind === 'instance' || kind === 'object';

export const hasAnyKey = ({ kind, original }: Variant): boolean =>
  kind === 'unknown' || original?.getStringIndexType() !== undefined;

export const withoutNothing = (type: Type): Type => type.filter((each) => !isNothing(each));

export function listOf(item: Type): Type {
  return [{ kind: 'list', items: () => ({ key: NUMBER, item }) }];
}

export function recordOf(fields: ReadonlyMap<string, Type>, more?: Partial<Variant>): Variant {
  const values = [...fields.values()];
  return {
    kind: 'record',
    fields: { get: (name) => fields.get(name), names: () => [...fields.keys()] },
    items: () => ({ key: STRING, item: unionOf(values).filter(({ kind }) => kind !== 'missing') }),
    isFilled: values.some((type) =>
      type.every(({ kind }) => kind !== 'missing' && kind !== 'unknown'),
    ),
    ...more,
  };
}

/** What `{ ...under, ...over }` gives. */
export function layered(under: Type, over: Type): Type {
  const layer = (lower: Variant, upper: Variant): Variant => {
    if (isNothing(upper)) return lower;
    if (isNothing(lower) || !upper.fields || !isObjectLike(upper)) return upper;
    const { fields } = upper;
    const get = (name: string): Type | undefined => {
      const own = fields.get(name);
      if (own && !own.some(({ kind }) => kind === 'missing')) return own;
      const beneath = isUnknown(lower) ? ANYTHING : lower.fields?.get(name);
      return own && beneath
        ? unionOf([own.filter(({ kind }) => kind !== 'missing'), beneath])
        : (own ?? beneath);
    };
    const names = () => [...new Set([...fields.names(), ...(lower.fields?.names() ?? [])])];
    const declarationOf = (name: string) =>
      fields.declarationOf?.(name) ?? lower.fields?.declarationOf?.(name);
    const items = () => ({ key: STRING, item: ANYTHING });
    const isFilled = upper.isFilled || lower.isFilled;
    return {
      ...upper,
      fields: { get, names, declarationOf },
      items,
      isFilled,
      written: undefined,
      original: undefined,
    };
  };
  return unionOf([over.flatMap((upper) => under.map((lower) => layer(lower, upper)))]);
}

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

export function identityOf(object: object): number {
  if (!identities.has(object)) identities.set(object, ++lastIdentity);
  return identities.get(object)!;
}

/** Equal for types that are made of the same variants. */
export function keyOfType(type: Type): string {
  return type.map(identityOf).join();
}

const KINDS_IN_WORDS: Readonly<Record<VariantKind, string>> = {
  unknown: 'anything',
  missing: 'missing',
  nil: 'null',
  boolean: 'a boolean',
  number: 'a number',
  string: 'a string',
  trusted: 'trusted text',
  date: 'a date',
  list: 'a list',
  map: 'a Map',
  sequence: 'a sequence',
  function: 'a function',
  promise: 'a promise',
  record: 'an object',
  instance: 'an instance of a class',
  object: 'an object',
};

export function inWords({ kind, name }: Variant): string {
  if (name === undefined) return KINDS_IN_WORDS[kind];
  return `${/^(?!Us|UR|Uni)[AEIOU]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** Such as `"open" or "paid"`, or `a string or an Order`. */
export function typeInWords(type: Type): string {
  const words = type.map((variant) =>
    variant.literal === undefined || variant.kind === 'boolean'
      ? inWords(variant)
      : JSON.stringify(variant.literal),
  );
  return eitherOf([...new Set(words)]);
}

export function eitherOf(words: readonly string[]): string {
  const shown = words.length > 8 ? [...words.slice(0, 7), 'others'] : words;
  return [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' or ');
}
