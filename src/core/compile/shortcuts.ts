/**
 * Prints the result of a call piece by piece, where a constant says what the pieces are. A shortcut
 * first tests that its values are of the usual kinds. If not, the general code after it runs.
 */
import { parseFormat, type Directive } from '../runtime/format/directives.ts';
import { escapeAs, HTML, VERBATIM } from '../runtime/merge/encodings.ts';
import type { Clock } from '../runtime/time/clock.ts';
import { LAYOUT_ELEMENT } from '../runtime/time/layout.ts';
import { compareStrings } from '../runtime/values.ts';
import type { Command, Expression, Pipeline } from '../syntax/nodes.ts';
import { soleOperand } from '../syntax/walk.ts';
import type { Frame } from './frame.ts';
import { signatureOf } from './library.ts';
import { emitText } from './static-text.ts';
import { literal, type SupportName } from './unit.ts';

/** Where the call stands. */
interface Spot {
  readonly frame: Frame;
  readonly printer: SupportName;
  /** As they are written, so without a value that is piped in. */
  readonly args: readonly Expression[];
  /** The code for all of them. */
  readonly values: readonly string[];
}

interface Plan {
  readonly tests: readonly string[];
  /** Text that is not yet escaped, or what emits the code for a piece. */
  readonly pieces: readonly (string | (() => void))[];
}

type Planner = (spot: Spot) => Plan | undefined;

/** The printers that escape a string one character at a time, so that it can be cut anywhere. */
const ENCODINGS: Partial<Record<SupportName, number>> = {
  printPlain: VERBATIM,
  printInHtml: HTML,
  printInRcdata: HTML,
  printInAttribute: HTML,
};

const FOR_TEXT = new Map<string, Planner>([
  ['date', planDate],
  ['printf', planPrintf],
  ['classes', planClasses],
]);

/** A longer constant would make much code for little gain. */
const LONGEST_CONSTANT = 200;

/** What it gives emits code that, having printed, leaves the block named `label`. */
export function shortcutFor(
  frame: Frame,
  { commands, variables }: Pipeline,
  printer: SupportName,
): ((values: readonly string[], label: string) => void) | undefined {
  const command = commands.at(-1)!;
  const { head, args } = command;
  // Probes have to see the result.
  const isAllowed = !frame.unit.vocabulary.probes && variables.length === 0 && args.length > 0;
  const planner = isAllowed && plannerFor(frame, command, printer);
  // Only classes are all constant text, and so can be captured as well as printed.
  if (!planner || (frame.capture && planner !== planClasses)) return undefined;
  return (values, label) => {
    const plan = planner({ frame, printer, args, values });
    if (!plan) return;
    const isHelper = head.type === 'function' && head.name !== 'printf';
    const tests = [...(isHelper ? [isNotReplaced(head.name)] : []), ...plan.tests];
    frame.emit(`if (${tests.join(' && ')}) {`);
    for (const piece of plan.pieces) {
      if (typeof piece === 'string') emitConstant(frame, printer, piece);
      else piece();
    }
    frame.emit(`break ${label};\n}`);
  };
}

function plannerFor(frame: Frame, { head }: Command, printer: SupportName): Planner | undefined {
  const isText = printer in ENCODINGS;
  if (head.type === 'field') {
    return isText && head.path.at(-1)!.name === 'Format' ? planDate : undefined;
  }
  if (head.type !== 'function' || !signatureOf(head.name, frame.unit.vocabulary)) return undefined;
  if (isText) return FOR_TEXT.get(head.name);
  return printer === 'printApart' && head.name === 'attrs' ? planAttrs : undefined;
}

/** A render may bring a function of its own in a helper's place. */
const isNotReplaced = (helper: string) => `r.funcs[${literal(helper)}] === undefined`;

function emitConstant(frame: Frame, printer: SupportName, text: string): void {
  if (text !== '') emitText(frame, escapeAs(ENCODINGS[printer]!, text));
}

function writing(frame: Frame, writer: SupportName, ...args: (string | number)[]): () => void {
  return () => frame.emit(`${frame.call(writer, 'r', ...args)};`);
}

function constantText(expression: Expression | undefined): string | undefined {
  const value = expression?.type === 'constant' && expression.value;
  const fits = typeof value === 'string' && value.length <= LONGEST_CONSTANT;
  // Half of a surrogate pair could meet its other half in a value.
  return fits && value.isWellFormed() ? value : undefined;
}

/** The elements of a date's layout that are a field of the clock, with zeros up to a width. */
const DATE_NUMBERS = new Map<string, readonly [keyof Clock, number]>([
  ['2006', ['year', 4]],
  ['1', ['month', 1]],
  ['01', ['month', 2]],
  ['2', ['day', 1]],
  ['02', ['day', 2]],
  ['15', ['hour', 2]],
  ['04', ['minute', 2]],
  ['05', ['second', 2]],
]);

/** Serves both `date layout value` and `value.Format layout`. */
function planDate({ frame, printer, args, values }: Spot): Plan | undefined {
  const layout = constantText(args[0]);
  if (layout === undefined || values.length !== 2) return undefined;
  const clock = frame.hold();
  const pieces = layout.split(LAYOUT_ELEMENT).map((piece, at) => {
    if (at % 2 === 0) return piece;
    const number = DATE_NUMBERS.get(piece);
    if (number) return writing(frame, 'writePadded', `${clock}.${number[0]}`, number[1]);
    const element = frame.unit.constant(frame.call('elementFor', literal(piece)));
    return writing(frame, printer, `${element}(${clock})`);
  });
  return { tests: [`(${clock} = ${frame.call('plainClock', 'r', values[1]!)})`], pieces };
}

/** No number that a shortcut prints is wider. */
const WIDEST_NUMBER = 20;

function planPrintf(spot: Spot): Plan | undefined {
  const format = constantText(spot.args[0]);
  if (format === undefined) return undefined;
  const { directives, tail } = parseFormat(format);
  const values = spot.values.slice(1);
  const tests: string[] = [];
  const pieces: Plan['pieces'][number][] = [];
  const lengths = [`${format.length + directives.length * WIDEST_NUMBER}`];
  for (const directive of directives) {
    const { text, steps, spec } = directive;
    if (steps.length > 0) return undefined;
    if (spec.verb === '%') {
      pieces.push(`${text}%`);
      continue;
    }
    const value = values.shift();
    const verb = value !== undefined && planVerb(spot, directive, value);
    if (!verb) return undefined;
    if (spec.verb === 's') {
      // Two strings that touch could each hold half of a surrogate pair.
      if (text === '' && lengths.length > 1) return undefined;
      lengths.push(`${value}.length`);
    }
    tests.push(...verb.tests);
    pieces.push(text, ...verb.pieces);
  }
  if (values.length > 0) return undefined;
  const fits = `${lengths.join(' + ')} <= r.limits.output`;
  return { tests: [...tests, fits], pieces: [...pieces, tail] };
}

function planVerb({ frame, printer }: Spot, { spec }: Directive, value: string): Plan | undefined {
  const { verb, width, precision } = spec;
  if (spec.plus || spec.minus || spec.space || spec.sharp) return undefined;
  if (verb === 'd' && precision === undefined && width <= (spec.zero ? WIDEST_NUMBER : 0)) {
    const write = writing(frame, 'writePadded', value, width);
    return { tests: [frame.call('isCount', value)], pieces: [write] };
  }
  if (width > 0) return undefined;
  if (verb === 'f') {
    const write = writing(frame, 'writeFixed', value, precision ?? 6);
    return { tests: [frame.call('fitsFixed', value, precision ?? 6)], pieces: [write] };
  }
  if (verb !== 's' || precision !== undefined) return undefined;
  return { tests: [`typeof ${value} === "string"`], pieces: [writing(frame, printer, value)] };
}

/** For a constant name, and then any `dict`s whose keys are constants. */
function planClasses({ frame, printer, args, values }: Spot): Plan | undefined {
  const first = constantText(args[0])?.trim();
  if (!first || values.length !== args.length) return undefined;
  const pieces: Plan['pieces'][number][] = [first];
  let length = first.length + 1;
  for (const [at, argument] of args.entries()) {
    if (at === 0) continue;
    const keys = keysOfDict(argument);
    if (!keys) return undefined;
    for (const key of keys) {
      length += key.length + 1;
      pieces.push(() => {
        frame.emit(`if (${frame.call('isTrue', `${values[at]}[${literal(key)}]`)}) {`);
        emitConstant(frame, printer, ` ${key.trim()}`.trimEnd());
        frame.emit('}');
      });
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

function planAttrs({ frame, values }: Spot): Plan {
  return { tests: [frame.call('writeAttributes', 'r', ...values)], pieces: [] };
}
