/**
 * Prints the result of a call piece by piece, where a constant says what the pieces are. A shortcut
 * first tests that its values are of the usual kinds. If not, the general code after it runs.
 */
import type { Command, Pipeline } from '../../syntax/nodes.ts';
import type { Frame } from '../frame.ts';
import { signatureOf } from '../library.ts';
import type { SupportName } from '../unit.ts';
import { planAttrs, planClasses, planFlag } from './attributes.ts';
import { planDate } from './dates.ts';
import { emitIf, isNotReplaced, type Planner } from './plan.ts';
import { planPrintf, planUrlPrintf } from './printf.ts';

type Planners = ReadonlyMap<string, Planner>;

/** Text is escaped one character at a time, so it can be cut anywhere. */
const IN_TEXT: Planners = new Map([
  ['.Format', planDate],
  ['date', planDate],
  ['printf', planPrintf],
  ['classes', planClasses],
]);

const IN_URL: Planners = new Map([['printf', planUrlPrintf]]);

const IN_TAG: Planners = new Map([
  ['attrs', planAttrs],
  ['checked', planFlag('checked')],
  ['selected', planFlag('selected')],
]);

const BY_PRINTER: Partial<Record<SupportName, Planners>> = {
  printPlain: IN_TEXT,
  printInHtml: IN_TEXT,
  printInRcdata: IN_TEXT,
  printInAttribute: IN_TEXT,
  printAsUrl: IN_URL,
  printInUrlPath: IN_URL,
  printInUrlQuery: IN_URL,
  printApart: IN_TAG,
};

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
  const planner = isAllowed && BY_PRINTER[printer]?.get(calleeOf(frame, command));
  // Only the pieces of classes can be captured as well as printed.
  if (!planner || (frame.capture && planner !== planClasses)) return undefined;
  return (values, label) => {
    const plan = planner({ frame, printer, args, values });
    if (!plan) return;
    const isHelper = head.type === 'function' && head.name !== 'printf';
    const tests = [...(isHelper ? [isNotReplaced(head.name)] : []), ...plan.tests];
    emitIf(frame, tests.join(' && '), () => {
      for (const emitPiece of plan.pieces) emitPiece();
      frame.emit(`break ${label};`);
    });
  };
}

/** The name of one of our functions, or of a method after a dot. Otherwise it is empty. */
function calleeOf(frame: Frame, { head }: Command): string {
  if (head.type === 'field') return `.${head.path.at(-1)!.name}`;
  return head.type === 'function' && signatureOf(head.name, frame.unit.vocabulary) ? head.name : '';
}
