/** Reads a function's signature, and tells whether a value fits a parameter. */
import type ts from 'typescript';
import { ANYTHING, isNothing, isObjectLike, isUnknown, listOf, MISSING, unionOf } from './types.ts';
import type { Overload, Type, Variant } from './types.ts';
import type { TypeReader } from './typescript.ts';

/**
 * A generic signature is read loosely, since only the compiler could work out what a call makes of
 * it: a bare `T` takes what its constraint allows, and a `T` or `T[]` result follows its argument.
 */
export function overloadOf(signature: ts.Signature, reader: TypeReader): Overload {
  const { ts, checker } = reader;
  const isGeneric = signature.typeParameters !== undefined;
  const loosely = (type: ts.Type): Type => {
    // A parameter of `funcs` that declares no type is given this one by its context.
    if (type.flags & ts.TypeFlags.Never) return ANYTHING;
    if (!isGeneric) return reader.read(type);
    const bound = type.isTypeParameter() ? type.getConstraint() : type;
    return bound ? reader.read(bound).map(outlineOf) : ANYTHING;
  };

  const declared = signature.parameters.map((symbol) => {
    const node = symbol.valueDeclaration;
    const parameter = node && ts.isParameter(node) ? node : undefined;
    return {
      name: /^__/.test(symbol.name) ? '' : symbol.name,
      type: checker.getTypeOfSymbol(symbol),
      isRest: !parameter || parameter.dotDotDotToken !== undefined,
      isOptional:
        !parameter || checker.isOptionalParameter(parameter) || isUntyped(parameter, reader),
    };
  });
  const restAt = declared.findIndex(({ isRest }) => isRest);
  const fixed = restAt < 0 ? declared : declared.slice(0, restAt);
  const restType = declared[restAt]?.type;
  const each = restType && checker.isArrayType(restType) && restType.getNumberIndexType();

  const returned = signature.getReturnType();
  function resultOf(args: readonly Type[]): Type {
    if (!isGeneric) return reader.read(returned);
    const solved = (type: ts.Type): Type => {
      if (type.isUnion()) return unionOf(type.types.map(solved));
      if (checker.isArrayType(type)) return listOf(solved(type.getNumberIndexType()!));
      if (!type.isTypeParameter())
        return reader.read(type).some(isObjectLike) ? ANYTHING : reader.read(type);
      const sources = fixed.flatMap((parameter, at): Type[] => {
        const given = args[at] ?? ANYTHING;
        if (parameter.type === type) return [given];
        const isList = parameter.type.getNumberIndexType() === type;
        return isList ? given.map((list) => list.items?.().item ?? ANYTHING) : [];
      });
      return sources.length === 1 ? sources[0]! : ANYTHING;
    };
    return solved(returned);
  }

  const predicate = checker.getTypePredicateOfSignature(signature);
  const at = predicate?.parameterIndex;
  return {
    parameters: fixed.map(({ name, type, isOptional }) => ({
      name,
      type: isOptional ? unionOf([loosely(type), MISSING]) : loosely(type),
    })),
    required: fixed.findLastIndex(({ isOptional }) => !isOptional) + 1,
    rest: restType && (each ? loosely(each) : ANYTHING),
    resultOf,
    guard: at !== undefined && predicate?.type ? { at, type: loosely(predicate.type) } : undefined,
  };
}

/** In JavaScript, a parameter with no JSDoc may be left out. */
function isUntyped(parameter: ts.ParameterDeclaration, { ts }: TypeReader): boolean {
  const isJavaScript = (parameter.flags & ts.NodeFlags.JavaScriptFile) !== 0;
  return isJavaScript && ts.getJSDocParameterTags(parameter).length === 0;
}

/** Only what kind of value it is, since its insides may mention a type parameter. */
function outlineOf(variant: Variant): Variant {
  return variant.original ? { kind: variant.kind } : variant;
}

/** Why a value does not fit: the variant at fault, and the keys that lead to it. */
export interface Misfit {
  readonly path: readonly string[];
  /** Undefined where the key is not there at all. */
  readonly given: Variant | undefined;
  readonly wanted: Type;
}

/** Objects nest no deeper than this in what a template builds. */
const DEPTH_COMPARED = 4;

export function misfitOf(
  given: Type,
  wanted: Type,
  reader: TypeReader,
  depth = 0,
): Misfit | undefined {
  if (wanted.some(isUnknown) || depth > DEPTH_COMPARED) return undefined;
  for (const variant of given) {
    if (isNothing(variant) && !variant.absence && !reader.knowsNull) continue;
    const misfits = wanted
      .filter((each) => isSameKind(variant, each))
      .map((each) => misfitInside(variant, each, reader, depth + 1));
    if (isUnknown(variant) || misfits.includes(undefined)) continue;
    const [only] = misfits;
    return misfits.length === 1 && only?.path.length ? only : { path: [], given: variant, wanted };
  }
  return undefined;
}

/** A template cannot tell null from undefined, cast a string, or make an instance of a class. */
function isSameKind(given: Variant, wanted: Variant): boolean {
  if (isNothing(given) || isNothing(wanted)) return isNothing(given) && isNothing(wanted);
  if (given.kind === 'trusted' && wanted.kind === 'string') return true;
  if (given.kind !== wanted.kind) {
    const isBroad = wanted.kind === 'object' || wanted.kind === 'sequence';
    return isBroad || (isObjectLike(given) && isObjectLike(wanted));
  }
  return (
    wanted.literal === undefined || given.literal === undefined || given.literal === wanted.literal
  );
}

function misfitInside(
  given: Variant,
  wanted: Variant,
  reader: TypeReader,
  depth: number,
): Misfit | undefined {
  const whole = { path: [], given, wanted: [wanted] };
  if (!wanted.original) return undefined;
  if (given.original && reader.isAssignable(given.original, wanted.original)) return undefined;
  if (wanted.kind === 'list' || wanted.kind === 'sequence') {
    if (given.kind === 'string') return undefined;
    if (!given.items || isObjectLike(given)) return whole;
    return misfitOf(given.items().item, wanted.items!().item, reader, depth) && whole;
  }
  if (!isObjectLike(wanted)) return undefined;
  // A string or a date fits an interface that asks only for what their prototypes have.
  if (!isObjectLike(given)) return isAskedOnlyOfPrototype(wanted, given) ? undefined : whole;
  for (const name of wanted.fields!.names()) {
    const type = wanted.fields!.get(name)!;
    const field = given.fields?.get(name);
    if (!field && !type.some((each) => isNothing(each) || isUnknown(each))) {
      return { path: [name], given: undefined, wanted: type };
    }
    const misfit = field && misfitOf(field, type, reader, depth);
    if (misfit) return { ...misfit, path: [name, ...misfit.path] };
  }
  return undefined;
}

function isAskedOnlyOfPrototype({ fields }: Variant, { kind }: Variant): boolean {
  const sample = { string: '', number: 0, boolean: true, date: new Date(0), list: [] }[
    kind as string
  ];
  const names = fields!.names();
  return sample !== undefined && names.length > 0 && names.every((name) => name in Object(sample));
}
