/** The mistakes that templates show without data. `check` and a render with the cache off ask here. */
import type { TemplateWarning } from '../errors.ts';
import { attempt } from '../views/attempt.ts';
import { everyCall } from '../views/fragments.ts';
import type { TemplateSet } from '../views/set.ts';
import type { ViewSettings } from '../views/settings.ts';
import type { Template } from '../views/view.ts';
import { wrongCalls } from './calls.ts';
import { emptyDefines, missingDots, misspeltDefines, strayOutput } from './definitions.ts';
import { doubleEncodings } from './printing.ts';
import { literalProps, unreadProps } from './props.ts';
import type { Rule, Subject } from './subject.ts';
import { foreignSyntax, wrongCharsets } from './text.ts';

const RULES: readonly Rule[] = [
  emptyDefines,
  misspeltDefines,
  strayOutput,
  missingDots,
  wrongCalls,
  doubleEncodings,
  foreignSyntax,
  wrongCharsets,
  literalProps,
  unreadProps,
  ({ escaped }) => escaped.flatMap(({ warnings }) => warnings),
];

export function warningsAbout(
  entry: Template,
  set: TemplateSet,
  settings: ViewSettings,
  isWholePage: boolean,
): TemplateWarning[] {
  const templates = [...set.reach(entry)].filter(({ view }) => !view.error);
  const graph = attempt(() => settings.compiler.escape(entry.tree, set.resolveOrSkip));
  const escaped = graph instanceof Error ? [] : [...everyCall(graph)].map((call) => call.template);
  const subject: Subject = { set, templates, escaped, isWholePage, settings };
  return RULES.flatMap((rule) => rule(subject));
}
