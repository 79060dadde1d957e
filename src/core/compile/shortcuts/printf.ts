/** The shortcuts for a `printf` whose format is a constant. */
import { isHarmlessUrl } from '../../runtime/escapers/url.ts';
import { parseFormat, type Spec } from '../../runtime/format/directives.ts';
import { constantText, printingText, writing, type Shortcut, type PrintedCall } from './plan.ts';

/** No number that a shortcut prints is wider. */
const WIDEST_NUMBER = 20;

export function planPrintf(call: PrintedCall): Shortcut | undefined {
  const format = constantText(call.args[0]);
  if (format === undefined) return undefined;
  const { directives, tail } = parseFormat(format);
  const values = call.values.slice(1);
  const tests: string[] = [];
  const pieces: (() => void)[] = [];
  const lengths = [`${format.length + directives.length * WIDEST_NUMBER}`];
  for (const { text, steps, spec } of directives) {
    if (steps.length > 0) return undefined;
    if (spec.verb === '%') {
      pieces.push(printingText(call, `${text}%`));
      continue;
    }
    const value = values.shift();
    const verb = value !== undefined && planVerb(call, spec, value);
    if (!verb) return undefined;
    if (spec.verb === 's' || spec.verb === 'v') {
      // Two strings that touch could each hold half of a surrogate pair.
      if (text === '' && lengths.length > 1) return undefined;
      lengths.push(`(typeof ${value} === "string" ? ${value}.length : 0)`);
    }
    tests.push(...verb.tests);
    pieces.push(printingText(call, text), ...verb.pieces);
  }
  if (values.length > 0) return undefined;
  const fits = `${lengths.join(' + ')} <= r.limits.output`;
  return { tests: [...tests, fits], pieces: [...pieces, printingText(call, tail)] };
}

/** In a path, `%` is left alone before two hex digits, so no such escape may span two pieces. */
const MAY_SPLIT_ESCAPE = /%%|%[sv][\da-fA-F%]/;

export function planUrlPrintf(call: PrintedCall): Shortcut | undefined {
  const format = constantText(call.args[0]);
  if (format === undefined || MAY_SPLIT_ESCAPE.test(format)) return undefined;
  if (call.printer !== 'printAsUrl') return planPrintf(call);
  return isHarmlessUrl(format) ? planPrintf({ ...call, printer: 'printInUrlPath' }) : undefined;
}

function planVerb(
  { frame, printer }: PrintedCall,
  spec: Spec,
  value: string,
): Shortcut | undefined {
  const { verb, width, precision } = spec;
  if (spec.plus || spec.minus || spec.space || spec.sharp || spec.namesFields) return undefined;
  const isCount = () => frame.call('isCount', value);
  if (verb === 'd' && precision === undefined && width <= (spec.zero ? WIDEST_NUMBER : 0)) {
    return { tests: [isCount()], pieces: [writing(frame, 'writePadded', value, width)] };
  }
  if (width > 0) return undefined;
  if (verb === 'f') {
    const write = writing(frame, 'writeFixed', value, precision ?? 6);
    return { tests: [frame.call('fitsFixed', value, precision ?? 6)], pieces: [write] };
  }
  if ((verb !== 's' && verb !== 'v') || precision !== undefined) return undefined;
  const isString = `typeof ${value} === "string"`;
  const test = verb === 's' ? isString : `(${isString} || ${isCount()})`;
  return { tests: [test], pieces: [writing(frame, printer, value)] };
}
