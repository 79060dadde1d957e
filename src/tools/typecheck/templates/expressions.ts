/** Gives each expression its type. */
import type { Span } from '../../../core/source.ts';
import { includedName } from '../../../core/syntax/calls.ts';
import type { Command, Expression, FieldExpression, Pipeline } from '../../../core/syntax/nodes.ts';
import { soleOperand } from '../../../core/syntax/walk.ts';
import { bindVariables } from '../../walk.ts';
import { ANYTHING, identityOf, isNothing, isObjectLike, keyOfType } from '../model/types.ts';
import { literalType, NIL, NUMBER, TRUSTED } from '../model/types.ts';
import type { Operand, Spot } from './context.ts';
import { callFunction, used } from './functions.ts';
import { callIntrinsic } from './intrinsics.ts';
import { callLibrary } from './library.ts';
import { readField, readMethod } from './reading.ts';
import { bound, typed, type Typed } from './scope.ts';

export function evaluate(expression: Expression, spot: Spot): Operand {
  return { ...valueOf(expression, spot), span: expression };
}

/** Leaves the pipeline's variables to the caller, since `range` gives them other values. */
export function evaluateCommands(pipeline: Pipeline, spot: Spot): Operand {
  const { commands } = pipeline;
  spot.render.observe?.(pipeline, spot.within(spot.scope.block()));
  let piped: Operand | undefined;
  for (const [at, command] of commands.entries()) {
    const next = commands[at + 1];
    const isCallee =
      next?.head.type === 'function' && next.head.name === 'call' && !next.args.length;
    const value =
      isCallee && !piped && command.args.length === 0
        ? calleeOf(command.head, spot)
        : run(command, piped, spot);
    piped = { ...value, span: { start: commands[0]!.start, end: command.end } };
  }
  return piped!;
}

function valueOf(expression: Expression, spot: Spot): Typed {
  const { scope } = spot;
  switch (expression.type) {
    case 'pipeline': {
      const value = evaluateCommands(expression, spot);
      if (expression.variables.length === 0) return value;
      bindVariables(expression, [bound(value), bound(value)], scope);
      return bound(value);
    }
    case 'field':
      return follow(expression, expression.path.length, spot);
    case 'dot':
      return scope.now(scope.dot);
    case 'variable':
      return scope.variable(expression.name);
    case 'constant': {
      const { value } = expression;
      return typed(value === null ? NIL : typeof value === 'bigint' ? NUMBER : literalType(value));
    }
    case 'passed':
      return typed(ANYTHING);
    case 'function':
    case 'intrinsic':
      return run({ ...expression, head: expression, args: [] }, undefined, spot);
  }
}

/** Follows the first `count` names of a field's path. */
function follow(field: FieldExpression, count: number, spot: Spot): Operand {
  const start = evaluate(field.target, spot);
  let target: Operand = field.target.type === 'pipeline' ? { ...start, ...bound(start) } : start;
  // In `.a`, the dot belongs to the name as well.
  if (field.target.type === 'dot')
    target = { ...target, span: { start: field.start, end: field.start + 1 } };
  for (const [at, step] of field.path.slice(0, count).entries()) {
    const isOfDot = at === 0 && field.target.type === 'dot';
    const value = readField(target, step.name, nameSpan(step), spot, { isOfDot });
    target = { ...value, span: { start: field.start, end: step.end } };
  }
  return target;
}

/** A function that is about to be given arguments, and so is not called for being read. */
function calleeOf(expression: Expression, spot: Spot): Operand {
  const field = soleOperand(expression);
  if (field.type !== 'field') return evaluate(expression, spot);
  const step = field.path.at(-1)!;
  const target = follow(field, field.path.length - 1, spot);
  const isOfDot = field.path.length === 1 && field.target.type === 'dot';
  return { ...readMethod(target, step.name, nameSpan(step), spot, isOfDot), span: field };
}

function run(command: Command, piped: Operand | undefined, spot: Spot): Typed {
  const { head } = command;
  const isNamed = head.type === 'function' || head.type === 'intrinsic';
  if (!isNamed && command.args.length === 0 && !piped) return valueOf(head, spot);
  const own = head.type === 'function' ? spot.render.functions.get(head.name) : undefined;
  const name = isNamed && !own ? head.name : undefined;
  const callee = isNamed ? undefined : calleeOf(head, spot);
  const args = [...argumentsOf(command, name, spot), ...(piped ? [piped] : [])];

  if (name === 'include') {
    const included = includedName(command.args[0], spot.source);
    if (included !== undefined) spot.render.include(included, args[1]?.type, command, spot);
    else if (args[0]) spot.needs(used(args[0], spot));
    return typed(TRUSTED);
  }
  const result =
    name === undefined
      ? callFunction(callee ?? { ...typed(own!), span: head }, args, command, spot)
      : (head.type === 'intrinsic' ? callIntrinsic : callLibrary)(name, args, command, spot);
  return asBefore(result, isNamed ? head.name : '', callee ? [callee, ...args] : args, spot);
}

/** The same call gives the same value, so a test of `(first .a).b` holds for the next read of it. */
function asBefore(result: Typed, name: string, operands: readonly Typed[], spot: Spot): Typed {
  if (!result.type.some((each) => isNothing(each) || isObjectLike(each))) return result;
  const sources = operands.map(({ type, origin: { root, path } }) =>
    type.length === 1 && type[0]!.literal !== undefined
      ? type[0]!.literal
      : [identityOf(root), path],
  );
  const key = JSON.stringify([name, sources, keyOfType(result.type)]);
  const { results } = spot.render;
  if (!results.has(key)) results.set(key, result);
  return spot.scope.now(results.get(key)!);
}

function argumentsOf({ args }: Command, name: string | undefined, outer: Spot): Operand[] {
  let spot = outer;
  return args.map((argument, at) => {
    if (name === 'call' && at === 0) return calleeOf(argument, spot);
    const value = evaluate(argument, spot);
    if (name !== 'and' && name !== 'or') return value;
    // These two stop at the first argument that settles the answer.
    const tested = used(value, spot);
    spot = spot.within(spot.scope.branch(name === 'and' ? tested.ifTrue : tested.ifFalse));
    return tested;
  });
}

function nameSpan({ name, end }: FieldExpression['path'][number]): Span {
  return { start: end - name.length, end };
}
