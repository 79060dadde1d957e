/** Follows the data through an expression. */
import type { Command, Expression, Pipeline } from '../../core/syntax/nodes.ts';
import { bindVariables, type Evaluated } from '../walk.ts';
import type { Scope } from './scope.ts';
import { Derived, Dict, Shape, UNKNOWN, type Value } from './shape.ts';

/** Its facts are the values that are not empty. */
export interface Result extends Evaluated<Value, Value> {
  readonly constant?: unknown;
}

export interface Surroundings {
  /** Under `missingKey: 'error'`, even a key that is only tested has to be there. */
  readonly strict: boolean;
  /** The user's functions, of which nothing is known even where they have a helper's name. */
  readonly ownFunctions: ReadonlySet<string>;
  /** Reads the template that `include` names. With no dot, it gets the page's. */
  include(name: string, dot: Value | undefined, scope: Scope): void;
}

const plain = (value: Value): Result => ({ value, ifTrue: [value], ifFalse: [] });
const valuesOf = (results: readonly Result[]) => results.map(({ value }) => value);

export class Evaluator {
  readonly #around: Surroundings;

  constructor(around: Surroundings) {
    this.#around = around;
  }

  /** Leaves the pipeline's variables to the caller, since `range` gives them other values. */
  commands({ commands }: Pipeline, scope: Scope): Result {
    let piped: Result | undefined;
    for (const command of commands) piped = this.#command(command, piped, scope);
    return piped ?? plain(UNKNOWN);
  }

  evaluate(expression: Expression, scope: Scope): Result {
    switch (expression.type) {
      case 'pipeline': {
        const result = this.commands(expression, scope);
        bindVariables(
          expression,
          expression.variables.map(() => result.value),
          scope,
        );
        return result;
      }
      case 'field': {
        const target = this.evaluate(expression.target, scope).value;
        return plain(
          expression.path.reduce((at, { name }) => this.#field(at, name, scope), target),
        );
      }
      case 'dot':
        return plain(scope.dot);
      case 'variable':
        return plain(scope.variable(expression.name));
      case 'constant':
        return { ...plain(UNKNOWN), constant: expression.value };
      case 'passed':
      case 'function':
      case 'intrinsic':
        return plain(UNKNOWN);
    }
  }

  #field(target: Value, name: string, scope: Scope): Value {
    if (target instanceof Dict) return target.entries.get(name) ?? UNKNOWN;
    if (target instanceof Derived) return target;
    const field = target.field(name);
    scope.dereference(target);
    if (this.#around.strict) scope.require(field);
    return field;
  }

  #command({ head, args }: Command, piped: Result | undefined, scope: Scope): Result {
    const isFunction = head.type === 'function' || head.type === 'intrinsic';
    const isOwn = head.type === 'function' && this.#around.ownFunctions.has(head.name);
    const name = isFunction && !isOwn ? head.name : '';
    const given: Result[] = [];
    let inner = scope;
    for (const argument of args) {
      given.push(this.evaluate(argument, inner));
      // These two stop at the first argument that settles the answer.
      if (name === 'and') inner = inner.branch(given.at(-1)!.ifTrue);
      if (name === 'or') inner = inner.branch(given.at(-1)!.ifFalse);
    }
    if (piped) given.push(piped);
    if (isFunction) return this.#function(name, given, scope);
    const result = this.evaluate(head, scope);
    return given.length === 0 ? result : called([result, ...given], scope);
  }

  #function(name: string, args: readonly Result[], scope: Scope): Result {
    const [first = plain(UNKNOWN), ...rest] = args;
    switch (name) {
      case 'and':
        return { value: UNKNOWN, ifTrue: args.flatMap(({ ifTrue }) => ifTrue), ifFalse: [] };
      case 'or':
      case 'coalesce': {
        const value = new Derived(valuesOf(args.slice(-1)));
        return { ...plain(value), ifFalse: args.flatMap(({ ifFalse }) => ifFalse) };
      }
      case 'not':
      case 'empty':
      case 'negate':
        return { value: UNKNOWN, ifTrue: first.ifFalse, ifFalse: first.ifTrue };
      case 'eq':
      case 'same':
      case 'ne':
        return compared(args, name !== 'ne');
      case 'hasKey':
      case 'get':
      case 'isKept':
        return plain(UNKNOWN);
      case 'default':
        return plain(new Derived([first.value]));
      case 'ternary':
        return plain(new Derived(valuesOf(args.slice(0, 2))));
      case 'len':
      case 'lt':
      case 'le':
      case 'gt':
      case 'ge':
        // A missing value is an error to these, even in a test.
        scope.require(new Derived(valuesOf(args)));
        return plain(UNKNOWN);
      case 'holds':
      case 'layoutData':
      case 'dotOr':
        return first;
      case 'slice':
      case 'rest':
      case 'reverse':
      case 'uniq':
        return plain(first.value);
      case 'first':
      case 'last':
        return plain(itemOf(first.value));
      case 'index':
      case 'item':
        return plain(rest.reduce((value, key) => indexed(value, key, scope), first.value));
      case 'itemsToRepeat':
        if (first.value instanceof Shape) first.value.walkedBy ??= 'repeat';
        return first;
      case 'dict':
      case 'props':
        return plain(dictOf(args));
      case 'call':
        return called([first, ...rest], scope);
      case 'callOrJoin': {
        const field = this.#field(first.value, String(rest[0]!.constant), scope);
        return plain(new Derived([field, ...valuesOf(rest)]));
      }
      case 'writeRaw':
        scope.require(first.value);
        return plain(UNKNOWN);
      case 'include':
        if (typeof first.constant !== 'string') return plain(new Derived([first.value]));
        this.#around.include(first.constant, rest[0]?.value, scope);
        return plain(UNKNOWN);
      default:
        return plain(new Derived(valuesOf(args)));
    }
  }
}

export function itemOf(list: Value): Value {
  return list instanceof Shape ? list.item() : new Derived([list]);
}

/** `ne .user nil` and `ne .name ""` test as `if` does. */
function compared(args: readonly Result[], equal: boolean): Result {
  const present = args.some(({ constant }) => constant === null || constant === '');
  const shown = present ? valuesOf(args) : [];
  return { value: UNKNOWN, ifTrue: equal ? [] : shown, ifFalse: equal ? shown : [] };
}

function called([method, ...args]: readonly [Result, ...Result[]], scope: Scope): Result {
  if (method.value instanceof Shape) method.value.called = true;
  scope.require(method.value);
  return plain(new Derived(valuesOf(args)));
}

function indexed(target: Value, { value, constant }: Result, scope: Scope): Value {
  if (typeof constant === 'string') {
    // The values of a map need not be alike, and any key may be missing from it.
    return target instanceof Dict
      ? (target.entries.get(constant) ?? UNKNOWN)
      : new Derived([target]);
  }
  scope.require(new Derived([target, value]));
  return itemOf(target);
}

function dictOf(args: readonly Result[]): Value {
  const entries = new Map<string, Value>();
  for (let at = 0; at < args.length; at += 2) {
    const key = args[at]!.constant;
    if (typeof key === 'string') entries.set(key, args[at + 1]?.value ?? UNKNOWN);
  }
  return new Dict(entries);
}
