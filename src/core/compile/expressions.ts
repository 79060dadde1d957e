/** Code that evaluates pipelines. Each function emits statements, and gives a name or a literal. */
import { dateMethodNames } from '../runtime/time/methods.ts';
import { placeIn, type Span } from '../source.ts';
import { includedName } from '../syntax/calls.ts';
import type {
  Command,
  Expression,
  FieldExpression,
  IntrinsicExpression,
  NameExpression,
  Pipeline,
} from '../syntax/nodes.ts';
import { soleOperand } from '../syntax/walk.ts';
import { UNDECLARED, type Frame } from './frame.ts';
import { calledCode, emitFunctionCall, emitIntrinsicCall } from './function-calls.ts';
import { isCarrier, isForm, signatureOf } from './library.ts';
import { literal } from './unit.ts';

/** A command's arguments, with the value piped into it, if any, already evaluated. */
interface Call extends Span {
  readonly args: readonly Expression[];
  readonly piped: string | undefined;
  readonly before?: BeforeCall | undefined;
}

/** Emits code that runs once a call's arguments are evaluated. A method's receiver comes last. */
type BeforeCall = (values: readonly string[]) => void;

export function emitPipeline(frame: Frame, pipeline: Pipeline): string {
  const value = emitCommands(frame, pipeline);
  if (pipeline.variables.length === 0) return value;
  const bound = frame.hold(asBound(value));
  for (const target of variableTargets(frame, pipeline)) frame.emit(`${target} = ${bound};`);
  return bound;
}

/**
 * For a value that is tested, printed or computed with. A method that declares parameters is called
 * there. Anywhere else it is only handed on, as to a variable or to a user's function.
 */
export function emitUsed(frame: Frame, expression: Expression): string {
  const bare = soleOperand(expression);
  if (bare.type === 'field') return emitPath(frame, bare, bare.path.length, true);
  return emitCalled(frame, emitOperand(frame, expression));
}

export function emitCalled(frame: Frame, value: string): string {
  const code = calledCode(frame, value);
  return code === value ? value : frame.hold(code);
}

/** In Go, a nil that leaves a pipeline is no longer told from a missing value. */
export const asBound = (value: string): string => `${value} ?? undefined`;

export function emitCommands(
  frame: Frame,
  { commands }: Pipeline,
  beforeLast?: BeforeCall,
): string {
  let piped: string | undefined;
  for (const command of withPipedCallee(commands)) {
    piped = emitCommand(
      frame,
      command,
      piped,
      command === commands.at(-1) ? beforeLast : undefined,
    );
  }
  return piped!;
}

/** `.f | call` is `call .f`, and must not call `.f` on the way. */
function withPipedCallee(commands: readonly Command[]): readonly Command[] {
  const [first, second, ...rest] = commands;
  const isCall = second?.head.type === 'function' && second.head.name === 'call';
  if (!isCall || first!.args.length + second.args.length > 0) return commands;
  return first!.head.type === 'field' ? [{ ...second, args: [first!.head] }, ...rest] : commands;
}

/** The locals that a pipeline sets, declared if they are new. */
export function variableTargets(frame: Frame, pipeline: Pipeline): string[] {
  return pipeline.variables.map((name) => {
    if (!pipeline.assigns) return frame.declare(name);
    if (frame.read(name) && !frame.owns(name)) {
      const reason = `${name} cannot be assigned inside the children of a part or data-g-use`;
      throw frame.unit.error('markup', reason, pipeline, 'Declare a new variable with :=.');
    }
    return emitVariable(frame, name, pipeline);
  });
}

function emitCommand(
  frame: Frame,
  command: Command,
  piped: string | undefined,
  before?: BeforeCall,
): string {
  const { head, args, start, end } = command;
  if (args.length > 0 || piped !== undefined) {
    return emitHead(frame, head, { args, piped, before, start, end });
  }
  if (head.type === 'constant' && head.value === null) {
    return emitRefusal(frame, head, 'nil can only be an argument');
  }
  return emitOperand(frame, head);
}

function emitHead(frame: Frame, head: Expression, call: Call): string {
  if (head.type === 'function' || head.type === 'intrinsic') return emitCall(frame, head, call);
  if (head.type === 'field') return emitMethodCall(frame, head, call);
  return emitRefusal(frame, head, 'this is not a function or a method, so it takes no arguments');
}

function emitCall(frame: Frame, callee: NameExpression | IntrinsicExpression, call: Call): string {
  const { name } = callee;
  const { vocabulary, source } = frame.unit;
  const origin = callee.type === 'intrinsic' ? 'builtin' : signatureOf(name, vocabulary)?.origin;
  const isOurs = origin !== undefined;
  if (isOurs && isForm(name)) {
    const isBare = call.args.length === 0 && call.piped === undefined;
    if (isBare) return emitRefusal(frame, call, `${name} needs an argument`);
    if (name === 'call') return emitValueCall(frame, call);
    return emitShortCircuit(frame, call, name === 'and' ? '!' : '');
  }

  const args = emitArguments(frame, call, origin === 'builtin' && !isCarrier(name));
  const included = isOurs && name === 'include' ? includedName(call.args[0], source) : undefined;
  if (included !== undefined) args[0] = literal(included);
  if (callee.type === 'intrinsic') return emitIntrinsicCall(frame, name, args);
  call.before?.(args);
  const result = emitFunctionCall(frame, callee, args);
  if (isOurs)
    frame.probe((them) => them.call(placeIn(source, call), name, call.args), result, ...args);
  return result;
}

/** Gives the first argument that settles the answer, and evaluates none after it. */
function emitShortCircuit(frame: Frame, { args, piped }: Call, negation: '!' | ''): string {
  const result = frame.hold();
  const label = frame.label();
  const emitTest = (argument: Expression, index: number) => {
    frame.step(() => frame.emit(`${result} = ${emitUsed(frame, argument)};`));
    if (index === args.length - 1 && piped === undefined) return;
    frame.at(argument);
    frame.emit(`if (${negation}${frame.call('isTrue', result)}) break ${label};`);
  };
  frame.skippable(`${label}: {`, () => args.forEach(emitTest));
  frame.emit(piped === undefined ? '}' : `${result} = ${piped};\n}`);
  return result;
}

function emitValueCall(frame: Frame, call: Call): string {
  const [first, ...rest] = call.args;
  const field = first && soleOperand(first);
  if (field?.type !== 'field') {
    const [callee, ...args] = emitArguments(frame, call);
    return frame.hold(frame.call('callValue', callee!, 'undefined', `[${args.join(', ')}]`));
  }
  const receiver = emitPath(frame, field, field.path.length - 1);
  frame.at(field);
  const callee = frame.hold(frame.call('member', 'r', receiver, literal(field.path.at(-1)!.name)));
  const args = emitArguments(frame, { ...call, args: rest });
  return frame.hold(frame.call('callValue', callee, receiver, `[${args.join(', ')}]`));
}

function emitOperand(frame: Frame, operand: Expression): string {
  switch (operand.type) {
    case 'constant':
      return typeof operand.value === 'bigint' && operand.value >= 2n ** 63n
        ? emitRefusal(frame, operand, 'this is too large for an integer')
        : literal(operand.value);
    case 'dot':
      return frame.dot;
    case 'passed':
      return frame.hold('children?.passed');
    case 'variable':
      // A copy, since a later argument may assign the variable.
      return frame.hold(emitVariable(frame, operand.name, operand));
    case 'pipeline':
      return emitPipeline(frame, operand);
    case 'field':
      return emitPath(frame, operand, operand.path.length);
    case 'function':
    case 'intrinsic': {
      const { start, end } = operand;
      return emitHead(frame, operand, { args: [], piped: undefined, start, end });
    }
  }
}

/** JavaScript takes only so many arguments in one call. */
const MOST_ARGUMENTS = 10_000;

function emitArguments(frame: Frame, call: Call, areUsed = false): string[] {
  if (call.args.length > MOST_ARGUMENTS) {
    throw frame.unit.error('limit', `a call takes at most ${MOST_ARGUMENTS} arguments`, call);
  }
  const values = call.args.map((argument) => (areUsed ? emitUsed : emitOperand)(frame, argument));
  frame.at(call);
  if (call.piped === undefined) return values;
  return [...values, areUsed ? emitCalled(frame, call.piped) : call.piped];
}

function emitVariable(frame: Frame, name: string, span: Span): string {
  const local = frame.read(name);
  const refuse = () => emitRefusal(frame, span, `${name} has not been declared with := here`);
  if (!local) return refuse();
  if (frame.mayBeUndeclared(local)) {
    frame.emit(`if (${local} === ${UNDECLARED}) {`);
    refuse();
    frame.emit('}');
  }
  return local;
}

/** Go accepts some mistakes until they are run, so templates with one in a dead branch work. */
function emitRefusal(frame: Frame, span: Span, reason: string): string {
  frame.at(span);
  return frame.hold(frame.call('refuse', '"value"', literal(reason)));
}

/** Values, not methods, that the language puts on its objects. A bare read would find them. */
const BUILT_IN_KEYS = new Set(
  `__proto__ constructor prototype arguments caller callee length size buffer byteLength byteOffset
  maxByteLength resizable growable detached BYTES_PER_ELEMENT source flags global ignoreCase
  multiline dotAll unicode unicodeSets sticky hasIndices`.split(/\s+/),
);

/** Follows the first `count` names of a field's path. */
function emitPath(frame: Frame, field: FieldExpression, count: number, isUsed = false): string {
  let target = emitOperand(frame, field.target);
  if (field.target.type === 'pipeline') target = frame.hold(asBound(target));
  for (const [index, { name, end }] of field.path.slice(0, count).entries()) {
    frame.at({ start: field.start, end });
    const value = emitField(frame, target, name, isUsed && index === count - 1);
    const { source } = frame.unit;
    frame.probe(
      (them) => them.field(source, field, index),
      target,
      value,
      () => frame.read('$')!,
    );
    target = value;
  }
  return target;
}

function emitField(frame: Frame, target: string, name: string, isUsed: boolean): string {
  const key = literal(name);
  const settled = (code: string) => (isUsed ? frame.call('called', code) : code);
  if (BUILT_IN_KEYS.has(name)) {
    // A list has its `length` as its own.
    return frame.hold(
      settled(frame.call(name === 'length' ? 'field' : 'sharedField', 'r', target, key)),
    );
  }
  // Read in line, so that each place in a template learns the shape of its own data.
  const value = frame.hold(`${target}?.[${key}]`);
  const settle = dateMethodNames.includes(name) ? 'settleDateField' : 'settleField';
  const inherited = `${frame.unit.use('objectPrototype')}[${key}]`;
  frame.emit(
    `if (${value} === undefined || typeof ${value} === "function" || ${inherited} !== undefined) ` +
      `${value} = ${settled(frame.call(settle, 'r', target, key, value))};`,
  );
  return value;
}

function emitMethodCall(frame: Frame, field: FieldExpression, call: Call): string {
  const target = emitPath(frame, field, field.path.length - 1);
  const { name } = field.path.at(-1)!;
  const key = literal(name);
  const result = frame.hold();
  const args = frame.skippable(`if (${target} !== undefined) {`, () => emitArguments(frame, call));
  frame.at(field);
  call.before?.([...args, target]);
  frame.emit(`${result} = ${frame.call('invoke', 'r', target, key, `[${args.join(', ')}]`)};`);
  frame.probe((them) => them.method(placeIn(frame.unit.source, call), name), target, ...args);
  frame.emit('} else {');
  frame.at(field);
  frame.emit(`${frame.call('missingField', 'r', target, key)};\n}`);
  return result;
}
