/** Holds the arguments of `printf` to its verbs. */
import type { VariantKind } from '../model/types.ts';
import type { Operand, Spot } from './context.ts';

/** The plain values that each verb would print as a complaint, such as `%!d(string=5)`. */
const UNFIT: readonly (readonly [verbs: string, kinds: readonly VariantKind[], words: string])[] = [
  ['dboOcUeEfFgG', ['string', 'trusted', 'boolean', 'date', 'missing', 'nil'], 'a number'],
  ['s', ['number', 'boolean', 'missing', 'nil'], 'a string'],
  ['t', ['number', 'string', 'trusted', 'missing', 'nil'], 'a boolean'],
];

export function checkFormat({ type }: Operand, values: readonly Operand[], spot: Spot): void {
  const format = type.length === 1 ? type[0]!.literal : undefined;
  // With an index or a star, the verbs do not take the arguments in turn.
  if (typeof format !== 'string' || /%[^a-zA-Z%]*[[*]/.test(format)) return;
  const verbs = [...format.matchAll(/%[-+# \d.]*(.)/gs)].filter(([, verb]) => verb !== '%');
  verbs.forEach(([directive, verb], at) => {
    const [, kinds, words] = UNFIT.find(([letters]) => letters.includes(verb!)) ?? [];
    // A month or a duration is a number that has a name too.
    const wrong = values[at]?.type.find(
      ({ kind, fields }) => kinds?.includes(kind) && !(kind === 'number' && fields),
    );
    if (!wrong) return;
    const hint =
      wrong.kind === 'string'
        ? 'Make a number of it with addf or int.'
        : wrong.kind === 'number'
          ? 'Write %v.'
          : undefined;
    spot.refuse(values[at]!, wrong, `but ${directive} needs ${words}`, hint);
  });
}
