/** Code that calls functions: Go's, the engine's helpers, the user's, and those of lowered markup. */
import { builtins, helpers } from '../functions/signatures.ts';
import { placeIn } from '../source.ts';
import type { Expression, NameExpression } from '../syntax/nodes.ts';
import { emitArguments, emitOperand, emitPath, emitRefusal, type Call } from './expressions.ts';
import type { Frame } from './frame.ts';
import { literal, type SupportName } from './unit.ts';

interface Arity {
  readonly min: number;
  readonly max: number;
}

/** Built-in functions that decide how their own arguments are evaluated. */
const FORMS = new Map<string, (frame: Frame, call: Call) => string>([
  ['and', (frame, call) => emitShortCircuit(frame, call, '!')],
  ['or', (frame, call) => emitShortCircuit(frame, call, '')],
  ['call', emitValueCall],
]);

type Helper = Arity & { code(frame: Frame, args: string[]): string };

/** Helpers that look at the render itself. */
const RENDER_HELPERS = new Map<string, Helper>([
  ['locals', { min: 0, max: 0, code: () => 'r.locals ?? {}' }],
  ['viewName', { min: 0, max: 0, code: () => 'r.page.name' }],
  [
    'include',
    {
      min: 1,
      max: 2,
      code: (frame, [name, dot = 'r.data']) =>
        frame.call('includeMarkup', 'r', name!, dot, 'depth'),
    },
  ],
]);

export const builtinNames: readonly string[] = [...FORMS.keys(), ...builtins.keys()];
export const helperNames: readonly string[] = [...RENDER_HELPERS.keys(), ...helpers.keys()];

export function emitFunctionCall(frame: Frame, callee: NameExpression, call: Call): string {
  const { name } = callee;
  const { vocabulary, needs, source } = frame.unit;
  const replaced = vocabulary.replaced.has(name);
  const form = replaced ? undefined : FORMS.get(name);
  if (form) {
    const isBare = call.args.length === 0 && call.piped === undefined;
    return isBare ? emitRefusal(frame, call, `${name} needs an argument`) : form(frame, call);
  }

  const args = emitArguments(frame, call);
  const builtin = replaced ? undefined : builtins.get(name);
  if (builtin) return frame.hold(checked(frame, name, imported(builtin), args));

  const own = frame.hold(`r.funcs[${literal(name)}]`);
  const callOwn = frame.call('ready', `${own}(${args.join(', ')})`);
  const helper = vocabulary.helpers ? helperNamed(name, args) : undefined;
  if (!helper && !needs.has(name)) needs.set(name, placeIn(source, callee));
  const fallback = helper && `${own} === undefined ? ${checked(frame, name, helper, args)} : `;
  frame.emit(`${own} = ${fallback ?? ''}${callOwn};`);
  return own;
}

/** `dict` with its keys written out is an object literal, whose shape the optimiser then knows. */
const LITERAL_DICT: Helper = {
  min: 0,
  max: Infinity,
  code: (_frame, args) => objectLiteral(args, (value) => `${value} ?? null`),
};

function helperNamed(name: string, args: string[]): Helper | undefined {
  const hasLiteralKeys = args.every((code, index) => index % 2 === 1 || code.startsWith('"'));
  if (name === 'dict' && args.length % 2 === 0 && hasLiteralKeys) return LITERAL_DICT;
  const signature = helpers.get(name);
  return signature ? imported(signature) : RENDER_HELPERS.get(name);
}

function imported({ exported, min, max }: Arity & { exported: string }): Helper {
  return { min, max, code: (frame, args) => callWithRender(frame, exported, args) };
}

function callWithRender(frame: Frame, name: string, args: string[]): string {
  return `${frame.unit.use(name as SupportName)}.call(${['r', ...args].join(', ')})`;
}

function checked(frame: Frame, name: string, helper: Helper, args: string[]): string {
  const { min, max } = helper;
  if (args.length >= min && args.length <= max) return `(${helper.code(frame, args)})`;
  const wanted = min === max ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const noun = String(wanted).endsWith(' 1') || wanted === 1 ? 'argument' : 'arguments';
  const reason = `${name} takes ${wanted} ${noun}, but was given ${args.length}`;
  return frame.call('refuse', '"value"', literal(reason));
}

/** Gives the first argument that settles the answer, and evaluates none after it. */
function emitShortCircuit(frame: Frame, { args, piped }: Call, negation: '!' | ''): string {
  const result = frame.hold();
  const label = frame.label();
  const emitTest = (argument: Expression, index: number) => {
    frame.step(() => frame.emit(`${result} = ${emitOperand(frame, argument)};`));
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
  const field = first && withoutParentheses(first);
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

function withoutParentheses(expression: Expression): Expression {
  if (expression.type !== 'pipeline' || expression.variables.length > 0) return expression;
  const [only, ...more] = expression.commands;
  return more.length + only!.args.length > 0 ? expression : withoutParentheses(only!.head);
}

/** Lowered markup gets the engine's own `and` and `include`, whatever the user has replaced. */
export function emitIntrinsicCall(frame: Frame, name: string, call: Call): string {
  const form = FORMS.get(name);
  if (form) return form(frame, call);
  const args = emitArguments(frame, call);
  const helper = RENDER_HELPERS.get(name);
  if (helper) return frame.hold(helper.code(frame, args));
  if (name === 'layoutData') return frame.hold(`r.layoutData ?? ${args[0]}`);
  return frame.hold(name === 'props' ? objectLiteral(args) : callWithRender(frame, name, args));
}

function objectLiteral(pairs: string[], spell = (value: string) => value): string {
  const entries = pairs.flatMap((key, index) => {
    // Only in brackets is this key a plain one.
    const spelling = key === '"__proto__"' ? `[${key}]` : key;
    return index % 2 === 0 ? `${spelling}: ${spell(pairs[index + 1]!)}` : [];
  });
  return `{ ${entries.join(', ')} }`;
}
