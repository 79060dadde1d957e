/**
 * What tests tell of values. A test of `.order.kind` rewrites the type of dot itself, so that the
 * knowledge follows dot into every variable, `dict` and call.
 */
import { isNothing, isUnknown, keyOfType, MISSING, unionOf } from '../model/types.ts';
import type { Type, Variant } from '../model/types.ts';
import { fieldOf } from './fields.ts';

/** Where a value came from: a value that is no field of another, and the fields that lead on. */
export interface Origin {
  readonly root: Root;
  readonly path: readonly string[];
}

export interface Root {
  readonly type: Type;
}

/** The types of the roots that tests have narrowed. */
export type Knowledge = ReadonlyMap<Root, Type>;

/** Gives undefined where the fact cannot hold. */
export type Fact = (known: Knowledge) => Knowledge | undefined;

/** Many tests joined by `or` could double the variants each time. */
const MOST_VARIANTS = 64;

export function assume(facts: readonly Fact[], known: Knowledge): Knowledge | undefined {
  return facts.reduce<Knowledge | undefined>((at, fact) => at && fact(at), known);
}

/** The fact that the value at `origin` is one of those that `keep` leaves. */
export function narrowing({ root, path }: Origin, keep: (type: Type) => Type): Fact {
  return (known) => {
    const before = known.get(root) ?? root.type;
    const after = narrowed(before, path, keep);
    if (after.length === 0 && before.length > 0) return undefined;
    return keyOfType(after) === keyOfType(before) ? known : new Map(known).set(root, after);
  };
}

/** The fact that at least one of the lists of facts holds. */
export function eitherFact(cases: readonly (readonly Fact[])[]): Fact {
  return (known) => {
    const possible = cases.flatMap((facts) => assume(facts, known) ?? []);
    if (possible.length <= 1) return possible[0];
    const joined = new Map(known);
    for (const root of possible[0]!.keys()) {
      const type = unionOf(possible.map((each) => each.get(root) ?? root.type));
      if (type.length <= MOST_VARIANTS) joined.set(root, type);
    }
    return joined;
  };
}

/** Undefined where nothing has been learnt of it. */
export function knownTypeOf({ root, path }: Origin, known: Knowledge): Type | undefined {
  const type = known.get(root);
  return (
    type &&
    path.reduce((at, name) => unionOf(at.map((each) => fieldOf(each, name) ?? MISSING)), type)
  );
}

export function truthy(type: Type): Type {
  return type.filter((each) => !isNothing(each) && (each.literal === undefined || each.literal));
}

export function falsy(type: Type): Type {
  return type.filter((each) => !each.literal && !each.isFilled);
}

function narrowed(type: Type, path: readonly string[], keep: (type: Type) => Type): Type {
  const [name, ...rest] = path;
  if (name === undefined) return type.some(isUnknown) ? type : keep(type);
  return type.flatMap((variant) => {
    const before = fieldOf(variant, name) ?? MISSING;
    const after = narrowed(before, rest, keep);
    if (after.length === 0 && before.length > 0) return [];
    const isSame = !variant.fields || keyOfType(after) === keyOfType(before);
    return isSame ? variant : withField(variant, name, after);
  });
}

/** The same narrowing gives the same variant, so that a template which recurses comes to an end. */
const made = new WeakMap<Variant, Map<string, Variant>>();

function withField(variant: Variant, name: string, type: Type): Variant {
  const known = made.get(variant) ?? new Map<string, Variant>();
  const key = `${name} ${keyOfType(type)}`;
  if (!known.has(key)) {
    const fields = variant.fields!;
    const narrowedFields = {
      ...fields,
      get: (asked: string) => (asked === name ? type : fields.get(asked)),
    };
    const unnarrowed = variant.unnarrowed ?? variant;
    known.set(key, { ...variant, fields: narrowedFields, unnarrowed });
    made.set(variant, known);
  }
  return known.get(key)!;
}
