/** The shortcuts for the helpers that print attributes and classes. */
import {
  LONGEST_SIMPLE_ATTRIBUTE,
  LONGEST_SIMPLE_VALUE,
  simpleEncodingOf,
} from '../../runtime/direct.ts';
import { HTML, URL_PATH } from '../../runtime/merge/encodings.ts';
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
  type Planner,
  type PrintedCall,
  type Shortcut,
} from './plan.ts';

/** One of some words that have a space between them. */
interface Word {
  /** Code that says whether it is there. Without any, it always is. */
  readonly test: string | undefined;
  /** Emits the code that prints it after `space`. */
  readonly emit: (space: string) => void;
}

function emitWords(frame: Frame, words: readonly Word[]): void {
  // If the first is always there, each of the others knows that a space comes before it.
  const hasBegun = words[0]?.test && frame.hold('false');
  for (const [at, { test, emit }] of words.entries()) {
    emitIf(frame, test, () => {
      if (!hasBegun) return emit(at > 0 ? ' ' : '');
      if (at > 0) emitIf(frame, hasBegun, () => emitText(frame, ' '));
      frame.emit(`${hasBegun} = true;`);
      emit('');
    });
  }
}

/** For strings, and `dict`s whose keys are constants. */
export function planClasses(call: PrintedCall): Shortcut | undefined {
  const { frame, args, values } = call;
  const tests = [isNotReplaced('dict')];
  const words: Word[] = [];
  let length = 0;
  for (const [at, value] of values.entries()) {
    const constant = constantText(args[at]);
    const names = constant === undefined ? args[at] && keysOfDict(args[at]) : [constant];
    if (!names) {
      length += LONGEST_SIMPLE_VALUE + 1;
      tests.push(frame.call('isSimpleClass', value));
      words.push({ test: value, emit: (space) => emitClass(call, space, value) });
    }
    for (const name of names ?? []) {
      if (name.trim() === '') return undefined;
      length += name.length + 1;
      const test = constant ? undefined : frame.call('isTrue', `${value}[${literal(name)}]`);
      words.push({ test, emit: (space) => printingText(call, space + name.trim())() });
    }
  }
  tests.push(`${length} <= r.limits.output`);
  return { tests, pieces: [() => emitWords(frame, words)] };
}

function emitClass(call: PrintedCall, space: string, value: string): void {
  printingText(call, space)();
  call.frame.print(call.printer, value);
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
  if (!names) return undefined;
  const encodings = names.map(simpleEncodingOf(frame.unit.vocabulary.attributeRules));
  // Only a rule of the user's can make a URL of `class`.
  if (encodings.includes(false) || encodings[names.indexOf('class')] === URL_PATH) return undefined;

  const length = names.join('').length + names.length * LONGEST_SIMPLE_ATTRIBUTE;
  const tests = [isNotReplaced('dict'), `${length} <= r.limits.output`];
  const words = names.map((name, at): Word => {
    const value = `${values[0]}[${literal(name)}]`;
    const isUrl = encodings[at] !== HTML;
    const isAria = name.startsWith('aria-');
    const isSimple = name === 'class' ? 'isSimpleClass' : isUrl ? 'isSimpleUrl' : 'isSimpleValue';
    tests.push(frame.call(isSimple, value));
    const hasValue = `${value} !== null${isAria ? '' : ` && ${value} !== false`}`;
    const emit = () => {
      emitText(frame, name);
      emitIf(frame, isAria ? undefined : `${value} !== true`, () => {
        emitText(frame, '="');
        frame.print(isUrl ? 'printInUrlPath' : 'printInAttribute', value);
        emitText(frame, '"');
      });
    };
    return { test: name === 'class' ? value : hasValue, emit };
  });
  return { tests, pieces: [() => emitWords(frame, words)] };
}
