/** Code that calls a function whose arguments are evaluated: Go's, a helper, or the user's. */
import { placeIn } from '../source.ts';
import type { NameExpression } from '../syntax/nodes.ts';
import type { Frame } from './frame.ts';
import { isCarrier, notAlone, signatureOf, wrongCount, type Signature } from './library.ts';
import { isSupportName, literal, type SupportName } from './unit.ts';

export function emitFunctionCall(frame: Frame, callee: NameExpression, args: string[]): string {
  const { name } = callee;
  const { vocabulary, needs, source } = frame.unit;
  const ours = signatureOf(name, vocabulary);
  if (ours?.origin === 'builtin') return frame.hold(libraryCall(frame, callee, ours, args));

  const own = frame.hold(`r.funcs[${literal(name)}]`);
  const callOwn = frame.call('ready', `${own}(${args.join(', ')})`);
  if (!ours && !needs.has(name)) needs.set(name, placeIn(source, callee));
  // A render's own function of that name gets a method as it is, and may call it with arguments.
  const used = ours && !isCarrier(name) ? args.map((value) => calledCode(frame, value)) : args;
  const fallback = ours && `${own} === undefined ? ${libraryCall(frame, callee, ours, used)} : `;
  frame.emit(`${own} = ${fallback ?? ''}${callOwn};`);
  return own;
}

/** The value, or its result if it is a method that has not been called. */
export function calledCode(frame: Frame, value: string): string {
  const isLiteral = !/^[a-z]\d+$/.test(value);
  if (isLiteral) return value;
  return `typeof ${value} === "function" ? ${frame.call('called', value)} : ${value}`;
}

function libraryCall(
  frame: Frame,
  callee: NameExpression,
  signature: Signature,
  args: string[],
): string {
  const reason = wrongCount(signature, args.length);
  if (reason) return frame.call('refuse', '"value"', literal(reason));
  const { name, exported } = signature;
  const mayMark = callee === frame.marking;
  if (name === 'once' && mayMark) return callWithRender(frame, 'openOnce', args);
  if (signature.standsAlone && !mayMark) {
    return frame.call('refuse', '"context"', ...notAlone(name).map(literal));
  }
  // `dict` with its keys written out is an object literal, whose shape the optimiser then knows.
  if (name === 'dict' && hasLiteralKeys(args)) {
    return `(${objectLiteral(args, (value) => `${value} ?? null`)})`;
  }
  return exported ? callWithRender(frame, exported, args) : includeCall(frame, args);
}

function hasLiteralKeys(pairs: string[]): boolean {
  return pairs.length % 2 === 0 && pairs.every((code, at) => at % 2 === 1 || code.startsWith('"'));
}

function callWithRender(frame: Frame, name: SupportName, args: string[]): string {
  return `${frame.unit.use(name)}.call(${['r', ...args].join(', ')})`;
}

function includeCall(frame: Frame, [name, dot = 'r.data']: string[]): string {
  return frame.call('includeMarkup', 'r', name!, dot, 'depth');
}

/** Lowered markup gets the engine's own `include`, whatever the user has replaced. */
export function emitIntrinsicCall(frame: Frame, name: string, args: string[]): string {
  if (name === 'include') return frame.hold(includeCall(frame, args));
  if (name === 'layoutData') return frame.hold(`r.layoutData ?? ${args[0]}`);
  if (name === 'props') return frame.hold(objectLiteral(args));
  if (!isSupportName(name)) throw new TypeError(`There is no intrinsic named ${name}.`);
  return frame.hold(callWithRender(frame, name, args));
}

function objectLiteral(pairs: string[], spell = (value: string) => value): string {
  const entries = pairs.flatMap((key, index) => {
    // Only in brackets is this key a plain one.
    const spelling = key === '"__proto__"' ? `[${key}]` : key;
    return index % 2 === 0 ? `${spelling}: ${spell(pairs[index + 1]!)}` : [];
  });
  return `{ ${entries.join(', ')} }`;
}
