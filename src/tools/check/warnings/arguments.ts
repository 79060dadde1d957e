/**
 * Arguments that our functions accept, though the result is not what was meant. `check` passes the
 * constants of a call, and a render its real values. No text holds a value from the data.
 */
import { toFloat, toInteger } from '../../../core/functions/numbers.ts';
import { defaultLimits } from '../../../core/limits.ts';
import { parseFormat } from '../../../core/runtime/format/directives.ts';
import { sprintf } from '../../../core/runtime/format/printf.ts';
import { kindOf } from '../../../core/runtime/values.ts';
import { patternSlip } from './date-patterns.ts';
import type { Slip } from './subject.ts';

/** Stands for an argument that only a render knows. No verb of `printf` objects to an empty list. */
export const UNKNOWN_ARGUMENT: unknown = Object.freeze([]);

/** `result` is undefined where the call has not been run. */
type ArgumentRule = (args: readonly unknown[], result?: unknown) => Slip | undefined;

const FOR_FRACTIONS = {
  add: 'Write addf.',
  sub: 'Write subf.',
  mul: 'Write mulf.',
  div: 'Write divf.',
  mod: 'If that is meant, write (int …) around it.',
  max: 'Write ternary a b (gt a b).',
  min: 'Write ternary a b (lt a b).',
};

export const ARGUMENT_RULES: ReadonlyMap<string, ArgumentRule> = new Map([
  ['printf', printfSlip],
  ['date', ([pattern, value]) => patternSlip(pattern) ?? millisecondsSlip(value)],
  ['toDate', ([pattern]) => patternSlip(pattern)],
  ['dict', dictSlip],
  ...Object.entries(FOR_FRACTIONS).map(([name, remedy]): [string, ArgumentRule] => [
    name,
    (args) => fractionSlip(name, remedy, args) ?? textSlip(name, args, toInteger),
  ]),
  ['int', (args) => textSlip('int', args, toInteger)],
  ...['addf', 'subf', 'mulf', 'divf', 'round', 'ceil', 'floor', 'float64'].map(
    (name): [string, ArgumentRule] => [name, (args) => textSlip(name, args, toFloat)],
  ),
]);

const VERB = /^[vTtbcdoOqxXUeEfFgGs%]$/;

/** How `printf` marks a fault: the verb, and then the argument's type or what is wrong. */
const FAULT_MARK = /%!(.?)\((MISSING|EXTRA|BAD[A-Z]+|<nil>|[^=()]+(?==))/su;

function printfSlip([format, ...args]: readonly unknown[], result: unknown): Slip | undefined {
  if (typeof format !== 'string') return undefined;
  if (parseFormat(format).directives.some(({ spec }) => !VERB.test(spec.verb))) {
    const advice = 'Write %% for a percent sign, or %v for any value.';
    return ['printf', `printf prints an error here, since a % begins no verb. ${advice}`];
  }
  const holdsMark = (value: unknown) => typeof value === 'string' && value.includes('%!');
  if (args.some(holdsMark)) return undefined;
  const output = result ?? sprintf(format, args, { timeZone: 'UTC', limits: defaultLimits });
  const [, verb = '', fault] = FAULT_MARK.exec(output as string) ?? [];
  const isUndecided = /^BAD(?:WIDTH|PREC)/.test(fault ?? '') && args.includes(UNKNOWN_ARGUMENT);
  if (fault === undefined || isUndecided) return undefined;
  return ['printf', `printf prints an error here, since ${printfAdvice(verb, fault)}`];
}

function printfAdvice(verb: string, fault: string): string {
  if (fault === 'EXTRA') return 'it has more arguments than verbs. Add a %v for each.';
  if (fault === 'MISSING' || fault === 'BADINDEX') {
    return `%${verb} has no argument. Give it one, or write %% for a percent sign.`;
  }
  if (fault.startsWith('BAD')) return 'a * needs a whole number. Write (int …) around it.';
  if (fault === '<nil>') return `%${verb} got a missing value. Test it first, with {{with}}.`;
  if (fault === 'string' && 'deEfFgG'.includes(verb)) {
    const convert = verb === 'd' ? 'int' : 'addf';
    return `%${verb} got a string. Make a number of it with (${convert} …).`;
  }
  if (fault === 'float64' && verb === 'd') return '%d got a fraction. Write %.0f to round it.';
  return `%${verb} does not suit a value of type ${fault}. Write %v, which suits any.`;
}

/** No page shows the year 5138, and any time after March 1973 has more milliseconds than this. */
const TOO_MANY_SECONDS = 1e11;

function millisecondsSlip(value: unknown): Slip | undefined {
  if (kindOf(value) !== 'number' || Math.abs(Number(value)) < TOO_MANY_SECONDS) return undefined;
  return ['date', 'date takes seconds, and this looks like milliseconds. Write (div … 1000).'];
}

function dictSlip(args: readonly unknown[]): Slip | undefined {
  if (args.length % 2 === 1) {
    return ['arguments', 'dict takes keys and values in pairs. Give its last key a value.'];
  }
  const keys = args.filter((key, at) => at % 2 === 0 && typeof key === 'string');
  if (new Set(keys).size === keys.length) return undefined;
  return ['arguments', 'this dict has a key twice, so the first value is lost. Remove one.'];
}

function fractionSlip(name: string, remedy: string, args: readonly unknown[]): Slip | undefined {
  if (!args.some((value) => Math.abs(toFloat(value) % 1) > 0)) return undefined;
  return ['arithmetic', `${name} works on whole numbers, so a fraction is lost. ${remedy}`];
}

/** Text that the function reads as another number than a person would. */
function textSlip(
  name: string,
  args: readonly unknown[],
  read: (value: unknown) => number | bigint,
): Slip | undefined {
  for (const text of args) {
    if (typeof text !== 'string' || text === '' || Number(read(text)) === Number(text)) continue;
    if (toFloat(text) === Number(text)) {
      const how = text.includes('.') ? 'as 0' : 'as octal, or as 0';
      return ['arithmetic', `${name} reads this string ${how}. Make a number of it with (addf …).`];
    }
    if (Number(read(text)) !== 0) continue;
    return ['arithmetic', `${name} reads a string that is no number as 0. Pass it a number.`];
  }
  return undefined;
}
