/**
 * Lowered markup gets an escaped attribute as a value by printing it and taking it back, which
 * costs two merges. Where the steps between are simple, this finds them, to be joined as a string.
 */
import type { Step } from '../escape/steps.ts';
import type { Expression } from '../syntax/nodes.ts';
import { bodiesOf } from '../syntax/walk.ts';

export interface Capture {
  readonly variable: string;
  /** Less the text before and after them that is not taken. */
  readonly steps: readonly Step[];
  /** The index of the step that takes the output back. */
  readonly end: number;
}

/** These look only at their value, never at what has been printed. */
const SELF_CONTAINED = /^(?:(?:filterUrl,)?normalizeUrl,|escapeUrlPart,)?escapeAttribute$/;

export function captureAt(steps: readonly Step[], start: number): Capture | undefined {
  const variable = assignmentBy('markOutput', steps[start])?.variable;
  if (variable === undefined) return undefined;
  for (let end = start + 1; end < steps.length && isSimple(steps[end]!); end++) {
    const take = assignmentBy('takeBetween', steps[end]);
    if (take?.variable !== variable) continue;
    const [, opening, closing] = take.args.map((arg) => (arg.type === 'constant' ? arg.value : ''));
    const inner = withoutEnds(steps.slice(start + 1, end), String(opening), String(closing));
    return inner && { variable, steps: inner, end };
  }
  return undefined;
}

function assignmentBy(
  intrinsic: string,
  step: Step | undefined,
): { variable: string; args: readonly Expression[] } | undefined {
  if (step?.type !== 'assign') return undefined;
  const { head, args } = step.pipeline.commands[0]!;
  const isCall = head.type === 'intrinsic' && head.name === intrinsic;
  return isCall ? { variable: step.pipeline.variables[0]!, args } : undefined;
}

function isSimple(step: Step): boolean {
  switch (step.type) {
    case 'text':
      return step.text.isWellFormed();
    case 'print':
      return SELF_CONTAINED.test(step.escapers.join());
    case 'if':
    case 'with':
      return bodiesOf<Step>(step).every((body) => body.every(isSimple));
    default:
      // Any other assignment may print, as `writeRaw` does.
      return assignmentBy('takeBetween', step) !== undefined;
  }
}

function withoutEnds(steps: Step[], opening: string, closing: string): Step[] | undefined {
  const [first, last] = [steps[0], steps.at(-1)];
  if (first?.type !== 'text' || last?.type !== 'text' || first === last) return undefined;
  if (!first.text.startsWith(opening) || !last.text.endsWith(closing)) return undefined;
  return [
    { ...first, text: first.text.slice(opening.length) },
    ...steps.slice(1, -1),
    { ...last, text: last.text.slice(0, -closing.length) },
  ];
}
