/** The mistakes that templates show without data. `check` and a render with the cache off ask here. */
import { attempt, type TemplateWarning } from '../../../core/errors.ts';
import { everyCall } from '../../../core/escape/steps.ts';
import type { ViewTemplate } from '../../../core/views/files/view.ts';
import { emptyDefines } from '../../../core/views/lookup/errors.ts';
import type { TemplateSet } from '../../../core/views/lookup/template-set.ts';
import { misplacedPages, wrongFormats } from '../placement.ts';
import { misplacedStacks, wrongCalls } from './calls.ts';
import { missingDots, misspeltDefines, strayOutput, unfilledLayout } from './definitions.ts';
import { doubleEncodings } from './printing.ts';
import { literalProps, unreadProps } from './props.ts';
import type { CheckSettings, Rule, Subject } from './subject.ts';
import { foreignSyntax, wrongCharsets } from './text.ts';

const RULES: readonly Rule[] = [
  ({ set }) => emptyDefines(set),
  misspeltDefines,
  unfilledLayout,
  strayOutput,
  misplacedPages,
  wrongFormats,
  missingDots,
  wrongCalls,
  misplacedStacks,
  doubleEncodings,
  foreignSyntax,
  wrongCharsets,
  literalProps,
  unreadProps,
  ({ escaped }) => escaped.flatMap(({ warnings }) => warnings),
];

export function warningsAbout(
  entry: ViewTemplate,
  set: TemplateSet,
  settings: CheckSettings,
  isWholePage: boolean,
): TemplateWarning[] {
  const templates = [...set.reach(entry)].filter(({ view }) => !view.error);
  const graph = attempt(() =>
    settings.compilers[set.site.format].escape(entry.tree, set.resolveOrSkip),
  );
  const escaped = graph instanceof Error ? [] : [...everyCall(graph)].map((call) => call.template);
  const subject: Subject = { set, templates, escaped, isWholePage, settings };
  return RULES.flatMap((rule) => rule(subject));
}
