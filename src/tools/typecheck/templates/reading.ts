/** Reads a field of a value, and notes what is wrong with that. */
import type { Span } from '../../../core/source.ts';
import { BLANK, isObjectLike, isUnknown, unionOf } from '../model/types.ts';
import type { Absence, Type, Variant } from '../model/types.ts';
import type { Operand, Spot } from './context.ts';
import { fieldOf, memberOf, refusalOf } from './fields.ts';
import { refusePromises } from './functions.ts';
import { typed, type Typed } from './scope.ts';

interface Reading {
  /** It is written `.name`, so the author may have meant `$.name`. */
  readonly isOfDot?: boolean;
  /** It is the way to ask whether the field is there, as `index . "name"` is. */
  readonly isProbe?: boolean;
  readonly read?: (variant: Variant, name: string) => Type | undefined;
}

export function readField(
  target: Operand,
  name: string,
  span: Span,
  spot: Spot,
  how: Reading,
): Typed {
  const { isOfDot = false, isProbe = false, read = fieldOf } = how;
  const { faults, isStrict } = spot.render;
  const place = spot.place(span);
  const isOnRoot = () => {
    const root = spot.scope.variable('$');
    const hasMoved =
      isOfDot && (root.origin.root !== target.origin.root || target.origin.path.length > 0);
    return (
      hasMoved &&
      root.type.some((each) => isObjectLike(each) && each.fields?.names().includes(name))
    );
  };

  const types = refusePromises(target, spot).map((variant): Type => {
    if (variant.written) faults.asks(variant, name, spot.trail);
    const found = variant.kind === 'nil' ? undefined : read(variant, name);
    if (found) {
      if (variant.kind !== 'missing' && variant !== BLANK[0])
        faults.clear(place, isUnknown(variant) ? 'perhaps' : 'surely');
      return found;
    }
    if (!isObjectLike(variant)) {
      const { reason, hint } = refusalOf(variant, name, spot.text(target.span), isOnRoot());
      if (variant.absence) spot.refuse(target, variant, reason);
      else spot.report(span, reason, hint);
      return [];
    }
    const owner = ownerOf(variant, target, spot);
    const absence: Absence = { name, place, holder: variant, owner, isOnRoot: isOnRoot() };
    const { isDead } = spot.scope;
    if (isStrict && !isDead && !isProbe) faults.failsWithout(absence, spot.trail);
    faults.lacks(absence, spot.trail, isDead || isProbe || spot.render.mayGive(variant, name));
    return [{ kind: 'missing', absence }];
  });
  // A test of what has just been refused must not hide the faults in its branches.
  if (types.every(({ length }) => length === 0)) return typed([]);
  return typed(unionOf(types), { root: target.origin.root, path: [...target.origin.path, name] });
}

/** A field that is about to be called. A test of it may have left only its result to be read. */
export function readMethod(
  target: Operand,
  name: string,
  span: Span,
  spot: Spot,
  isOfDot: boolean,
): Typed {
  const read = (variant: Variant) => {
    const member = memberOf(variant, name);
    const isCallable = member?.some(({ kind }) => kind === 'function');
    return isCallable || !variant.unnarrowed ? member : memberOf(variant.unnarrowed, name);
  };
  // A method of a missing value is missing, and is not called.
  const present = { ...target, type: target.type.filter(({ kind }) => kind !== 'missing') };
  spot.needs(target);
  return readField(present, name, span, spot, { isOfDot, read });
}

function ownerOf({ name }: Variant, target: Operand, spot: Spot): string {
  const text = spot.text(target.span);
  return name ?? (text === '.' ? 'dot' : text);
}
