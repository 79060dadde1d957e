/** Making maps, and taking things out of lists and maps. */
import type { Place, Span } from '../../../core/source.ts';
import {
  ANYTHING,
  hasAnyKey,
  isNothing,
  isObjectLike,
  isUnknown,
  keyOfType,
  NIL,
} from '../model/types.ts';
import { NUMBER, recordOf, STRING, unionOf, withoutNothing } from '../model/types.ts';
import type { Type, Variant } from '../model/types.ts';
import type { Operand, Spot } from './context.ts';
import { narrowing, type Fact } from './narrowing.ts';
import { readField } from './reading.ts';
import { typed, type Typed } from './scope.ts';

/** What `dict` makes. It stores nil for a missing value, where props leave it missing. */
export function mapOfPairs(
  pairs: readonly Operand[],
  call: Span,
  spot: Spot,
  isProps = false,
): Type {
  const fields = new Map<string, Type>();
  const keys = new Map<string, Place>();
  for (let at = 0; at < pairs.length; at += 2) {
    const [{ literal } = {}, ...others] = pairs[at]!.type;
    if (literal === undefined || others.length > 0) return ANYTHING;
    const type = pairs[at + 1]?.type ?? STRING;
    fields.set(String(literal), isProps ? type : unionOf(type.map(missingAsNil)));
    keys.set(String(literal), spot.place(pairs[at]!.span));
  }
  // The same map is the same variant, so a template that is given it is checked once.
  const key = `${spot.source.name}:${call.start} ${[...fields.values()].map(keyOfType).join(' ')}`;
  const { maps } = spot.render;
  const written = { place: spot.place(call), keys };
  if (!maps.has(key)) maps.set(key, [recordOf(fields, { written })]);
  return maps.get(key)!;
}

/** What `pick` leaves of an object, or else `omit`. Undefined where the keys are not known. */
export function withKeys(
  map: Operand,
  keys: readonly Operand[],
  isPick: boolean,
): Typed | undefined {
  const names = keys.map(({ type }) => (type.length === 1 ? type[0]!.literal : undefined));
  const isKnown = map.type.every((each) => isObjectLike(each) && !hasAnyKey(each));
  if (!isKnown || names.includes(undefined)) return undefined;
  const isKept = (name: string) => names.includes(name) === isPick;
  return typed(
    map.type.map(({ fields }) => ({
      kind: 'record',
      items: () => ({ key: STRING, item: ANYTHING }),
      fields: {
        get: (name) => (isKept(name) ? fields!.get(name) : undefined),
        names: () => fields!.names().filter(isKept),
      },
    })),
  );
}

function missingAsNil(variant: Variant): Type {
  if (variant.kind !== 'missing') return [variant];
  return variant.absence ? [{ kind: 'nil', absence: variant.absence }] : NIL;
}

/** `index collection key`. `ifPresent` holds where the key is there, and a loose key may be of any kind. */
export function itemAt(
  collection: Operand,
  key: Operand,
  spot: Spot,
  isLoose = false,
): Typed & { ifPresent: Fact[] } {
  const present = withoutNothing(collection.type);
  const [{ literal } = {}, ...others] = key.type;
  if (typeof literal === 'string' && others.length === 0 && present.every(isObjectLike)) {
    const field = readField({ ...collection, type: present }, literal, key.span, spot, {
      isProbe: true,
    });
    spot.tests(field);
    const isThere = (type: Type) => type.filter(({ kind }) => kind !== 'missing');
    return { ...field, ifPresent: [narrowing(field.origin, isThere)] };
  }
  const items = present.map((variant): Type => {
    if (variant.kind === 'string' || variant.kind === 'trusted') return NUMBER;
    const wanted =
      variant.kind === 'list' ? 'number' : variant.kind === 'record' ? 'string' : undefined;
    const wrong = wanted && key.type.find((each) => !isUnknown(each) && each.kind !== wanted);
    if (wrong && !isLoose) {
      const hint = wrong.kind === 'number' ? `Write (print ${spot.text(key.span)}).` : undefined;
      const holder =
        wanted === 'number' ? 'a list is indexed by a number' : "an object's keys are strings";
      spot.refuse(key, wrong, `but ${holder}`, hint);
    }
    return itemOf(variant, literal);
  });
  return { ...typed(unionOf(items)), ifPresent: [] };
}

/** A key that is not known may mean any field, or any place in a tuple, so only a sole type counts. */
function itemOf(variant: Variant, key: unknown): Type {
  const inTuple =
    variant.kind === 'list' && typeof key === 'number'
      ? variant.fields?.get(String(key))
      : undefined;
  const item = inTuple ?? variant.items?.().item ?? ANYTHING;
  const isMixed = new Set(item.filter((each) => !isNothing(each)).map(({ kind }) => kind)).size > 1;
  return isMixed && !inTuple ? ANYTHING : item;
}

/** What each turn of `range` gets. */
export function turnOver(
  collection: Operand,
  wantsKey: boolean,
  spot: Spot,
): { key: Type; item: Type } {
  const turns = withoutNothing(collection.type).map((variant) => {
    if (variant.kind === 'number' && !wantsKey) return { key: NUMBER, item: NUMBER };
    if (variant.items && variant.kind !== 'instance') return variant.items();
    if (!isUnknown(variant)) {
      const why =
        variant.kind === 'number'
          ? 'so range sets only one variable'
          : 'so range cannot go through it';
      spot.refuse(
        collection,
        variant,
        why,
        isObjectLike(variant) ? 'To make it dot, write with.' : undefined,
      );
    }
    return { key: ANYTHING, item: ANYTHING };
  });
  return {
    key: unionOf(turns.map(({ key }) => key)),
    item: unionOf(turns.map(({ item }) => item)),
  };
}
