/** The functions that parts and `data-g-*` attributes are lowered to. */
import type { Span } from '../../../core/source.ts';
import { ANYTHING, BOOLEAN, isObjectLike, listOf, recordOf, STRING } from '../model/types.ts';
import { unionOf, withoutNothing, type Type, type Variant } from '../model/types.ts';
import { itemAt, mapOfPairs } from './collections.ts';
import { equality } from './comparisons.ts';
import type { Operand, Spot } from './context.ts';
import { callFunction, used } from './functions.ts';
import { firstThat } from './library.ts';
import { readMethod } from './reading.ts';
import { typed, type Typed } from './scope.ts';

export function callIntrinsic(
  name: string,
  given: readonly Operand[],
  call: Span,
  spot: Spot,
): Typed {
  if (name === 'props') return typed(mapOfPairs(given, call, spot, true));
  if (name === 'layoutData')
    return spot.render.layoutData ? typed(spot.render.layoutData) : given[0]!;
  const args = given.map((operand) => used(operand, spot));
  const [first, second] = args;
  switch (name) {
    case 'and':
      return firstThat('false', args);
    case 'holds':
      return holds(first!, spot);
    case 'negate': {
      const { ifTrue, ifFalse } = holds(first!, spot);
      return { ...typed(BOOLEAN), ifTrue: ifFalse, ifFalse: ifTrue };
    }
    case 'same':
      return equality(first!, [second!], spot, true);
    case 'item':
      return itemAt(first!, second!, spot, true);
    case 'dotOr':
      spot.needs(first!);
      return typed(withoutNothing(first!.type));
    case 'itemsToRepeat':
      return typed(unionOf(withoutNothing(first!.type).map(repeated)));
    case 'callOrJoin': {
      const method = readMethod(
        first!,
        String(second!.type[0]!.literal),
        second!.span,
        spot,
        false,
      );
      const isCall = method.type.some(({ kind }) => kind === 'function');
      return isCall
        ? callFunction({ ...method, span: second!.span }, given.slice(2), call, spot)
        : typed(ANYTHING);
    }
    case 'joinAsText':
    case 'writeRaw':
      for (const operand of args) spot.needs(operand);
      return typed(STRING);
    default:
      return typed(ANYTHING);
  }
}

/** The text `false` is false to it, so a string that fails the test need not be empty. */
function holds(value: Operand, spot: Spot): Typed {
  spot.tests(value);
  const ifFalse = value.type.some(({ kind }) => kind === 'string') ? [] : value.ifFalse;
  return { ...typed(BOOLEAN), ifTrue: value.ifTrue, ifFalse };
}

/** A map repeats as its entries, and any other value as a list of one. */
function repeated(variant: Variant): Type {
  if (variant.kind === 'unknown' || variant.kind === 'object') return ANYTHING;
  if (!variant.items || variant.kind === 'instance') return listOf([variant]);
  if (variant.kind !== 'map' && !isObjectLike(variant)) return [variant];
  const { key, item } = variant.items();
  return listOf([recordOf(new Map(Object.entries({ Key: key, Value: item })))]);
}
