/** Calls that are wrong whatever the data. */
import { notAlone, signatureOf, wrongCount } from '../../../core/compile/library.ts';
import type { Vocabulary } from '../../../core/compile/unit.ts';
import { Fault, warningAt, type TemplateWarning } from '../../../core/errors.ts';
import { calledInText } from '../../../core/escape/marks.ts';
import type { Step } from '../../../core/escape/steps.ts';
import { placeIn } from '../../../core/source.ts';
import type { Command, Expression } from '../../../core/syntax/nodes.ts';
import { bodiesOf, eachExpression } from '../../../core/syntax/walk.ts';
import { ARGUMENT_RULES, UNKNOWN_ARGUMENT } from './arguments.ts';
import { patternSlip } from './date-patterns.ts';
import { forEachOnce, treesOf, type Slip } from './subject.ts';

export const wrongCalls = forEachOnce(treesOf, ({ body, source }, { compilers }) => {
  const warnings: TemplateWarning[] = [];
  eachExpression(body, (each) => {
    if (each.type !== 'pipeline') return;
    each.commands.forEach((command, at) => {
      const values = command.args.map((arg) =>
        arg.type === 'constant' ? arg.value : UNKNOWN_ARGUMENT,
      );
      if (at > 0) values.push(constantOf(each.commands[at - 1]!));
      const slip = slipIn(command, values, compilers.html.vocabulary);
      if (slip) warnings.push(warningAt(placeIn(source, command), ...slip));
      // A function's name that stands as an argument is a call with none.
      for (const head of command.args.filter(({ type }) => type === 'function')) {
        const bare = slipIn({ ...command, head }, [], compilers.html.vocabulary, true);
        if (bare) warnings.push(warningAt(placeIn(source, head), ...bare));
      }
    });
  });
  return warnings;
});

export const misplacedStacks = forEachOnce(
  ({ escaped }) => escaped,
  ({ tree, steps }, { compilers }) => {
    const placed = new Set<Expression | undefined>();
    const visit = (step: Step): void => {
      if (step.type === 'print') placed.add(calledInText(step));
      else if (step.type !== 'assign') bodiesOf<Step>(step).flat().forEach(visit);
    };
    steps.forEach(visit);
    const warnings: TemplateWarning[] = [];
    eachExpression(tree.body, (each) => {
      if (each.type !== 'function' || placed.has(each)) return;
      if (!signatureOf(each.name, compilers.html.vocabulary)?.standsAlone) return;
      warnings.push(warningAt(placeIn(tree.source, each), 'stack', notAlone(each.name).join('. ')));
    });
    return warnings;
  },
);

function constantOf({ head }: Command): unknown {
  return head.type === 'constant' ? head.value : UNKNOWN_ARGUMENT;
}

function slipIn(
  { head }: Command,
  args: readonly unknown[],
  vocabulary: Vocabulary,
  isArgument = false,
): Slip | undefined {
  if (head.type === 'intrinsic') return undefined;
  if (head.type === 'field') {
    return head.path.at(-1)!.name === 'Format' ? certainPatternSlip(args[0]) : undefined;
  }
  if (head.type !== 'function') {
    const text =
      'this is no function, so giving it arguments fails. Begin with one, such as print.';
    return args.length > 0 ? ['arguments', text] : undefined;
  }

  const { name } = head;
  const signature = signatureOf(name, vocabulary);
  if (!signature) return undefined;
  const reason = wrongCount(signature, args.length);
  if (reason) {
    const remedy = isArgument
      ? `Put parentheses around ${name} and its arguments.`
      : 'A value that is piped in counts as the last.';
    return ['arguments', `${reason}, so this fails when it runs. ${remedy}`];
  }
  try {
    return ARGUMENT_RULES.get(name)?.(args);
  } catch (error) {
    // A format so wide that it passes a limit is for the render to refuse.
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

/** Only a render knows whether this is a date's method, but these patterns are surely meant for one. */
function certainPatternSlip(pattern: unknown): Slip | undefined {
  return typeof pattern === 'string' && /yy|%Y|hh?:mm/i.test(pattern)
    ? patternSlip(pattern)
    : undefined;
}
