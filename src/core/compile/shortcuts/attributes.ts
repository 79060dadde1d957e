/** The shortcuts for the helpers that print attributes and classes. */
import { LONGEST_SIMPLE_ATTRIBUTE, simpleEncodingOf } from '../../runtime/direct.ts';
import { HTML } from '../../runtime/merge/encodings.ts';
import { compareStrings } from '../../runtime/values.ts';
import type { Expression } from '../../syntax/nodes.ts';
import { soleOperand } from '../../syntax/walk.ts';
import type { Frame } from '../frame.ts';
import { emitText } from '../static-text.ts';
import { literal } from '../unit.ts';
import {
  constantText,
  emitIf,
  isNotReplaced,
  printingText,
  type Shortcut,
  type Planner,
  type PrintedCall,
} from './plan.ts';

/** For a constant name, and then any `dict`s whose keys are constants. */
export function planClasses(call: PrintedCall): Shortcut | undefined {
  const { frame, args, values } = call;
  const first = constantText(args[0])?.trim();
  if (!first || values.length !== args.length) return undefined;
  const pieces = [printingText(call, first)];
  let length = first.length + 1;
  for (let at = 1; at < args.length; at++) {
    const keys = keysOfDict(args[at]!);
    if (!keys) return undefined;
    for (const key of keys) {
      length += key.length + 1;
      const isOn = frame.call('isTrue', `${values[at]}[${literal(key)}]`);
      pieces.push(() => emitIf(frame, isOn, printingText(call, ` ${key.trim()}`.trimEnd())));
    }
  }
  return { tests: [isNotReplaced('dict'), `${length} <= r.limits.output`], pieces };
}

/** In the order of `range`, if the expression is a call of `dict` with its keys written out. */
function keysOfDict(expression: Expression): string[] | undefined {
  const bare = soleOperand(expression);
  if (bare.type !== 'pipeline' || bare.commands.length > 1) return undefined;
  const { head, args } = bare.commands[0]!;
  if (head.type !== 'function' || head.name !== 'dict' || args.length % 2 === 1) return undefined;
  const keys = args.filter((_, at) => at % 2 === 0).map(constantText);
  return keys.every((key) => key !== undefined)
    ? [...new Set(keys)].sort(compareStrings)
    : undefined;
}

/** For `selected` and `checked`. */
export function planFlag(name: string): Planner {
  return ({ frame, values }) => {
    if (values.length > 2) return undefined;
    const isOn =
      values.length === 1
        ? frame.call('isTrue', ...values)
        : frame.call('isChosen', ...values, 'r');
    return {
      tests: values.map((value) => `typeof ${value} !== "function"`),
      pieces: [() => emitIf(frame, isOn, () => emitText(frame, name))],
    };
  };
}

export function planAttrs(call: PrintedCall): Shortcut {
  const { frame, values } = call;
  return (
    planWrittenAttrs(call) ?? { tests: [frame.call('writeAttributes', 'r', ...values)], pieces: [] }
  );
}

/** For one `dict` whose keys are constants, so that only the values are left to look at. */
function planWrittenAttrs({ frame, args, values }: PrintedCall): Shortcut | undefined {
  const names = values.length === 1 && keysOfDict(args[0]!);
  if (!names || names.includes('class')) return undefined;
  const encodings = names.map(simpleEncodingOf(frame.unit.vocabulary.attributeRules));
  if (encodings.includes(false)) return undefined;

  const length = names.join('').length + names.length * LONGEST_SIMPLE_ATTRIBUTE;
  const tests = [isNotReplaced('dict'), `${length} <= r.limits.output`];
  const hasPrinted = frame.hold('false');
  const pieces = names.map((name, at) => {
    const [value, isText] = [`${values[0]}[${literal(name)}]`, encodings[at] === HTML];
    tests.push(frame.call(isText ? 'isSimpleValue' : 'isSimpleUrl', value));
    const isShown = `${value} !== null${name.startsWith('aria-') ? '' : ` && ${value} !== false`}`;
    return () =>
      emitIf(frame, isShown, () => {
        if (at > 0) emitIf(frame, hasPrinted, () => emitText(frame, ' '));
        frame.emit(`${hasPrinted} = true;`);
        emitAttribute(frame, name, value, isText);
      });
  });
  return { tests, pieces };
}

function emitAttribute(frame: Frame, name: string, value: string, isText: boolean): void {
  frame.emit(`if (typeof ${value} !== "boolean") {`);
  emitText(frame, `${name}="`);
  frame.emit(`${frame.call(isText ? 'printInAttribute' : 'printInUrlPath', 'r', value)};`);
  emitText(frame, '"');
  frame.emit(`} else if (${value}) {`);
  emitText(frame, name.startsWith('aria-') ? `${name}="true"` : name);
  frame.emit('} else {');
  if (name.startsWith('aria-')) emitText(frame, `${name}="false"`);
  frame.emit('}');
}
