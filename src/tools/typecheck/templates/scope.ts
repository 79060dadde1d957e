import type { Evaluated, WalkScope } from '../../walk.ts';
import { ANYTHING, isNothing, MISSING, type Type } from '../model/types.ts';
import { assume, falsy, knownTypeOf, narrowing, truthy } from './narrowing.ts';
import type { Fact, Knowledge, Origin } from './narrowing.ts';

/** A value in a template, as far as it is known. */
export interface Typed extends Omit<Evaluated<unknown, Fact>, 'value'> {
  readonly type: Type;
  readonly origin: Origin;
}

export function typed(type: Type, origin: Origin = { root: { type }, path: [] }): Typed {
  return { type, origin, ifTrue: [narrowing(origin, truthy)], ifFalse: [narrowing(origin, falsy)] };
}

/** As in Go, a nil that passes through a variable or parentheses counts as missing. */
export function bound(value: Typed): Typed {
  return { ...value, type: nilAsMissing(value.type) };
}

function nilAsMissing(type: Type): Type {
  if (!type.some(({ kind }) => kind === 'nil')) return type;
  return type.flatMap((each) => {
    if (each.kind !== 'nil') return each;
    return each.absence ? { kind: 'missing', absence: each.absence } : MISSING;
  });
}

export class TypedScope implements WalkScope<Typed, Fact, TypedScope> {
  readonly dot: Typed;
  /** The types say that this place is never reached, so only a plain slip in it is a fault. */
  readonly isDead: boolean;
  readonly #variables: Map<string, Typed>;
  readonly #known: Knowledge;
  /** The variables that the template assigns to, and so may hold anything. */
  readonly #assigned: ReadonlySet<string>;

  private constructor(
    dot: Typed,
    isDead: boolean,
    variables: ReadonlyMap<string, Typed>,
    known: Knowledge,
    assigned: ReadonlySet<string>,
  ) {
    this.dot = dot;
    this.isDead = isDead;
    this.#variables = new Map(variables);
    this.#known = known;
    this.#assigned = assigned;
  }

  /** The start of a template. */
  static of(type: Type, isDead: boolean, assigned: ReadonlySet<string>): TypedScope {
    const dot = typed(nilAsMissing(type));
    const scope = new TypedScope(dot, isDead, new Map(), new Map(), assigned);
    scope.declare('$', dot);
    return scope;
  }

  block(): TypedScope {
    return this.branch([]);
  }

  branch(facts: readonly Fact[], dot = this.dot): TypedScope {
    const known = assume(facts, this.#known);
    const isDead = this.isDead || !known;
    return new TypedScope(dot, isDead, this.#variables, known ?? this.#known, this.#assigned);
  }

  loop(item: Typed): TypedScope {
    return this.branch([], item);
  }

  declare(name: string, value: Typed): void {
    this.#variables.set(name, this.#assigned.has(name) ? typed(ANYTHING) : value);
  }

  assign(name: string): void {
    this.declare(name, typed(ANYTHING));
  }

  variable(name: string): Typed {
    return this.now(this.#variables.get(name) ?? typed(ANYTHING));
  }

  /** The value, with what the tests around this place have shown. */
  now(value: Typed): Typed {
    const known = knownTypeOf(value.origin, this.#known);
    if (!known) return value;
    // Why it may be missing was worked out where it was read.
    const nothing = value.type.filter(isNothing);
    const kept = known.filter((each) => !isNothing(each));
    return { ...value, type: kept.length < known.length ? [...kept, ...nothing] : kept };
  }
}
