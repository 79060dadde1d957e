/** The shortcut for a date whose layout is a constant. */
import type { Clock } from '../../runtime/time/clock.ts';
import { LAYOUT_ELEMENT } from '../../runtime/time/layout.ts';
import { literal } from '../unit.ts';
import { constantText, printingText, writing, type Shortcut, type PrintedCall } from './plan.ts';

/** The elements of a layout that are a field of the clock, with zeros up to a width. */
const NUMBERS = new Map<string, readonly [keyof Clock, number]>([
  ['2006', ['year', 4]],
  ['1', ['month', 1]],
  ['01', ['month', 2]],
  ['2', ['day', 1]],
  ['02', ['day', 2]],
  ['15', ['hour', 2]],
  ['04', ['minute', 2]],
  ['05', ['second', 2]],
]);

/** Only the elements for a zone can print a character that is escaped, which is `+`. */
const ZONE = /^(?:MST|[-Z])/;

/** Serves both `date layout value` and `value.Format layout`. */
export function planDate(call: PrintedCall): Shortcut | undefined {
  const { frame, printer, args, values } = call;
  const layout = constantText(args[0]);
  if (layout === undefined || values.length !== 2) return undefined;
  const clock = frame.hold();
  const pieces = layout.split(LAYOUT_ELEMENT).map((piece, at) => {
    if (at % 2 === 0) return printingText(call, piece);
    const number = NUMBERS.get(piece);
    if (number) return writing(frame, 'writePadded', `${clock}.${number[0]}`, number[1]);
    const element = frame.unit.constant(frame.call('elementFor', literal(piece)));
    return writing(frame, ZONE.test(piece) ? printer : 'writeAscii', `${element}(${clock})`);
  });
  return { tests: [`(${clock} = ${frame.call('plainClock', 'r', values[1]!)})`], pieces };
}
