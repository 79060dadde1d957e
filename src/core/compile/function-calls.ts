/** Code that calls a function whose arguments are evaluated: Go's, a helper, or the user's. */
import { builtins, helpers } from '../functions/signatures.ts';
import { placeIn } from '../source.ts';
import type { NameExpression } from '../syntax/nodes.ts';
import type { Frame } from './frame.ts';
import { literal, type SupportName, type Vocabulary } from './unit.ts';

interface Arity {
  readonly min: number;
  readonly max: number;
}

/** The built-in functions that decide how their own arguments are evaluated. */
export const FORMS: readonly string[] = ['and', 'or', 'call'];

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

export const builtinNames: readonly string[] = [...FORMS, ...builtins.keys()];
export const helperNames: readonly string[] = [...RENDER_HELPERS.keys(), ...helpers.keys()];

/** How many arguments one of our functions takes. Undefined for a user's. */
export function arityOf(name: string, vocabulary: Vocabulary): Arity | undefined {
  if (vocabulary.replaced.has(name)) return undefined;
  if (FORMS.includes(name)) return { min: 1, max: Infinity };
  const helper = vocabulary.helpers ? (helpers.get(name) ?? RENDER_HELPERS.get(name)) : undefined;
  return builtins.get(name) ?? helper;
}

/** Why a function cannot be given that many arguments, if it cannot. */
export function wrongCount(name: string, { min, max }: Arity, count: number): string | undefined {
  if (count >= min && count <= max) return undefined;
  const wanted = min === max ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const noun = String(wanted).endsWith(' 1') || wanted === 1 ? 'argument' : 'arguments';
  return `${name} takes ${wanted} ${noun}, but was given ${count}`;
}

export function emitFunctionCall(frame: Frame, callee: NameExpression, args: string[]): string {
  const { name } = callee;
  const { vocabulary, needs, source } = frame.unit;
  const builtin = vocabulary.replaced.has(name) ? undefined : builtins.get(name);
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
  const reason = wrongCount(name, helper, args.length);
  return reason
    ? frame.call('refuse', '"value"', literal(reason))
    : `(${helper.code(frame, args)})`;
}

/** Lowered markup gets the engine's own `include`, whatever the user has replaced. */
export function emitIntrinsicCall(frame: Frame, name: string, args: string[]): string {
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
