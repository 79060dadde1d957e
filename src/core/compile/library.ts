/** The signature of each function that needs no supplying, as its declaration gives it. */
import type { Declaration, FunctionOrigin, ResultKind, ValueKind } from '../functions/declare.ts';
import * as support from '../support.ts';
import type { SupportName, Vocabulary } from './unit.ts';

export interface Parameter {
  readonly name: string;
  /** An argument may be of any of these. */
  readonly kinds: readonly ValueKind[];
  readonly count: 'one' | 'optional' | 'rest';
}

export interface Signature {
  readonly name: string;
  readonly origin: FunctionOrigin;
  readonly about: string;
  readonly parameters: readonly Parameter[];
  readonly result: ResultKind;
  readonly standsAlone: boolean;
  /** The fewest and the most arguments that it takes. */
  readonly min: number;
  readonly max: number;
  /** What generated code calls. Undefined where the compiler writes the code out itself. */
  readonly exported: SupportName | undefined;
}

/** The built-in functions that decide how their own arguments are evaluated. */
const FORMS: Readonly<Record<string, Declaration>> = {
  and: {
    about: 'The first argument that is false, or else the last. The rest are not evaluated.',
    takes: { a: 'any', '...more': 'any' },
    gives: { oneOf: ['a', 'more'] },
  },
  or: {
    about: 'The first argument that is true, or else the last. The rest are not evaluated.',
    takes: { a: 'any', '...more': 'any' },
    gives: { oneOf: ['a', 'more'] },
  },
  call: {
    about: 'The result of a function that is a value.',
    takes: { f: 'function', '...args': 'held' },
    gives: { resultOf: 'f' },
  },
};

/** It needs the depth of its caller, which only generated code has. */
const INCLUDE: Declaration = {
  about: "The markup of a template, as a value. Without data, it gets the page's.",
  takes: { name: 'string', 'data?': 'held' },
  gives: 'trusted',
};

interface Listing {
  readonly origin: FunctionOrigin;
  readonly declaration: Declaration;
  readonly exported?: SupportName;
  signature?: Signature;
}

function signatureFrom(name: string, { origin, declaration, exported }: Listing): Signature {
  const { about, takes, gives, standsAlone = false } = declaration;
  const parameters = Object.entries(takes).map(([spelling, kinds]): Parameter => {
    const count = spelling.startsWith('...') ? 'rest' : spelling.endsWith('?') ? 'optional' : 'one';
    return { name: spelling.replace(/[.?]/g, ''), kinds: [kinds].flat(), count };
  });
  const min = parameters.filter(({ count }) => count === 'one').length;
  const max = parameters.some(({ count }) => count === 'rest') ? Infinity : parameters.length;
  return { name, origin, about, parameters, result: gives, standsAlone, min, max, exported };
}

const listings = new Map<string, Listing>();
for (const [name, declaration] of Object.entries(FORMS)) {
  listings.set(name, { origin: 'builtin', declaration });
}
listings.set('include', { origin: 'helper', declaration: INCLUDE });
for (const exported of Object.keys(support).sort() as SupportName[]) {
  const value = support[exported];
  if (typeof value !== 'function' || !('declaration' in value)) continue;
  const { origin, declaration } = value;
  listings.set(declaration.name ?? exported, { origin, declaration, exported });
}

/** Each signature is worked out when it is first asked for, since a site calls few of them. */
export const library = {
  get(name: string): Signature | undefined {
    const listing = listings.get(name);
    return listing && (listing.signature ??= signatureFrom(name, listing));
  },
  keys: () => listings.keys(),
  values: (): Signature[] => [...listings.keys()].map((name) => library.get(name)!),
};

function namesFrom(origin: FunctionOrigin): readonly string[] {
  return [...listings.keys()].filter((name) => listings.get(name)!.origin === origin);
}

export const builtinNames = namesFrom('builtin');
export const helperNames = namesFrom('helper');

export function isForm(name: string): boolean {
  return Object.hasOwn(FORMS, name);
}

/** Whether it hands its arguments on without using them. */
export function isCarrier(name: string): boolean {
  const parameters = library.get(name)?.parameters ?? [];
  return name === 'props' || parameters.some(({ kinds }) => kinds.includes('held'));
}

/** Undefined for a function of the user's. */
export function signatureOf(name: string, vocabulary: Vocabulary): Signature | undefined {
  const signature = vocabulary.replaced.has(name) ? undefined : library.get(name);
  return signature?.origin === 'builtin' || vocabulary.helpers ? signature : undefined;
}

/** The signature for a call with that many arguments, with one parameter for each. */
export function signatureForCall(name: string, given: number): Signature | undefined {
  const signature = library.get(name);
  if (!signature) return undefined;
  let spare = Math.max(0, given - signature.min);
  const parameters = signature.parameters.flatMap((parameter) => {
    if (parameter.count === 'one') return [parameter];
    const taken = parameter.count === 'rest' ? spare : Math.min(spare, 1);
    spare -= taken;
    return new Array<Parameter>(taken).fill(parameter);
  });
  return { ...signature, parameters };
}

/** For a function that `standsAlone`, where it does not. */
export function notAlone(name: string): readonly [reason: string, hint: string] {
  return [
    `${name} works only as an action of its own, between the elements of an HTML view`,
    `Write {{${name} …}} outside any tag, title, script, style or comment, and pass its result nowhere.`,
  ];
}

/** Why a function cannot be given that many arguments, if it cannot. */
export function wrongCount(
  { name, min, max }: Pick<Signature, 'name' | 'min' | 'max'>,
  count: number,
): string | undefined {
  if (count >= min && count <= max) return undefined;
  const wanted = min === max ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const noun = String(wanted).endsWith(' 1') || wanted === 1 ? 'argument' : 'arguments';
  return `${name} takes ${wanted} ${noun}, but was given ${count}`;
}
