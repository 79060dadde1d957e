import { render, type Outcome } from '../../conformance/render.ts';
import { renderWithGo, type Case, type GoResult } from '../../support/oracle.ts';
import { DIFFERENCES, type Difference } from './differences.ts';
import { withoutHints } from './rewrite.ts';

export interface Comparison {
  /** What Go was given. */
  readonly input: Case;
  readonly go: GoResult;
  readonly ours: Outcome;
}

export function compare(cases: readonly Case[]): Comparison[] {
  return renderWithGo(cases).map((go, at) => ({ input: cases[at], go, ours: render(cases[at]) }));
}

/** The same bytes, or both fail. */
export function agrees({ go, ours }: Comparison): boolean {
  return ours.output === go.output && !go.invalidUtf8;
}

/** A rule that makes Go fail proves nothing about a failure of another kind. */
function isProof(comparison: Comparison): boolean {
  const { go, ours } = comparison;
  return agrees(comparison) && (go.stage === 'escape') === (ours.error?.code === 'context');
}

/** A case after some rules, of which `rule` was the last. It has no `go` until Go has been asked. */
type Trial = Omit<Comparison, 'go'> & { at: number; rule: number; go?: GoResult };

const MOST_DIFFERENCES = 4;

/**
 * For each comparison that disagrees, the name of the listed difference that is the cause, if one
 * is. It tries each rule alone, then each two in the order of the list, and so on. The last counts.
 */
export function explain(comparisons: readonly Comparison[]): (string | undefined)[] {
  const names: (string | undefined)[] = comparisons.map(() => undefined);
  let open = comparisons.map((comparison, at) => ({ ...comparison, at, rule: 0 }));

  for (let round = 0; round < MOST_DIFFERENCES && open.length > 0; round++) {
    const trials = open.flatMap((last) =>
      DIFFERENCES.flatMap((difference, rule) =>
        rule < last.rule
          ? []
          : apply(difference, last).map((next) => ({ ...next, at: last.at, rule })),
      ),
    );
    const answered = askGo(trials);
    for (const trial of answered.filter(isProof)) names[trial.at] ??= DIFFERENCES[trial.rule].name;
    open = answered.filter(({ at }) => !names[at]);
  }
  return names;
}

/** Only a refusal has us render again. Every other rule is held to our result as it stands. */
function apply(difference: Difference, last: Comparison): Omit<Trial, 'at' | 'rule'>[] {
  const { input, go, ours } = last;
  if (difference.when && !difference.when(last)) return [];
  if ('giveGo' in difference) return difference.giveGo(last).map((input) => ({ input, ours }));
  if ('without' in difference) {
    return difference.without(last).map((input) => ({ input, ours: render(input) }));
  }
  if (go.output === undefined || ours.output === undefined) return [];
  return difference.edits(go.output).flatMap(({ start, end, text }) => {
    const head = go.output!.slice(0, start) + text;
    const helps = ours.output!.startsWith(head) && !go.output!.startsWith(head);
    return helps ? { input, ours, go: { ...go, output: head + go.output!.slice(end) } } : [];
  });
}

function askGo(trials: Trial[]): Required<Trial>[] {
  const answers = renderWithGo(trials.filter(({ go }) => !go).map(({ input }) => input)).values();
  return trials.map((trial) => {
    const go = trial.go ?? answers.next().value!;
    return { ...trial, go: { ...go, output: go.output && withoutHints(go.output) } };
  });
}
