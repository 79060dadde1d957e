/**
 * How a function of the template language is declared. One declaration gives the compiler its name
 * and its arity, a type checker its kinds, an editor its description, and a page its code.
 */
import type { Render } from '../runtime/render.ts';

export type ValueKind =
  | 'any'
  | 'held' // any value, handed on unused, so a method is not called for it
  | 'boolean'
  | 'string' // plain text, never trusted
  | 'trusted'
  | 'integer'
  | 'number'
  | 'numeric' // any value, read as a number
  | 'date'
  | 'list' // an array or a typed array
  | 'sequence' // a Set or any other iterable
  | 'map' // a plain object or a Map
  | 'instance'
  | 'function'
  | 'nil'; // null or missing

/**
 * By name, in order. `'end?'` may be left out, and `'...more'` takes any number of arguments. Either
 * may come before others, and then has only the arguments that those leave over.
 */
type Takes = Readonly<Record<string, ValueKind | readonly ValueKind[]>>;

/** What a call gives. `Name` is a parameter's, and a `...` one stands for each of its arguments. */
export type ResultKind<Name extends string = string> =
  | ValueKind
  | 'locals'
  | { readonly oneOf: readonly Name[] }
  | { readonly sameAs: Name }
  | { readonly itemOf: Name }
  | { readonly keyOf: Name }
  | { readonly memberOf: Name; readonly at: Name }
  | { readonly resultOf: Name }
  | { readonly mapOfPairs: Name }
  | { readonly listOf: ResultKind<Name> };

type NameIn<Key> = Key extends `...${infer Name}` | `${infer Name}?` ? Name : Key;

export interface Declaration<Given extends Takes = Takes, Gives = ResultKind> {
  /** What templates call it, where that is not the name of its export. */
  readonly name?: string;
  /** One sentence. The build leaves it out of the modules that go into bundles. */
  readonly about: string;
  readonly takes: Given;
  readonly gives: Gives;
  /** It gives a mark, which has to be printed at once, between the elements of HTML. */
  readonly standsAlone?: boolean;
}

/** Go's functions are in every template, and helpers only in an engine's. */
export type FunctionOrigin = 'builtin' | 'helper';

/** Generated code runs it as `run.call(render, ...args)`, with a count of arguments that it takes. */
type Run<Result> = (this: Render, ...args: unknown[]) => Result;

type Declared<Result> = Run<Result> & {
  readonly origin: FunctionOrigin;
  readonly declaration: Declaration;
};

interface Results {
  boolean: boolean;
  string: string;
  integer: number | bigint;
  number: number;
  date: Date;
}

type ResultOf<Gives> = Gives extends keyof Results ? Results[Gives] : unknown;

function declarer(origin: FunctionOrigin) {
  return <Given extends Takes, const Gives extends ResultKind<NameIn<keyof Given & string>>>(
    declaration: Declaration<Given, Gives> & { readonly run: Run<NoInfer<ResultOf<Gives>>> },
  ): Declared<ResultOf<Gives>> => Object.assign(declaration.run, { origin, declaration });
}

export const builtin = /* @__PURE__ */ declarer('builtin');
export const helper = /* @__PURE__ */ declarer('helper');
